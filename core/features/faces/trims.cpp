#include "core/features/faces/trims.h"

#include "core/features/faces/bosses.h"
#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

constexpr size_t mostTrims = 4;
/// A cut that left more of the body's surface than this is no trim: the primary shape has been misread.
constexpr double largestTrimShare = 0.37;

Vec3 meanNormalOf(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    Vec3 sum;
    for (const int face : faces)
        sum += meanNormal(unblended.face(face)) * unblended.face(face).area;
    return unit(sum);
}

std::optional<Feature> asChannel(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const Surface& first =
        unblended.surface(maxBy(faces, [&](int face) { return unblended.surface(face).kind == SurfaceKind::Torus; }));
    const bool oneSection = allOf(faces, [&](int face) {
        const Surface& surface = unblended.surface(face);
        return surface.hollow && !surface.isCone() && sameSize(surface.radius, first.radius);
    });
    if (first.kind != SurfaceKind::Torus || !oneSection)
        return std::nullopt;
    Feature channel{.type = FeatureType::Slot,
                    .profile = Profile::Circular,
                    .style = Style::Channel,
                    .through = true,
                    .faces = faces};
    measureAlong(channel, unblended, first.axis.direction);
    channel.sizes = {.radius = first.radius, .circleDiameter = faces.size() == 1 ? 2 * first.majorRadius : 0};
    return channel;
}

std::optional<Feature> asTurned(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const Surface& round = unblended.surface(maxBy(faces, [&](int face) {
        return std::tuple(unblended.surface(face).hasAxis(), !unblended.surface(face).isPlane(),
                          unblended.face(face).area);
    }));
    const bool isBall = round.kind == SurfaceKind::Sphere;
    const Axis axis{round.axis.origin, isBall ? meanNormalOf(unblended, faces) : round.axis.direction};
    if (!(isBall || round.hasAxis()) || norm(axis.direction) == 0 ||
        allOf(faces, [&](int face) { return isWallAlong(unblended.face(face), axis.direction, tolerance::angle); }) ||
        !allOf(faces, [&](int face) { return unblended.surface(face).isRevolvedAbout(axis); }))
        return std::nullopt;
    Feature turned{.type = FeatureType::Notch,
                   .profile = Profile::Annular,
                   .style = Style::Contour,
                   .through = true,
                   .faces = faces};
    measureAbout(turned, unblended, axis);
    if (isBall && !round.hollow && unblended.bySurface(faces).size() == 1) {
        turned.type = FeatureType::Boss;
        turned.profile = Profile::Circular;
        turned.style = Style::Dome;
        turned.through = false;
        turned.sizes = {.radius = round.radius};
    }
    return turned;
}

std::optional<Feature> asRound(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const Surface& surface = unblended.surface(faces.front());
    const int tangents =
        countOf(unblended.links(faces.front()), [](const Link& link) { return link.convexity == Convexity::Smooth; });
    if (faces.size() > 1 || !surface.isCylinder() || surface.hollow || tangents < 2)
        return std::nullopt;
    const bool isFull = unblended.graph().sweptAngle(faces, surface.axis) > nearlyHalfATurn;
    Feature round{.type = FeatureType::Fillet, .style = isFull ? Style::FullRound : Style::Plain, .faces = faces};
    measureAlong(round, unblended, surface.axis.direction);
    round.sizes = {.radius = surface.radius};
    return round;
}

/// A flat top whose walls are flush with those below it for some of their way round, and so belong to another feature.
std::optional<Feature> asFlushPad(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const Surface& top = unblended.surface(faces.front());
    const auto rim = filtered(unblended.links(faces.front()), [](const Link& link) { return !link.inner; });
    const Vec3 rise = top.axis.direction;
    if (faces.size() > 1 || !top.isPlane() ||
        !allOf(rim, [&](const Link& link) { return link.isConvex() && isWallAlong(unblended.face(link.to), rise); }))
        return std::nullopt;
    const Indices walls = sortedUnique(mapped(rim, &Link::to));
    Interval heights;
    for (const int wall : walls)
        for (const Link& link : unblended.links(wall))
            if (const Surface& ground = unblended.surface(link.to);
                link.isConcave() && ground.isPlane() && sameDirection(ground.axis.direction, rise))
                heights.add(-top.heightOf(ground.axis.origin));
    if (heights.isEmpty() || heights.low < tolerance::length)
        return std::nullopt;
    Feature pad{.type = FeatureType::Boss,
                .profile = ringProfile(unblended, sweepAlong(unblended.graph(), walls, rise)),
                .faces = faces};
    if (const Surface& wall = unblended.surface(walls.front()); pad.isRound() && wall.hasAxis())
        measureAbout(pad, unblended, {wall.axis.origin, rise});
    else
        measureAlong(pad, unblended, rise);
    pad.sizes.depth = heights.low;
    pad.boxVolume = unblended.graph().area(faces) * heights.low;
    return pad;
}

/// A plane that rises into no wall is what one straight cut leaves. At 45° across a square corner, it is a chamfer.
std::optional<Feature> asPlaneCut(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const Surface& surface = unblended.surface(faces.front());
    if (!surface.isPlane() || unblended.bySurface(faces).size() > 1)
        return std::nullopt;
    double square = 0;
    double all = 0;
    for (const int face : faces)
        for (const Link& link : filtered(unblended.links(face), [](const Link& one) { return !one.inner; })) {
            all += link.length;
            square += isWallAlong(unblended.face(link.to), surface.axis.direction) ? link.length : 0;
        }
    const auto mitres = filtered(unblended.links(faces.front()), [&](const Link& link) {
        return link.isConvex() && unblended.surface(link.to).isPlane() &&
               std::abs(angleBetween(surface.axis.direction, unblended.surface(link.to).axis.direction) - pi / 4) <
                   tolerance::tangent;
    });
    for (const Link& mitre : mitres)
        if (const Vec3 side = unblended.surface(mitre.to).axis.direction; anyOf(mitres, [&](const Link& other) {
                return perpendicular(side, unblended.surface(other.to).axis.direction, tolerance::tangent);
            })) {
            Feature chamfer{.type = FeatureType::Chamfer, .faces = faces};
            measureAlong(chamfer, unblended, side);
            chamfer.sizes = {.width = unblended.graph().extent(faces, side).length()};
            return chamfer;
        }
    const bool isSlanted = clearlyAbove(all, square);
    Feature cut{.type = FeatureType::Notch,
                .profile = isSlanted ? Profile::Slanted : Profile::Rectangular,
                .style = isSlanted ? Style::Bevel : Style::Plain,
                .through = true,
                .faces = faces};
    measureAlong(cut, unblended, surface.axis.direction);
    cut.sizes.depth = 0;
    return cut;
}

std::optional<Feature> asContour(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    for (const Sweep& sweep : plausibleSweeps(unblended, faces))
        if (sweep.walls.size() == faces.size()) {
            Feature cut{.type = FeatureType::Notch, .style = Style::Contour, .through = true, .faces = faces};
            measureAlong(cut, unblended, sweep.direction);
            return cut;
        }
    return std::nullopt;
}

std::optional<Feature> asOneTrim(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    for (const auto reading : {asChannel, asRound, asFlushPad, asPlaneCut, asTurned, asContour})
        if (auto trim = reading(unblended, faces))
            return trim;
    return std::nullopt;
}

/// Splits off the largest run of walls along one direction, or else the pieces of the largest surface.
std::vector<Indices> splitOnce(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    const auto anyLink = [](int, const Link&) { return true; };
    std::vector<Indices> runs = unblended.bySurface(faces);
    for (const Sweep& sweep : plausibleSweeps(unblended, faces))
        append(runs, unblended.groups(sweep.walls, anyLink));
    const Indices largest = maxBy(runs, [&](const Indices& run) { return sortKey(unblended.graph().area(run)); });
    std::vector<Indices> parts =
        unblended.groups(filtered(faces, [&](int face) { return !contains(largest, face); }), anyLink);
    parts.push_back(largest);
    return parts;
}

} // namespace

Features readAsTrims(const BlendSuppressedGraph& unblended, const Indices& faces, double bodyArea)
{
    const bool isLoose = allOf(faces, [&](int face) { return unblended.links(face).empty(); });
    if (const auto loft = isLoose ? std::nullopt : asLoft(unblended, faces))
        return {*loft};
    if (isLoose || unblended.graph().area(faces) > largestTrimShare * bodyArea)
        return {};
    Features trims;
    for (std::vector<Indices> waiting{faces}; !waiting.empty();) {
        const Indices some = std::move(waiting.back());
        waiting.pop_back();
        if (auto trim = asOneTrim(unblended, some)) {
            trims.push_back(std::move(*trim));
            continue;
        }
        const std::vector<Indices> parts = splitOnce(unblended, some);
        append(waiting, parts);
        if (parts.size() == 1 || trims.size() + waiting.size() > mostTrims)
            return {};
    }
    return trims;
}

} // namespace cognate
