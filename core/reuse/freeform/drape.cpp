#include "core/reuse/freeform/drape.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/features/description.h"
#include "core/reuse/freeform/separation.h"

#include <QCoreApplication>

namespace cognate::pieces {
namespace {

struct DrapeText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

/// The bounds on the nodes along a side. Fewer could not fade smoothly; more make a face that CAD systems are slow to
/// open. These and the values below were chosen by trial.
constexpr int fewestDrapeNodes = 41;
constexpr int mostDrapeNodes = 129;
/// A step that comes out shorter than this share, or turns further than this, has gone over an edge.
constexpr double shortestStep = 0.83;
constexpr double sharpestStep = degrees(37);
/// The share of a patch's size that is kept free between it and the edge of its face.
constexpr double clearance = 0.01;
/// Each attempt keeps this share of the previous one's sides.
constexpr double trimStep = 0.95;
/// The share of a feature's volume that trimming must leave.
constexpr double leastKept = 0.8;
/// The share of the sides at which trimming gives up.
constexpr double smallestTried = 0.01;

/// Takes one step along a geodesic, with parallel transport of the frame. There is none if the step leaves the surface.
std::optional<PlacementFrame> stepFrom(const PlacementFrame& from, const Vec3& localStep, const FootFinder& footOf)
{
    const std::optional<Sample> foot = footOf(from.at(localStep));
    if (!foot || distance(foot->point, from.origin) < shortestStep * norm(localStep) ||
        angleBetween(foot->normal, from.up) > sharpestStep)
        return std::nullopt;
    // The least turn that takes one normal to the other.
    const Vec3 halfway = from.up + foot->normal;
    return frameOn(*foot, from.x - halfway * (2 * dot(from.x, foot->normal) / dot(halfway, halfway)));
}

/// An odd number of frames along a geodesic through `middle`. Empty if it leaves the surface, or comes round to its
/// start.
std::vector<PlacementFrame> lineThrough(const PlacementFrame& middle, const Vec3& localStep, int count,
                                        const FootFinder& footOf)
{
    std::vector<PlacementFrame> line(count, middle);
    for (const int way : {1, -1})
        for (int index = count / 2 + way; index >= 0 && index < count; index += way) {
            const std::optional<PlacementFrame> next = stepFrom(line[index - way], localStep * way, footOf);
            if (!next || (way < 0 && distance(next->origin, line.back().origin) < 2 * norm(localStep)))
                return {};
            line[index] = *next;
        }
    return line;
}

/// The surface's point and normal for each node of a grid. Empty unless the whole grid lies on the surface.
std::vector<Sample> laidOut(const HeightField& grid, const PlacementFrame& frame, const FootFinder& footOf)
{
    const std::vector<PlacementFrame> spine = lineThrough(frame, {0, grid.stepY()}, grid.rows, footOf);
    std::vector<Sample> nodes;
    for (const PlacementFrame& middle : spine) {
        const std::vector<PlacementFrame> row = lineThrough(middle, {grid.stepX(), 0}, grid.columns, footOf);
        if (row.empty())
            return {};
        append(nodes, mapped(row, [](const PlacementFrame& node) { return Sample{node.origin, node.up}; }));
    }
    return nodes;
}

/// Crops a relief to the middle `share` of its sides, scales it, and fades it out at the new border.
HeightField fadedMiddle(const HeightField& relief, double share, double scale, double gain)
{
    const auto nodesFor = [](int own) { return std::clamp(own * 3 / 2, fewestDrapeNodes, mostDrapeNodes) | 1; };
    const double width = relief.width * scale * share;
    const double length = relief.length * scale * share;
    return HeightField::of(nodesFor(relief.columns), nodesFor(relief.rows), width, length, [&](double x, double y) {
        return relief.heightAt(x / scale, y / scale) * scale * gain * fadeAt(x, y, width, length);
    });
}

double bulkOf(HeightField field)
{
    for (double& height : field.heights)
        height = std::abs(height);
    return field.volume();
}

} // namespace

std::vector<Vec3> Drape::outline() const
{
    return mapped(borderOfGrid(heights.columns, heights.rows), [this](int node) { return nodes[node].point; });
}

Drape drape(const HeightField& relief, const FootFinder& footOf, const PlacementFrame& frame, double scale, double gain)
{
    const double size = relief.size() * scale;
    if (std::abs(relief.peak() * scale * gain) < tolerance::length)
        throw Error(
            DrapeText::tr("The embossing would be too shallow to change the surface. Raise its gain or its size."));
    const double bulk = bulkOf(fadedMiddle(relief, 1, scale, gain));
    for (double share = 1; share > smallestTried; share *= trimStep) {
        const double side = scale * share * (1 + 2 * clearance);
        if (laidOut({fewestDrapeNodes, fewestDrapeNodes, relief.width * side, relief.length * side}, frame, footOf)
                .empty())
            continue;
        Drape laid{fadedMiddle(relief, share, scale, gain)};
        qCDebug(logging::reuse) << "the relief fits at" << share << "of its size, keeping"
                                << bulkOf(laid.heights) / bulk << "of its volume, where" << leastKept << "is needed";
        if (bulkOf(laid.heights) < leastKept * bulk)
            throw Error(
                DrapeText::tr("At %1 the embossing runs over an edge or a hole. Move it, or make it %2 or smaller.")
                    .arg(lengthText(size), lengthText(std::floor(size * share * 10) / 10)));
        laid.nodes = laidOut(laid.heights, frame, footOf);
        if (laid.nodes.empty())
            continue;
        if (share < 1)
            laid.warnings.push_back(
                DrapeText::tr("The rim of the embossing did not fit, and was trimmed from %1 to %2.")
                    .arg(lengthText(size), lengthText(size * share)));
        return laid;
    }
    qCDebug(logging::reuse) << "the relief leaves the surface at every size down to" << size * smallestTried;
    throw Error(DrapeText::tr("There is no room for an embossing here. Choose a point further from edges and holes."));
}

} // namespace cognate::pieces
