// A modelled thread is known by its edges, which are helices about the axis of a round face. The faces along touching
// helices make one thread. A thread that is only drawn as a plain cylinder cannot be told from one.

#include "core/base/grouping.h"
#include "core/features/faces/textures.h"

#include <optional>

namespace cognate {
namespace {

/// Exporters cut a helix into pieces, down to quarter turns.
constexpr double fewestTurnsOfAnEdge = 0.21;
constexpr size_t fewestPointsOfAHelix = 5;
/// Helices are stored as splines. Their radius may vary by the first share, and their rise by the second of a pitch.
constexpr double helixRadiusWithin = 0.031;
constexpr double helixRiseWithin = 0.021;
/// The pitch against the radius. Below this range the edge is a circle, and above it the flank of a helical gear.
constexpr Interval screwPitches{0.013, 2.3};

struct Helix {
    int join = 0;
    Axis axis;
    double pitch = 0;
    double turns = 0;
};

std::optional<Helix> helixAbout(const Axis& axis, const FaceGraph& graph, int join)
{
    const std::vector<Vec3>& points = graph.joins[join].points;
    Interval radii;
    std::vector<double> angles{0};
    for (size_t i = 1; i < points.size(); ++i) {
        const Vec3 from = axis.radialTo(points[i - 1]);
        const Vec3 to = axis.radialTo(points[i]);
        radii.add(norm(to));
        angles.push_back(angles.back() + std::atan2(dot(cross(from, to), axis.direction), dot(from, to)));
    }
    const double turns = std::abs(angles.back()) / (2 * pi);
    if (turns < fewestTurnsOfAnEdge || radii.length() > helixRadiusWithin * radii.high)
        return std::nullopt;

    const double rise = dot(points.back() - points.front(), axis.direction);
    const double pitch = std::abs(rise) / turns;
    const bool steady = allOf(indicesOf(points), [&](int i) {
        return std::abs(dot(points[i] - points.front(), axis.direction) - rise * angles[i] / angles.back()) <
               helixRiseWithin * pitch * std::min(turns, 1.0);
    });
    const bool screwLike = isIn(screwPitches, pitch / radii.high);
    return steady && screwLike ? std::optional(Helix{join, axis, pitch, turns}) : std::nullopt;
}

/// The axes of each body's larger round faces: a thread whose faces are all freeform is turned about one of them.
std::vector<std::vector<Axis>> mainAxes(const FaceGraph& graph)
{
    constexpr size_t mostAxes = 8;
    Indices round = filtered(indicesOf(graph.faces), [&](int face) { return graph.faces[face].surface.hasAxis(); });
    sortBy(round, [&](int face) { return -graph.faces[face].area; });
    std::vector<std::vector<Axis>> axes(graph.bodies.size());
    for (const int index : round) {
        const Face& face = graph.faces[index];
        std::vector<Axis>& known = axes[face.body];
        if (known.size() < mostAxes &&
            !anyOf(known, [&](const Axis& axis) { return coaxial(axis, face.surface.axis); }))
            known.push_back(face.surface.axis);
    }
    return axes;
}

std::vector<Helix> helicalJoins(const FaceGraph& graph)
{
    const auto bodyAxes = mainAxes(graph);
    std::vector<Helix> helices;
    for (const int index : indicesOf(graph.joins)) {
        const auto sides =
            mapped(graph.joins[index].sides, [&](const Join::Side& side) { return &graph.faces[side.face]; });
        if (graph.joins[index].points.size() < fewestPointsOfAHelix ||
            !anyOf(sides, [](const Face* face) { return face->surface.kind == SurfaceKind::Freeform; }))
            continue;
        std::vector<Axis> axes = bodyAxes[sides[0]->body];
        for (const Face* face : sides)
            if (face->surface.hasAxis())
                axes = {face->surface.axis};
        for (const Axis& axis : axes)
            if (const auto helix = helixAbout(axis, graph, index)) {
                helices.push_back(*helix);
                break;
            }
    }
    return helices;
}

} // namespace

Features findThreads(const FaceGraph& graph)
{
    const std::vector<Helix> helices = helicalJoins(graph);
    Indices faces;
    Pairs links;
    for (const Helix& helix : helices) {
        const auto& sides = graph.joins[helix.join].sides;
        links.emplace_back(sides[0].face, sides[1].face);
        append(faces, {sides[0].face, sides[1].face});
    }
    faces = sortedUnique(std::move(faces));
    // Exporters cut the flanks into turns or half turns, which only meet end to end.
    for (const Join& join : graph.joins)
        links.emplace_back(join.sides[0].face, join.sides[1].face);

    Features threads;
    for (const Indices& group : connectedGroups(faces, links)) {
        const auto own = filtered(
            helices, [&](const Helix& helix) { return contains(group, graph.joins[helix.join].sides[0].face); });
        constexpr double fewestTurnsOfAllEdges = 3.3; // One turn of a thread has three or four edges.
        if (sumOf(own, &Helix::turns) < fewestTurnsOfAllEdges)
            continue;
        const Helix longest = maxBy(own, &Helix::turns);
        threads.push_back(
            {.style = Style::Thread, .faces = group, .sizes = {.pitch = longest.pitch}, .axis = longest.axis});
    }
    return threads;
}

} // namespace cognate
