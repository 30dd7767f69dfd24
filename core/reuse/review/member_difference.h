#pragma once

#include "core/reuse/edit/edited_part.h"

namespace cognate {

/// One surface, before and after.
using SurfacePair = std::pair<Surface, Surface>;

/// The shift that comes nearest to laying each first surface on its second. It has no part in directions along which
/// they all slide within themselves. Freeform surfaces do not count.
Vec3 commonShiftOf(const std::vector<SurfacePair>& pairs);

/// How one member of a feature differs between two solids.
struct MemberDifference {
    bool removed = false;
    bool reshaped = false; ///< No one shift lays all its surfaces on their new ones, or it has lost or gained a face.
    Vec3 shift;
    Triad axes; ///< The first is its own axis.
    Spans before;
    Spans after;
    std::array<bool, 3> resized{};  ///< Along which of the axes it has another length.
    std::vector<SurfacePair> radii; ///< Its round faces that have another radius.
    Indices met;                    ///< The original's faces of other features that it runs into, and did not before.
    Indices resultFaces;            ///< All its file faces in the result.
    Indices movedFaces;             ///< Those of them that lie on another surface, or are new.

    [[nodiscard]] bool hasMoved() const { return norm(shift) > tolerance::concentric; }
    [[nodiscard]] bool isResized() const { return contains(resized, true); }
    [[nodiscard]] bool differs() const { return removed || reshaped || hasMoved() || isResized() || !met.empty(); }
};

/// Compares each member of the original with what has become of it, by measuring both solids. What the edits were
/// meant to do plays no part. The result is in the order of the original's members.
std::vector<MemberDifference> differencesOf(const EditedPart& original, const EditedPart& result);

} // namespace cognate
