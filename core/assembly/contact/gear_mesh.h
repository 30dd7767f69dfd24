#pragma once

#include "core/assembly/contact/encounter.h"

namespace cognate {

struct GearMesh {
    Gearing gearing;
    Contact contact; ///< Between the nearest flanks, with their backlash as its gap.
};

/// Two toothed parts mesh if their teeth have about one pitch, and come within the working gap of each other.
std::optional<GearMesh> gearMeshOf(const Encounter& encounter);

} // namespace cognate
