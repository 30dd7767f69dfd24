// An extrusion is an outline between two opposite levels. For each likely direction and each pair of large levels, the
// walls that join the two caps are collected, once with and once without those that stop short. An outline with only
// one flat cap is proposed too. Only the fits that explain most area are kept, because each costs a whole tree to
// judge.

#include "core/base/least_squares.h"
#include "core/features/bases/base.h"
#include "core/features/bases/levels.h"
#include "core/features/description_length.h"
#include "core/features/faces/sweep.h"

#include <map>
#include <set>

namespace cognate {
namespace {

/// Some faces that could be an outline swept along a direction.
struct Prism {
    Indices faces;
    Vec3 direction;
    double area = 0; ///< That it explains, less a penalty for what does not fit.
    bool thinWalled = false;
    int shortWalls = 0; ///< They stop short of a cap, so that something else must have cut them.
    bool hasBothCaps = true;
};

/// Whether the outline may have walls that do not reach from one cap to the other.
enum class ShortWalls : std::uint8_t { Take, Leave };

/// An outline swept from one level to another.
class ExtrusionFit {
public:
    ExtrusionFit(const Claims& claims, const Vec3& direction, const Level& bottom, const Level& top)
        : m_claims(claims), m_unblended(claims.unblended()),
          m_direction(direction), m_caps{&bottom, &top}, m_heights{-bottom.height, top.height}
    {
    }

    [[nodiscard]] Prism fit(ShortWalls shortWalls) const
    {
        std::map<int, std::array<bool, 2>> capsMet;
        for (const int cap : {0, 1})
            for (const int face : m_caps.at(cap)->faces)
                for (const Link& link : m_unblended.links(face))
                    if (link.isConvex() && link.isOuter() && mayBeWall(link.to))
                        capsMet[link.to].at(cap) = true;

        Indices faces = m_caps[0]->faces;
        append(faces, m_caps[1]->faces);
        std::set<const Feature*> textures;
        for (const auto& [wall, met] : capsMet)
            if (const Feature* texture = m_claims.ownerOf(wall)) {
                if (textures.insert(texture).second)
                    append(faces, texture->faces);
            } else if ((met[0] && met[1]) || reachesBothEnds(wall) ||
                       (shortWalls == ShortWalls::Take && !standsOnAFloor(wall))) {
                faces.push_back(wall);
            }

        Prism best;
        for (const Indices& group : m_unblended.groups(faces, [](int, const Link& link) { return link.isOuter(); }))
            if (Prism prism = rate(group); clearlyAbove(prism.area, best.area))
                best = std::move(prism);
        return best;
    }

private:
    /// Teeth and threads close the outline like walls, though they stay features of their own.
    [[nodiscard]] bool mayBeWall(int face) const
    {
        const Feature* owner = m_claims.ownerOf(face);
        return owner ? owner->isTexture() && !owner->isCut() &&
                           parallel(owner->axis.direction, m_direction, fittedAxisWithin)
                     : isWallAlong(m_unblended.face(face), m_direction);
    }

    /// Whether the wall is that of a step between the caps.
    [[nodiscard]] bool standsOnAFloor(int wall) const
    {
        return anyOf(m_unblended.links(wall), [&](const Link& link) {
            const Face& other = m_unblended.face(link.to);
            return link.isConcave() && !link.inner && !isWallAlong(other, m_direction) &&
                   m_heights.strictlyHolds(dot(link.point, m_direction));
        });
    }

    [[nodiscard]] bool reachesBothEnds(int wall) const
    {
        constexpr double nearlyAll = 0.97; // A wall may have lost a little to a blend that was not seen as one.
        return m_unblended.extent({wall}, m_direction).overlap(m_heights) > nearlyAll * m_heights.length();
    }

    [[nodiscard]] Prism rate(Indices group) const
    {
        std::sort(group.begin(), group.end());
        const auto inGroup = [&](int face) { return std::binary_search(group.begin(), group.end(), face); };
        std::array<double, 2> capArea{};
        double coverage = 1;
        double perimeter = 0;
        for (const int cap : {0, 1}) {
            double walled = 0;
            double all = 0;
            for (const int face : filtered(m_caps.at(cap)->faces, inGroup)) {
                capArea.at(cap) += m_unblended.face(face).area;
                for (const Link& link : m_unblended.links(face)) {
                    all += link.inner ? 0 : link.length;
                    walled += !link.inner && inGroup(link.to) ? link.length : 0;
                }
            }
            if (!m_caps.at(cap)->faces.empty())
                coverage = std::min(coverage, all > 0 ? walled / all : 0);
            perimeter = std::max(perimeter, all);
        }

        const Indices walls =
            filtered(group, [&](int face) { return !isEndAcross(m_unblended.face(face), m_direction); });
        const double wallArea = sumOf(walls, [&](int wall) {
            const Interval own = m_unblended.graph().extent({wall}, m_direction);
            return m_unblended.face(wall).area * std::max(own.overlap(m_heights), 0.0) /
                   std::max(own.length(), tolerance::roundoff);
        });
        Prism prism{.faces = filtered(group, [&](int face) { return m_claims.isFree(face); }),
                    .direction = m_direction};
        prism.area = (capArea[0] + capArea[1] + wallArea) * std::sqrt(coverage);
        prism.shortWalls = countOf(walls, [&](int wall) { return m_claims.isFree(wall) && !reachesBothEnds(wall); });
        prism.thinWalled = prism.area > 0 && isThinWalled(group, std::max(capArea[0], capArea[1]), perimeter, coverage);
        return prism;
    }

    /// An angle, a channel or bent sheet: the section is a narrow band that fills little of its rectangle.
    [[nodiscard]] bool isThinWalled(const Indices& group, double section, double perimeter, double coverage) const
    {
        Feature outline{
            .faces = filtered(group, [&](int face) { return isEndAcross(m_unblended.face(face), m_direction); })};
        const Indices caps = outline.faces;
        outline.faces = group;
        measureAlong(outline, m_unblended, m_direction);
        const bool pierced = anyOf(caps, [&](int face) {
            return anyOf(m_unblended.links(face), [](const Link& link) { return link.inner; });
        });
        // A pierced section must be sparser and more winding, or a plate with windows would pass.
        constexpr double leastWalledRim = 0.77;
        const double mostFill = pierced ? 0.33 : 0.53;
        const double leastWinding = pierced ? 2.13 : 1.5; // The perimeter against length plus width.
        const double fill = section / (outline.sizes.length * outline.sizes.width);
        const double thickness = 2 * section / perimeter;
        return coverage > leastWalledRim && fill < mostFill && thickness < thickestPlate * outline.sizes.width &&
               perimeter > leastWinding * (outline.sizes.length + outline.sizes.width) &&
               (pierced || isEvenlyThick(group, thickness));
    }

    /// Whether most flat walls have an opposite one at about the mean thickness behind them.
    [[nodiscard]] bool isEvenlyThick(const Indices& group, double meanThickness) const
    {
        // The mean is too low by the ends of the legs, so the range lies above it.
        constexpr Interval likeTheMean{0.83, 1.43};
        constexpr double mostWalls = 0.73;
        const Indices walls = filtered(group, [&](int face) {
            return m_unblended.surface(face).isPlane() && !isEndAcross(m_unblended.face(face), m_direction);
        });
        const Indices backed = filtered(walls, [&](int wall) {
            const Surface& front = m_unblended.surface(wall);
            return anyOf(walls, [&](int other) {
                const double behind = -front.heightOf(m_unblended.face(other).centroid) / meanThickness;
                return isIn(likeTheMean, behind) &&
                       sameDirection(front.axis.direction, -m_unblended.surface(other).axis.direction,
                                     tolerance::draft);
            });
        });
        return m_unblended.graph().area(backed) >= mostWalls * m_unblended.graph().area(walls);
    }

    const Claims& m_claims;
    const BlendSuppressedGraph& m_unblended;
    Vec3 m_direction;
    std::array<const Level*, 2> m_caps;
    Interval m_heights;
};

/// An outline without two square caps promises only this share of its area, since it is seldom what was drawn.
constexpr double irregularDiscount = 0.73;

/// An outline swept at a slant to its cap, as in a strut with mitred ends.
Prism leaningPrism(const Claims& claims, const Level& cap, const Indices& walls)
{
    constexpr double flattestLean = degrees(17.2); // Walls that lie flatter on their cap are slopes, not a strut.
    const BlendSuppressedGraph& unblended = claims.unblended();
    const Vec3 direction =
        leastSpreadDirection(mapped(walls, [&](int wall) { return meanNormal(unblended.face(wall)); }));
    if (walls.size() < 4 ||
        perpendicular(direction, unblended.surface(cap.faces.front()).axis.direction, flattestLean) ||
        !allOf(walls, [&](int wall) {
            return claims.isFree(wall) && isWallAlong(unblended.face(wall), direction, tolerance::angle);
        }))
        return {};
    Indices faces = walls;
    append(faces, filtered(claims.freeFaces(), [&](int face) {
               return !contains(walls, face) && unblended.surface(face).isPlane() &&
                      2 * countOf(unblended.links(face), [&](const Link& link) {
                          return link.isConvex() && link.isOuter() && contains(walls, link.to);
                      }) > sizeOf(walls) + 1;
           }));
    return {.faces = faces, .direction = direction, .area = claims.graph().area(faces) * irregularDiscount};
}

/// An outline whose far end is mitred, domed or flanged. It must be walled all round, and counts for less.
Prism withOneCap(const Claims& claims, const Vec3& direction, const Level& bottom)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    Indices walls;
    for (const int face : bottom.faces)
        for (const Link& link : unblended.links(face))
            if (link.isOuter() && link.isConvex())
                walls.push_back(link.to);
            else if (!link.inner)
                return {};
    walls = sortedUnique(std::move(walls));
    if (walls.empty())
        return {};
    if (!allOf(walls, [&](int wall) { return isWallAlong(unblended.face(wall), direction); }))
        return leaningPrism(claims, bottom, walls);
    const Level farEnd{.height = claims.graph().extent(walls, direction).high};
    Prism prism = ExtrusionFit(claims, direction, bottom, farEnd).fit(ShortWalls::Take);
    prism.area *= irregularDiscount;
    prism.thinWalled = false;
    prism.hasBothCaps = false;
    return prism;
}

std::vector<Level> largestLevels(const Claims& claims, const Vec3& normal)
{
    constexpr int mostLevels = 5;
    std::vector<Level> levels = levelsFacing(claims, normal);
    if (sizeOf(levels) <= mostLevels)
        return levels;
    const double outermost = levels.front().height;
    sortBy(levels, [](const Level& level) { return -level.area; });
    const double least = levels[mostLevels].area;
    return filtered(levels,
                    [&](const Level& level) { return level.height == outermost || clearlyAbove(level.area, least); });
}

Feature describeExtrusion(const Claims& claims, const Prism& prism)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const Sweep sweep = sweepAlong(claims.graph(), prism.faces, prism.direction);
    Feature body{.type = FeatureType::Primary,
                 .profile = ringProfile(unblended, sweep),
                 .style = Style::Extruded,
                 .faces = prism.faces};
    measureAlong(body, unblended, sweep.direction);
    // A cap may run on into a boss that is flush with it, so walls that close the outline are the better measure.
    if (sweep.closure > nearlyHalfATurn) {
        Feature outline{.profile = body.profile, .faces = sweep.walls};
        measureAlong(outline, unblended, sweep.direction);
        body.sizes.length = outline.sizes.length;
        body.sizes.width = outline.sizes.width;
    }
    // So may a wall, and then only the distances between opposite walls are sure.
    if (const auto walls = unblended.bySurface(sweep.walls);
        body.profile == Profile::Rectangular && walls.size() == 4) {
        Interval widths;
        for (const Indices& front : walls)
            for (const Indices& back : walls)
                if (const Surface& wall = unblended.surface(front[0]);
                    sameDirection(wall.axis.direction, -unblended.surface(back[0]).axis.direction))
                    widths.add(-wall.heightOf(unblended.face(back[0]).centroid));
        if (body.sizes.draft == 0 && widths.low > 0 && !widths.isEmpty()) {
            body.sizes.length = widths.high;
            body.sizes.width = widths.low;
        }
    }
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
    } else if (body.profile == Profile::Circular && sweep.closure > mostOfATurn) {
        body.style = Style::Cylinder;
        body.sizes = {.diameter = body.sizes.length, .depth = body.sizes.depth};
        if (const Surface& wall = unblended.surface(sweep.walls.front()); wall.isCylinder()) {
            body.sizes.diameter = 2 * wall.radius;
            body.axis.origin = wall.axis.at(wall.axis.heightOf(body.axis.origin));
        }
    } else if (body.sizes.depth < thickestPlate * body.sizes.width) {
        body.style = Style::Plate;
    } else if (body.profile == Profile::Rectangular && sizeOf(unblended.bySurface(sweep.walls)) == 4) {
        body.style = Style::Block;
    }
    if (body.profile == Profile::Rectangular && body.style != Style::Extruded) {
        std::array sides{body.sizes.depth, body.sizes.width, body.sizes.length};
        std::sort(sides.begin(), sides.end());
        body.sizes = {.length = sides[2], .width = sides[1], .depth = sides[0], .draft = body.sizes.draft};
        body.style = sides[0] < thickestPlate * sides[1] ? Style::Plate : Style::Block;
    }
    return body;
}

Base baseOf(const Claims& claims, const Prism& prism)
{
    const Feature root = describeExtrusion(claims, prism);
    const Sweep sweep = sweepAlong(claims.graph(), prism.faces, prism.direction);
    const bool isPlateOutline = root.style == Style::Plate &&
                                sameSize(root.sizes.depth, claims.graph().extent(sweep.ends, prism.direction).length());
    const double share = prism.thinWalled ? cost::thinOutline : isPlateOutline ? cost::plateOutline : 1;
    const double outline = share * outlineCost(claims.unblended(), sweep.walls, root.profile);
    return {.features = {root},
            .cost = cost::extrusion + outline + cost::shortWall * prism.shortWalls +
                    (prism.hasBothCaps ? 0 : cost::openEnd) - (prism.thinWalled ? cost::thinSectionBonus : 0),
            .promise = prism.area};
}

} // namespace

Bases proposeExtrusions(const Claims& claims)
{
    constexpr int mostForADirection = 4;
    constexpr int mostInAll = 9;
    Bases all;
    for (const Vec3& direction : mainDirections(claims)) {
        std::vector<Prism> prisms;
        const std::vector<Level> tops = largestLevels(claims, direction);
        for (const Level& bottom : largestLevels(claims, -direction)) {
            prisms.push_back(withOneCap(claims, direction, bottom));
            for (const Level& top : tops)
                if (top.height + bottom.height > tolerance::length)
                    for (const ShortWalls shortWalls : {ShortWalls::Take, ShortWalls::Leave})
                        prisms.push_back(ExtrusionFit(claims, direction, bottom, top).fit(shortWalls));
        }
        for (const Level& top : tops)
            prisms.push_back(withOneCap(claims, -direction, top));
        std::erase_if(prisms, [](const Prism& prism) { return prism.area <= 0 || prism.faces.empty(); });
        append(all, mostPromising(mapped(prisms, [&](const Prism& prism) { return baseOf(claims, prism); }),
                                  mostForADirection));
    }
    return mostPromising(std::move(all), mostInAll);
}

} // namespace cognate
