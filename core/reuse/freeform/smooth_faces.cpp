#include "core/reuse/freeform/smooth_faces.h"

#include "core/model/face_adjacency.h"

namespace cognate::pieces {
namespace {

bool comesWithin(const Join& join, const Vec3& point, double reach)
{
    for (size_t i = 1; i < join.points.size(); ++i) {
        const Axis segment{join.points[i - 1], unit(join.points[i] - join.points[i - 1])};
        const double along = std::clamp(segment.heightOf(point), 0.0, distance(join.points[i - 1], join.points[i]));
        if (distance(segment.at(along), point) < reach)
            return true;
    }
    return false;
}

} // namespace

SmoothFaces::SmoothFaces(const AnalysedModel& model, const TargetFace& first, const Vec3& middle, double reach)
    : m_model(model), m_faces{first}
{
    const FaceAdjacency adjacency(model.graph);
    Indices reached{model.graph.fileFaces[first.fileFace()].merged};
    for (size_t next = 0; next < reached.size(); ++next)
        for (const int index : adjacency.joinsAt(reached[next])) {
            const Join& join = model.graph.joins[index];
            const int beyond = join.sideOpposite(reached[next]).face;
            if (join.convexity == Convexity::Smooth && !contains(reached, beyond) && comesWithin(join, middle, reach)) {
                reached.push_back(beyond);
                m_faces.emplace_back(model, model.tree.piecesOfFace[beyond].front());
            }
        }
}

std::optional<Sample> SmoothFaces::footOf(const Vec3& point, double within)
{
    for (auto face = m_faces.begin(); face != m_faces.end(); ++face)
        if (const Sample foot = face->footOf(point);
            distance(foot.point, point) <= within && face->covers(foot.point)) {
            const Indices& pieces = m_model.piecesWith(face->fileFace());
            m_trodden.insert(pieces.begin(), pieces.end());
            std::rotate(m_faces.begin(), face, face + 1);
            return foot;
        }
    return std::nullopt;
}

} // namespace cognate::pieces
