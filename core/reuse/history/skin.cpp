#include "core/reuse/history/skin.h"

#include "core/model/meshing.h"
#include "core/model/occ.h"
#include "core/model/surface_of_face.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <set>

namespace cognate::history {
namespace {

/// Only samples are compared, and two faces can lie further apart between them.
constexpr double sampleWithin = 0.6 * exactWithin;
constexpr double borderWithin = 0.9 * exactWithin;
/// Tidying and sweeping move a face by less than this, so a point further away stays on its side.
constexpr double onFaceWithin = 0.0067;
/// Of the diagonal. Finer triangles cost time and add nothing, since distances are taken to the exact surfaces.
constexpr double deflectionShare = 1.0 / 3000;
/// So many samples lie along the diagonal on a large face, and at least so many on the smallest.
constexpr double samplesAlongDiagonal = 17;
constexpr double samplesOnAFace = 11;

std::vector<Sample> samplesOver(const TopoDS_Face& face, const SurfaceOfFace& exact, const Mesh::Patch& patch,
                                double widestSpacing)
{
    TopLoc_Location location;
    const Handle(Poly_Triangulation) triangulation = BRep_Tool::Triangulation(face, location);
    const auto sideOf = [&](const std::array<int, 3>& triangle, int side) {
        return patch.vertices[triangle.at((side + 1) % 3)].point() - patch.vertices[triangle.at(side)].point();
    };
    const double area =
        sumOf(patch.triangles, [&](const auto& one) { return norm(cross(sideOf(one, 0), sideOf(one, 1))); }) / 2;
    // A sliver would otherwise get samples without end.
    const double spacing = std::clamp(std::sqrt(area / samplesOnAFace), widestSpacing / 30, widestSpacing);

    std::vector<Sample> samples;
    std::set<std::array<long, 3>> taken;
    for (const auto& triangle : patch.triangles) {
        constexpr double finest = 12;
        const double longest =
            std::max({norm(sideOf(triangle, 0)), norm(sideOf(triangle, 1)), norm(sideOf(triangle, 2))});
        const int rows = static_cast<int>(std::clamp(std::ceil(longest / spacing), 1.0, finest));
        for (int i = 0; i < rows; ++i)
            for (int j = 0; i + j < rows; ++j) {
                const double a = (i + 0.31) / rows;
                const double b = (j + 0.36) / rows;
                const Vec3 at =
                    (patch.vertices[triangle[0]].point() + sideOf(triangle, 0) * a - sideOf(triangle, 2) * b) / spacing;
                if (!taken.insert({std::lround(at.x), std::lround(at.y), std::lround(at.z)}).second)
                    continue;
                const auto uv = [&](int corner) { return triangulation->UVNode(triangle.at(corner) + 1).XY(); };
                if (const Sample sample = exact.sampleAt(uv(0) * (1 - a - b) + uv(1) * a + uv(2) * b);
                    norm(sample.normal) > 0)
                    samples.push_back(sample);
            }
    }
    return samples;
}

std::vector<Vec3> borderOf(const TopoDS_Face& face)
{
    std::vector<Vec3> points;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next())
        if (!BRep_Tool::Degenerated(TopoDS::Edge(edge.Current()))) {
            const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
            for (const double share : {0.0, 0.5, 1.0})
                points.push_back(toVec3(curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), share))));
        }
    return points;
}

Deviation deviationBy(std::vector<Sample> (Skin::*pointsOff)(const Skin&, int) const, const Skin& solid,
                      const Skin& part)
{
    Deviation deviation;
    for (const int face : indicesOf(part.mesh().faces))
        if (const std::vector<Sample> off = (part.*pointsOff)(solid, face); !off.empty()) {
            deviation.missing.push_back(face);
            deviation.spots.push_back(off[off.size() / 2]);
        }
    for (const int face : indicesOf(solid.mesh().faces))
        if (const std::vector<Sample> off = (solid.*pointsOff)(part, face); !off.empty()) {
            deviation.surplus.push_back(face);
            append(deviation.spots, {off.front(), off[off.size() / 2], off.back()});
        }
    return deviation;
}

} // namespace

Skin::Skin(const TopoDS_Shape& solid) : m_solid(solid), m_mesh(readFaces(solid)), m_tree(m_mesh) {}

Mesh Skin::readFaces(const TopoDS_Shape& solid)
{
    // Booleans would take bounds that are too tight from the triangles, so those go into a copy.
    const TopoDS_Shape copy = BRepBuilderAPI_Copy(solid, false).Shape();
    Bnd_Box box;
    BRepBndLib::Add(copy, box);
    const double diagonal = std::sqrt(box.SquareExtent());
    m_deflection = std::max(exactWithin, deflectionShare * diagonal);
    Mesh mesh{.faces = patchesOf(copy, m_deflection)};
    const TopTools_IndexedMapOfShape faces = fileFacesOf(copy);
    for (const int index : indicesOf(mesh.faces)) {
        const TopoDS_Face& face = TopoDS::Face(faces(index + 1));
        const Mesh::Patch& patch = mesh.faces[index];
        const SurfaceOfFace exact(face, patch.vertices.empty() ? Vec3{} : patch.vertices.front().point());
        m_faces.push_back({exact.surface(),
                           exact.surface().kind == SurfaceKind::Freeform
                               ? new ShapeAnalysis_Surface(BRep_Tool::Surface(face))
                               : nullptr,
                           samplesOver(face, exact, patch, diagonal / samplesAlongDiagonal), face, borderOf(face)});
    }
    return mesh;
}

bool Skin::passesThrough(const Vec3& point) const
{
    // The mesher keeps to its deflection along edges, and only roughly inside doubly curved faces.
    return anyOf(m_tree.facesNear(point, 3 * m_deflection), [&](int index) {
        const ExactFace& face = m_faces[index];
        if (!face.freeform)
            return std::abs(face.surface.heightOf(point)) < sampleWithin;
        face.freeform->ValueOfUV(toPoint(point), Precision::Confusion());
        return face.freeform->Gap() < sampleWithin;
    });
}

std::optional<bool> Skin::encloses(const Vec3& point) const
{
    const Indices near = m_tree.facesNear(point, 2 * m_deflection);
    if (near.empty())
        return m_tree.encloses(point);
    // Whether their edges are convex or concave, a point on the same side of all faces is on that side of the solid.
    for (const bool inside : {true, false})
        if (allOf(near, [&](int index) {
                return !m_faces[index].freeform &&
                       m_faces[index].surface.heightOf(point) * (inside ? -1 : 1) > onFaceWithin;
            }))
            return inside;
    return {};
}

std::optional<bool> Skin::enclosesExactly(const Vec3& point) const
{
    if (const std::optional<bool> known = encloses(point))
        return known;
    if (!m_classifier)
        m_classifier = std::make_shared<BRepClass3d_SolidClassifier>(m_solid);
    m_classifier->Perform(toPoint(point), onFaceWithin);
    const TopAbs_State state = m_classifier->State();
    return state == TopAbs_IN || state == TopAbs_OUT ? std::optional(state == TopAbs_IN) : std::nullopt;
}

std::vector<Sample> Skin::samplesOff(const Skin& other, int face) const
{
    return filtered(m_faces[face].samples, [&](const Sample& sample) {
        // On a face with a faulty border, the triangles can lead a sample astray.
        return !other.passesThrough(sample.point) && passesThrough(sample.point);
    });
}

bool Skin::reachesExactly(const Vec3& point) const
{
    const Indices near = m_tree.facesNear(point, 3 * m_deflection);
    const auto hasThatPoint = [&](int face) {
        return anyOf(m_faces[face].border, [&](const Vec3& own) { return distance(own, point) < sampleWithin; });
    };
    return anyOf(near, hasThatPoint) || anyOf(near, [&](int index) {
               const ExactFace& face = m_faces[index];
               if (!face.freeform && std::abs(face.surface.heightOf(point)) > borderWithin)
                   return false;
               const BRepExtrema_DistShapeShape gap(BRepBuilderAPI_MakeVertex(toPoint(point)).Vertex(), face.shape);
               return gap.IsDone() && gap.Value() < borderWithin;
           });
}

std::vector<Sample> Skin::borderOff(const Skin& other, int face) const
{
    const ExactFace& own = m_faces[face];
    // The edges of a file can lie off their faces, and then say nothing about them.
    const auto off = filtered(own.border, [&](const Vec3& point) {
        return !other.reachesExactly(point) &&
               (own.freeform ? passesThrough(point) : std::abs(own.surface.heightOf(point)) < onFaceWithin);
    });
    return mapped(off, [&](const Vec3& point) {
        return Sample{point, own.freeform ? Vec3{0, 0, 1} : own.surface.normalAt(point)};
    });
}

Deviation deviationOf(const Skin& solid, const Skin& part)
{
    // Samples do not show a face that goes on a little too far, or a sliver beside it. Its border does, at more cost.
    for (const auto pointsOff : {&Skin::samplesOff, &Skin::borderOff})
        if (Deviation deviation = deviationBy(pointsOff, solid, part); !deviation.isNone())
            return deviation;
    return {};
}

} // namespace cognate::history
