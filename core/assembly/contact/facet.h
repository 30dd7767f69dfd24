#pragma once

#include "core/base/vec3.h"

#include <array>
#include <optional>

namespace cognate {

/// A triangle that stands for a piece of a face.
struct ContactFacet {
    std::array<Vec3, 3> corners;
    Vec3 normal;
    double sag = 0; ///< The chordal deviation: how far the face may lie from the triangle.
    int face = 0;   ///< The index of the face in the face graph.

    [[nodiscard]] double heightOf(const Vec3& point) const { return dot(point - corners[0], normal); }
    /// The range of the signed distances from this facet's plane to another facet's corners.
    [[nodiscard]] Interval heightsOf(const ContactFacet& other) const;
    /// Whether a point may lie within `margin` of the piece of face that this facet approximates.
    [[nodiscard]] bool isNear(const Vec3& point, double margin) const;
};

/// The part of one facet that lies straight above or below another.
struct ProjectedOverlap {
    Vec3 middle;
    double area = 0;
};

std::optional<ProjectedOverlap> projectedOverlapOn(const ContactFacet& base, const ContactFacet& facet);

/// The middle of the line along which two facets cut each other. An edge that rises from below a facet counts
/// even if it ends up to `shortfall` before it.
std::optional<Vec3> crossingOf(const ContactFacet& a, const ContactFacet& b, double shortfall = 0);

/// A point of each facet, as near each other as can be.
std::pair<Vec3, Vec3> nearestPointsOf(const ContactFacet& a, const ContactFacet& b);

} // namespace cognate
