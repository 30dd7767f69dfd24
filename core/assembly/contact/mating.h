#pragma once

#include "core/assembly/contact/contact_options.h"
#include "core/model/surface.h"

#include <optional>

/// How analytic surfaces can touch, whatever faces lie on them.
namespace cognate {

/// Projects a point onto a surface.
Vec3 footOn(const Surface& surface, const Vec3& point);

/// If the two surfaces coincide and have their material on opposite sides, returns the gap up to which they touch.
std::optional<double> matingGap(const Surface& a, const Surface& b, const ContactOptions& options);

struct Tangency {
    Vec3 point;
    bool alongCurve = false;
};

/// Finds where one surface is tangent to the other near a point, as a ball or a roller is to its track.
std::optional<Tangency> tangencyNear(const Surface& a, const Surface& b, const Vec3& point, double margin);

/// A point near the given one that lies at `depth` under both surfaces. There is none if they face each other squarely.
std::optional<Vec3> pointUnderBoth(const Surface& a, const Surface& b, Vec3 point, double depth);

} // namespace cognate
