// Teeth, knurls and ring ridges are known by repetition: a patch of faces in which each kind occurs many times. If the
// commonest kind lies on a cylinder and the patch bends both ways, the number of rows tells teeth from a knurl or a
// faceted thread. Racks, and wheels with few teeth, are left to be found as arrays.

#include "core/base/grouping.h"
#include "core/base/least_squares.h"
#include "core/features/faces/textures.h"
#include "core/features/thresholds.h"

#include <map>
#include <optional>
#include <set>

namespace cognate {
namespace {

/// With fewer they are lobes, ribs or slots, which a designer counts one by one.
constexpr int fewestTeeth = 9;
/// A herringbone gear has up to this many rows of flanks.
constexpr int mostRowsOfTeeth = 4;
/// A knurl has more faces than this in a row, and teeth go round in at least as many directions.
constexpr int fewestAround = 5;
constexpr double analyticNoise = 0.013; ///< The areas of equal faces differ by this share where edges are approximated.
constexpr double freeformNoise = 0.071; ///< The areas of equal freeform faces are integrated no better than this.

/// The sets of faces with one kind of surface and one area that are large enough to come from teeth.
std::vector<Indices> repeatedFaces(const FaceGraph& graph, const Indices& faces)
{
    const auto logArea = [&](int face) { return std::log(graph.faces[face].area + tolerance::degenerate); };
    const auto alike = [&](int a, int b) {
        const Face& first = graph.faces[a];
        const Face& second = graph.faces[b];
        return first.body == second.body && first.surface.kind == second.surface.kind &&
               first.surface.hollow == second.surface.hollow &&
               std::abs(logArea(a) - logArea(b)) <
                   (first.surface.kind == SurfaceKind::Freeform ? freeformNoise : analyticNoise);
    };
    return filtered(equalGroups(faces, logArea, freeformNoise, alike),
                    [](const Indices& set) { return sizeOf(set) >= fewestTeeth; });
}

/// A faceted circle has equal faces too, but bends one way only.
bool bendsBothWays(const FaceGraph& graph, const FaceAdjacency& adjacency, const Indices& faces)
{
    const std::set<int> members(faces.begin(), faces.end());
    int inward = 0;
    int outward = 0;
    for (const int face : faces) {
        if (!graph.faces[face].surface.isPlane())
            ++(graph.faces[face].surface.hollow ? inward : outward);
        for (const int index : adjacency.joinsAt(face))
            if (const Join& join = graph.joins[index];
                join.convexity != Convexity::Smooth && members.contains(join.sideOpposite(face).face))
                ++(join.convexity == Convexity::Concave ? inward : outward);
    }
    return inward >= fewestTeeth && outward >= fewestTeeth;
}

/// The axis of a cylinder on which all the points lie, tried along each of their principal directions.
std::optional<Axis> axisAmid(const std::vector<Vec3>& points)
{
    constexpr double smallestRadius = 0.1; // Millimetres.
    constexpr double roundWithin = 0.031;  // Against the radius.
    constexpr double flattestArc = 3;      // The radius against the spread of the points. Beyond it they lie in a row.
    const Vec3 mean = meanOf(points);
    const auto offsets = mapped(points, [&](const Vec3& point) { return point - mean; });
    for (const Vec3& direction : principalDirections(offsets)) {
        const auto flat = mapped(offsets, [&](const Vec3& offset) { return across(offset, direction); });
        const double meanSquare = sumOf(flat, [](const Vec3& p) { return dot(p, p); }) / sizeOf(flat);
        const Axis axis{
            mean + solveLeastSquares(flat, mapped(flat, [&](const Vec3& p) { return (dot(p, p) - meanSquare) / 2; })),
            direction};
        Interval radii;
        for (const Vec3& point : points)
            radii.add(axis.distanceTo(point));
        if (radii.low > smallestRadius && radii.length() < roundWithin * radii.high &&
            radii.high < flattestArc * std::sqrt(meanSquare))
            return axis;
    }
    return std::nullopt;
}

int distinctValues(const std::vector<double>& values, double apart)
{
    return sizeOf(equalGroups(
        indicesOf(values), [&](int i) { return values[i]; }, apart, [](int, int) { return true; }));
}

/// In how many directions from the axis the points lie.
int bearingsAbout(const Axis& axis, const std::vector<Vec3>& points)
{
    constexpr double oneBearingWithin = degrees(0.7); // That tells apart the teeth of a wheel with 500.
    const auto alike = [&](int a, int b) {
        return angleBetween(axis.radialTo(points[a]), axis.radialTo(points[b])) < oneBearingWithin;
    };
    return sizeOf(equalGroups(
        indicesOf(points), [&](int i) { return unit(axis.radialTo(points[i])).x; }, 2 * oneBearingWithin, alike));
}

std::optional<Feature> ridgesOf(const FaceGraph& graph, const Indices& faces, const Indices& typical)
{
    const Surface& first =
        graph.faces[maxBy(faces, [&](int face) { return graph.faces[face].surface.hasAxis(); })].surface;
    if (!first.hasAxis() ||
        !allOf(faces, [&](int face) { return graph.faces[face].surface.isRevolvedAbout(first.axis); }) ||
        graph.sweptAngle({typical.front()}, first.axis) < mostOfATurn)
        return std::nullopt;
    return Feature{.style = Style::Ridges, .faces = faces, .axis = first.axis};
}

std::optional<Feature> teethOf(const FaceGraph& graph, const Indices& faces, const Indices& typical)
{
    const auto centres = mapped(typical, [&](int face) { return graph.faces[face].centroid; });
    const std::optional<Axis> axis = axisAmid(centres);
    // Two straight rows of equal faces lie on a cylinder too, but do not go round it.
    if (!axis || bearingsAbout(*axis, centres) < fewestAround)
        return std::nullopt;
    constexpr double oneRowWithin = 0.21; // Against the height of a face.
    const int rows =
        distinctValues(mapped(centres, [&](const Vec3& c) { return axis->heightOf(c); }),
                       oneRowWithin * graph.extent({typical.front()}, axis->direction).length() + tolerance::sampled);
    if (rows > mostRowsOfTeeth) // With only a few faces at each height, they wind up the axis as a thread does.
        return Feature{.style = sizeOf(typical) > fewestAround * rows ? Style::Knurl : Style::Thread,
                       .faces = faces,
                       .axis = *axis};

    // Where both flanks have one area, the set holds two faces a tooth: those of one hand are enough.
    const auto lean = [&](int index) {
        const Face& face = graph.faces[index];
        const Vec3 onward = unit(cross(axis->direction, axis->radialTo(face.centroid)));
        return sumOf(face.samples, [&](const Sample& s) { return dot(s.normal, onward); }) /
               std::max(sizeOf(face.samples), 1);
    };
    constexpr double leastLean = 0.05; // Tips and roots lean less, and belong to both hands.
    const int oneHand = std::max(countOf(typical, [&](int face) { return lean(face) > -leastLean; }),
                                 countOf(typical, [&](int face) { return lean(face) < leastLean; }));
    if (oneHand / rows < fewestTeeth)
        return std::nullopt;
    return Feature{.form = Form::Array,
                   .style = Style::Teeth,
                   .layout = Layout::Circle,
                   .count = oneHand / rows,
                   .faces = faces,
                   .axis = *axis};
}

} // namespace

Features findTeeth(const FaceGraph& graph, const FaceAdjacency& adjacency, const Indices& faces)
{
    Indices repeated;
    for (const Indices& set : repeatedFaces(graph, faces))
        append(repeated, set);
    const Pairs links =
        mapped(graph.joins, [](const Join& join) { return std::pair(join.sides[0].face, join.sides[1].face); });

    Features found;
    for (const Indices& patch : connectedGroups(repeated, links)) {
        if (sizeOf(patch) < 2 * fewestTeeth)
            continue;
        std::vector<Indices> sets = repeatedFaces(graph, patch);
        if (sets.empty())
            continue;
        // The set that covers most is the surest to be whole; of two flanks that differ a little, either will do.
        const Indices typical = maxBy(sets, [&](const Indices& set) { return sortKey(graph.area(set)); });
        std::optional<Feature> texture = ridgesOf(graph, patch, typical);
        if (!texture && bendsBothWays(graph, adjacency, patch))
            texture = teethOf(graph, patch, typical);
        if (texture)
            found.push_back(*texture);
    }
    return found;
}

} // namespace cognate
