#pragma once

#include "core/assembly/breakdown.h"

namespace cognate {

/// What a part's shape alone says of its class.
struct PartForm {
    ComponentClass kind = ComponentClass::Miscellaneous;
    /// The shape leaves no doubt, as a screw's head with its drive does not. Context then has no say.
    bool certain = false;
    std::optional<Axis> axis; ///< If it is turned.
    double length = 0;        ///< Along that.
    double radius = 0;
    double boreRadius = 0;  ///< 0 unless a bore runs right through along the axis.
    bool plainRing = false; ///< It is bored, and has no other hole or pocket, except perhaps a keyway.
    bool keyShaped = false; ///< A short bar without holes.

    /// See PartSymmetry.
    [[nodiscard]] std::optional<Vec3> spinAxis() const;
};

PartForm formOf(const Breakdown::Solid& solid, const ShapeDescriptor& descriptor);

} // namespace cognate
