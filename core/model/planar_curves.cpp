#include "core/model/planar_curves.h"

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <Geom_Plane.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <unordered_set>

namespace cognate {

void storePlanarCurves(const TopoDS_Shape& shape)
{
    std::unordered_set<const void*> seen;
    for (TopExp_Explorer each(shape, TopAbs_FACE); each.More(); each.Next()) {
        const TopoDS_Face face = TopoDS::Face(each.Current().Located({}));
        TopLoc_Location place;
        const Handle(Geom_Surface)& surface = BRep_Tool::Surface(face, place);
        if (!surface || !surface->IsKind(STANDARD_TYPE(Geom_Plane)) || !seen.insert(face.TShape().get()).second)
            continue;
        for (TopExp_Explorer side(face, TopAbs_EDGE); side.More(); side.Next()) {
            const TopoDS_Edge& edge = TopoDS::Edge(side.Current());
            double first = 0;
            double last = 0;
            bool isStored = false;
            if (const auto curve = BRep_Tool::CurveOnSurface(edge, surface, place, first, last, &isStored);
                curve && !isStored)
                BRep_Builder().UpdateEdge(edge, curve, surface, place, 0);
        }
    }
}

} // namespace cognate
