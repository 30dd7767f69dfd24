#pragma once

#include "core/base/collections.h"
#include "core/model/surface.h"

#include <TopTools_IndexedMapOfShape.hxx>
#include <TopTools_ListOfShape.hxx>
#include <TopoDS_Face.hxx>

#include <vector>

/// Small queries and operations on OpenCASCADE's shapes.
namespace cognate::pieces {

using Shapes = std::vector<TopoDS_Shape>;

/// Lists each sub-shape of a type once, oriented as it is in the shape.
Shapes subShapes(const TopoDS_Shape& shape, TopAbs_ShapeEnum type);
std::vector<TopoDS_Face> facesIn(const TopoDS_Shape& shape);
TopoDS_Shape compoundOf(const Shapes& shapes);
TopTools_ListOfShape listOf(const Shapes& shapes);

TopoDS_Shape shifted(const TopoDS_Shape& shape, const Vec3& shift);
TopoDS_Shape swept(const TopoDS_Shape& shape, const Vec3& sweep);

struct Mass {
    double amount = 0;
    Vec3 centre;
};

Mass areaOf(const TopoDS_Shape& shape);
Mass volumeOf(const TopoDS_Shape& shape);

/// Whether some of a shape's faces pass through others of them. This can take seconds.
bool crossEachOther(const TopTools_IndexedMapOfShape& faces, const Indices& some);

/// Some points along the border of a face, or along those of its edges that another face shares.
std::vector<Sample> borderSamples(const TopoDS_Face& face, const TopoDS_Shape& sharedWith = {});
/// Points along the border of a face, and on a coarse grid inside it.
std::vector<Sample> samplesOn(const TopoDS_Face& face);

/// The face's surface out to `reach` from a point at least, where it goes that far. It faces the same way.
TopoDS_Face widened(const TopoDS_Face& face, const Surface& surface, const Vec3& centre, double reach);

} // namespace cognate::pieces
