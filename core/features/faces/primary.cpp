#include "core/features/faces/primary.h"

#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

// An extrusion explains more area than the simpler readings wherever a cut runs through, so they get a head start.
constexpr double blockHeadStart = 1.87;
constexpr double revolutionHeadStart = 1.37;
constexpr double thickestPlate = 0.213; ///< Thickness against width.

Feature describeBlock(const BlendSuppressedGraph& unblended, const Stock& stock, const Box& box)
{
    Feature block{.type = FeatureType::Primary, .profile = Profile::Rectangular, .faces = stock.faces};
    measureAlong(block, unblended,
                 box.axes.at(maxBy(indicesOf(box.axes), [&](int i) { return -box.ranges.at(i).length(); })));
    auto lengths = mapped(box.ranges, &Interval::length);
    std::sort(lengths.begin(), lengths.end());
    block.sizes = {.length = lengths[2], .width = lengths[1], .depth = lengths[0]};
    block.style = block.sizes.depth < thickestPlate * block.sizes.width ? Style::Plate : Style::Block;
    return block;
}

Feature describeRevolution(const BlendSuppressedGraph& unblended, const Stock& stock)
{
    Feature body{
        .type = FeatureType::Primary, .profile = Profile::Circular, .style = Style::Revolved, .faces = stock.faces};
    measureAbout(body, unblended, stock.axis);
    const Indices round = filtered(stock.faces, [&](int face) { return !unblended.surface(face).isPlane(); });
    if (unblended.bySurface(round).size() == 1 && unblended.surface(round.front()).isCylinder()) {
        body.style = Style::Cylinder;
        body.sizes.diameter = 2 * unblended.surface(round.front()).radius;
    }
    return body;
}

Feature describeExtrusion(const Claims& claims, const Stock& stock)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const Sweep sweep = sweepAlong(claims.graph(), stock.faces, stock.axis.direction);
    Feature body{.type = FeatureType::Primary,
                 .profile = ringProfile(unblended, sweep),
                 .style = Style::Extruded,
                 .faces = stock.faces};
    measureAlong(body, unblended, sweep.direction);
    if (unblended.bySurface(sweep.ends).size() > 1)
        body.sizes.depth = claims.graph().extent(sweep.ends, sweep.direction).length();
    if (sweep.walls.empty() &&
        anyOf(claims.features(),
              std::mem_fn(&Feature::isTexture))) { // The blank of a gear, or a rod that is all thread.
        body.style = Style::Cylinder;
        body.profile = Profile::Circular;
        const Feature rim = maxBy(
            claims.features(), [](const Feature& feature) { return feature.isTexture() ? feature.sizes.diameter : 0; });
        body.sizes = {.diameter = rim.sizes.diameter, .depth = std::max(body.sizes.depth, rim.sizes.depth)};
        body.axis = rim.axis;
    } else if (body.sizes.depth < thickestPlate * body.sizes.width) {
        body.style = Style::Plate;
    }
    return body;
}

/// With no shape to name, the root is just the largest smooth patch, and what remains is found from there.
Feature largestPatch(const Claims& claims)
{
    const auto patches = claims.unblended().groups(
        claims.freeFaces(), [](int, const Link& link) { return link.convexity == Convexity::Smooth; });
    Feature body{.type = FeatureType::Primary};
    if (!patches.empty()) {
        body.faces = maxBy(patches, [&](const Indices& patch) { return sortKey(claims.graph().area(patch)); });
        measureAlong(body, claims.unblended(), plausibleSweeps(claims.unblended(), body.faces).front().direction);
    }
    return body;
}

} // namespace

std::vector<Level> levelsFacing(const Claims& claims, const Vec3& normal)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const Indices facing = filtered(claims.faces(), [&](int face) {
        return unblended.surface(face).isPlane() && sameDirection(unblended.surface(face).axis.direction, normal) &&
               claims.isFree(face);
    });
    auto levels = mapped(unblended.bySurface(facing), [&](const Indices& faces) {
        return Level{faces, dot(claims.graph().centroid(faces), normal), claims.graph().area(faces)};
    });
    sortBy(levels, [](const Level& level) { return -level.height; });
    return levels;
}

std::vector<Vec3> mainDirections(const Claims& claims)
{
    constexpr size_t mostCandidates = 60;
    constexpr size_t mostDirections = 9;
    const BlendSuppressedGraph& unblended = claims.unblended();
    Indices free = claims.freeFaces();
    sortBy(free, [&](int face) { return -sortKey(unblended.face(face).area); });

    std::vector<std::pair<double, Vec3>> rated;
    for (const int face : free) {
        const Vec3 normal = unblended.surface(face).axis.direction;
        if (!unblended.surface(face).isPlane() ||
            anyOf(rated, [&](const auto& known) { return parallel(known.second, normal); }))
            continue;
        rated.emplace_back(sumOf(free,
                                 [&](int index) {
                                     const Face& other = unblended.face(index);
                                     return other.area * (isEndAcross(other, normal)                     ? 1.3
                                                          : isWallAlong(other, normal, tolerance::angle) ? 1
                                                                                                         : 0);
                                 }),
                           normal);
        if (rated.size() == mostCandidates)
            break;
    }
    sortBy(rated, [](const auto& entry) { return -sortKey(entry.first); });
    rated.resize(std::min(rated.size(), mostDirections));
    return mapped(rated, [](const auto& entry) { return entry.second; });
}

std::optional<Box> claimPrimary(Claims& claims)
{
    const Stock block = bestBlock(claims);
    const Stock extrusion = bestExtrusion(claims);
    const Stock revolution = bestRevolution(claims);
    const double asRevolution = revolution.merit * revolutionHeadStart;
    const bool isSection = extrusion.thinWalled && clearlyAbove(extrusion.merit, block.merit);

    if (block.box && !isSection && block.merit * blockHeadStart > extrusion.merit && block.merit > revolution.merit) {
        claims.add(describeBlock(claims.unblended(), block, *block.box));
        return block.box;
    }
    if (asRevolution > extrusion.merit)
        claims.add(describeRevolution(claims.unblended(), revolution));
    else if (!extrusion.faces.empty())
        claims.add(describeExtrusion(claims, extrusion));
    else
        claims.add(largestPatch(claims));
    return std::nullopt;
}

} // namespace cognate
