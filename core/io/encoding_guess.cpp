// Names are too short for the statistics of a general detector. Each candidate is instead an encoding with a small
// model of its language, which gives the logarithm of how likely the characters beyond ASCII are, and the likeliest
// candidate wins. The shares in the models are estimates. A name of one or two characters can be common text in two
// encodings at once, and then only the user can tell.

#include "core/io/encoding_guess.h"

#include "core/base/collections.h"
#include "core/base/logging.h"
#include "core/io/common_characters.h"
#include "core/io/legacy_text.h"

#include <QHash>

#include <cmath>

namespace cognate {
namespace {

/// The log-likelihood of a character that the language does not use, and that of bytes that are no character.
constexpr double foreignCharacter = -17;
constexpr double noCharacter = -25;
/// The log-likelihood of one ASCII letter. No model pays for ASCII, so a double-byte character whose second byte looks
/// like ASCII gets this back.
constexpr double asciiLetter = -3;
/// The log-likelihood that a word changes its script, as "D間agement" would.
constexpr double changeOfScript = -5;

/// Returns the log-likelihood of one among `count` characters that together make `share` of a text.
double likelihood(double share, qsizetype count)
{
    return std::log(share / static_cast<double>(count));
}

bool within(int value, int first, int last)
{
    return value >= first && value <= last;
}

int byteAt(const QByteArray& text, qsizetype at)
{
    return at >= 0 && at < text.size() ? static_cast<uchar>(text[at]) : ' ';
}

bool isLatinLetter(int code)
{
    return within(code, 'a', 'z') || within(code, 'A', 'Z');
}

/// Returns the characters with the codes from `first` to `last` in a double-byte encoding. The national standards sort
/// their characters into levels by how common they are, so that a range of codes is a class of frequency.
QString charactersOf(TextEncoding encoding, int first, int last)
{
    const bool hasLowTrails = encoding == TextEncoding::Big5 || encoding == TextEncoding::ShiftJis;
    QByteArray codes;
    for (int code = first; code <= last; ++code)
        if (const int trail = code % 256; within(trail, hasLowTrails ? 0x40 : 0xA1, 0xFE))
            codes.append(static_cast<char>(code / 256)).append(static_cast<char>(trail)).append('\n');
    QString characters;
    for (const QString& line : decodedAs(characterSetOf(encoding), codes).split('\n'))
        if (line.size() == 1)
            characters += line;
    return characters;
}

/// How likely each character of an East Asian language is.
class CharacterModel {
public:
    struct Class {
        QString characters;
        double share = 0;
    };

    CharacterModel(std::initializer_list<Class> classes)
    {
        for (const auto& [characters, share] : classes)
            for (const QChar character : characters) {
                double& known = m_likelihoods[character];
                const double inClass = likelihood(share, characters.size());
                known = known == 0 ? inClass : std::max(known, inClass);
            }
        m_likelihoods[QChar::ReplacementCharacter] = noCharacter;
    }

    [[nodiscard]] double score(const QByteArray& bytes, TextEncoding encoding) const
    {
        const QString text = decodedAs(characterSetOf(encoding), bytes);
        const auto codeAt = [&](qsizetype at) { return at >= 0 && at < text.size() ? text[at].unicode() : u' '; };
        const auto isHalfWidthKana = [&](qsizetype at) { return within(codeAt(at), 0xFF61, 0xFF9F); };
        // Half-width kana come in whole words, so it is the start of one that is rare.
        constexpr int halfWidthKana = 63;
        const double firstKana = likelihood(0.005, halfWidthKana);
        const double furtherKana = likelihood(0.6, halfWidthKana);
        double sum = 0;
        for (qsizetype at = 0; at < text.size(); ++at) {
            if (codeAt(at) < 0x80)
                continue;
            if (isHalfWidthKana(at))
                sum += isHalfWidthKana(at - 1) ? furtherKana : firstKana;
            else
                sum += m_likelihoods.value(text[at], foreignCharacter);
            if (within(codeAt(at - 1), 'a', 'z') || within(codeAt(at + 1), 'a', 'z'))
                sum += changeOfScript;
        }
        const int hiddenAscii = countOf(bytes, [](char c) { return static_cast<uchar>(c) < 0x80; }) -
                                countOf(text, [](QChar c) { return c.unicode() < 0x80; });
        return sum - hiddenAscii * asciiLetter;
    }

private:
    QHash<QChar, double> m_likelihoods;
};

const QString eastAsianSigns =
    QStringLiteral(u"　、。，．・·：；（）［］【】「」－—～／＿＋×°±φΦαβ№ⅠⅡⅢⅣ０１２３４５６７８９");

const CharacterModel& simplifiedChinese()
{
    static const CharacterModel model{{QString(commonChinese) + commonSimplifiedChinese, 0.8},
                                      {eastAsianSigns, 0.03},
                                      {charactersOf(TextEncoding::Gbk, 0xB0A1, 0xD7F9), 0.17},   // GB 2312, level 1
                                      {charactersOf(TextEncoding::Gbk, 0xD8A1, 0xF7FE), 0.005},  // Level 2
                                      {charactersOf(TextEncoding::Gbk, 0xA1A1, 0xA3FE), 0.002}}; // Signs
    return model;
}

const CharacterModel& traditionalChinese()
{
    static const CharacterModel model{{QString(commonChinese) + commonTraditionalChinese, 0.8},
                                      {eastAsianSigns, 0.03},
                                      {charactersOf(TextEncoding::Big5, 0xA440, 0xC67E), 0.17},   // Level 1
                                      {charactersOf(TextEncoding::Big5, 0xC940, 0xF9D5), 0.003},  // Level 2
                                      {charactersOf(TextEncoding::Big5, 0xA140, 0xA373), 0.002}}; // Signs
    return model;
}

const CharacterModel& japanese()
{
    static const CharacterModel model{
        {charactersOf(TextEncoding::ShiftJis, 0x8340, 0x8396) + u'ー', 0.45}, // Katakana
        {charactersOf(TextEncoding::ShiftJis, 0x829F, 0x82F1), 0.08},         // Hiragana
        {commonKanji, 0.3},
        {eastAsianSigns, 0.03},
        {charactersOf(TextEncoding::ShiftJis, 0x889F, 0x9872), 0.12},  // JIS X 0208, level 1
        {charactersOf(TextEncoding::ShiftJis, 0x989F, 0xEAA4), 0.002}, // Level 2
        {charactersOf(TextEncoding::ShiftJis, 0x8140, 0x829A), 0.02}}; // Signs and full-width letters
    return model;
}

const CharacterModel& korean()
{
    static const CharacterModel model{{commonHangul, 0.95},
                                      {eastAsianSigns, 0.01},
                                      {charactersOf(TextEncoding::EucKr, 0xB0A1, 0xC8FE), 0.04},   // Hangul
                                      {charactersOf(TextEncoding::EucKr, 0xCAA1, 0xFDFE), 0.002},  // Hanja
                                      {charactersOf(TextEncoding::EucKr, 0xA1A1, 0xA3FE), 0.002}}; // Signs
    return model;
}

double asRussian(const QByteArray& text)
{
    // These are the percentages of running text, from а to я.
    constexpr std::array shares{8.0, 1.6, 4.5, 1.7, 3.0, 8.5, 0.9, 1.6, 7.4, 1.2, 3.5, 4.4, 3.2, 6.7, 11.0, 2.8,
                                4.7, 5.5, 6.3, 2.6, 0.3, 1.0, 0.5, 1.4, 0.7, 0.4, 0.1, 1.9, 1.7, 0.3, 0.6,  2.0};
    constexpr double oddCase = 0.005; // This is the chance of a capital after a small letter, as in "вАл".
    constexpr double rareSign = -12;
    constexpr QByteArrayView signs = "\xB8\xB9\xAB\xBB\xB0\xB3\xBF\xBA"; // ё № « » ° і ї є
    const auto isSmall = [](int byte) { return byte >= 0xE0; };
    double sum = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const int before = byteAt(text, at - 1);
        if (const int byte = byteAt(text, at); byte >= 0xC0) {
            const bool wasCapitals = within(before, 0xC0, 0xDF) && within(byteAt(text, at - 2), 0xC0, 0xDF);
            const double ofCase = isSmall(before) ? (isSmall(byte) ? 1 : oddCase)
                                  : wasCapitals   ? (isSmall(byte) ? oddCase : 1)
                                                  : 0.5;
            const bool touchesLatin = isLatinLetter(before) || isLatinLetter(byteAt(text, at + 1));
            sum += std::log(shares.at(byte % shares.size()) / 100 * ofCase) + (touchesLatin ? changeOfScript : 0);
        } else if (byte >= 0x80) {
            sum += signs.contains(text[at]) ? likelihood(0.01, signs.size()) : rareSign;
        }
    }
    return sum;
}

double asWestern(const QByteArray& text)
{
    constexpr QByteArrayView signs = "\xD8\xF8\xB0\xB1\xB2\xB3\xB5\xD7\xAE\xBC\xBD\xBE"; // Ø ø ° ± ² ³ µ × ® ¼ ½ ¾
    constexpr double accentedCapital = -5.5;
    constexpr double rareSign = -10;
    constexpr double secondInARow = -4; // Accented letters seldom follow each other.
    double sum = 0;
    for (qsizetype at = 0; at < text.size(); ++at)
        if (const int byte = byteAt(text, at); byte >= 0x80) {
            sum += signs.contains(text[at]) ? likelihood(0.4, signs.size())
                   : byte >= 0xDF           ? likelihood(0.5, 20)
                   : byte >= 0xC0           ? accentedCapital
                                            : rareSign;
            sum += byteAt(text, at - 1) >= 0x80 ? secondInARow : 0;
        }
    return sum;
}

} // namespace

TextEncoding guessEncoding(const QByteArray& names)
{
    using enum TextEncoding;
    // These candidates are met less often, so they must be a little likelier to win.
    constexpr double lessUsual = -1;
    // Later names add little evidence.
    constexpr qsizetype enoughBytes = 4096;
    const QByteArray sample = names.left(enoughBytes);
    const std::array<std::pair<TextEncoding, double>, 7> candidates{{
        {Windows1252, asWestern(sample)},
        {Gbk, simplifiedChinese().score(sample, Gbk)},
        {ShiftJis, japanese().score(sample, ShiftJis)},
        {Windows1251, asRussian(sample)},
        {Gbk, traditionalChinese().score(sample, Gbk) + lessUsual},
        {Big5, traditionalChinese().score(sample, Big5) + lessUsual},
        {EucKr, korean().score(sample, EucKr) + lessUsual},
    }};
    for (const auto& [encoding, score] : candidates)
        qCDebug(logging::files) << "As" << keyword(encoding) << "the names have the log-likelihood" << score;
    return maxBy(candidates, [](const auto& candidate) { return candidate.second; }).first;
}

const char* characterSetOf(TextEncoding encoding)
{
    switch (encoding) {
    case TextEncoding::Gbk: return "GB18030";
    case TextEncoding::Big5: return "CP950";
    case TextEncoding::ShiftJis: return "CP932";
    case TextEncoding::EucKr: return "CP949";
    case TextEncoding::Windows1250: return "CP1250";
    case TextEncoding::Windows1251: return "CP1251";
    case TextEncoding::Windows1252: return "CP1252";
    case TextEncoding::Guessed: break;
    }
    return "UTF-8";
}

} // namespace cognate
