#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"

namespace cognate {

/// Three directions at right angles, right-handed.
using Triad = std::array<Vec3, 3>;
/// The ranges that something covers along a Triad.
using Spans = std::array<Interval, 3>;

/// The faces that lie on one surface, such as the two pieces of a top that a notch has split.
struct FaceGroup {
    Surface surface;
    Indices faces;     ///< Indices into the graph's faces.
    Indices fileFaces; ///< The first is the largest.
    double area = 0;
    Vec3 centroid;
    int feature = noFeature; ///< The feature that owns the largest face.
};

/// A part prepared for dimensioning: its faces grouped by surface, and its main directions.
struct PartLayout {
    FaceGraph graph;
    FeatureTree tree;
    std::vector<FaceGroup> faceGroups; ///< The largest first.
    Indices groupOfFileFace;
    /// The distinct directions of normals and axes, ignoring their sense, by decreasing area.
    std::vector<Vec3> directions;
    Triad frame;
    Spans spans; ///< The part's extent along `frame`.

    [[nodiscard]] const Feature& featureOf(const FaceGroup& group) const { return tree.features[group.feature]; }
    [[nodiscard]] Spans spansOf(const Indices& faces, const Triad& along) const;
    [[nodiscard]] double size() const { return std::max({spans[0].length(), spans[1].length(), spans[2].length()}); }
    [[nodiscard]] Vec3 middle() const;
    /// A triad that begins with `first`, and whose second direction is as close as possible to an axis of `frame`.
    [[nodiscard]] Triad triadOn(const Vec3& first) const;
};

PartLayout layoutOf(FaceGraph graph, FeatureTree tree);

/// A triad that begins with `first`, followed by `second` made perpendicular to it.
Triad triadFrom(const Vec3& first, const Vec3& second);

} // namespace cognate
