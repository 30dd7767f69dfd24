#include "core/reuse/transplant/shapes.h"

#include "core/model/occ.h"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_Check.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepGProp.hxx>
#include <BRepLib.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Builder.hxx>
#include <GProp_GProps.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>

namespace cognate::pieces {
namespace {

constexpr int samplesPerEdge = 16;
constexpr int samplesAcrossFace = 5;
/// How far a spline face is extended, as a share of its size. Further out, the extension curls. It was chosen by trial.
constexpr double splineReach = 0.1;

/// Adds the sample at `uv`, unless that is a pole, which has no normal.
void addSample(const BRepAdaptor_Surface& surface, const gp_Pnt2d& uv, std::vector<Sample>& samples)
{
    gp_Pnt point;
    gp_Vec alongU;
    gp_Vec alongV;
    surface.D1(uv.X(), uv.Y(), point, alongU, alongV);
    const Vec3 normal = unit(toVec3(alongU.Crossed(alongV)));
    if (norm(normal) > 0)
        samples.push_back({toVec3(point), surface.Face().Orientation() == TopAbs_REVERSED ? -normal : normal});
}

} // namespace

Shapes subShapes(const TopoDS_Shape& shape, TopAbs_ShapeEnum type)
{
    TopTools_IndexedMapOfShape found;
    TopExp::MapShapes(shape, type, found);
    return {found.cbegin(), found.cend()};
}

std::vector<TopoDS_Face> facesIn(const TopoDS_Shape& shape)
{
    return mapped(subShapes(shape, TopAbs_FACE), [](const TopoDS_Shape& face) { return TopoDS::Face(face); });
}

TopoDS_Shape compoundOf(const Shapes& shapes)
{
    const BRep_Builder builder;
    TopoDS_Compound compound;
    builder.MakeCompound(compound);
    for (const TopoDS_Shape& shape : shapes)
        builder.Add(compound, shape);
    return compound;
}

TopTools_ListOfShape listOf(const Shapes& shapes)
{
    TopTools_ListOfShape list;
    for (const TopoDS_Shape& shape : shapes)
        list.Append(shape);
    return list;
}

TopoDS_Shape shifted(const TopoDS_Shape& shape, const Vec3& shift)
{
    gp_Trsf motion;
    motion.SetTranslation(toVector(shift));
    return BRepBuilderAPI_Transform(shape, motion, true).Shape();
}

TopoDS_Shape swept(const TopoDS_Shape& shape, const Vec3& sweep)
{
    return BRepPrimAPI_MakePrism(shape, toVector(sweep)).Shape();
}

Mass areaOf(const TopoDS_Shape& shape)
{
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(shape, properties);
    return {properties.Mass(), toVec3(properties.CentreOfMass())};
}

Mass volumeOf(const TopoDS_Shape& shape)
{
    GProp_GProps properties;
    BRepGProp::VolumeProperties(shape, properties);
    return {properties.Mass(), toVec3(properties.CentreOfMass())};
}

bool crossEachOther(const TopTools_IndexedMapOfShape& faces, const Indices& some)
{
    return !BRepAlgoAPI_Check(compoundOf(mapped(some, [&](int face) { return faces(face + 1); })), false, true)
                .IsValid();
}

std::vector<Sample> borderSamples(const TopoDS_Face& face, const TopoDS_Shape& sharedWith)
{
    const BRepAdaptor_Surface surface(face, false);
    const Shapes shared = subShapes(sharedWith.IsNull() ? face : sharedWith, TopAbs_EDGE);
    std::vector<Sample> samples;
    for (const TopoDS_Shape& edge : subShapes(face, TopAbs_EDGE)) {
        if (!anyOf(shared, [&](const TopoDS_Shape& other) { return other.IsSame(edge); }))
            continue;
        const BRepAdaptor_Curve2d curve(TopoDS::Edge(edge), face);
        for (int i = 0; i <= samplesPerEdge; ++i)
            addSample(surface,
                      curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), 1.0 * i / samplesPerEdge)),
                      samples);
    }
    return samples;
}

std::vector<Sample> samplesOn(const TopoDS_Face& face)
{
    std::vector<Sample> samples = borderSamples(face);
    const BRepAdaptor_Surface surface(face);
    const BRepTopAdaptor_FClass2d outline(face, Precision::PConfusion());
    for (int i = 0; i < samplesAcrossFace; ++i)
        for (int j = 0; j < samplesAcrossFace; ++j) {
            const gp_Pnt2d uv(
                std::lerp(surface.FirstUParameter(), surface.LastUParameter(), (i + 0.5) / samplesAcrossFace),
                std::lerp(surface.FirstVParameter(), surface.LastVParameter(), (j + 0.5) / samplesAcrossFace));
            if (outline.Perform(uv) == TopAbs_IN)
                addSample(surface, uv, samples);
        }
    return samples;
}

TopoDS_Face widened(const TopoDS_Face& face, const Surface& surface, const Vec3& centre, double reach)
{
    if (surface.isPlane()) {
        const Vec3& normal = surface.axis.direction;
        const gp_Pln plane(toPoint(centre - normal * surface.heightOf(centre)), toVector(normal));
        return BRepBuilderAPI_MakeFace(plane, -reach, reach, -reach, reach);
    }
    Bnd_Box box;
    BRepBndLib::Add(face, box, false);
    const double size = std::sqrt(box.SquareExtent());
    const bool analytic = BRepAdaptor_Surface(face, false).GetType() <= GeomAbs_Torus;
    TopoDS_Face wider;
    BRepLib::ExtendFace(face, analytic ? 2 * reach : std::min(reach, splineReach * size), true, true, true, true,
                        wider);
    return wider;
}

} // namespace cognate::pieces
