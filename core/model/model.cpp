#include "core/model/model.h"

#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>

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
    for (TopExp_Explorer solid(model.shape, TopAbs_SOLID); solid.More(); solid.Next()) {
        GProp_GProps body;
        BRepGProp::VolumeProperties(solid.Current(), body);
        info.volume += std::abs(body.Mass());
        ++info.solids;
    }
    return info;
}

} // namespace cognate
