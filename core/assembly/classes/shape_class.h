#pragma once

#include "core/assembly/breakdown.h"
#include "core/assembly/toothing.h"

namespace cognate {

/// What a part's shape alone says of its class.
struct PartForm {
    ComponentClass kind = ComponentClass::Miscellaneous;
    /// The shape leaves no doubt, as with a screw whose head has a drive. The part's neighbours then cannot change its
    /// class.
    bool certain = false;
    std::optional<Axis> axis; ///< The axis of a round part.
    double length = 0;        ///< The length along the axis.
    double radius = 0;
    double boreRadius = 0;  ///< It is 0 unless a bore runs right through along the axis.
    bool plainRing = false; ///< It is bored, and has no other hole or pocket, except perhaps a keyway.
    Variety variety = Variety::None;
    Toothing teeth;
    bool keyShaped = false; ///< It is a short bar without holes.

    /// The axis about which the part's rotation is ignored in a pattern. See PartSymmetry::spinAxis.
    [[nodiscard]] std::optional<Vec3> spinAxis() const;
};

/// Classifies a part by its shape alone, with a decision list.
///
/// Balls are recognised first. A part that is turned or has a bore is then measured about that axis, and tested in turn
/// as a circlip, a gear, an O-ring, a nut, a ring and a rod. Any other part may be a key, a link or a block. The first
/// rule that fits decides; shape_thresholds.h has the limits. A part that fits none, or has no volume, is
/// miscellaneous.
PartForm formOf(const Breakdown::Solid& solid, const ShapeDescriptor& descriptor);

} // namespace cognate
