#include "tests/pieces/piece_parts.h"

#include "core/model/occ.h"
#include "core/reuse/freeform/face_sampling.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <GeomAPI_PointsToBSplineSurface.hxx>
#include <GeomFill.hxx>
#include <Geom_BSplineSurface.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Solid.hxx>

namespace cognate::tests {

Heights bellAt(double x, double y, double height, double deviation)
{
    return [=](double atX, double atY) {
        return height * std::exp(-std::pow(std::hypot(atX - x, atY - y) / deviation, 2) / 2);
    };
}

Shape slabUnder(const Heights& top)
{
    constexpr int nodes = 33;
    TColgp_Array2OfPnt points(1, nodes, 1, nodes);
    for (int i = 0; i < nodes; ++i)
        for (int j = 0; j < nodes; ++j)
            points(i + 1, j + 1) = {2.5 * i - 40, 2.5 * j - 40, top(2.5 * i - 40, 2.5 * j - 40)};
    GeomAPI_PointsToBSplineSurface fit;
    fit.Interpolate(points, Approx_IsoParametric);
    const Handle(Geom_BSplineSurface) upper = fit.Surface();
    const Handle(Geom_BSplineSurface) lower = Handle(Geom_BSplineSurface)::DownCast(upper->Copy());
    for (int i = 1; i <= lower->NbUPoles(); ++i)
        for (int j = 1; j <= lower->NbVPoles(); ++j)
            lower->SetPole(i, j, {upper->Pole(i, j).X(), upper->Pole(i, j).Y(), -10});

    BRepBuilderAPI_Sewing sewing(1e-5);
    const auto add = [&](const Handle(Geom_Surface) & surface) { sewing.Add(BRepBuilderAPI_MakeFace(surface, 1e-7)); };
    add(upper);
    sewing.Add(BRepBuilderAPI_MakeFace(gp_Pln({0, 0, -10}, gp::DZ()), -40, 40, -40, 40));
    for (const double end : {0, 1}) {
        add(GeomFill::Surface(upper->UIso(end), lower->UIso(end)));
        add(GeomFill::Surface(upper->VIso(end), lower->VIso(end)));
    }
    sewing.Perform();
    return ShapeFix_Solid().SolidFromShell(TopoDS::Shell(sewing.SewedShape()));
}

int faceNear(const pieces::AnalysedModel& model, const Vec3& point)
{
    return maxBy(indicesOf(model.graph.fileFaces),
                 [&](int face) { return -distance(model.graph.fileFaces[face].centroid, point); });
}

Indices featureFaces(const pieces::AnalysedModel& model)
{
    const Features& features = model.tree.features;
    return model.tree.fileFacesOf(
        filtered(indicesOf(features), [&](int index) { return features[index].parent != noFeature; }));
}

pieces::Scan scanOfFace(const pieces::AnalysedModel& model, int fileFace, int grid)
{
    return scanOf(sampleModel(model, pieces::meshOfCopy(model.model), {fileFace}, {}), grid);
}

double exactVolume(const Shape& shape)
{
    GProp_GProps properties;
    BRepGProp::VolumeProperties(shape, properties, 1e-7);
    return properties.Mass();
}

bool isInside(const Shape& shape, const Vec3& point)
{
    return BRepClass3d_SolidClassifier(shape, toPoint(point), 1e-7).State() == TopAbs_IN;
}

} // namespace cognate::tests
