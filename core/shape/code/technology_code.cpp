#include "core/shape/code/technology_code.h"

#include "core/base/error.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct CodeSyntaxText {
    Q_DECLARE_TR_FUNCTIONS(TechnologyCode)
};

} // namespace

QString TechnologyCode::text() const
{
    QString text;
    for (const std::int8_t digit : digits)
        text += digit == any ? QChar('*') : QChar('0' + digit);
    return text;
}

TechnologyCode TechnologyCode::fromText(const QString& text)
{
    const QString signs = text.simplified().remove(' ');
    for (const QChar sign : signs)
        if (!sign.isDigit() && !QString("*?xX").contains(sign))
            throw Error(
                CodeSyntaxText::tr("The code contains \"%1\". Use the digits 0 to 9, and * for any digit.").arg(sign));
    if (signs.isEmpty())
        throw Error(CodeSyntaxText::tr("The code is empty. Give up to nine digits, with * for any digit."));
    if (signs.size() > length)
        throw Error(CodeSyntaxText::tr("The code has %1 digits. Give nine at most.").arg(signs.size()));

    TechnologyCode code;
    for (const int position : indicesOf(signs))
        if (signs[position].isDigit())
            code.digits.at(position) = static_cast<std::int8_t>(signs[position].digitValue());
    return code;
}

TechnologyCode TechnologyCode::overriddenBy(const TechnologyCode& set) const
{
    TechnologyCode code = *this;
    for (int position = 0; position < length; ++position)
        if (set.digits.at(position) != any)
            code.digits.at(position) = set.digits.at(position);
    return code;
}

int codeDistance(const TechnologyCode& query, const TechnologyCode& part)
{
    int sum = 0;
    for (int position = 0; position < TechnologyCode::length; ++position) {
        if (query.digits.at(position) == TechnologyCode::any)
            continue;
        if (part.digits.at(position) != TechnologyCode::any)
            sum += std::abs(query.digits.at(position) - part.digits.at(position));
        else if (position < TechnologyCode::derivedLength)
            return -1;
    }
    return sum;
}

int unsetDigits(const TechnologyCode& query, const TechnologyCode& part)
{
    return countOf(indicesOf(query.digits), [&](int position) {
        return query.digits.at(position) != TechnologyCode::any && part.digits.at(position) == TechnologyCode::any;
    });
}

} // namespace cognate
