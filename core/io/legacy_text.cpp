#include "core/io/legacy_text.h"

#include "core/base/collections.h"

#include <QStringDecoder>

#include <cmath>
#include <iconv.h>
#include <set>

namespace cognate {
namespace {

// Names are too short for the statistics of a general detector. Each encoding is instead a small model of its
// language, which gives the logarithm of how likely the bytes above ASCII are.

constexpr double nonsense = -18;

/// Of one among `count` characters that together make `share` of a text.
double likelihood(double share, int count)
{
    return std::log(share / count);
}

bool within(int value, int first, int last)
{
    return value >= first && value <= last;
}

int byteAt(const QByteArray& text, qsizetype at)
{
    return at >= 0 && at < text.size() ? static_cast<uchar>(text[at]) : ' ';
}

bool isLatinLetter(int byte)
{
    return within(byte, 'a', 'z') || within(byte, 'A', 'Z');
}

double asChinese(const QByteArray& text)
{
    double sum = 0;
    for (qsizetype at = 0; at < text.size(); ++at)
        if (const int lead = byteAt(text, at); lead >= 0x80) {
            const bool inGb2312 = within(byteAt(text, ++at), 0xA1, 0xFE);
            sum += inGb2312 && within(lead, 0xB0, 0xD7)   ? likelihood(0.93, 3755) // The first level.
                   : inGb2312 && within(lead, 0xA1, 0xA6) ? likelihood(0.04, 500)  // Signs.
                   : inGb2312 && within(lead, 0xD8, 0xF7) ? likelihood(0.02, 3008)
                                                          : nonsense;
        }
    return sum;
}

double asJapanese(const QByteArray& text)
{
    double sum = 0;
    for (qsizetype at = 0; at < text.size(); ++at)
        if (const int lead = byteAt(text, at); within(lead, 0xA1, 0xDF)) {
            // Half-width kana come in whole words, so it is the start of one that is rare.
            sum += likelihood(within(byteAt(text, at - 1), 0xA1, 0xDF) ? 0.8 : 0.005, 63);
        } else if (lead >= 0x80) {
            const int trail = byteAt(text, ++at);
            sum += trail < 0x40               ? nonsense
                   : within(lead, 0x81, 0x83) ? likelihood(0.55, 350)  // Signs and kana.
                   : within(lead, 0x88, 0x98) ? likelihood(0.43, 2965) // The first level of kanji.
                                              : nonsense;
        }
    return sum;
}

double asRussian(const QByteArray& text)
{
    // Percent of running text, from а to я.
    constexpr std::array shares{8.0, 1.6, 4.5, 1.7, 3.0, 8.5, 0.9, 1.6, 7.4, 1.2, 3.5, 4.4, 3.2, 6.7, 11.0, 2.8,
                                4.7, 5.5, 6.3, 2.6, 0.3, 1.0, 0.5, 1.4, 0.7, 0.4, 0.1, 1.9, 1.7, 0.3, 0.6,  2.0};
    const auto isSmall = [](int byte) { return byte >= 0xE0; };
    double sum = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const int before = byteAt(text, at - 1);
        if (const int byte = byteAt(text, at); byte >= 0xC0) {
            const bool wasCapitals = within(before, 0xC0, 0xDF) && within(byteAt(text, at - 2), 0xC0, 0xDF);
            const double ofCase = isSmall(before) ? (isSmall(byte) ? 1 : 0.005)
                                  : wasCapitals   ? (isSmall(byte) ? 0.005 : 1)
                                                  : 0.5;
            const bool touchesLatin = isLatinLetter(before) || isLatinLetter(byteAt(text, at + 1));
            sum += std::log(shares.at(byte % 32) / 100 * ofCase * (touchesLatin ? 0.005 : 1));
        } else if (byte >= 0x80) {
            sum += QByteArrayView("\xB8\xB9\xAB\xBB\xB0\xB3\xBF\xBA").contains(text[at]) ? likelihood(0.01, 8) : -12;
        }
    }
    return sum;
}

double asWestern(const QByteArray& text)
{
    double sum = 0;
    for (qsizetype at = 0; at < text.size(); ++at)
        if (const int byte = byteAt(text, at); byte >= 0x80) {
            const bool isSign = QByteArrayView("\xD8\xF8\xB0\xB1\xB2\xB3\xB5\xD7\xAE\xBC\xBD\xBE").contains(text[at]);
            sum += isSign ? likelihood(0.4, 12) : byte >= 0xDF ? likelihood(0.5, 20) : byte >= 0xC0 ? -5.5 : -10;
            if (byteAt(text, at - 1) >= 0x80) // Accented letters seldom follow each other.
                sum -= 4;
        }
    return sum;
}

/// A byte that the encoding lacks becomes the replacement character.
QString decodedAs(const char* encoding, QByteArray text)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return QString::fromLatin1(text);
    QString decoded;
    QByteArray buffer(4 * text.size(), Qt::Uninitialized);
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

bool isUtf8(const QByteArray& text)
{
    return QString::fromUtf8(text).toUtf8() == text;
}

} // namespace

QStringList decodeNames(const QByteArrayList& texts)
{
    struct Encoding {
        const char* name;
        double (*score)(const QByteArray&);
    };
    // Exporters repeat a name many times, which is no more evidence than once.
    std::set<QByteArray> legacy;
    for (const QByteArray& text : texts)
        if (!isUtf8(text))
            legacy.insert(text);
    std::vector<Encoding> encodings{
        {"CP1252", asWestern}, {"GB18030", asChinese}, {"CP932", asJapanese}, {"CP1251", asRussian}};
    sortBy(encodings, [&](const Encoding& encoding) { return -sumOf(legacy, encoding.score); });

    // A short name in a double-byte encoding can be valid UTF-8 by chance.
    const bool allLegacy =
        !legacy.empty() && sumOf(texts, [&](const QByteArray& text) { return legacy.contains(text) ? 1.0 : -1.0; }) > 0;
    QStringList names;
    for (const QByteArray& text : texts)
        names << (allLegacy || legacy.contains(text) ? decodedAs(encodings.front().name, text)
                                                     : QString::fromUtf8(text));
    return names;
}

} // namespace cognate
