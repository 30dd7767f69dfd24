#include "core/reuse/freeform/face_sampling.h"

#include "core/model/occ.h"
#include "core/reuse/freeform/mesh_sampling.h"
#include "core/reuse/transplant/target_face.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_Surface.hxx>

#include <map>

namespace cognate::pieces {
namespace {

/// How far the triangles may be from their face, as a share of the model's size.
constexpr double facetTolerance = 0.011;

/// Finds where upright lines meet a face's surface, each from where the last one did.
class Plumb {
public:
    Plumb(const TopoDS_Face& face, const PlacementFrame& plane) : m_surface(BRep_Tool::Surface(face)), m_plane(plane) {}

    /// The exact height near a point, which is given in the plane's frame.
    std::optional<double> heightNear(const Vec3& local, double within)
    {
        if (m_started)
            if (const std::optional<double> height = descend(local, within))
                return height;
        m_started = true;
        m_uv = m_surface.ValueOfUV(toPoint(m_plane.at(local)), Precision::Confusion());
        return descend(local, within);
    }

private:
    /// By Newton's method.
    std::optional<double> descend(const Vec3& local, double within)
    {
        for (int step = 0; step < 8; ++step) {
            gp_Pnt point;
            gp_Vec alongU;
            gp_Vec alongV;
            m_surface.Adaptor3d()->D1(m_uv.X(), m_uv.Y(), point, alongU, alongV);
            const Vec3 miss = local - m_plane.local(toVec3(point));
            const Vec3 u = m_plane.localDirection(toVec3(alongU));
            const Vec3 v = m_plane.localDirection(toVec3(alongV));
            if (std::hypot(miss.x, miss.y) < 1e-6)
                return std::abs(miss.z) <= within ? std::optional(local.z - miss.z) : std::nullopt;
            const double area = cross(u, v).z;
            if (std::abs(area) <= 1e-3 * norm(cross(u, v)))
                break;
            m_uv.Translate(gp_Vec2d(cross(miss, v).z / area, cross(u, miss).z / area));
        }
        return std::nullopt;
    }

    ShapeAnalysis_Surface m_surface;
    PlacementFrame m_plane;
    gp_Pnt2d m_uv;
    bool m_started = false;
};

} // namespace

HeightSamples sampleModel(const AnalysedModel& model, const Mesh& mesh, const Indices& fileFaces, Window window)
{
    model.requireFaces(fileFaces);
    Indices faces;
    for (const int face : fileFaces)
        append(faces, model.piecesWith(face));
    if (!faces.empty() && norm(window.along) == 0) {
        const int largest = maxBy(faces, [&](int face) { return sortKey(model.graph.fileFaces[face].area); });
        window.along = TargetFace(model, largest).leadingAt(model.graph.fileFaces[largest].centroid);
    }
    auto [heightSamples, faceAt] =
        window.isSet() ? sampleWindow(mesh, window) : sampleFaces(mesh, sortedUnique(faces), window.along);

    HeightField& field = heightSamples.heights;
    const double within = facetTolerance * model.size();
    std::map<int, Plumb> plumbs;
    for (int row = 0; row < field.rows; ++row)
        for (int step = 0; step < field.columns; ++step) {
            const int column = row % 2 == 0 ? step : field.columns - 1 - step; // To and fro, so each is by the last.
            if (double& height = field.at(column, row); !std::isnan(height)) {
                const int face = faceAt[row * field.columns + column];
                Plumb& plumb = plumbs.try_emplace(face, model.face(face), heightSamples.plane).first->second;
                height = plumb.heightNear({field.x(column), field.y(row), height}, within).value_or(height);
            }
        }
    heightSamples.exact = true;
    return heightSamples;
}

} // namespace cognate::pieces
