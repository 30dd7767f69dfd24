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

/// One member of an array, one run of a blend, or all of any other feature.
struct Member {
    int feature = noFeature;
    Indices faces; ///< Indices into the graph's faces.
};

/// A part prepared for dimensioning: its faces grouped by surface and by member, and its main directions.
struct PartLayout {
    FaceGraph graph;
    FeatureTree tree;
    std::vector<FaceGroup> faceGroups; ///< The largest first.
    Indices groupOfFileFace;
    std::vector<Member> members;
    Indices memberOfFace;
    std::vector<Indices> neighbours; ///< For each face of the graph, those that share an edge with it.
    /// The distinct directions of normals and axes, ignoring their sense, by decreasing area.
    std::vector<Vec3> directions;
    Triad frame;
    Spans spans; ///< The part's extent along `frame`.

    [[nodiscard]] const Feature& featureOf(const FaceGroup& group) const { return tree.features[group.feature]; }
    /// The index of the feature that owns a face of the graph.
    [[nodiscard]] int ownerOf(int face) const { return members[memberOfFace[face]].feature; }
    [[nodiscard]] const Feature& featureAt(int face) const { return tree.features[ownerOf(face)]; }
    [[nodiscard]] const Surface& surfaceAt(int face) const { return graph.faces[face].surface; }
    [[nodiscard]] Indices membersOf(int feature) const;
    /// The faces of the graph that hold some file faces, in rising order.
    [[nodiscard]] Indices facesOf(const Indices& fileFaces) const;
    [[nodiscard]] Indices fileFacesOf(const Indices& faces) const;

    [[nodiscard]] Spans spansOf(const Indices& faces, const Triad& along) const;
    [[nodiscard]] double size() const { return std::max({spans[0].length(), spans[1].length(), spans[2].length()}); }
    [[nodiscard]] Vec3 middle() const;
    /// A triad that begins with `first`, and whose second direction is as close as possible to an axis of `frame`.
    [[nodiscard]] Triad triadOn(const Vec3& first) const;
};

/// The members are found from the faces, unless they are given.
PartLayout layoutOf(FaceGraph graph, FeatureTree tree, std::vector<Member> members = {});

/// A triad that begins with `first`, followed by `second` made perpendicular to it.
Triad triadFrom(const Vec3& first, const Vec3& second);

/// Throws an Error unless the part has these file faces.
void requireFaces(const Indices& fileFaces, const PartLayout& part);

} // namespace cognate
