#include "core/reuse/adapt/pairing.h"

#include "core/base/assignment.h"
#include "core/base/fault.h"
#include "core/base/logging.h"

#include <set>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// The least side of a bounding box in millimetres, which keeps a flat part from dividing by zero.
constexpr double thinnestBox = 1e-3;
/// A round face is compared with the box's sides along its axis. The excess over 1 keeps their weights positive.
constexpr double sidewaysBias = 1.01;
/// The costs of pairing a face of the primary shape with a blend, and with a face of any other feature.
constexpr double blendCost = 0.2;
constexpr double featureCost = 0.05;
/// A direction is slanted if its cosine with every axis is below this, which is about 8°.
constexpr double squareCosine = 0.99;
/// The weights of a mismatch: per radian, per unit of the logarithm of relative area, and per side of the unit cube.
constexpr double angleWeight = 0.5;
constexpr double areaWeight = 0.15;
constexpr double positionWeight = 0.5;
/// A feature's face that covers less of the box's side than this is a small detail, whose mismatch counts several
/// times.
constexpr double smallDetailCover = 0.05;
constexpr double smallDetailFactor = 3;
/// Directions that are closer than this give the same poses.
constexpr double distinctDirections = degrees(5);
constexpr int mostPoseDirections = 7;
/// Added to both values of a dimension before their ratio is taken, so that a value of 0 is no infinite change.
constexpr double changeOffset = 0.5;
/// How much a pairing's cost counts against the amount of change when alternatives are ranked.
constexpr double pairingCostWeight = 3;
/// The cost of leaving a face group unpaired, and so the worst mismatch that is accepted.
constexpr double unpairedCost = 1.2;
/// This many of the query's largest face groups are enough to judge a pose. The other limits are multiples of it.
constexpr size_t leadingGroups = 24;

/// A face group in a part whose bounding box has been scaled to the unit cube, so that proportions do not count.
struct NormalisedGroup {
    const FaceGroup* group = nullptr;
    Vec3 direction; ///< In the cube's frame, but not stretched.
    Spans spans;
    double cover = 0;  ///< Its area as a share of the side of the box that it faces.
    double detail = 0; ///< The extra cost of a face that is not part of the primary shape.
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

std::vector<NormalisedGroup> normalisedGroupsOf(const PartLayout& part, const Triad& triad, size_t most)
{
    const Spans box = part.spansOf(indicesOf(part.graph.faces), triad);
    const Vec3 sides{std::max(box[0].length(), thinnestBox), std::max(box[1].length(), thinnestBox),
                     std::max(box[2].length(), thinnestBox)};
    std::vector<NormalisedGroup> groups;
    for (const FaceGroup& group : std::span(part.faceGroups).first(std::min(most, part.faceGroups.size()))) {
        NormalisedGroup& normalised = groups.emplace_back(
            NormalisedGroup{&group, inTriad(group.surface.axis.direction, triad), part.spansOf(group.faces, triad)});
        for (const int axis : {0, 1, 2}) {
            const double side = std::max(box.at(axis).length(), thinnestBox);
            Interval& span = normalised.spans.at(axis);
            span = {(span.low - box.at(axis).low) / side, (span.high - box.at(axis).low) / side};
        }
        const Vec3 facing{std::abs(normalised.direction.x), std::abs(normalised.direction.y),
                          std::abs(normalised.direction.z)};
        const Vec3 areas{sides.y * sides.z, sides.x * sides.z, sides.x * sides.y};
        normalised.cover =
            group.area /
            dot(group.surface.isPlane() ? facing : Vec3{sidewaysBias, sidewaysBias, sidewaysBias} - facing, areas);
        const Feature& feature = part.featureOf(group);
        if (feature.type != FeatureType::Primary)
            normalised.detail = feature.isBlend() ? blendCost : featureCost;
    }
    return groups;
}

double mismatch(const NormalisedGroup& query, const NormalisedGroup& candidate, const PairingOptions& options)
{
    constexpr double never = 100;
    const Surface& a = query.group->surface;
    const Surface& b = candidate.group->surface;
    if (a.kind != b.kind || a.hollow != b.hollow || a.kind == SurfaceKind::Freeform)
        return never;
    double angle = a.kind == SurfaceKind::Sphere ? 0 : angleBetween(query.direction, candidate.direction);
    if (!a.isPlane() && !a.isCone())
        angle = std::min(angle, pi - angle);
    const auto isSlanted = [](const Vec3& v) {
        return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)}) < squareCosine;
    };
    if (angle > (a.isPlane() && isSlanted(query.direction) && isSlanted(candidate.direction) ? options.slantedAngle
                                                                                             : options.angle))
        return never;

    double cost = angleWeight * angle + areaWeight * std::abs(std::log(query.cover / candidate.cover)) +
                  std::max(candidate.detail - query.detail, 0.0);
    for (const int axis : {0, 1, 2})
        cost += positionWeight * (std::abs(query.spans.at(axis).low - candidate.spans.at(axis).low) +
                                  std::abs(query.spans.at(axis).high - candidate.spans.at(axis).high));
    // A small detail corresponds only to what is at the same place.
    return cost * (query.detail > 0 && query.cover < smallDetailCover ? smallDetailFactor : 1);
}

/// Solves the assignment problem for one pose. It takes cubic time, so only faces that could be paired at all enter it.
Pairing assign(const std::vector<NormalisedGroup>& query, const std::vector<NormalisedGroup>& candidate,
               const PairingOptions& options)
{
    const Indices possible = filtered(indicesOf(candidate), [&](int column) {
        return anyOf(query, [&](const NormalisedGroup& row) {
            return mismatch(row, candidate[column], options) < unpairedCost;
        });
    });
    const auto weightOf = [](const NormalisedGroup& row) { return std::sqrt(std::min(row.cover, 1.0)); };
    const auto costs = mapped(query, [&](const NormalisedGroup& row) {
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
                !anyOf(directions, [&](const Vec3& v) { return parallel(v, other, distinctDirections); }))
                directions.push_back(other);
        append(directions, mapped(directions, std::negate()));
        return directions;
    };
    const std::vector<Vec3> directions = leading(candidate, mostPoseDirections);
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
        return std::pow(std::log((std::abs(target.value) + changeOffset) / (target.dimension.value + changeOffset)), 2);
    });
}

} // namespace

std::vector<Pairing> pairFaces(const PartLayout& query, const PartLayout& candidate, const PairingOptions& options)
{
    const std::vector<Triad> frames = framesToTry(query, candidate, options.angle);
    const auto leaders = normalisedGroupsOf(query, query.frame, leadingGroups);
    const auto costs = mapped(frames, [&](const Triad& frame) {
        return assign(leaders, normalisedGroupsOf(candidate, frame, 8 * leadingGroups), options).cost;
    });
    for (const int pose : indicesOf(frames))
        qCDebug(logging::pairing) << "pose" << pose << "with axes" << mapped(frames[pose], [](const Vec3& v) {
            return std::vector{v.x, v.y, v.z};
        }) << "costs" << costs[pose];
    COGNATE_REQUIRE(!costs.empty());
    const double least = *std::min_element(costs.begin(), costs.end());

    const auto groups = normalisedGroupsOf(query, query.frame, 20 * leadingGroups);
    std::vector<std::pair<double, Pairing>> ranked;
    std::set<Indices> seen;
    for (const int index : filtered(indicesOf(frames), [&](int i) { return costs[i] <= least + options.tie; })) {
        Pairing pairing = assign(groups, normalisedGroupsOf(candidate, frames[index], 40 * leadingGroups), options);
        pairing.partners.resize(query.faceGroups.size(), unpaired);
        const double paired = sumOf(indicesOf(query.faceGroups), [&](int group) {
            return pairing.partners[group] == unpaired ? 0 : query.faceGroups[group].area;
        });
        qCDebug(logging::pairing) << "pose" << index << "in full costs" << pairing.cost << "and pairs"
                                  << paired / sumOf(query.faceGroups, &FaceGroup::area) << "of the area, where"
                                  << options.leastShare << "is needed; partners:" << pairing.partners;
        if (paired < options.leastShare * sumOf(query.faceGroups, &FaceGroup::area) ||
            !seen.insert(pairing.partners).second)
            continue;
        const Placement fromFrame{.axes = frames[index]};
        for (Vec3& axis : pairing.pose.axes)
            axis = fromFrame.turn(inTriad(axis, query.frame));
        pairing.pose.shift = middleOf(candidate, frames[index]) - pairing.pose.turn(query.middle());
        ranked.emplace_back(amountOfChange(targetsOf(query, candidate, pairing)) + pairingCostWeight * pairing.cost,
                            std::move(pairing));
    }
    sortBy(ranked, [](const auto& one) { return sortKey(one.first); });

    // Pairings that give the same dimensions the same values count as one alternative.
    std::vector<Pairing> pairings;
    std::set<std::set<std::pair<QString, long>>> outcomes;
    for (auto& [change, pairing] : ranked) {
        std::set<std::pair<QString, long>> outcome;
        for (const TargetDimension& target : targetsOf(query, candidate, pairing))
            if (target.changes())
                outcome.emplace(target.dimension.id, roundedKey(target.value));
        if (!outcomes.insert(outcome).second)
            continue;
        qCDebug(logging::pairing) << "alternative" << pairings.size() + 1 << "scores" << change << "at cost"
                                  << pairing.cost << "and changes" << outcome.size()
                                  << "dimensions; partners:" << pairing.partners;
        pairings.push_back(std::move(pairing));
    }
    return pairings;
}

} // namespace cognate
