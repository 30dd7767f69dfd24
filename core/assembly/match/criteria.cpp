#include "core/assembly/match/criteria.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct CriteriaText {
    Q_DECLARE_TR_FUNCTIONS(Assembly)
};

bool agreeWithin(double a, double b, double share)
{
    return std::abs(a - b) <= share * std::max(a, b);
}

bool partsFit(const PartTraits& a, const PartTraits& b, const MatchCriteria& criteria)
{
    return (!criteria.byClass || a.kind == b.kind) && (!criteria.byPattern || a.arrangement == b.arrangement) &&
           (!criteria.bySize || (agreeWithin(a.volume, b.volume, criteria.volumeWithin) &&
                                 agreeWithin(a.area, b.area, criteria.areaWithin))) &&
           (!criteria.byShape || shapeGap(a, b) <= criteria.shapeWithin);
}

/// An abstract query has a bearing as one part, so it also matches a ring of a bearing that is modelled in pieces.
bool drawnPartFits(const PartTraits& drawn, const PartTraits& real)
{
    return (!drawn.kind || drawn.kind == real.kind ||
            (drawn.kind == ComponentClass::Bearing && real.kind == ComponentClass::BearingPart)) &&
           (!drawn.arrangement || drawn.arrangement == real.arrangement);
}

bool jointsFit(const JointTraits& a, const JointTraits& b, JointCriterion criterion)
{
    return a.open || b.open || criterion == JointCriterion::Contact ||
           (a.freedom == b.freedom && (criterion == JointCriterion::JointFreedom || a.contacts == b.contacts));
}

template <class Traits, class Test>
std::vector<std::vector<bool>> tableOf(const std::vector<Traits>& rows, const std::vector<Traits>& columns, Test test)
{
    return mapped(rows, [&](const Traits& row) {
        return mapped(columns, [&](const Traits& column) { return test(row, column); });
    });
}

} // namespace

const char* keyword(JointCriterion criterion)
{
    return std::array{"contact", "joint-freedom", "contact-freedom"}.at(static_cast<size_t>(criterion));
}

QString nameOf(JointCriterion criterion)
{
    return std::array{CriteriaText::tr("Just touch"), CriteriaText::tr("Move the same way"),
                      CriteriaText::tr("Have the same contacts")}
        .at(static_cast<size_t>(criterion));
}

SubgraphProblem problemFor(const MatchGraph& query, const MatchGraph& target, const MatchCriteria& criteria)
{
    const auto partTest = [&](const PartTraits& a, const PartTraits& b) {
        return query.drawn ? drawnPartFits(a, b) : partsFit(a, b, criteria);
    };
    const auto jointTest = [&](const JointTraits& a, const JointTraits& b) {
        return jointsFit(a, b, query.drawn ? JointCriterion::JointFreedom : criteria.joints);
    };
    return {query.graph, target.graph, tableOf(query.parts, target.parts, partTest),
            tableOf(query.joints, target.joints, jointTest), !query.drawn};
}

} // namespace cognate
