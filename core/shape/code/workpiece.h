#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"

namespace cognate {

/// The body from which the code is derived, which is the one with the largest surface area.
struct Workpiece {
    /// The graph must have faces.
    Workpiece(const FaceGraph& whole, const FeatureTree& tree);

    const FaceGraph& graph;
    Indices faces;
    Features features;
    double area = 0;

    [[nodiscard]] const Surface& surface(int face) const { return graph.faces[face].surface; }
    /// The faces of the features that pass a test.
    [[nodiscard]] Indices facesOf(const std::function<bool(const Feature&)>& test) const;
    /// The faces, in groups that lie on one surface.
    [[nodiscard]] std::vector<Indices> bySurface(const Indices& some) const;
    /// Whether a face is swept along a direction.
    [[nodiscard]] bool runsAlong(int face, const Vec3& direction) const;
    [[nodiscard]] bool has(Style style) const;
    /// Whether it has bends as sheet metal has: two arcs about one axis, as far apart as the part is thick.
    [[nodiscard]] bool isFormed() const;
};

/// How a set of holes is arranged.
struct Drilling {
    std::vector<Vec3> directions; ///< No two are parallel.
    bool patterned = false;
};

Drilling drillingOf(const Features& holes);

/// Digits 1 to 5, and the size that digit 6 grades.
struct FormDigits {
    int partClass = 0;
    int shape = 0;
    int bores = 0;
    int milling = 0;
    int holes = 0;
    double size = 0;
};

/// Whether a ratio lies above a limit of the code. A ratio that is drawn exactly on the limit never does, whatever
/// rounding the part's pose brings.
inline bool exceeds(double ratio, double limit)
{
    return ratio > limit && !sameSize(ratio, limit);
}

} // namespace cognate
