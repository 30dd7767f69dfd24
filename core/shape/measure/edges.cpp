#include "core/shape/measure/edges.h"

#include <map>
#include <optional>

namespace cognate {
namespace {

/// A sample may stray this many millimetres from a line or a circle. It is far below what a measurement shows, and
/// above the rounding of exporters.
constexpr double curveFit = 1.3e-4;
/// An arc is drawn in steps of this angle, which cannot be seen on a circle that fills the view.
constexpr double drawnArcStep = degrees(4);
/// A freeform face cannot confirm a curve, so the samples must. Any three points lie on a circle.
constexpr int fewestConvincingSamples = 5;

Vec3 pointOnCircle(const ModelEdge& arc, double angle)
{
    const Vec3 start = arc.points.front() - arc.axis.origin;
    return arc.axis.origin + start * std::cos(angle) + cross(arc.axis.direction, start) * std::sin(angle);
}

bool liesOnItsFaces(const FaceGraph& graph, const ModelEdge& edge, const std::vector<Vec3>& probes)
{
    return allOf(edge.faces, [&](int face) {
        const Surface& surface = graph.faces[face].surface;
        return surface.kind == SurfaceKind::Freeform
                   ? sizeOf(edge.points) >= fewestConvincingSamples
                   : allOf(probes, [&](const Vec3& probe) { return sameLength(surface.heightOf(probe), 0); });
    });
}

bool isStraight(const FaceGraph& graph, const ModelEdge& edge)
{
    const Vec3 chord = edge.points.back() - edge.points.front();
    const Axis line{edge.points.front(), unit(chord)};
    return !edge.isClosed() &&
           allOf(edge.points, [&](const Vec3& point) { return line.distanceTo(point) < curveFit; }) &&
           liesOnItsFaces(graph, edge, {line.origin + chord / 3, line.origin + chord * 0.8});
}

std::optional<ModelEdge> asCircle(const FaceGraph& graph, ModelEdge edge)
{
    const std::vector<Vec3>& points = edge.points;
    const Vec3 u = points[std::max<size_t>(points.size() / 3, 1)] - points.front();
    const Vec3 v = points[2 * points.size() / 3] - points.front();
    const Vec3 normal = cross(u, v);
    if (norm(normal) < tolerance::degenerate)
        return std::nullopt;
    edge.axis = {points.front() + cross(v * dot(u, u) - u * dot(v, v), normal) / (2 * dot(normal, normal)),
                 unit(normal)};
    edge.radius = distance(edge.axis.origin, points.front());
    if (!allOf(points, [&](const Vec3& point) {
            return std::hypot(edge.axis.heightOf(point), edge.axis.distanceTo(point) - edge.radius) < curveFit;
        }))
        return std::nullopt;
    for (size_t i = 1; i < points.size(); ++i)
        edge.sweep += angleBetween(points[i - 1] - edge.axis.origin, points[i] - edge.axis.origin);
    edge.curve = ModelEdge::Curve::Circle;
    return liesOnItsFaces(graph, edge, {pointOnCircle(edge, edge.sweep * 0.23), pointOnCircle(edge, edge.sweep * 0.81)})
               ? std::optional(edge)
               : std::nullopt;
}

ModelEdge classified(const FaceGraph& graph, ModelEdge edge)
{
    ModelEdge plain{.faces = edge.faces, .points = std::move(edge.points), .outward = edge.outward};
    if (isStraight(graph, plain)) {
        plain.curve = ModelEdge::Curve::Line;
        return plain;
    }
    return asCircle(graph, plain).value_or(plain);
}

/// Returns the edge that both make together, if the second goes on from the end of the first on the same kind of curve.
std::optional<ModelEdge> continued(const FaceGraph& graph, ModelEdge first, const ModelEdge& second)
{
    if (first.curve != second.curve || first.isClosed() || second.isClosed() ||
        distance(first.points.back(), second.points.front()) > tolerance::length)
        return std::nullopt;
    first.points.insert(first.points.end(), second.points.begin() + 1, second.points.end());
    ModelEdge whole = classified(graph, std::move(first));
    return whole.curve == second.curve ? std::optional(std::move(whole)) : std::nullopt;
}

/// The pieces lie between the same two faces, and all run with the first of them on their left.
void appendChained(const FaceGraph& graph, std::vector<ModelEdge> pieces, std::vector<ModelEdge>& edges)
{
    while (!pieces.empty()) {
        ModelEdge edge = std::move(pieces.back());
        pieces.pop_back();
        for (auto piece = pieces.begin(); piece != pieces.end();) {
            std::optional<ModelEdge> longer = continued(graph, edge, *piece);
            if (longer = longer ? longer : continued(graph, *piece, edge); longer) {
                edge = std::move(*longer);
                pieces.erase(piece);
                piece = pieces.begin();
            } else {
                ++piece;
            }
        }
        edges.push_back(std::move(edge));
    }
}

} // namespace

std::vector<Vec3> ModelEdge::outline() const
{
    if (curve != Curve::Circle)
        return points;
    const int steps = static_cast<int>(std::ceil(sweep / drawnArcStep));
    std::vector<Vec3> fine;
    for (int step = 0; step <= steps; ++step)
        fine.push_back(pointOnCircle(*this, sweep * step / steps));
    return fine;
}

Vec3 ModelEdge::footOf(const Vec3& point) const
{
    const std::vector<Vec3> line = outline();
    Vec3 best = line.front();
    for (size_t i = 1; i < line.size(); ++i) {
        const Axis segment{line[i - 1], unit(line[i] - line[i - 1])};
        const Vec3 foot = segment.at(std::clamp(segment.heightOf(point), 0.0, distance(line[i - 1], line[i])));
        best = distance(foot, point) < distance(best, point) ? foot : best;
    }
    return best;
}

std::vector<ModelEdge> edgesOf(const FaceGraph& graph)
{
    std::map<std::array<int, 2>, std::vector<ModelEdge>> piecesBetween;
    for (const Join& join : graph.joins) {
        ModelEdge piece{.faces = {join.sides[0].face, join.sides[1].face},
                        .points = join.points,
                        .outward = unit(join.sides[0].normal + join.sides[1].normal)};
        if (piece.faces[0] > piece.faces[1]) {
            std::swap(piece.faces[0], piece.faces[1]);
            std::reverse(piece.points.begin(), piece.points.end());
        }
        piecesBetween[piece.faces].push_back(classified(graph, piece));
    }
    std::vector<ModelEdge> edges;
    for (auto& [faces, pieces] : piecesBetween)
        appendChained(graph, std::move(pieces), edges);
    return edges;
}

} // namespace cognate
