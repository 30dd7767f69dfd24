#include "core/reuse/adapt/solid/rebuild.h"

#include "core/base/error.h"
#include "core/base/fault.h"
#include "core/model/model.h"
#include "core/model/occ.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/adapt/solid/edge_curves.h"
#include "core/reuse/adapt/solid/moved_surface.h"

#include <QCoreApplication>

#include <BRepLib.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Plane.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <gp_Pln.hxx>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Millimetres within which two things have moved as one.
constexpr double together = 1e-6;
/// Millimetres within which an edge has moved rigidly. It exceeds the residual that the solver usually leaves.
constexpr double rigidTolerance = 50 * together;
/// A plane that turns by less than this sine keeps its surface.
constexpr double untiltedSine = 1e-9;
/// A new curve may stray from its faces by this many millimetres, plus this many times its vertices' tolerance.
constexpr double leastEdgeSlack = 5e-4;
constexpr double vertexSlackFactor = 1.5;
/// Tolerances are set this many times larger than the measured gaps, so that the validity check passes.
constexpr double vertexToleranceFactor = 1.1;
constexpr double edgeToleranceFactor = 1.2;
/// Millimetres by which an extrusion is made longer than its moved points need.
constexpr double extrusionMargin = 0.1;

class Rebuilder {
public:
    Rebuilder(TopoDS_Shape solid, const PartLayout& part, const Wireframe& wireframe, Motion motion)
        : m_solid(std::move(solid)), m_part(part), m_wireframe(wireframe), m_motion(std::move(motion)),
          m_oldFaces(fileFacesOf(m_solid))
    {
        TopExp::MapShapes(m_solid, TopAbs_EDGE, m_oldEdges);
        TopExp::MapShapes(m_solid, TopAbs_VERTEX, m_oldVertices);
    }

    TopoDS_Shape build() &&
    {
        for (const int face : indicesOf(m_motion.faces))
            carrySurfaceWithItsPoints(face);
        for (int vertex = 0; vertex < m_oldVertices.Extent(); ++vertex)
            m_builder.MakeVertex(m_vertices.emplace_back(), toPoint(placeOf(vertex)),
                                 BRep_Tool::Tolerance(TopoDS::Vertex(m_oldVertices(vertex + 1))) + 2 * together);
        for (const int edge : indicesOf(m_wireframe.edges))
            addEdge(edge);
        const auto faces = mapped(indicesOf(m_part.graph.fileFaces), [this](int face) { return newFace(face); });

        TopoDS_Solid solid;
        m_builder.MakeSolid(solid);
        for (TopExp_Explorer oldShell(m_solid, TopAbs_SHELL); oldShell.More(); oldShell.Next()) {
            TopoDS_Shell shell;
            m_builder.MakeShell(shell);
            for (TopoDS_Iterator face(oldShell.Current()); face.More(); face.Next())
                m_builder.Add(shell,
                              faces[m_oldFaces.FindIndex(face.Value()) - 1].Oriented(face.Value().Orientation()));
            shell.Closed(true);
            m_builder.Add(solid, shell);
        }
        BRepLib::UpdateTolerances(solid);
        return solid;
    }

private:
    struct NewEdge {
        TopoDS_Edge edge;
        Arc<Geom_Curve> arc;
        std::optional<Vec3> shift; ///< Set if the edge is the old curve, translated.
        double slack = 0;
    };

    [[nodiscard]] Vec3 placeOf(int point) const { return m_wireframe.points[point].at + m_motion.points[point]; }
    [[nodiscard]] Surface newSurface(int face) const
    {
        return moved(m_wireframe.carriers[face].surface, m_motion.faces[face]);
    }

    [[nodiscard]] Error refusalAt(const Wireframe::Edge& edge) const
    {
        return Error(QCoreApplication::translate("Resizing", "An edge of %1 cannot follow the change.")
                         .arg(nameFaces(m_part, {edge.faces[0], edge.faces[1]})));
    }

    /// The solver leaves open how a surface slides within itself. Sliding it with the face lets more curves be kept.
    void carrySurfaceWithItsPoints(int face)
    {
        Motion::OfFace& motion = m_motion.faces[face];
        const Wireframe::Carrier& carrier = m_wireframe.carriers[face];
        const Vec3 slip = m_motion.points[m_wireframe.pointsOfFace(face).front()] - motion.shift;
        const Vec3 axis = carrier.surface.isCylinder() ? carrier.surface.axis.direction : carrier.ruling;
        motion.shift += axis * dot(slip, axis);
        for (double* growth : {&motion.radius, &motion.majorRadius})
            *growth = std::abs(*growth) < together ? 0 : *growth;
        if (motion.turned && carrier.surface.isPlane() &&
            parallel(motion.turned->axis.direction, carrier.surface.axis.direction, untiltedSine))
            motion.turned.reset();
    }

    [[nodiscard]] bool carries(int face, const Vec3& shift) const
    {
        const Motion::OfFace& motion = m_motion.faces[face];
        const Wireframe::Carrier& carrier = m_wireframe.carriers[face];
        const Vec3 slip = shift - motion.shift;
        const Vec3 axis = carrier.surface.isCylinder() ? carrier.surface.axis.direction : carrier.ruling;
        const double off =
            carrier.surface.isPlane() ? std::abs(dot(slip, carrier.surface.axis.direction)) : norm(across(slip, axis));
        return !motion.turned && motion.radius == 0 && motion.majorRadius == 0 && off < rigidTolerance;
    }

    void addEdge(int index)
    {
        const Wireframe::Edge& own = m_wireframe.edges[index];
        const TopoDS_Edge old = TopoDS::Edge(m_oldEdges(index + 1));
        NewEdge& added = m_edges.emplace_back();
        const double tolerance = BRep_Tool::Tolerance(old) + together;
        added.slack =
            leastEdgeSlack + vertexSlackFactor * std::max(BRep_Tool::Tolerance(m_vertices[own.points.front()]),
                                                          BRep_Tool::Tolerance(m_vertices[own.points.back()]));
        Arc<Geom_Curve> oldArc;
        oldArc.curve = BRep_Tool::Curve(old, oldArc.first, oldArc.last);

        const Vec3 shift = m_motion.points[own.points.front()];
        if (own.kind == Wireframe::Edge::Kind::Pole) {
            m_builder.MakeEdge(added.edge);
            m_builder.UpdateEdge(added.edge, tolerance);
            m_builder.Degenerated(added.edge, true);
        } else if (allOf(own.points,
                         [&](int point) { return distance(m_motion.points[point], shift) < rigidTolerance; }) &&
                   allOf(own.faces, [&](int face) { return carries(face, shift); })) {
            added.shift = shift;
            added.arc = {Handle(Geom_Curve)::DownCast(oldArc.curve->Translated(toVector(shift))), oldArc.first,
                         oldArc.last};
        } else {
            added.arc = curveThrough(own, oldArc, mapped(own.points, [this](int point) { return placeOf(point); }),
                                     {newSurface(own.faces[0]), newSurface(own.faces[1])}, added.slack);
            if (!added.arc.curve)
                throw refusalAt(own);
        }
        if (added.arc.curve) {
            m_builder.MakeEdge(added.edge, added.arc.curve, tolerance);
            m_builder.Range(added.edge, added.arc.first, added.arc.last);
            for (const auto& [vertex, share] : {std::pair{own.points.front(), 0}, {own.points.back(), 1}})
                m_builder.UpdateVertex(m_vertices[vertex],
                                       vertexToleranceFactor * added.arc.at(share).Distance(toPoint(placeOf(vertex))));
        }
        m_builder.Add(added.edge, m_vertices[own.points.front()].Oriented(TopAbs_FORWARD));
        m_builder.Add(added.edge, m_vertices[own.points.back()].Oriented(TopAbs_REVERSED));
    }

    TopoDS_Face newFace(int fileFace)
    {
        const int merged = m_part.graph.fileFaces[fileFace].merged;
        const Motion::OfFace& motion = m_motion.faces[merged];
        double reach = 0;
        if (m_wireframe.carriers[merged].ruling != Vec3{})
            for (const int point : m_wireframe.pointsOfFace(merged))
                if (const double slip = distance(m_motion.points[point], motion.shift); slip > together)
                    reach = std::max(reach, slip + extrusionMargin);
        const TopoDS_Face oriented = TopoDS::Face(m_oldFaces(fileFace + 1));
        const Handle(Geom_Surface) surface =
            movedSurface(oriented, m_wireframe.carriers[merged].surface, motion, reach);

        const TopoDS_Face old = TopoDS::Face(oriented.Oriented(TopAbs_FORWARD));
        TopoDS_Face face;
        m_builder.MakeFace(face, surface, Precision::Confusion());
        for (TopExp_Explorer oldWire(old, TopAbs_WIRE); oldWire.More(); oldWire.Next()) {
            TopoDS_Wire wire;
            m_builder.MakeWire(wire);
            for (TopoDS_Iterator use(oldWire.Current()); use.More(); use.Next()) {
                const int edge = m_oldEdges.FindIndex(use.Value()) - 1;
                layOnFace(edge, old, face, motion);
                m_builder.Add(wire, m_edges[edge].edge.Oriented(use.Value().Orientation()));
            }
            wire.Closed(true);
            m_builder.Add(face, wire);
        }
        return face;
    }

    void layOnFace(int index, const TopoDS_Face& oldFace, const TopoDS_Face& face, const Motion::OfFace& motion)
    {
        const NewEdge& added = m_edges[index];
        const Handle(Geom_Surface) surface = BRep_Tool::Surface(face);
        if (const auto plane = Handle(Geom_Plane)::DownCast(surface); plane && added.arc.curve) {
            BRepLib::BuildPCurveForEdgeOnPlane(added.edge, face);
            widenTolerance(index, [&](double share) { return plane->Pln().Distance(added.arc.at(share)); });
            return;
        }
        const TopoDS_Shape& old = m_oldEdges(index + 1);
        const auto curveFor = [&](TopAbs_Orientation sense) -> Arc<Geom2d_Curve> {
            Arc<Geom2d_Curve> before;
            before.curve =
                BRep_Tool::CurveOnSurface(TopoDS::Edge(old.Oriented(sense)), oldFace, before.first, before.last);
            if (!before.curve)
                throw refusalAt(m_wireframe.edges[index]);
            if (added.arc.curve && !added.shift)
                return {curveOnSurface(added.arc, *surface, before), added.arc.first, added.arc.last};
            // The old p-curve still fits, at most translated in the surface's parameters.
            const int start = m_wireframe.edges[index].points.front();
            gp_Vec2d slide;
            if (motion.turned || distance(m_motion.points[start], motion.shift) > together) {
                const Vec3 was = toVec3(BRep_Tool::Surface(oldFace)->Value(before.at(0).X(), before.at(0).Y()));
                slide = gp_Vec2d(before.at(0), parametersOn(*surface, was + m_motion.points[start], before.at(0)));
            }
            return {Handle(Geom2d_Curve)::DownCast(before.curve->Translated(slide)), before.first, before.last};
        };
        const Arc<Geom2d_Curve> forward = curveFor(TopAbs_FORWARD);
        if (BRep_Tool::IsClosed(TopoDS::Edge(old), oldFace))
            m_builder.UpdateEdge(added.edge, forward.curve, curveFor(TopAbs_REVERSED).curve, face, 0);
        else
            m_builder.UpdateEdge(added.edge, forward.curve, face, 0);
        m_builder.Range(added.edge, face, forward.first, forward.last);
        if (added.arc.curve)
            widenTolerance(index, [&](double share) {
                return surface->Value(forward.at(share).X(), forward.at(share).Y()).Distance(added.arc.at(share));
            });
    }

    /// Widens an edge's tolerance to its distance from a face. Throws an Error if a new curve strays beyond its slack.
    void widenTolerance(int index, const std::function<double(double)>& strayAt)
    {
        constexpr int steps = 22; // Where OpenCASCADE's own check looks.
        double stray = 0;
        for (int step = 0; step <= steps; ++step)
            stray = std::max(stray, strayAt(1.0 * step / steps));
        const NewEdge& added = m_edges[index];
        if (stray > added.slack && !added.shift)
            throw refusalAt(m_wireframe.edges[index]);
        m_builder.UpdateEdge(added.edge, edgeToleranceFactor * stray);
    }

    TopoDS_Shape m_solid;
    const PartLayout& m_part;
    const Wireframe& m_wireframe;
    Motion m_motion;
    BRep_Builder m_builder;
    TopTools_IndexedMapOfShape m_oldFaces;
    TopTools_IndexedMapOfShape m_oldEdges;
    TopTools_IndexedMapOfShape m_oldVertices;
    std::vector<TopoDS_Vertex> m_vertices;
    std::vector<NewEdge> m_edges;
};

} // namespace

TopoDS_Shape rebuild(const TopoDS_Shape& solid, const PartLayout& part, const Wireframe& wireframe,
                     const Motion& motion)
{
    COGNATE_REQUIRE(motion.faces.size() == wireframe.carriers.size());
    COGNATE_REQUIRE(motion.points.size() >= wireframe.points.size());
    return Rebuilder(solid, part, wireframe, motion).build();
}

} // namespace cognate
