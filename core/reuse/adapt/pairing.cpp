#include "core/reuse/adapt/pairing.h"

#include "core/base/assignment.h"
#include "core/base/fault.h"
#include "core/base/logging.h"
#include "core/reuse/adapt/like_topology.h"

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

std::vector<NormalisedGroup> normalised(const PartLayout& part, const Triad& triad, std::span<const FaceGroup> some)
{
    const Spans box = part.spansOf(indicesOf(part.graph.faces), triad);
    const Vec3 sides{std::max(box[0].length(), thinnestBox), std::max(box[1].length(), thinnestBox),
                     std::max(box[2].length(), thinnestBox)};
    std::vector<NormalisedGroup> groups;
    for (const FaceGroup& group : some) {
        NormalisedGroup& added = groups.emplace_back(
            NormalisedGroup{&group, inTriad(group.surface.axis.direction, triad), part.spansOf(group.faces, triad)});
        for (const int axis : {0, 1, 2}) {
            const double side = std::max(box.at(axis).length(), thinnestBox);
            Interval& span = added.spans.at(axis);
            span = {(span.low - box.at(axis).low) / side, (span.high - box.at(axis).low) / side};
        }
        const Vec3 facing{std::abs(added.direction.x), std::abs(added.direction.y), std::abs(added.direction.z)};
        const Vec3 areas{sides.y * sides.z, sides.x * sides.z, sides.x * sides.y};
        added.cover =
            group.area /
            dot(group.surface.isPlane() ? facing : Vec3{sidewaysBias, sidewaysBias, sidewaysBias} - facing, areas);
        const Feature& feature = part.featureOf(group);
        if (feature.type != FeatureType::Primary)
            added.detail = feature.isBlend() ? blendCost : featureCost;
    }
    return groups;
}

std::vector<NormalisedGroup> normalisedGroupsOf(const PartLayout& part, const Triad& triad, size_t most)
{
    return normalised(part, triad, std::span(part.faceGroups).first(std::min(most, part.faceGroups.size())));
}

/// Each face of the graph as a group of its own.
std::vector<FaceGroup> singleFacesOf(const PartLayout& part)
{
    return mapped(indicesOf(part.graph.faces), [&](int face) {
        const Face& own = part.graph.faces[face];
        return FaceGroup{own.surface, {face}, part.tree.piecesOfFace[face], own.area, own.centroid, part.ownerOf(face)};
    });
}

double placeMismatch(const NormalisedGroup& a, const NormalisedGroup& b)
{
    return positionWeight * sumOf(std::array{0, 1, 2}, [&](int axis) {
               return std::abs(a.spans.at(axis).low - b.spans.at(axis).low) +
                      std::abs(a.spans.at(axis).high - b.spans.at(axis).high);
           });
}

/// The angle between the normals or the axes of two faces of one kind.
double angleMismatch(const NormalisedGroup& query, const NormalisedGroup& candidate)
{
    const Surface& surface = query.group->surface;
    if (surface.kind == SurfaceKind::Sphere || surface.kind == SurfaceKind::Freeform)
        return 0;
    const double angle = angleBetween(query.direction, candidate.direction);
    return surface.isPlane() || surface.isCone() ? angle : std::min(angle, pi - angle);
}

double mismatch(const NormalisedGroup& query, const NormalisedGroup& candidate, const PairingOptions& options)
{
    constexpr double never = 100;
    const Surface& a = query.group->surface;
    const Surface& b = candidate.group->surface;
    if (a.kind != b.kind || a.hollow != b.hollow || a.kind == SurfaceKind::Freeform)
        return never;
    const double angle = angleMismatch(query, candidate);
    const auto isSlanted = [](const Vec3& v) {
        return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)}) < squareCosine;
    };
    if (angle > (a.isPlane() && isSlanted(query.direction) && isSlanted(candidate.direction) ? options.slantedAngle
                                                                                             : options.angle))
        return never;

    const double cost = angleWeight * angle + areaWeight * std::abs(std::log(query.cover / candidate.cover)) +
                        std::max(candidate.detail - query.detail, 0.0) + placeMismatch(query, candidate);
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

Placement poseOf(const PartLayout& query, const PartLayout& candidate, const Triad& frame)
{
    const Placement fromFrame{.axes = frame};
    Placement pose;
    for (Vec3& axis : pose.axes)
        axis = fromFrame.turn(inTriad(axis, query.frame));
    pose.shift = middleOf(candidate, frame) - pose.turn(query.middle());
    return pose;
}

/// Pairs the faces of two parts of like topology, if they also point roughly the same ways in these frames.
std::optional<Pairing> pairedByTopology(const LikeTopology& topology, const PartLayout& query, const Triad& queryFrame,
                                        const PartLayout& candidate, const Triad& frame, const PairingOptions& options)
{
    const std::vector<FaceGroup> ownFaces = singleFacesOf(query);
    const std::vector<FaceGroup> otherFaces = singleFacesOf(candidate);
    const auto own = normalised(query, queryFrame, ownFaces);
    const auto others = normalised(candidate, frame, otherFaces);
    const auto cost = [&](int a, int b) {
        const double angle = angleMismatch(own[a], others[b]);
        const double most = own[a].group->surface.isPlane() ? options.slantedAngle : options.angle;
        return angle > most ? std::numeric_limits<double>::infinity()
                            : angleWeight * angle + placeMismatch(own[a], others[b]);
    };
    const std::optional<Indices> twins = topology.twins(cost);
    if (!twins)
        return {};
    const auto partnerOf = [&](const FaceGroup& group) {
        return candidate.groupOfFileFace[candidate.tree.piecesOfFace[(*twins)[group.faces.front()]].front()];
    };
    Pairing pairing{.partners = mapped(query.faceGroups, partnerOf), .twins = *twins};
    pairing.cost =
        sumOf(indicesOf(own), [&](int face) { return cost(face, (*twins)[face]); }) / (unpairedCost * sizeOf(own));
    // Faces that lie on one surface in the candidate alone cannot take dimensions from two of the query's.
    for (const int group : indicesOf(pairing.partners))
        if (contains(std::span(pairing.partners).first(group), pairing.partners[group]))
            return {};
    return pairing;
}

std::vector<Pairing> pairingsByTopology(const PartLayout& query, const PartLayout& candidate,
                                        const std::vector<Triad>& frames, const PairingOptions& options)
{
    const LikeTopology topology(query, candidate);
    std::vector<Pairing> pairings;
    for (const Triad& frame : topology.isPossible() ? frames : std::vector<Triad>())
        if (std::optional<Pairing> pairing =
                pairedByTopology(topology, query, query.frame, candidate, frame, options)) {
            pairing->pose = poseOf(query, candidate, frame);
            pairings.push_back(std::move(*pairing));
        }
    if (!pairings.empty()) {
        const double least = maxBy(pairings, [](const Pairing& one) { return -one.cost; }).cost;
        std::erase_if(pairings, [&](const Pairing& one) { return one.cost > least + options.tie; });
    }
    qCDebug(logging::pairing) << pairings.size() << "poses pair the faces by their topology";
    return pairings;
}

std::vector<Pairing> pairingsByPlace(const PartLayout& query, const PartLayout& candidate,
                                     const std::vector<Triad>& frames, const PairingOptions& options)
{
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
    std::vector<Pairing> pairings;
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
        pairing.pose = poseOf(query, candidate, frames[index]);
        pairings.push_back(std::move(pairing));
    }
    return pairings;
}

} // namespace

Indices twinsInPlace(const PartLayout& part, const PartLayout& other)
{
    if (const auto pairing = pairedByTopology({part, other}, part, part.frame, other, part.frame, {}))
        return pairing->twins;
    const std::vector<FaceGroup> ownFaces = singleFacesOf(part);
    const std::vector<FaceGroup> otherFaces = singleFacesOf(other);
    return assign(normalised(part, part.frame, ownFaces), normalised(other, part.frame, otherFaces), {}).partners;
}

std::vector<Pairing> pairFaces(const PartLayout& query, const PartLayout& candidate, const PairingOptions& options)
{
    const std::vector<Triad> frames = framesToTry(query, candidate, options.angle);
    std::vector<Pairing> found = pairingsByTopology(query, candidate, frames, options);
    if (found.empty())
        found = pairingsByPlace(query, candidate, frames, options);
    auto ranked = mapped(found, [&](const Pairing& pairing) {
        return std::pair(amountOfChange(targetsOf(query, candidate, pairing)) + pairingCostWeight * pairing.cost,
                         pairing);
    });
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
