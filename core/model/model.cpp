#include "core/model/model.h"

#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>

#include <map>

namespace cognate {

TopTools_IndexedMapOfShape fileFacesOf(const TopoDS_Shape& shape)
{
    TopTools_IndexedMapOfShape faces;
    TopExp::MapShapes(shape, TopAbs_FACE, faces);
    return faces;
}

ModelInfo summarise(const Model& model)
{
    GProp_GProps surface;
    BRepGProp::SurfaceProperties(model.shape, surface);
    return summarise(model, surface.Mass());
}

ModelInfo summarise(const Model& model, double area)
{
    ModelInfo info{.kind = model.kind, .name = model.name, .units = model.units, .area = area};
    info.faces = fileFacesOf(model.shape).Extent();
    info.missingFiles = model.missingFiles;
    info.droppedFaces = model.droppedFaces;
    std::map<std::pair<const void*, double>, double>
        volumes; // Of each solid at each scale, however often it is placed.
    for (TopExp_Explorer solid(model.shape, TopAbs_SOLID); solid.More(); solid.Next()) {
        const TopoDS_Shape& shape = solid.Current();
        const auto [known, isNew] =
            volumes.try_emplace({shape.TShape().get(), shape.Location().Transformation().ScaleFactor()});
        if (isNew) {
            GProp_GProps body;
            BRepGProp::VolumeProperties(shape, body);
            known->second = std::abs(body.Mass());
        }
        info.volume += known->second;
        ++info.solids;
    }
    return info;
}

} // namespace cognate
