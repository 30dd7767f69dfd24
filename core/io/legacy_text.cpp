#include "core/io/legacy_text.h"

#include "core/base/collections.h"
#include "core/base/logging.h"
#include "core/io/encoding_guess.h"

#include <iconv.h>
#include <set>

namespace cognate {
namespace {

bool isUtf8(const QByteArray& text)
{
    return QString::fromUtf8(text).toUtf8() == text;
}

/// A character of a double-byte encoding can be valid UTF-8 by chance. It then reads as a letter beyond Latin-1 that
/// takes two bytes, such as ģ for 模, which is unlikely in a folder that is said to be East Asian.
bool isUtf8ByChance(const QByteArray& text, TextEncoding told)
{
    using enum TextEncoding;
    const auto isOddLetter = [](QChar c) { return c.unicode() >= 0x100 && c.unicode() < 0x800; };
    const QString decoded = QString::fromUtf8(text);
    return contains(std::array{Gbk, Big5, ShiftJis, EucKr}, told) && anyOf(decoded, isOddLetter) &&
           allOf(decoded, [](QChar c) { return c.unicode() < 0x800; });
}

} // namespace

QString decodedAs(const char* characterSet, QByteArray text)
{
    iconv_t converter = iconv_open("UTF-8", characterSet);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return QString::fromLatin1(text);
    constexpr int longestUtf8Sequence = 4;
    QString decoded;
    QByteArray buffer(longestUtf8Sequence * text.size(), Qt::Uninitialized);
    char* next = text.data();
    for (size_t left = text.size(); left > 0;) {
        char* end = buffer.data();
        size_t room = buffer.size();
        iconv(converter, &next, &left, &end, &room);
        decoded += QString::fromUtf8(buffer.data(), end - buffer.data());
        if (left > 0) {
            decoded += QChar::ReplacementCharacter;
            ++next;
            --left;
        }
    }
    iconv_close(converter);
    return decoded;
}

QStringList decodeNames(const QByteArrayList& texts, TextEncoding encoding)
{
    // Exporters repeat a name many times, which is no more evidence than once.
    std::set<QByteArray> legacy;
    for (const QByteArray& text : texts)
        if (!isUtf8(text) || isUtf8ByChance(text, encoding))
            legacy.insert(text);
    if (!legacy.empty()) {
        const bool isGuess = encoding == TextEncoding::Guessed;
        if (isGuess)
            encoding = guessEncoding(QByteArrayList(legacy.begin(), legacy.end()).join('\n'));
        qCDebug(logging::files) << "Names are read as" << keyword(encoding) << (isGuess ? "by a guess" : "as told");
    }

    // If most names are not UTF-8, the others are so only by chance.
    const bool allLegacy =
        2 * countOf(texts, [&](const QByteArray& text) { return legacy.contains(text); }) > sizeOf(texts);
    QStringList names;
    for (const QByteArray& text : texts)
        names << (allLegacy || legacy.contains(text) ? decodedAs(characterSetOf(encoding), text)
                                                     : QString::fromUtf8(text));
    return names;
}

} // namespace cognate
