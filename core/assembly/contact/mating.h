#pragma once

#include "core/assembly/contact/contact_options.h"
#include "core/model/surface.h"

#include <optional>

/// How analytic surfaces can touch, whatever faces lie on them.
namespace cognate {

/// The point of the surface that is nearest.
Vec3 footOn(const Surface& surface, const Vec3& point);

/// If they are one surface with the material on opposite sides, the gap up to which they touch.
std::optional<double> matingGap(const Surface& a, const Surface& b, const ContactOptions& options);

struct Tangency {
    Vec3 point;
    bool alongCurve = false;
};

/// Where one surface rests on the other near a point, as a ball or a roller does.
std::optional<Tangency> tangencyNear(const Surface& a, const Surface& b, const Vec3& point, double margin);

/// A point near the given one that lies at `depth` under both surfaces. There is none if they face each other squarely.
std::optional<Vec3> pointUnderBoth(const Surface& a, const Surface& b, Vec3 point, double depth);

} // namespace cognate
