#include "core/model/model.h"

#include "core/base/logging.h"

#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>

namespace cognate {
namespace {

/// A solid is reported as invalid if its volume is in doubt by more than this share. The gaps that exporters leave
/// between sound faces stay below it.
constexpr double mostVolumeDoubt = 0.01;

} // namespace

TopTools_IndexedMapOfShape fileFacesOf(const TopoDS_Shape& shape)
{
    TopTools_IndexedMapOfShape faces;
    TopExp::MapShapes(shape, TopAbs_FACE, faces);
    return faces;
}

ModelInfo summarise(const Model& model, KnownMasses known)
{
    ModelInfo info{.kind = model.kind, .name = model.name, .units = model.units};
    info.faces = fileFacesOf(model.shape).Extent();
    info.missingFiles = model.missingFiles;
    info.droppedFaces = model.droppedFaces;
    info.unreadObjects = model.unreadObjects;
    info.facetedFaces = model.facetedFaces;
    info.omittedBodies = model.omittedBodies;

    // A solid or a face that is placed many times is measured once for each scale.
    const auto measured = [&](const TopoDS_Shape& shape) {
        const auto [entry, isNew] =
            known.try_emplace({shape.TShape().get(), shape.Location().Transformation().ScaleFactor()});
        if (isNew)
            entry->second = massPropertiesOf(shape);
        return entry->second;
    };
    for (TopExp_Explorer solid(model.shape, TopAbs_SOLID); solid.More(); solid.Next()) {
        const MassProperties body = measured(solid.Current());
        ++info.solids;
        info.area += body.area;
        info.volume += std::abs(body.volume);
        if (body.volumeDoubt > mostVolumeDoubt * std::abs(body.volume)) {
            qCDebug(logging::files) << "Solid" << info.solids << "has the volume" << body.volume << "±"
                                    << body.volumeDoubt;
            ++info.invalidSolids;
        }
    }
    for (TopExp_Explorer face(model.shape, TopAbs_FACE, TopAbs_SOLID); face.More(); face.Next())
        info.area += measured(face.Current()).area;
    return info;
}

} // namespace cognate
