#include "core/search/typed/query_words.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/units.h"
#include "core/features/standards.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace cognate {
namespace {

using TokenKind = QueryToken::Kind;

template <FeatureType type>
bool hasType(const Feature& feature)
{
    return feature.type == type;
}

template <Style... styles>
bool hasStyle(const Feature& feature)
{
    return ((feature.style == styles) || ...);
}

template <bool through>
bool isHoleThatEnds(const Feature& feature)
{
    return feature.type == FeatureType::Hole && feature.through == through;
}

bool isOblongHole(const Feature& feature)
{
    return feature.type == FeatureType::Pocket && feature.through && feature.profile == Profile::Obround;
}

bool isPocket(const Feature& feature)
{
    return feature.type == FeatureType::Pocket && !feature.through;
}

bool isOpening(const Feature& feature)
{
    return feature.type == FeatureType::Pocket && feature.through;
}

/// A flat blank has no bend, so recognition calls it a plate or an extruded outline.
bool isSheet(const Feature& feature)
{
    constexpr double thickestSheet = 6.01; // Millimetres. The trade calls anything thicker a plate.
    constexpr double narrowestBlank = 5;   // Against its thickness.
    const Sizes& sizes = feature.sizes;
    return feature.style == Style::Sheet ||
           (hasStyle<Style::Plate, Style::Extruded, Style::Cylinder>(feature) && sizes.depth < thickestSheet &&
            std::max(sizes.width, sizes.diameter) > narrowestBlank * sizes.depth);
}

template <double Sizes::*size>
double sizeIn(const Feature& feature)
{
    return feature.sizes.*size;
}

double widthOrDiameter(const Feature& feature)
{
    return feature.sizes.diameter > 0 ? feature.sizes.diameter : feature.sizes.width;
}

double outsideOf(const Feature& feature)
{
    return std::max(feature.sizes.diameter, feature.sizes.outerDiameter);
}

double thicknessOf(const Feature& feature)
{
    return feature.sizes.thickness > 0 ? feature.sizes.thickness : feature.sizes.depth;
}

constexpr auto byDiameter = sizeIn<&Sizes::diameter>;
constexpr auto byWidth = sizeIn<&Sizes::width>;
constexpr auto byRadius = sizeIn<&Sizes::radius>;

// The first spelling of each entry is the one that is saved.
constexpr std::array<QueryNoun, 25> queryNouns{{
    {QT_TRANSLATE_NOOP("QueryWords", "holes|hole|bores|bore"), hasType<FeatureType::Hole>, byDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "through holes|through hole"), isHoleThatEnds<true>, byDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "blind holes|blind hole"), isHoleThatEnds<false>, byDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "counterbores|counterbore|counterbored holes|counterbored hole"),
     hasStyle<Style::Counterbore>, byDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "countersinks|countersink|countersunk holes|countersunk hole"),
     hasStyle<Style::Countersink>, byDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "threads|thread"), hasStyle<Style::Thread>, byDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "oblong holes|oblong hole"), isOblongHole, byWidth},
    {QT_TRANSLATE_NOOP("QueryWords", "nut traps|nut trap"), hasStyle<Style::NutTrap>, sizeIn<&Sizes::acrossFlats>},
    {QT_TRANSLATE_NOOP("QueryWords", "bearing seats|bearing seat|bearings|bearing"), seatsABearing, outsideOf},
    {QT_TRANSLATE_NOOP("QueryWords", "screw bosses|screw boss"), hasStyle<Style::ScrewBoss>, byDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "bosses|boss"), hasType<FeatureType::Boss>, widthOrDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "ribs|rib|gussets|gusset"), hasStyle<Style::Rib, Style::Gusset>, byWidth},
    {QT_TRANSLATE_NOOP("QueryWords", "snap hooks|snap hook"), hasStyle<Style::SnapHook>, byWidth},
    {QT_TRANSLATE_NOOP("QueryWords", "pockets|pocket"), isPocket, widthOrDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "openings|opening"), isOpening, widthOrDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "slots|slot"), hasType<FeatureType::Slot>, widthOrDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "keyways|keyway"), hasStyle<Style::Keyway>, byWidth},
    {QT_TRANSLATE_NOOP("QueryWords", "grooves|groove"), hasStyle<Style::Groove>, byWidth},
    {QT_TRANSLATE_NOOP("QueryWords", "teeth|tooth"), hasStyle<Style::Teeth>, byDiameter},
    {QT_TRANSLATE_NOOP("QueryWords", "bends|bend"), hasStyle<Style::Bend>, byRadius},
    {QT_TRANSLATE_NOOP("QueryWords", "fillets|fillet"), hasType<FeatureType::Fillet>, byRadius},
    {QT_TRANSLATE_NOOP("QueryWords", "chamfers|chamfer"), hasType<FeatureType::Chamfer>, byWidth},
    {QT_TRANSLATE_NOOP("QueryWords", "sheet|sheet metal"), isSheet, thicknessOf, true},
    {QT_TRANSLATE_NOOP("QueryWords", "plate"), hasStyle<Style::Plate>, thicknessOf, true},
    {QT_TRANSLATE_NOOP("QueryWords", "shell"), hasStyle<Style::Shell>, thicknessOf, true},
}};

struct SmallWord {
    const char* words;
    TokenKind kind;
    Bound bound = Bound::Exactly;
};

constexpr std::array<SmallWord, 9> smallWords{{
    {QT_TRANSLATE_NOOP("QueryWords", "exactly"), TokenKind::Bound, Bound::Exactly},
    {QT_TRANSLATE_NOOP("QueryWords", "at least|from|>=|≥"), TokenKind::Bound, Bound::AtLeast},
    {QT_TRANSLATE_NOOP("QueryWords", "at most|up to|to|<=|≤"), TokenKind::Bound, Bound::AtMost},
    {QT_TRANSLATE_NOOP("QueryWords", "over|more than|above|>"), TokenKind::Bound, Bound::MoreThan},
    {QT_TRANSLATE_NOOP("QueryWords", "under|less than|fewer than|below|<"), TokenKind::Bound, Bound::LessThan},
    {QT_TRANSLATE_NOOP("QueryWords", "no|without"), TokenKind::None},
    {QT_TRANSLATE_NOOP("QueryWords", "Ø|⌀|R|diameter|radius"), TokenKind::SizeSign},
    {QT_TRANSLATE_NOOP("QueryWords", "of|with|for|a|an|x|×|thick|long|wide"), TokenKind::Filler},
    {QT_TRANSLATE_NOOP("QueryWords", ",|;|and"), TokenKind::Separator},
}};

bool isLatinLetter(QChar sign)
{
    return sign.script() == QChar::Script_Latin;
}

/// Puts the longest of the spellings that the text begins with into `longest`, unless that holds a longer one.
void tryWords(const QString& text, const char* words, const QueryToken& meaning, QueryToken& longest)
{
    const QStringList english = QString::fromUtf8(words).split('|');
    for (const QString& word : english + QCoreApplication::translate("QueryWords", words).split('|')) {
        // Chinese has no spaces, so only a Latin word must end where the typed one does.
        const bool goesOn = !word.isEmpty() && text.size() > word.size() && isLatinLetter(word.back()) &&
                            isLatinLetter(text[word.size()]);
        if (word.size() > longest.typed.size() && !goesOn && text.startsWith(word, Qt::CaseInsensitive)) {
            longest = meaning;
            longest.typed = text.first(word.size());
            longest.english = english.front();
        }
    }
}

QueryToken firstTokenOf(const QString& text)
{
    static const QRegularExpression screw(R"(^(?:M\d+(?:[.,]\d)?|#\d+))", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression number(R"(^\d{1,6}([.,]\d+|/\d+)?( ?(?:mm|inch|in|"|″)(?![a-z]))?)",
                                           QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = screw.match(text); match.hasMatch())
        return {TokenKind::Standard, match.captured(), match.captured().toUpper().replace(',', '.')};
    if (const QRegularExpressionMatch match = number.match(text); match.hasMatch()) {
        const QString typed = match.captured();
        if (match.captured(1).isEmpty() && match.captured(2).isEmpty())
            return {.kind = TokenKind::Number, .typed = typed, .english = typed, .value = typed.toDouble()};
        if (const std::optional<double> length = parseLength(typed))
            return {.kind = TokenKind::Length, .typed = typed, .value = *length};
    }

    QueryToken longest;
    for (const QueryNoun& noun : queryNouns)
        tryWords(text, noun.words, {.kind = TokenKind::Noun, .noun = &noun}, longest);
    for (const SmallWord& word : smallWords)
        tryWords(text, word.words, {.kind = word.kind, .bound = word.bound}, longest);
    if (!longest.typed.isEmpty())
        return longest;

    QStringList nouns;
    for (const QueryNoun& noun : queryNouns)
        nouns << QCoreApplication::translate("QueryWords", noun.words).section('|', 0, 0);
    throw Error(
        QCoreApplication::translate("FeatureQuery", "\"%1\" is not understood. Ask for counts and sizes of: %2.")
            .arg(text.section(' ', 0, 0), commaList(nouns)));
}

} // namespace

std::vector<QueryToken> tokensOf(const QString& text)
{
    std::vector<QueryToken> tokens;
    for (QString rest = text.simplified(); !rest.isEmpty(); rest = rest.sliced(tokens.back().typed.size()).trimmed())
        tokens.push_back(firstTokenOf(rest));
    return tokens;
}

} // namespace cognate
