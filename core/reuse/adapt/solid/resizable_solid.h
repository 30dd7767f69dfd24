#pragma once

#include "core/reuse/adapt/constraints/constraints.h"

#include <TopoDS_Shape.hxx>

namespace cognate {

/// A verified result.
struct ResizedSolid {
    TopoDS_Shape shape;
    FaceGraph graph;
    Dimensions dimensions; ///< The target dimensions, with their ends where they now lie.
    bool tilted = false;   ///< Slanted faces have taken other angles.
};

/// A solid without history, which can be given new sizes again and again. Its faces keep their kinds and their numbers.
class ResizableSolid {
public:
    /// The layout must outlive it. Throws an Error unless the shape is one solid.
    ResizableSolid(const TopoDS_Shape& shape, const PartLayout& part);

    /// Returns one valid solid without crossing faces, on which every target dimension has been measured again.
    /// Otherwise it throws an Error that names the features or the dimension in the way, which may be a Conflict.
    ///
    /// It solves the constraints and rebuilds the solid with its topology unchanged. If a length collapses or faces
    /// cross, it adds soft constraints against that and solves again, a few times. If that fails too, it starts over
    /// with slanted planes free to tilt. The reason given is that of the first failure.
    [[nodiscard]] ResizedSolid resized(const ResizeRequest& request) const;

    [[nodiscard]] const PartLayout& part() const { return m_part; }

private:
    struct Refusal;
    ResizedSolid attempt(const ConstraintSystem& system, const ResizeRequest& request, const EndPoints& ends) const;

    TopoDS_Shape m_solid;
    const PartLayout& m_part;
    Wireframe m_wireframe;
};

/// Throws an Error unless the shape is one solid and nothing else.
TopoDS_Shape onlySolidOf(const TopoDS_Shape& shape);

/// The exact sizes of a shape along the axes of its file. Only faces count.
Vec3 exactSizesOf(const TopoDS_Shape& shape);

} // namespace cognate
