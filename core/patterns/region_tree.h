#pragma once

#include "core/patterns/look.h"
#include "core/patterns/purpose.h"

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
    int faceCount = 0; ///< For an array, the faces of one member.
    std::vector<RegionNode> children;
    Look look;
    Purpose purpose; ///< Each root has that of its region.
};

/// A region's roots, without blends, in an order that does not depend on the model's.
using RegionTree = std::vector<RegionNode>;

/// Distances look at this many levels.
constexpr int comparedLevels = 3;

RegionTree regionTreeOf(const Features& features, const std::vector<Indices>& children, const Region& region,
                        bool alignedRelation);

// A key is a canonical text of a tree, so equal trees have equal keys. Libraries store keys to tie the user's notes to
// patterns, so their form is part of the library format.

/// This key covers the whole tree, so equal keys mean an exact match.
QByteArray exactKey(const RegionTree& tree);
/// This key covers only the compared levels, so equal keys mean a coarse distance of 0.
QByteArray coarseKey(const RegionTree& tree);
/// This key covers the compared levels with their sizes and face counts.
QByteArray fineKey(const RegionTree& tree);
/// This key covers how the compared levels look, and the purpose. It follows one of the last two after a "|".
QByteArray lookKey(const RegionTree& tree);

} // namespace cognate
