#include "core/reuse/adapt/solid/wireframe.h"

#include "core/base/error.h"
#include "core/model/model.h"
#include "core/model/occ.h"
#include "core/reuse/adapt/solid/moved_surface.h"

#include <QCoreApplication>

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
#include <gp_Circ.hxx>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Helper points stay this far from the ends of an arc, or a fifth of the arc if that is less.
constexpr double helperEndMargin = degrees(17);
/// Below this half angle a cone needs a shift of over a hundred times the change of its radius.
constexpr double slenderHalfAngle = degrees(0.53);
/// A curve is straight if it lies within this many millimetres of its chord at these uneven stations.
constexpr double straightEdge = 1e-6;
constexpr std::array straightnessStations{0.2, 0.5, 0.7};

Wireframe::Carrier carrierOf(const TopoDS_Face& face, const Surface& surface)
{
    const bool storedAsAnalytic = BRepAdaptor_Surface(face, false).GetType() <= GeomAbs_Torus;
    if (storedAsAnalytic || surface.isPlane())
        return {surface};
    return {.ruling = rulingOf(face)};
}

/// The parameters of an edge's helper points. On a circle they lie where it reaches farthest along the part's main
/// directions, because clearances are measured from there.
std::vector<double> helperStations(const BRepAdaptor_Curve& curve, const Triad& frame, bool closed)
{
    const double first = curve.FirstParameter();
    const double last = curve.LastParameter();
    std::vector<double> stations;
    if (curve.GetType() == GeomAbs_Circle) {
        const gp_Ax2 position = curve.Circle().Position();
        const Vec3 along = maxBy(frame, [&](const Vec3& v) { return -std::abs(dot(v, toVec3(position.Direction()))); });
        const double start =
            std::atan2(dot(along, toVec3(position.YDirection())), dot(along, toVec3(position.XDirection())));
        const double margin = std::min(helperEndMargin, (last - first) / 5);
        for (double quarter = std::ceil((first + margin - start) / (pi / 2)); start + quarter * pi / 2 < last - margin;
             ++quarter)
            stations.push_back(start + quarter * pi / 2);
    } else if (closed) {
        stations = {std::lerp(first, last, 0.25), std::lerp(first, last, 0.5), std::lerp(first, last, 0.75)};
    }
    return stations.empty() ? std::vector{(first + last) / 2} : stations;
}

bool isStraight(const BRepAdaptor_Curve& curve)
{
    const auto at = [&](double share) {
        return toVec3(curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), share)));
    };
    const Axis chord{at(0), unit(at(1) - at(0))};
    return curve.GetType() == GeomAbs_Line ||
           (curve.GetType() != GeomAbs_Circle &&
            allOf(straightnessStations, [&](double share) { return chord.distanceTo(at(share)) < straightEdge; }));
}

void addEdge(Wireframe& wireframe, const TopoDS_Edge& edge, const Indices& faces, const Indices& ends,
             const Triad& frame)
{
    Wireframe::Edge added{.points = {ends.front()}, .faces = {faces.front(), faces.back()}};
    if (BRep_Tool::Degenerated(edge)) {
        added.kind = Wireframe::Edge::Kind::Pole;
        wireframe.points[ends.front()].pole = true;
    } else if (const BRepAdaptor_Curve curve(edge); isStraight(curve)) {
        added.kind = Wireframe::Edge::Kind::Line;
    } else {
        if (curve.GetType() == GeomAbs_Circle) {
            added.kind = Wireframe::Edge::Kind::Circle;
            added.circle = {toVec3(curve.Circle().Location()), toVec3(curve.Circle().Axis().Direction())};
        }
        for (const double station : helperStations(curve, frame, ends.front() == ends.back())) {
            added.points.push_back(sizeOf(wireframe.points));
            wireframe.points.push_back({.at = toVec3(curve.Value(station))});
        }
    }
    added.points.push_back(ends.back());
    for (const int point : added.points)
        append(wireframe.points[point].faces, faces);
    for (const int face : sortedUnique(faces))
        wireframe.edgesOfFace[face].push_back(sizeOf(wireframe.edges));
    wireframe.edges.push_back(std::move(added));
}

} // namespace

Indices Wireframe::pointsOfFace(int face) const
{
    Indices all;
    for (const int edge : edgesOfFace[face])
        append(all, edges[edge].points);
    return sortedUnique(all);
}

Wireframe wireframeOf(const TopoDS_Shape& solid, const PartLayout& part)
{
    const TopTools_IndexedMapOfShape faces = fileFacesOf(solid);
    TopTools_IndexedMapOfShape edges;
    TopTools_IndexedMapOfShape vertices;
    TopExp::MapShapes(solid, TopAbs_EDGE, edges);
    TopExp::MapShapes(solid, TopAbs_VERTEX, vertices);

    Wireframe wireframe{.edgesOfFace = std::vector<Indices>(part.graph.faces.size())};
    for (const int face : indicesOf(part.graph.faces)) {
        const auto pieces = mapped(part.tree.piecesOfFace[face], [&](int piece) {
            return carrierOf(TopoDS::Face(faces(piece + 1)), part.graph.faces[face].surface);
        });
        wireframe.carriers.push_back(maxBy(pieces, [](const Wireframe::Carrier& piece) { return piece.surface.kind; }));
    }
    for (int vertex = 1; vertex <= vertices.Extent(); ++vertex)
        wireframe.points.push_back({.at = toVec3(BRep_Tool::Pnt(TopoDS::Vertex(vertices(vertex))))});

    std::vector<Indices> facesOfEdge(edges.Extent());
    for (const int face : indicesOf(part.graph.fileFaces))
        for (TopExp_Explorer edge(faces(face + 1), TopAbs_EDGE); edge.More(); edge.Next())
            facesOfEdge[edges.FindIndex(edge.Current()) - 1].push_back(part.graph.fileFaces[face].merged);
    for (const int index : indicesOf(facesOfEdge)) {
        const TopoDS_Edge edge = TopoDS::Edge(edges(index + 1).Oriented(TopAbs_FORWARD));
        const Indices ends{vertices.FindIndex(TopExp::FirstVertex(edge)) - 1,
                           vertices.FindIndex(TopExp::LastVertex(edge)) - 1};
        if (facesOfEdge[index].empty() || contains(ends, -1))
            throw Error(QCoreApplication::translate("Resizing",
                                                    "The solid has loose edges. Repair it in its CAD system first."));
        addEdge(wireframe, edge, facesOfEdge[index], ends, part.frame);
    }
    for (Wireframe::Point& point : wireframe.points)
        point.faces = sortedUnique(point.faces);
    return wireframe;
}

bool isSlenderCone(const Surface& surface)
{
    return surface.isCone() && surface.halfAngle < slenderHalfAngle;
}

Surface moved(const Surface& surface, const Motion::OfFace& motion)
{
    Surface result = motion.turned.value_or(surface);
    result.axis.origin += motion.shift;
    if (result.isCone())
        result.axis.origin += result.axis.direction * (-motion.radius / std::tan(result.halfAngle));
    else
        result.radius += motion.radius;
    result.majorRadius += motion.majorRadius;
    return result;
}

} // namespace cognate
