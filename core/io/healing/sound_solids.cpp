#include "core/io/healing/sound_solids.h"

#include "core/base/grouping.h"
#include "core/model/occ.h"

#include <BRep_Tool.hxx>
#include <Geom_Plane.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

namespace cognate {
namespace {

/// Tells whether each edge is run through once each way, and the faces hang together by their edges.
bool isOneClosedSkin(const std::vector<TopoDS_Face>& faces)
{
    TopTools_IndexedMapOfShape edges;
    Pairs sides;
    for (const int face : indicesOf(faces))
        for (TopExp_Explorer each(faces[face], TopAbs_EDGE); each.More(); each.Next()) {
            const TopoDS_Edge& edge = TopoDS::Edge(each.Current());
            if (BRep_Tool::Degenerated(edge))
                continue;
            const int index = edges.Add(edge) - 1;
            sides.resize(edges.Extent(), {-1, -1});
            int& side = edge.Orientation() == TopAbs_FORWARD ? sides[index].first : sides[index].second;
            if (edge.Orientation() > TopAbs_REVERSED || std::exchange(side, face) >= 0)
                return false;
        }
    return allOf(sides, [](const auto& pair) { return pair.first >= 0 && pair.second >= 0; }) &&
           connectedGroups(indicesOf(faces), sides).size() == 1;
}

/// Looks for a flat face that has all the corners behind it, as the underside of nearly any part does. In a shell that
/// is inside out they lie before such a face.
bool facesOutward(const TopoDS_Shape& shell, const std::vector<TopoDS_Face>& faces, double precision)
{
    std::vector<Vec3> corners;
    for (TopExp_Explorer vertex(shell, TopAbs_VERTEX); vertex.More(); vertex.Next())
        corners.push_back(toVec3(BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current()))));
    bool isOutward = false;
    for (const TopoDS_Face& face : faces) {
        const auto plane = Handle(Geom_Plane)::DownCast(BRep_Tool::Surface(face));
        if (!plane)
            continue;
        const gp_Ax3& frame = plane->Position();
        const Vec3 normal = toVec3(gp_Vec(frame.XDirection().Crossed(frame.YDirection())));
        const Axis outward{toVec3(frame.Location()), face.Orientation() == TopAbs_REVERSED ? -normal : normal};
        const bool anyBefore = anyOf(corners, [&](const Vec3& p) { return outward.heightOf(p) > precision; });
        const bool anyBehind = anyOf(corners, [&](const Vec3& p) { return outward.heightOf(p) < -precision; });
        if (anyBefore && !anyBehind)
            return false;
        isOutward |= anyBehind && !anyBefore;
    }
    return isOutward;
}

} // namespace

bool isSoundSolid(const TopoDS_Shape& shape, double precision)
{
    if (shape.ShapeType() != TopAbs_SOLID || shape.NbChildren() != 1)
        return false;
    const TopoDS_Shape shell = TopoDS_Iterator(shape).Value();
    std::vector<TopoDS_Face> faces;
    for (TopoDS_Iterator face(shell); face.More(); face.Next()) {
        if (face.Value().ShapeType() != TopAbs_FACE)
            return false;
        faces.push_back(TopoDS::Face(face.Value()));
    }
    return isOneClosedSkin(faces) && facesOutward(shell, faces, precision);
}

} // namespace cognate
