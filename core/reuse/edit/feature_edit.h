#pragma once

#include "core/reuse/transplant/placement_frame.h"

#include <QString>

#include <cstdint>
#include <tuple>

namespace cognate {

/// What a hole has at its head end.
enum class HoleKind : std::uint8_t { Unchanged, Plain, Counterbore, Countersink, NutTrap };

/// One change to the features that hold some faces. A size of 0 stays as it is.
struct FeatureEdit {
    enum class Kind : std::uint8_t {
        Remove, ///< Of an array, only the members that hold the faces go.
        Move,   ///< Likewise.
        Repeat, ///< The array gets another count or other pitches. A single feature becomes a row with the step `by`.
        Hole,   ///< The holes get another diameter, screw size or kind, as do the others of their array.
    };

    Kind kind = Kind::Remove;
    Indices fileFaces; ///< Of the part as it is in its file, whatever earlier edits have done.
    Vec3 by;
    /// A move may instead give the feature's middle its distances from one or two edges of the face that it is on.
    std::vector<pieces::SideDistance> fromSides;
    int count = 0;
    double pitch = 0;
    double pitchAcross = 0;
    double circle = 0;   ///< The diameter of an array's circle.
    double diameter = 0; ///< For the very faces that are given, which must be bores.
    QString screw;       ///< Such as "M4".
    HoleKind holeKind = HoleKind::Unchanged;
    bool otherEnd = false; ///< The head goes to the far end of the hole.

    bool operator==(const FeatureEdit&) const = default;
    static auto fields(auto& self)
    {
        return std::tie(self.kind, self.fileFaces, self.by, self.fromSides, self.count, self.pitch, self.pitchAcross,
                        self.circle, self.diameter, self.screw, self.holeKind, self.otherEnd);
    }
};

using FeatureEdits = std::vector<FeatureEdit>;

} // namespace cognate
