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
    Indices faces;     ///< Of the graph.
    Indices fileFaces; ///< The first is the largest.
    double area = 0;
    Vec3 centroid;
    int feature = noFeature; ///< Of the largest face.
};

/// A part as its dimensions see it: surfaces, and the directions along which most of them lie.
struct PartLayout {
    FaceGraph graph;
    FeatureTree tree;
    std::vector<FaceGroup> faceGroups; ///< The largest first.
    Indices groupOfFileFace;
    std::vector<Vec3> directions; ///< Of normals and axes, without sense, the one with most area first.
    Triad frame;
    Spans spans; ///< Along the frame.

    [[nodiscard]] const Feature& featureOf(const FaceGroup& faceGroup) const
    {
        return tree.features[faceGroup.feature];
    }
    [[nodiscard]] Spans spansOf(const Indices& faces, const Triad& along) const;
    [[nodiscard]] double size() const { return std::max({spans[0].length(), spans[1].length(), spans[2].length()}); }
    [[nodiscard]] Vec3 middle() const;
    /// Begins with `first`, and follows the frame as far as it can.
    [[nodiscard]] Triad triadOn(const Vec3& first) const;
};

PartLayout layoutOf(FaceGraph graph, FeatureTree tree);

/// With `first` as it is, and `second` made square to it.
Triad triadFrom(const Vec3& first, const Vec3& second);

} // namespace cognate
