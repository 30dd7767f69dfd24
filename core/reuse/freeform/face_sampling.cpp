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

// Unless its comment derives it, each value below was chosen by trial.

/// Newton's method stops within this many millimetres of the ray.
constexpr double convergedMiss = 1e-6;
/// It gives up where the normal's cosine with the ray is below this, because the surface is vertical there.
constexpr double verticalCosine = 1e-3;
/// How far the triangles may be from their face, as a share of the model's size.
constexpr double tessellationTolerance = 0.011;

/// Intersects rays along a plane's normal with a face's surface. Each search starts from the previous hit.
class VerticalRayCaster {
public:
    VerticalRayCaster(const TopoDS_Face& face, const PlacementFrame& plane)
        : m_surface(BRep_Tool::Surface(face)), m_plane(plane)
    {
    }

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
    /// Finds the hit by Newton's method. There is none if that diverges, or ends further than `within` from the given
    /// height.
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
            if (std::hypot(miss.x, miss.y) < convergedMiss)
                return std::abs(miss.z) <= within ? std::optional(local.z - miss.z) : std::nullopt;
            const double area = cross(u, v).z;
            if (std::abs(area) <= verticalCosine * norm(cross(u, v)))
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
    const double within = tessellationTolerance * model.size();
    std::map<int, VerticalRayCaster> casters;
    for (int row = 0; row < field.rows; ++row)
        for (int step = 0; step < field.columns; ++step) {
            // Rows are scanned in alternate directions, so that each node is next to the previous one.
            const int column = row % 2 == 0 ? step : field.columns - 1 - step;
            if (double& height = field.at(column, row); !std::isnan(height)) {
                const int face = faceAt[row * field.columns + column];
                VerticalRayCaster& caster =
                    casters.try_emplace(face, model.face(face), heightSamples.plane).first->second;
                height = caster.heightNear({field.x(column), field.y(row), height}, within).value_or(height);
            }
        }
    heightSamples.exact = true;
    return heightSamples;
}

} // namespace cognate::pieces
