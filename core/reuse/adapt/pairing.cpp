#include "core/reuse/adapt/pairing.h"

#include "core/base/assignment.h"

#include <set>

namespace cognate {
namespace {

constexpr double unpairedCost = 1.2;
constexpr size_t leadingGroups = 24; ///< The largest of a query's, which are enough to judge a pose.

/// A facet in a part whose box has been stretched to the unit cube, so that proportions do not count.
struct Outline {
    const FaceGroup* faceGroup = nullptr;
    Vec3 direction; ///< In the cube's frame, but not stretched.
    Spans spans;
    double cover = 0;  ///< Its area against that of the box's side that it faces.
    double detail = 0; ///< What it costs that it is no part of the primary shape.
};

Vec3 inTriad(const Vec3& v, const Triad& triad)
{
    return {dot(v, triad[0]), dot(v, triad[1]), dot(v, triad[2])};
}

Vec3 middleOf(const PartLayout& part, const Triad& triad)
{
    const Spans box = part.spansOf(indicesOf(part.graph.faces), triad);
    return triad[0] * box[0].middle() + triad[1] * box[1].middle() + triad[2] * box[2].middle();
}

std::vector<Outline> outlinesOf(const PartLayout& part, const Triad& triad, size_t most)
{
    const Spans box = part.spansOf(indicesOf(part.graph.faces), triad);
    const Vec3 sides{std::max(box[0].length(), 1e-3), std::max(box[1].length(), 1e-3), std::max(box[2].length(), 1e-3)};
    std::vector<Outline> outlines;
    for (const FaceGroup& faceGroup : std::span(part.faceGroups).first(std::min(most, part.faceGroups.size()))) {
        Outline& outline = outlines.emplace_back(Outline{&faceGroup, inTriad(faceGroup.surface.axis.direction, triad),
                                                         part.spansOf(faceGroup.faces, triad)});
        for (const int axis : {0, 1, 2}) {
            const double side = std::max(box.at(axis).length(), 1e-3);
            Interval& span = outline.spans.at(axis);
            span = {(span.low - box.at(axis).low) / side, (span.high - box.at(axis).low) / side};
        }
        const Vec3 facing{std::abs(outline.direction.x), std::abs(outline.direction.y), std::abs(outline.direction.z)};
        const Vec3 areas{sides.y * sides.z, sides.x * sides.z, sides.x * sides.y};
        outline.cover =
            faceGroup.area / dot(faceGroup.surface.isPlane() ? facing : Vec3{1.01, 1.01, 1.01} - facing, areas);
        const Feature& feature = part.featureOf(faceGroup);
        if (feature.type != FeatureType::Primary)
            outline.detail = feature.isBlend() ? 0.2 : 0.05;
    }
    return outlines;
}

double mismatch(const Outline& query, const Outline& candidate, const PairingOptions& options)
{
    constexpr double never = 100;
    const Surface& a = query.faceGroup->surface;
    const Surface& b = candidate.faceGroup->surface;
    if (a.kind != b.kind || a.hollow != b.hollow || a.kind == SurfaceKind::Freeform)
        return never;
    double angle = a.kind == SurfaceKind::Sphere ? 0 : angleBetween(query.direction, candidate.direction);
    if (!a.isPlane() && !a.isCone())
        angle = std::min(angle, pi - angle);
    const auto isSlanted = [](const Vec3& v) { return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)}) < 0.99; };
    if (angle > (a.isPlane() && isSlanted(query.direction) && isSlanted(candidate.direction) ? options.slantedAngle
                                                                                             : options.angle))
        return never;

    double cost = 0.5 * angle + 0.15 * std::abs(std::log(query.cover / candidate.cover)) +
                  std::max(candidate.detail - query.detail, 0.0);
    for (const int axis : {0, 1, 2})
        cost += 0.5 * (std::abs(query.spans.at(axis).low - candidate.spans.at(axis).low) +
                       std::abs(query.spans.at(axis).high - candidate.spans.at(axis).high));
    // A small detail corresponds only to what is at the same place.
    return cost * (query.detail > 0 && query.cover < 0.05 ? 3 : 1);
}

/// Only faces that could be paired at all enter the assignment, which is cubic.
Pairing assign(const std::vector<Outline>& query, const std::vector<Outline>& candidate, const PairingOptions& options)
{
    const Indices possible = filtered(indicesOf(candidate), [&](int column) {
        return anyOf(query,
                     [&](const Outline& row) { return mismatch(row, candidate[column], options) < unpairedCost; });
    });
    const auto weightOf = [](const Outline& row) { return std::sqrt(std::min(row.cover, 1.0)); };
    const auto costs = mapped(query, [&](const Outline& row) {
        auto line =
            mapped(possible, [&](int column) { return weightOf(row) * mismatch(row, candidate[column], options); });
        line.resize(possible.size() + query.size(), weightOf(row) * unpairedCost);
        return line;
    });
    Pairing pairing;
    const Indices columns = cheapestAssignment(costs);
    for (const int row : indicesOf(query)) {
        pairing.partners.push_back(columns[row] < sizeOf(possible) ? possible[columns[row]] : unpaired);
        pairing.cost += costs[row][columns[row]];
    }
    pairing.cost /= unpairedCost * sumOf(query, weightOf);
    return pairing;
}

/// The frames of the candidate that could stand for the query's own. Two pairs of directions fix one.
std::vector<Triad> framesToTry(const PartLayout& query, const PartLayout& candidate, double tolerance)
{
    const auto leading = [](const PartLayout& part, int most) {
        std::vector<Vec3> directions(part.frame.begin(), part.frame.end());
        for (const Vec3& other : part.directions)
            if (sizeOf(directions) < most &&
                !anyOf(directions, [&](const Vec3& v) { return parallel(v, other, degrees(5)); }))
                directions.push_back(other);
        append(directions, mapped(directions, std::negate()));
        return directions;
    };
    const std::vector<Vec3> directions = leading(candidate, 7);
    std::vector<Triad> frames;
    for (const Vec3& first : directions)
        for (const Vec3& second : directions)
            if (perpendicular(first, second, tolerance))
                frames.push_back(triadFrom(first, second));
    // A wedge or a hexagon may have no two large faces at right angles, and is then laid by its slanted ones.
    if (query.directions.size() >= 2 && !perpendicular(query.directions[0], query.directions[1], tolerance)) {
        const Triad own = triadFrom(query.directions[0], query.directions[1]);
        for (const Vec3& first : directions)
            for (const Vec3& second : directions)
                if (std::abs(angleBetween(first, second) - angleBetween(own[0], query.directions[1])) < tolerance &&
                    !parallel(first, second)) {
                    const Placement turn{.axes = triadFrom(first, second)};
                    frames.push_back(
                        triadFrom(turn.turn(inTriad(query.frame[0], own)), turn.turn(inTriad(query.frame[1], own))));
                }
    }
    return frames;
}

double amountOfChange(const TargetDimensions& targets)
{
    return sumOf(targets, [](const TargetDimension& target) {
        return std::pow(std::log((std::abs(target.value) + 0.5) / (target.dimension.value + 0.5)), 2);
    });
}

} // namespace

std::vector<Pairing> pairFaces(const PartLayout& query, const PartLayout& candidate, const PairingOptions& options)
{
    const std::vector<Triad> frames = framesToTry(query, candidate, options.angle);
    const auto leaders = outlinesOf(query, query.frame, leadingGroups);
    const auto costs = mapped(frames, [&](const Triad& frame) {
        return assign(leaders, outlinesOf(candidate, frame, 8 * leadingGroups), options).cost;
    });
    const double least = *std::min_element(costs.begin(), costs.end());

    const auto outlines = outlinesOf(query, query.frame, 20 * leadingGroups);
    std::vector<std::pair<double, Pairing>> ranked;
    std::set<Indices> seen;
    for (const int index : filtered(indicesOf(frames), [&](int i) { return costs[i] <= least + options.tie; })) {
        Pairing pairing = assign(outlines, outlinesOf(candidate, frames[index], 40 * leadingGroups), options);
        pairing.partners.resize(query.faceGroups.size(), unpaired);
        const double paired = sumOf(indicesOf(query.faceGroups), [&](int faceGroup) {
            return pairing.partners[faceGroup] == unpaired ? 0 : query.faceGroups[faceGroup].area;
        });
        if (paired < options.leastShare * sumOf(query.faceGroups, &FaceGroup::area) ||
            !seen.insert(pairing.partners).second)
            continue;
        const Placement fromFrame{.axes = frames[index]};
        for (Vec3& axis : pairing.pose.axes)
            axis = fromFrame.turn(inTriad(axis, query.frame));
        pairing.pose.shift = middleOf(candidate, frames[index]) - pairing.pose.turn(query.middle());
        ranked.emplace_back(amountOfChange(targetsOf(query, candidate, pairing)) + 3 * pairing.cost,
                            std::move(pairing));
    }
    sortBy(ranked, [](const auto& one) { return sortKey(one.first); });

    // Those that ask the same of the same faces are one alternative.
    std::vector<Pairing> pairings;
    std::set<std::set<std::pair<QString, long>>> outcomes;
    for (auto& [change, pairing] : ranked) {
        std::set<std::pair<QString, long>> outcome;
        for (const TargetDimension& target : targetsOf(query, candidate, pairing))
            if (target.changes())
                outcome.emplace(target.dimension.id, std::lround(target.value * 997));
        if (outcomes.insert(outcome).second)
            pairings.push_back(std::move(pairing));
    }
    return pairings;
}

} // namespace cognate
