#pragma once

#include "core/patterns/regions.h"

#include <QByteArray>

#include <array>

namespace cognate {

/// A feature as patterns compare it. Arrays are alike whatever their count or layout.
struct RegionNode {
    FeatureType type = FeatureType::Other;
    Form form = Form::Basic;
    Profile profile = Profile::Other;
    Style style = Style::Plain;
    bool through = false;
    std::array<int, 3> relations{}; ///< How many of each RelationKind.
    double boxVolume = 0;
    int faceCount = 0; ///< Of one member.
    std::vector<RegionNode> children;
};

/// A region's roots, without blends, in an order that does not depend on the model's.
using RegionTree = std::vector<RegionNode>;

/// Distances look at this many levels.
constexpr int comparedLevels = 3;

RegionTree regionTreeOf(const Features& features, const std::vector<Indices>& children, const Region& region,
                        bool alignedRelation);

// Texts that are equal for equal trees. Libraries store them to tie the user's notes to patterns, so their form is
// part of the library format.

/// The whole tree: equal keys are an exact match.
QByteArray exactKey(const RegionTree& tree);
/// The levels that distances look at: equal keys are at coarse distance 0.
QByteArray coarseKey(const RegionTree& tree);
/// The same with sizes and face counts.
QByteArray fineKey(const RegionTree& tree);

} // namespace cognate
