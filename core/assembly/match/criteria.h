#pragma once

#include "core/assembly/match/match_graph.h"

namespace cognate {

/// What two joints must have in common to stand for each other, from the least to the most.
enum class JointCriterion : std::uint8_t { Contact, JointFreedom, ContactFreedom };

inline constexpr std::array allJointCriteria{JointCriterion::Contact, JointCriterion::JointFreedom,
                                             JointCriterion::ContactFreedom};

const char* keyword(JointCriterion criterion);
QString nameOf(JointCriterion criterion);

/// Says when parts and joints of two assemblies count as the same. An abstract query is always matched by what it
/// states. The default limits were chosen by trial.
struct MatchCriteria {
    bool byShape = true;
    double shapeWithin = 0.45; ///< See shapeGap().
    bool bySize = false;
    double volumeWithin = 0.05; ///< The largest difference, as a share of the larger value.
    double areaWithin = 0.05;
    bool byClass = false;
    bool byPattern = false;
    JointCriterion joints = JointCriterion::JointFreedom;
    bool ignoreFasteners = false;
    bool disconnected = false; ///< Parts match without their neighbours too, as planets or balls do.
    double queryCoverage = 0;  ///< The least share of the query's parts that must be matched.
    double targetCoverage = 0;
    int budget = 300'000; ///< Steps of the exact search for one comparison: some hundredths of a second.

    bool operator==(const MatchCriteria&) const = default;
};

/// Tabulates which parts and joints may be matched. The graphs must outlive the result.
SubgraphProblem problemFor(const MatchGraph& query, const MatchGraph& target, const MatchCriteria& criteria);

} // namespace cognate
