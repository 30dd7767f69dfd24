#pragma once

#include "core/model/surface.h"

#include <BRepAdaptor_Surface.hxx>
#include <TopoDS_Face.hxx>

#include <vector>

namespace cognate {

/// A face of the B-rep with its canonical surface.
class SurfaceOfFace {
public:
    /// The surface's origin is put as near to `centroid` as it can be, where comparisons are most exact.
    SurfaceOfFace(const TopoDS_Face& face, const Vec3& centroid);

    [[nodiscard]] const Surface& surface() const { return m_surface; }

    /// Returns the point and the outward normal at surface parameters. The normal is zero at a pole.
    [[nodiscard]] Sample sampleAt(const gp_Pnt2d& uv) const;

    /// Samples inside the face, where its border alone does not tell how far it bulges.
    [[nodiscard]] std::vector<Sample> bulgeSamples() const;

private:
    [[nodiscard]] std::vector<gp_Pnt2d> grid(int side) const;
    [[nodiscard]] Surface storedSurface() const;
    [[nodiscard]] Surface fittedSurface() const;

    TopoDS_Face m_face;
    BRepAdaptor_Surface m_adaptor;
    Surface m_surface;
};

} // namespace cognate
