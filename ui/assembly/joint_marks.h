#pragma once

#include "core/assembly/joint.h"
#include "ui/viewer/overlay.h"

namespace cognate::ui {

/// The middle of a joint's contacts, on its axis if it has one.
Vec3 placeOfJoint(const Joint& joint);

/// A straight arrow for each way that a joint slides, and a bent one around each axis that it turns about. `size` is
/// that of the smaller part.
std::vector<Overlay::Line> arrowsOf(const Joint& joint, double size);

} // namespace cognate::ui
