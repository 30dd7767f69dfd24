#include "core/search/typed/feature_query.h"

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/features/standard_sizes.h"
#include "core/features/standards.h"
#include "core/search/typed/query_words.h"

#include <QCoreApplication>
#include <QStringList>

#include <span>

namespace cognate {
namespace {

struct FeatureQueryText {
    Q_DECLARE_TR_FUNCTIONS(FeatureQuery)
};

/// Sizes are shown to a hundredth of a millimetre, so one that is typed from the screen is this close.
constexpr double typedSizeSlack = 0.011;

/// `step` is the least difference that counts: half a feature, or the rounding of a size.
void narrow(FeatureQuery::Range& range, Bound bound, double value, double step)
{
    if (bound != Bound::AtMost && bound != Bound::LessThan)
        range.low = std::max(range.low, bound == Bound::MoreThan ? value + step : value - step);
    if (bound != Bound::AtLeast && bound != Bound::MoreThan)
        range.high = std::min(range.high, bound == Bound::LessThan ? value - step : value + step);
}

bool namesABearing(const QueryToken& number)
{
    return anyOf(standards::ballBearings, [&](const standards::Bearing& one) { return number.typed == one.size; });
}

/// Reads the tokens of one clause, and gives each length its English text. A whole number before the noun is a count,
/// and any other number a size.
FeatureQuery::Clause clauseOf(std::span<QueryToken> tokens)
{
    using Kind = QueryToken::Kind;
    QStringList typed;
    for (const QueryToken& token : tokens)
        typed << token.typed;
    const auto unclear = [&] {
        return Error(FeatureQueryText::tr("\"%1\" is not understood. Give one kind of feature or one length between "
                                          "commas, as in \"at least 4 M3 holes, sheet of 1.5, under 100 mm\".")
                         .arg(typed.join(' ')));
    };
    const auto isNoun = [](const QueryToken& token) { return token.kind == Kind::Noun; };
    const auto noun = std::find_if(tokens.begin(), tokens.end(), isNoun);
    FeatureQuery::Clause clause{noun == tokens.end() ? nullptr : noun->noun};
    std::optional<Bound> bound;
    bool countsMayCome = clause.noun != nullptr && !clause.noun->isBody;
    const auto narrowCount = [&](Bound how, double count) {
        clause.count = clause.count.value_or(FeatureQuery::Range());
        narrow(*clause.count, how, count, 0.5);
    };
    for (auto token = tokens.begin(); token != tokens.end(); ++token) {
        // In "2 to 4 holes" the first number is a lower limit.
        const bool opensRange = token + 1 != tokens.end() && token[1].bound == Bound::AtMost;
        const Bound how = bound.value_or(opensRange ? Bound::AtLeast : Bound::Exactly);
        if (token->kind == Kind::Bound) {
            bound = token->bound;
        } else if (token->kind == Kind::None) {
            narrowCount(Bound::Exactly, 0);
        } else if (token->kind == Kind::Noun || token->kind == Kind::SizeSign) {
            countsMayCome = false;
        } else if (token->kind == Kind::Standard ||
                   (clause.noun != nullptr && noun->english == "bearing seats" && namesABearing(*token))) {
            clause.standard = token->english;
        } else if (token->kind == Kind::Number && countsMayCome) {
            narrowCount(how, token->value);
            bound.reset();
        } else if (token->kind == Kind::Number || token->kind == Kind::Length) {
            const double length = parseLength(token->typed).value_or(0);
            narrow(clause.size, how, length, typedSizeSlack);
            token->english = QString::number(length) + " mm";
            bound.reset();
        }
    }
    if (bound || countOf(tokens, isNoun) > 1 ||
        (clause.noun == nullptr && (clause.count || !clause.standard.isEmpty())))
        throw unclear();
    return clause;
}

/// Most screw holes have no standard's name, because a hole at the screw's own size or at its tap drill could be for
/// something else. Someone who asks for that screw wants them too.
bool isHoleFor(double hole, const QString& size)
{
    constexpr double selfTapping = 0.93; // Against the screw.
    constexpr double drillSteps = 0.057;
    const auto fits = [&](const standards::Screw& screw) {
        return size == screw.size && ((hole > selfTapping * screw.diameter && hole < screw.looseHole + drillSteps) ||
                                      std::abs(hole - (screw.diameter - screw.pitch)) < drillSteps);
    };
    return anyOf(standards::metricScrews, fits) || anyOf(standards::inchScrews, fits);
}

bool isMadeFor(const Features& features, const std::vector<Indices>& children, int index, const QString& size)
{
    const Feature& feature = features[index];
    if (const std::optional<Standard> standard = standardOf(feature))
        return size == standard->size;
    if (feature.style == Style::ScrewBoss)
        return anyOf(children[index], [&](int child) { return isMadeFor(features, children, child, size); });
    return feature.type == FeatureType::Hole
               ? isHoleFor(feature.sizes.diameter, size)
               : feature.profile == Profile::Obround && feature.isCut() && isHoleFor(feature.sizes.width, size);
}

} // namespace

FeatureQuery::FeatureQuery(const QString& text)
{
    std::vector<QueryToken> tokens = tokensOf(text);
    QStringList portable;
    for (auto first = tokens.begin(); first != tokens.end();) {
        const auto last = std::find_if(
            first, tokens.end(), [](const QueryToken& token) { return token.kind == QueryToken::Kind::Separator; });
        const Clause clause = clauseOf({first, last});
        if (clause.noun != nullptr)
            m_clauses.push_back(clause);
        else
            m_length = {std::max(m_length.low, clause.size.low), std::min(m_length.high, clause.size.high)};
        QStringList words;
        for (; first != last; ++first)
            words << first->english;
        portable << words.join(' ');
        first += last == tokens.end() ? 0 : 1;
    }
    portable.removeAll(QString());
    m_portableText = portable.join(", ");
}

bool FeatureQuery::admitsLength(double longestSide) const
{
    constexpr double facetLoss = 0.995; // Sizes are measured on triangles, which fall short of a round face.
    return longestSide >= m_length.low * facetLoss && longestSide <= m_length.high;
}

std::optional<Indices> FeatureQuery::matchIn(const Features& features, const std::vector<Indices>& children,
                                             int root) const
{
    const Indices body = withDescendants({root}, children);
    Indices asked;
    for (const Clause& clause : m_clauses) {
        const Indices found = filtered(body, [&](int index) {
            return clause.noun->matches(features[index]) && clause.size.holds(clause.noun->sizeOf(features[index])) &&
                   (clause.standard.isEmpty() || isMadeFor(features, children, index, clause.standard));
        });
        if (!clause.count.value_or(Range{1}).holds(sumOf(found, [&](int index) { return features[index].count; })))
            return std::nullopt;
        append(asked, filtered(found, [&](int index) { return !contains(asked, index); }));
    }
    return asked;
}

} // namespace cognate
