#include "core/model/model.h"

#include "core/model/face_graph.h"
#include "core/model/occ.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepGProp.hxx>
#include <BRepGProp_Domain.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepGProp_Vinert.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Face.hxx>

#include <functional>
#include <map>

namespace cognate {

TopTools_IndexedMapOfShape fileFacesOf(const TopoDS_Shape& shape)
{
    TopTools_IndexedMapOfShape faces;
    TopExp::MapShapes(shape, TopAbs_FACE, faces);
    return faces;
}

namespace {

/// Returns a face's contribution to the volume of its solid, by the divergence theorem: the signed volume of the cone
/// from `apex` to the face. For a plane or a cylinder that follows from the area and centroid, without integrating.
double coneVolume(const TopoDS_Face& face, const FileFace& measured, const Surface& surface, const Vec3& apex)
{
    const GeomAbs_SurfaceType stored = BRepAdaptor_Surface(face, false).GetType();
    if (stored == GeomAbs_Plane && surface.isPlane())
        return measured.area * dot(measured.centroid - apex, surface.axis.direction) / 3;
    if (stored == GeomAbs_Cylinder && surface.isCylinder()) {
        const Vec3 meanNormal = surface.axis.radialTo(measured.centroid) / surface.radius;
        return (surface.hollow ? -1 : 1) * measured.area *
               (surface.radius + dot(surface.axis.origin - apex, meanNormal)) / 3;
    }
    BRepGProp_Face patch(face);
    BRepGProp_Domain border(face);
    const gp_Pnt from(apex.x, apex.y, apex.z);
    const BRepGProp_Vinert cone =
        face.NbChildren() == 0 ? BRepGProp_Vinert(patch, from) : BRepGProp_Vinert(patch, border, from);
    return cone.Mass();
}

ModelInfo summariseWith(const Model& model, double area, const std::function<double(const TopoDS_Shape&)>& volumeOf)
{
    ModelInfo info{.kind = model.kind, .name = model.name, .units = model.units, .area = area};
    info.faces = fileFacesOf(model.shape).Extent();
    info.missingFiles = model.missingFiles;
    info.droppedFaces = model.droppedFaces;
    std::map<std::pair<const void*, double>, double> volumes; // Each solid is measured once per scale.
    for (TopExp_Explorer solid(model.shape, TopAbs_SOLID); solid.More(); solid.Next()) {
        const TopoDS_Shape& shape = solid.Current();
        const auto [known, isNew] =
            volumes.try_emplace({shape.TShape().get(), shape.Location().Transformation().ScaleFactor()});
        if (isNew)
            known->second = std::abs(volumeOf(shape));
        info.volume += known->second;
        ++info.solids;
    }
    return info;
}

/// Returns the point that OpenCASCADE integrates volumes from. The volume of a solid with gaps depends on that point,
/// and both overloads of summarise() must agree.
Vec3 meanOfVertices(const TopoDS_Shape& solid)
{
    Vec3 sum;
    int count = 0;
    for (TopExp_Explorer vertex(solid, TopAbs_VERTEX); vertex.More(); vertex.Next(), ++count)
        sum += toVec3(BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current())));
    return sum / std::max(count, 1);
}

double integratedVolumeOf(const TopoDS_Shape& solid)
{
    GProp_GProps body;
    BRepGProp::VolumeProperties(solid, body);
    return body.Mass();
}

} // namespace

ModelInfo summarise(const Model& model)
{
    GProp_GProps surface;
    BRepGProp::SurfaceProperties(model.shape, surface);
    return summariseWith(model, surface.Mass(), integratedVolumeOf);
}

ModelInfo summarise(const Model& model, const FaceGraph& graph)
{
    const TopTools_IndexedMapOfShape faces = fileFacesOf(model.shape);
    return summariseWith(model, sumOf(graph.fileFaces, &FileFace::area), [&](const TopoDS_Shape& solid) {
        if (solid.Location().Transformation().IsNegative())
            return integratedVolumeOf(solid);
        double volume = 0;
        const Vec3 apex = meanOfVertices(solid);
        for (TopExp_Explorer face(solid, TopAbs_FACE); face.More(); face.Next()) {
            const FileFace& measured = graph.fileFaces[faces.FindIndex(face.Current()) - 1];
            volume += coneVolume(TopoDS::Face(face.Current()), measured, graph.faces[measured.merged].surface, apex);
        }
        return volume;
    });
}

} // namespace cognate
