#include "core/model/meshing.h"

#include "core/model/face_meshers.h"
#include "core/model/occ.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>

namespace cognate {
namespace {

/// The chordal deflection is the model's size divided by this, which is about a pixel when the model fills a view.
constexpr double sizePerDeflection = 700;
/// This floor, in millimetres, keeps the deflection positive for a degenerate model.
constexpr double leastDeflection = 1e-3;
/// The angular deflection along edges, where facets show most. Chosen by trial.
constexpr double edgeDeflectionAngle = degrees(28);
/// The angular deflection inside faces, where shading hides the facets. Chosen by trial.
constexpr double interiorDeflectionAngle = degrees(60);

Mesh::Point toMeshPoint(const gp_Pnt& point)
{
    return {static_cast<float>(point.X()), static_cast<float>(point.Y()), static_cast<float>(point.Z())};
}

/// Returns the exact surface normal at a mesh node, on the side of `fallback`. A pole has none, and gets `fallback`.
Vec3 normalAtNode(const BRepAdaptor_Surface& surface, const gp_Pnt2d& uv, const Vec3& fallback)
{
    gp_Pnt point;
    gp_Vec alongU;
    gp_Vec alongV;
    surface.D1(uv.X(), uv.Y(), point, alongU, alongV);
    const Vec3 normal = unit(toVec3(alongU.Crossed(alongV)));
    if (norm(normal) == 0)
        return unit(fallback);
    return dot(normal, fallback) < 0 ? -normal : normal;
}

Mesh::Patch patchOf(const TopoDS_Face& face)
{
    TopLoc_Location location;
    const Handle(Poly_Triangulation) triangulation = BRep_Tool::Triangulation(face, location);
    if (!triangulation)
        return {};
    std::vector<Mesh::Vertex> vertices(triangulation->NbNodes());
    for (const int vertex : indicesOf(vertices))
        vertices[vertex].position = toMeshPoint(triangulation->Node(vertex + 1).Transformed(location));

    const bool flipped = (face.Orientation() == TopAbs_REVERSED) != location.Transformation().IsNegative();
    std::vector<Mesh::Corners> triangles(triangulation->NbTriangles());
    std::vector<Vec3> facetNormals(vertices.size());
    for (int index = 0; Mesh::Corners & corners : triangles) {
        const Poly_Triangle& nodes = triangulation->Triangle(++index);
        corners = {nodes(1) - 1, nodes(flipped ? 3 : 2) - 1, nodes(flipped ? 2 : 3) - 1};
        const auto at = [&](int corner) { return vertices[corners.at(corner)].point(); };
        for (const int vertex : corners)
            facetNormals[vertex] += cross(at(1) - at(0), at(2) - at(0));
    }

    const BRepAdaptor_Surface surface(face, false);
    const auto pack = [](double value) {
        return static_cast<std::int8_t>(std::lround(value * Mesh::Vertex::normalScale));
    };
    for (const int vertex : indicesOf(vertices)) {
        const Vec3 normal = normalAtNode(surface, triangulation->UVNode(vertex + 1), facetNormals[vertex]);
        vertices[vertex].packedNormal = {pack(normal.x), pack(normal.y), pack(normal.z), 0};
    }
    return {std::move(vertices), std::move(triangles)};
}

std::vector<Mesh::Point> polylineOf(const TopoDS_Edge& edge, const TopoDS_Face& face, const Mesh::Patch& patch)
{
    TopLoc_Location location;
    const Handle(Poly_Triangulation) triangulation = BRep_Tool::Triangulation(face, location);
    std::vector<Mesh::Point> points;
    if (!triangulation)
        return points;
    if (const auto& polygon = BRep_Tool::PolygonOnTriangulation(edge, triangulation, location))
        for (const int node : polygon->Nodes())
            points.push_back(patch.vertices[node - 1].position);
    return points;
}

} // namespace

std::vector<Mesh::Patch> patchesOf(const TopoDS_Shape& shape, double deflection)
{
    IMeshTools_Parameters fineness;
    fineness.Deflection = deflection;
    fineness.Angle = edgeDeflectionAngle;
    fineness.AngleInterior = interiorDeflectionAngle;
    BRepMesh_IncrementalMesh mesher;
    mesher.SetShape(shape);
    mesher.ChangeParameters() = fineness;
    mesher.Perform(newMeshingContext());

    std::vector<Mesh::Patch> patches;
    const TopTools_IndexedMapOfShape faces = fileFacesOf(shape);
    for (int index = 1; index <= faces.Extent(); ++index)
        patches.push_back(patchOf(TopoDS::Face(faces(index))));
    return patches;
}

Mesh buildMesh(const Model& model, const FaceGraph& graph)
{
    Mesh mesh{
        patchesOf(model.shape, std::max(graph.size(indicesOf(graph.faces)) / sizePerDeflection, leastDeflection))};
    for (const int face : indicesOf(model.faceColours))
        mesh.faces[face].colour = model.faceColours[face];

    const TopTools_IndexedMapOfShape faces = fileFacesOf(model.shape);
    TopTools_IndexedDataMapOfShapeListOfShape facesAtEdge;
    TopExp::MapShapesAndAncestors(model.shape, TopAbs_EDGE, TopAbs_FACE, facesAtEdge);
    for (int edge = 1; edge <= facesAtEdge.Extent(); ++edge) {
        const TopTools_ListOfShape& sides = facesAtEdge(edge);
        if (sides.IsEmpty())
            continue;
        const int first = faces.FindIndex(sides.First()) - 1;
        const int last = faces.FindIndex(sides.Last()) - 1;
        if (sides.Extent() > 1 && graph.fileFaces[first].merged == graph.fileFaces[last].merged)
            continue;
        auto points =
            polylineOf(TopoDS::Edge(facesAtEdge.FindKey(edge)), TopoDS::Face(sides.First()), mesh.faces[first]);
        if (points.size() > 1)
            mesh.edges.emplace_back(std::move(points));
    }
    return mesh;
}

} // namespace cognate
