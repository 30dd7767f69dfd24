#include "core/reuse/history/document/size_sheet.h"

#include "core/base/collections.h"
#include "core/features/description.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace cognate::history {
namespace {

/// In the order of NamedSize::Kind.
constexpr std::array sizeWords{QT_TRANSLATE_NOOP("NamedSize", "length"),   QT_TRANSLATE_NOOP("NamedSize", "width"),
                               QT_TRANSLATE_NOOP("NamedSize", "height"),   QT_TRANSLATE_NOOP("NamedSize", "thickness"),
                               QT_TRANSLATE_NOOP("NamedSize", "depth"),    QT_TRANSLATE_NOOP("NamedSize", "floor"),
                               QT_TRANSLATE_NOOP("NamedSize", "diameter"), QT_TRANSLATE_NOOP("NamedSize", "bore"),
                               QT_TRANSLATE_NOOP("NamedSize", "radius"),   QT_TRANSLATE_NOOP("NamedSize", "size"),
                               QT_TRANSLATE_NOOP("NamedSize", "pitch"),    QT_TRANSLATE_NOOP("NamedSize", "count")};

/// Faces that two steps share must meet within OpenCASCADE's 1e-7, and the noise in the last digits must not show.
QString digitsOf(double number)
{
    constexpr int decimals = 10;
    return QString::number(QString::number(number, 'f', decimals).toDouble(), 'f', QLocale::FloatingPointShortest);
}

} // namespace

void SizeSheet::beginStep(const QString& label, const QString& keyword)
{
    m_label = label;
    m_prefix = keyword.section('-', -1);
    if (!m_prefix.isEmpty())
        m_prefix += QString::number(++m_stepsOfKind[m_prefix]) + '_';
}

Linear SizeSheet::name(NamedSize::Kind kind, double value, const Vec3& direction)
{
    const char* word = sizeWords.at(static_cast<size_t>(kind));
    const QString stem = capitalised(m_prefix + word);
    const int earlier = countOf(m_sizes, [&](const NamedSize& size) { return size.alias.startsWith(stem); });
    m_sizes.push_back({earlier == 0 ? stem : stem + QString::number(earlier + 1),
                       QCoreApplication::translate("NamedSize", "%1: %2")
                           .arg(m_label, QCoreApplication::translate("NamedSize", word)),
                       kind, digitsOf(value).toDouble(), direction});
    return {value, {{sizeOf(m_sizes) - 1, 1}}};
}

QJsonValue SizeSheet::quantityOf(const Linear& expression) const
{
    if (expression.rates.empty())
        return expression.value;
    QString text;
    double constant = expression.value;
    const auto appendTerm = [&](double sign, const QString& term) {
        text += (text.isEmpty() ? (sign < 0 ? "-" : "") : (sign < 0 ? " - " : " + ")) + term;
    };
    for (const auto& [size, exactRate] : expression.rates) {
        const QString rate = QString::number(std::abs(exactRate), 'g', 9);
        appendTerm(exactRate, "Sizes." + m_sizes[size].alias +
                                  (rate == "1"     ? QString()
                                   : rate == "0.5" ? " / 2"
                                                   : " * " + rate));
        constant -= std::copysign(rate.toDouble(), exactRate) * m_sizes[size].value;
    }
    if (std::abs(constant) > tolerance::roundoff)
        appendTerm(constant, digitsOf(std::abs(constant)) + " mm");
    return QJsonObject{{"value", expression.value}, {"expression", text}};
}

QJsonArray SizeSheet::rows() const
{
    QJsonArray rows;
    for (const NamedSize& size : m_sizes)
        rows << QJsonObject{{"alias", size.alias},
                            {"label", size.label},
                            {"content", size.kind == NamedSize::Kind::Count ? digitsOf(size.value)
                                                                            : '=' + digitsOf(size.value) + " mm"}};
    return rows;
}

} // namespace cognate::history
