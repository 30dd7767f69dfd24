#include "core/io/step/step_strings.h"

#include "core/base/collections.h"
#include "core/io/legacy_text.h"

#include <QRegularExpression>

namespace cognate {
namespace {

bool isPrintableAscii(char32_t code)
{
    return code >= ' ' && code <= '~';
}

QString charactersOfHex(const QString& digits, int digitsEach)
{
    QString text;
    for (qsizetype at = 0; at < digits.size(); at += digitsEach) {
        const char32_t code = digits.mid(at, digitsEach).toUInt(nullptr, 16);
        text += QChar::requiresSurrogates(code) ? QString::fromUcs4(&code, 1) : QString(QChar(code));
    }
    return text;
}

} // namespace

QString decodeStepString(QByteArrayView stored)
{
    static const QRegularExpression escape(R"(''|\\\\|\\X\\(?<x1>[[:xdigit:]]{2})|)"
                                           R"(\\X2\\(?<x2>[[:xdigit:]]*+)\\X0\\|\\X4\\(?<x4>[[:xdigit:]]*+)\\X0\\|)"
                                           R"(\\S\\(?<upper>[ -~])|\\P(?<page>[A-I])\\|\\(?<control>[NT])\\)");
    const QString raw = QString::fromUtf8(stored);
    QString text;
    QByteArray page = "ISO-8859-1";
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(raw)) {
        text += raw.sliced(copied, match.capturedStart() - copied);
        copied = match.capturedEnd();
        if (match.hasCaptured(u"upper"))
            text += decodedAs(page, QByteArray(1, static_cast<char>(match.captured("upper")[0].unicode() + 0x80)));
        else if (match.hasCaptured(u"page"))
            page = "ISO-8859-" + QByteArray::number(match.captured("page")[0].unicode() - 'A' + 1);
        else if (match.hasCaptured(u"control"))
            text += match.captured("control") == "N" ? '\n' : '\t';
        else if (match.capturedLength() == 2)
            text += match.captured()[0];
        else
            text += charactersOfHex(match.captured("x1"), 2) + charactersOfHex(match.captured("x2"), 4) +
                    charactersOfHex(match.captured("x4"), 8);
    }
    return text + raw.sliced(copied);
}

QByteArray encodeStepString(const QString& text)
{
    QByteArray stored;
    int openWidth = 0; // This is the number of bytes to a character in the escape that is open, or 0.
    const auto switchTo = [&](int width) {
        if (width != openWidth && openWidth != 0)
            stored += R"(\X0\)";
        if (width != openWidth && width != 0)
            stored += R"(\X)" + QByteArray::number(width) + '\\';
        openWidth = width;
    };
    for (const char32_t code : text.toUcs4()) {
        switchTo(isPrintableAscii(code) ? 0 : QChar::requiresSurrogates(code) ? 4 : 2);
        if (openWidth != 0)
            stored += QByteArray::number(uint{code}, 16).toUpper().rightJustified(2 * openWidth, '0');
        else if (code == '\'')
            stored += R"(\X\27)";
        else
            stored.append(code == '\\' ? 2 : 1, static_cast<char>(code));
    }
    switchTo(0);
    return stored;
}

QByteArray withStringsEscaped(QByteArrayView file)
{
    // A doubled apostrophe counts here as the end of one string and the start of the next, which changes nothing.
    QByteArray escaped;
    qsizetype copied = 0;
    for (qsizetype start = 0, end = -1; (start = file.indexOf('\'', end + 1) + 1) > 0;) {
        end = file.indexOf('\'', start);
        if (end < 0)
            break;
        // OpenCASCADE breaks a long string anywhere, also within a character.
        const QByteArray stored = file.sliced(start, end - start).toByteArray().replace('\n', "");
        if (allOf(stored, [](char c) { return isPrintableAscii(static_cast<uchar>(c)); }) && !stored.contains('\\'))
            continue;
        escaped.append(file.sliced(copied, start - copied)).append(encodeStepString(decodeStepString(stored)));
        copied = end;
    }
    return escaped.append(file.sliced(copied));
}

} // namespace cognate
