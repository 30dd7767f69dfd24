#pragma once

#include "core/reuse/adapt/layout.h"

#include <optional>

/// What a designer means by "this hole" or "that boss": one member of a feature, with all that stands on it.
namespace cognate {

/// Splits each array into its members, and each blend into its runs. Every face is in exactly one member.
std::vector<Member> findMembers(const FaceGraph& graph, const FeatureTree& tree);

/// Whether a feature goes through the part with a closed profile, so that its length is not a size of its own.
inline bool isPassage(const Feature& feature)
{
    return feature.through && (feature.type == FeatureType::Hole || feature.type == FeatureType::Pocket);
}

/// Whether a face is a concave cylinder that encloses its axis.
bool isBore(const PartLayout& part, int face);

/// The members that hold some faces of the graph. A bore that recognition has left with the primary shape or a boss,
/// such as that of a tube, is given as a member of its own.
std::vector<Member> membersHolding(const PartLayout& part, const Indices& faces);

/// A member's faces with those of the children and blends that it carries, in rising order.
Indices withDependents(const PartLayout& part, const Member& member);

/// The blends that run along some faces, and the corners between those blends.
Indices blendsAlong(const PartLayout& part, const Indices& faces);

/// The faces of the nut traps on a hole's axis that touch it.
Indices nutTrapsAt(const PartLayout& part, const Member& hole);

/// The face that a member stands on or opens into: the largest of those around it that face along its axis, if there
/// are such. There is none if nothing borders on it.
std::optional<int> hostOf(const PartLayout& part, const Member& member);

/// The line through a member's middle, in the direction in which it opens or rises.
Axis axisOf(const PartLayout& part, const Member& member);

} // namespace cognate
