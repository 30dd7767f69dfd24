#pragma once

#include "core/shape/comparison/comparison.h"

namespace cognate {

/// Returns a sort key for a point: its position along an oblique line, on which few points of a part coincide.
double stationOf(const Vec3& point);

/// How far apart two positions on a part may lie and be the same, given the part's size. It is never more than a
/// machinist would notice.
double marginFor(double size);

/// Whether two areas differ by no more than integration errs, or than a border that strays by `margin` explains.
bool sameArea(double a, double b, double margin);

/// Whether the face `b`, once placed, lies on the analytic surface of `a` with its material on the same side.
bool liesOnSurfaceOf(const Face& a, const Face& b, const Placement& pose, double margin);

/// Finds the faces of one graph again in another, under any number of poses.
class FaceFinder {
public:
    FaceFinder(const FaceGraph& a, const FaceGraph& b, double margin);

    struct Unmatched {
        Indices inA;
        Indices inB;
    };
    /// The faces with no equal at the same place when `pose` lays `b` on `a`.
    [[nodiscard]] Unmatched unmatched(const Placement& pose) const;

    /// Whether every face has an equal under `pose`. It checks the planes first, to reject a wrong pose early.
    [[nodiscard]] bool allMatch(const Placement& pose) const;

private:
    [[nodiscard]] Indices equalsOf(const Face& face, const Placement& pose) const;
    void dropResplit(Unmatched& faces, const Placement& pose) const;

    const FaceGraph& m_a;
    const FaceGraph& m_b;
    double m_margin;
    /// The faces of `a`, sorted by stationOf() their centroids.
    std::vector<std::pair<double, int>> m_stations;
};

} // namespace cognate
