#include "core/model/face_graph_builder.h"

#include "core/model/loops.h"
#include "core/model/model.h"
#include "core/model/occ.h"
#include "core/model/surface_of_face.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepGProp.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Geom2d_Curve.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

#include <deque>
#include <set>

namespace cognate {
namespace {

/// Arcs are sampled twice within this angle. It is just over 30°, so that rounding adds no step to a quarter circle.
constexpr double arcDoubleStep = degrees(30.1);
/// A spline's samples are thinned out until it bends by about this much between them, as an arc does.
constexpr double mostBendPerStep = degrees(15.1);
/// The weight of a plane's normal in its sort key. It separates planes at one distance from the centre. Chosen by
/// trial.
constexpr double normalKeyWeight = 10;
/// Only surfaces whose sort keys are this close, in millimetres, are compared. It is well above tolerance::length.
constexpr double surfaceKeyWindow = 0.05;

/// An edge with the orientation that it has in one file face, also known as a coedge.
struct EdgeUse {
    int fileFace = 0;
    TopoDS_Edge edge;
};

/// Returns the curve parameters at which to sample an edge. Their number is odd, so that one is the middle.
std::vector<double> sampleParameters(const BRepAdaptor_Curve& curve)
{
    const double first = curve.FirstParameter();
    const double last = curve.LastParameter();
    int halfSteps = 1;
    if (curve.GetType() == GeomAbs_Circle || curve.GetType() == GeomAbs_Ellipse)
        halfSteps = static_cast<int>(std::ceil((last - first) / arcDoubleStep));
    else if (curve.GetType() == GeomAbs_BSplineCurve)
        halfSteps = std::clamp(curve.NbPoles(), 4, 400);
    else if (curve.GetType() != GeomAbs_Line)
        halfSteps = 6;
    const int steps = 2 * std::max(halfSteps, 1);

    std::vector<double> parameters;
    for (int step = 0; step <= steps; ++step)
        parameters.push_back(std::lerp(first, last, static_cast<double>(step) / steps));
    return parameters;
}

/// Drops the samples between which the curve bends little. The ends and the middle are always kept.
std::vector<double> thinned(std::vector<double> parameters, const BRepAdaptor_Curve& curve)
{
    const auto tangents = mapped(parameters, [&](double t) { return toVec3(curve.DN(t, 1)); });
    std::vector<double> kept{parameters.front()};
    double bend = 0;
    for (size_t i = 1; i + 1 < parameters.size(); ++i) {
        bend += angleBetween(tangents[i - 1], tangents[i]);
        if (bend + angleBetween(tangents[i], tangents[i + 1]) > mostBendPerStep || i == parameters.size() / 2) {
            kept.push_back(parameters[i]);
            bend = 0;
        }
    }
    kept.push_back(parameters.back());
    return kept;
}

/// Builds the attributed adjacency graph of a B-rep. Each face gets its canonical surface, adjacent faces on one
/// surface are merged, and each remaining edge is sampled and classed as convex, concave or smooth. The result does not
/// depend on where an exporter split an analytic face. Freeform faces are never merged, and an edge with more than two
/// faces joins only the first two.
class GraphBuilder {
public:
    explicit GraphBuilder(const TopoDS_Shape& shape) : m_shape(shape), m_faces(fileFacesOf(shape)) {}

    FaceGraph build() &&
    {
        measureFileFaces();
        collectEdges();
        mergeFaces();
        assignBodies();
        groupSurfaces();
        for (const auto& uses : m_edgeUses)
            if (!uses.empty())
                addEdge(uses);
        findLoops(m_graph, m_joinEnds);
        return std::move(m_graph);
    }

private:
    [[nodiscard]] const TopoDS_Face& fileFace(int index) const { return TopoDS::Face(m_faces(index + 1)); }
    [[nodiscard]] int mergedOf(const EdgeUse& use) const { return m_graph.fileFaces[use.fileFace].merged; }

    void measureFileFaces()
    {
        for (int index = 0; index < m_faces.Extent(); ++index) {
            GProp_GProps properties;
            BRepGProp::SurfaceProperties(fileFace(index), properties);
            const Vec3 centroid = toVec3(properties.CentreOfMass());
            const Surface& surface = m_surfaces.emplace_back(fileFace(index), centroid).surface();
            m_graph.fileFaces.push_back(
                {.surface = surface.kind, .area = std::abs(properties.Mass()), .centroid = centroid});
        }
    }

    void collectEdges()
    {
        TopTools_IndexedMapOfShape edges;
        TopExp::MapShapes(m_shape, TopAbs_EDGE, edges);
        m_edgeUses.resize(edges.Extent());
        for (const int index : indicesOf(m_graph.fileFaces))
            for (TopExp_Explorer edge(fileFace(index), TopAbs_EDGE); edge.More(); edge.Next())
                if (BRep_Tool::IsGeometric(TopoDS::Edge(edge.Current())) &&
                    !BRep_Tool::Degenerated(TopoDS::Edge(edge.Current())))
                    m_edgeUses[edges.FindIndex(edge.Current()) - 1].push_back({index, TopoDS::Edge(edge.Current())});
    }

    [[nodiscard]] Pairs touchingFileFaces() const
    {
        Pairs pairs;
        for (const auto& uses : m_edgeUses)
            if (uses.size() >= 2)
                pairs.emplace_back(uses[0].fileFace, uses[1].fileFace);
        return pairs;
    }

    void mergeFaces()
    {
        const Pairs pieces = filtered(touchingFileFaces(), [&](const auto& pair) {
            return sameSurface(m_surfaces[pair.first].surface(), m_surfaces[pair.second].surface());
        });
        for (const Indices& group : connectedGroups(indicesOf(m_graph.fileFaces), pieces)) {
            Face face{.surface = m_surfaces[maxBy(group, [&](int i) { return m_graph.fileFaces[i].area; })].surface()};
            for (const int index : group) {
                FileFace& piece = m_graph.fileFaces[index];
                piece.merged = sizeOf(m_graph.faces);
                face.area += piece.area;
                face.centroid += piece.centroid * piece.area;
                append(face.samples, m_surfaces[index].bulgeSamples());
            }
            face.centroid = face.area > 0 ? face.centroid / face.area : m_graph.fileFaces[group.front()].centroid;
            m_graph.faces.push_back(std::move(face));
        }
    }

    void assignBodies()
    {
        Pairs links = touchingFileFaces();
        std::set<const void*> definitions;
        std::set<int> repeated;
        for (TopExp_Explorer solid(m_shape, TopAbs_SOLID); solid.More(); solid.Next()) {
            const TopTools_IndexedMapOfShape faces = fileFacesOf(solid.Current());
            const bool repeat = !definitions.insert(solid.Current().TShape().get()).second;
            for (int i = 1; i <= faces.Extent(); ++i) {
                links.emplace_back(m_faces.FindIndex(faces(1)) - 1, m_faces.FindIndex(faces(i)) - 1);
                if (repeat)
                    repeated.insert(links.back().second);
            }
        }
        for (const Indices& body : connectedGroups(indicesOf(m_graph.fileFaces), links)) {
            for (const int index : body)
                m_graph.faces[m_graph.fileFaces[index].merged].body = sizeOf(m_graph.bodies);
            m_graph.bodies.push_back({.repeat = repeated.contains(body.front())});
        }
    }

    void groupSurfaces()
    {
        std::vector<Face>& faces = m_graph.faces;
        const Vec3 centre = m_graph.centroid(indicesOf(faces));
        // Equal surfaces get nearly equal keys, so only faces with close keys need to be compared.
        const auto key = [&](int index) {
            const Surface& surface = faces[index].surface;
            if (surface.kind == SurfaceKind::Freeform)
                return dot(faces[index].centroid, obliqueKeyDirection);
            if (surface.isPlane())
                return surface.axis.heightOf(centre) +
                       normalKeyWeight * dot(surface.axis.direction, obliqueKeyDirection);
            return dot(surface.isCylinder() ? surface.axis.radialTo(centre) : surface.axis.origin, obliqueKeyDirection);
        };
        const auto same = [&](int a, int b) {
            return faces[a].body == faces[b].body && sameSurface(faces[a].surface, faces[b].surface);
        };
        const auto groups = equalGroups(indicesOf(faces), key, surfaceKeyWindow, same);
        for (const int group : indicesOf(groups))
            for (const int face : groups[group])
                faces[face].surfaceGroup = group;
    }

    [[nodiscard]] std::vector<Sample> samplesAlong(const EdgeUse& use, const BRepAdaptor_Curve& curve,
                                                   const std::vector<double>& parameters) const
    {
        const SurfaceOfFace& face = m_surfaces[use.fileFace];
        double first = 0;
        double last = 0;
        Handle(Geom2d_Curve) onFace;
        if (face.surface().kind == SurfaceKind::Freeform)
            onFace = BRep_Tool::CurveOnSurface(use.edge, fileFace(use.fileFace), first, last);
        return mapped(parameters, [&](double t) {
            const Vec3 point = toVec3(curve.Value(t));
            return Sample{point, onFace ? face.sampleAt(onFace->Value(t)).normal : face.surface().normalAt(point)};
        });
    }

    void addEdge(const std::vector<EdgeUse>& uses)
    {
        if (uses.size() >= 2 && mergedOf(uses[0]) == mergedOf(uses[1]))
            return;
        const BRepAdaptor_Curve curve(uses[0].edge);
        std::vector<double> parameters = sampleParameters(curve);
        if (curve.GetType() == GeomAbs_BSplineCurve)
            parameters = thinned(std::move(parameters), curve);
        for (const EdgeUse& use : uses)
            append(m_graph.faces[mergedOf(use)].samples, samplesAlong(use, curve, parameters));
        if (uses.size() >= 2)
            addJoin(uses[0], uses[1], curve, parameters);
    }

    void addJoin(const EdgeUse& left, const EdgeUse& right, const BRepAdaptor_Curve& curve,
                 const std::vector<double>& parameters)
    {
        // A mirroring placement reverses the direction in which a face's border runs.
        const bool backwards = (left.edge.Orientation() == TopAbs_REVERSED) !=
                               fileFace(left.fileFace).Location().Transformation().IsNegative();
        Join join{.points = mapped(parameters, [&](double t) { return toVec3(curve.Value(t)); })};
        if (backwards)
            std::reverse(join.points.begin(), join.points.end());
        for (size_t i = 1; i < join.points.size(); ++i)
            join.length += distance(join.points[i - 1], join.points[i]);

        // Faces may touch tangentially at an end of a sharp edge, so look well inside it, and more than once.
        const auto probes = mapped(std::array{0.25, 0.5, 0.75}, [&](double share) {
            return std::lerp(parameters.front(), parameters.back(), share);
        });
        const auto a = samplesAlong(left, curve, probes);
        const auto b = samplesAlong(right, curve, probes);
        double bend = 0;
        for (const int i : indicesOf(probes)) {
            bend += dot(cross(a[i].normal, b[i].normal), unit(toVec3(curve.DN(probes[i], 1))));
            join.turn += angleBetween(a[i].normal, b[i].normal) / sizeOf(probes);
        }
        if (join.turn > tolerance::tangent)
            join.convexity = (bend > 0) != backwards ? Convexity::Convex : Convexity::Concave;
        join.sides = {
            {{.face = mergedOf(left), .normal = a[1].normal}, {.face = mergedOf(right), .normal = b[1].normal}}};

        m_graph.joins.push_back(std::move(join));
        m_joinEnds.emplace_back(m_vertices.Add(TopExp::FirstVertex(left.edge)),
                                m_vertices.Add(TopExp::LastVertex(left.edge)));
    }

    TopoDS_Shape m_shape;
    TopTools_IndexedMapOfShape m_faces;
    TopTools_IndexedMapOfShape m_vertices;
    std::deque<SurfaceOfFace> m_surfaces;
    std::vector<std::vector<EdgeUse>> m_edgeUses;
    Pairs m_joinEnds;
    FaceGraph m_graph;
};

} // namespace

FaceGraph buildFaceGraph(const TopoDS_Shape& shape)
{
    return GraphBuilder(shape).build();
}

} // namespace cognate
