#include "core/assembly/contact/overlaps.h"

#include "core/assembly/contact/mating.h"
#include "core/base/logging.h"

namespace cognate {
namespace {

// The thresholds in this file were chosen by trial.

/// A probe point is put this many tolerances under both surfaces, so that it passes the test for lying inside them.
constexpr double probeDepthFactor = 1.7;
/// A body lies inside another if a vertex of it is this many tolerances deep in the other.
constexpr int containmentDepthFactor = 3;
/// An overlap belongs to a thread or a press fit if it lies within this many radii of the screw's axis.
constexpr double threadReachFactor = 1.07;
/// Facets whose normals have a cosine above this (about 30°) count as parallel.
constexpr double parallelFacetsCosine = 0.87;
/// Facets whose normals have a cosine below minus this (about 166°) count as opposed.
constexpr double opposedFacetsCosine = 0.97;
/// The corners of a mesh are floats, which in a part of ordinary size are off by up to this many millimetres.
constexpr double meshRounding = 2e-5;

/// A point that lies inside both bodies, near where two faces meet.
struct Overlap {
    std::array<int, 2> faces{};
    Sample spot;
};

std::optional<Vec3> crossingPointOf(const ContactFacet& a, const ContactFacet& b, double margin)
{
    if (dot(a.normal, b.normal) > parallelFacetsCosine) {
        const std::optional<ProjectedOverlap> overlap = projectedOverlapOn(a, b);
        return overlap && a.isNear(overlap->middle, b.sag + margin) ? std::optional(overlap->middle) : std::nullopt;
    }
    // A facet that only ends on the other's plane from outside does not penetrate it. One that ends there from inside
    // does, as the side of a peg on a mating face.
    return a.heightsOf(b).low < -margin && b.heightsOf(a).low < -margin ? crossingOf(a, b, meshRounding) : std::nullopt;
}

/// Finds a point under two opposed faces. They cross at too fine an angle for pointUnderBoth(), so this starts from
/// near the facet's deepest corner.
std::optional<Vec3> sunkenPointOf(const ContactFacet& facet, const Surface& other, const Surface& own, double depth)
{
    const Vec3 deepest = maxBy(facet.corners, [&](const Vec3& corner) { return -other.heightOf(corner); });
    const Vec3 onFace = footOn(own, (deepest * 2 + facet.corners[0] + facet.corners[1] + facet.corners[2]) / 5);
    const Vec3 point = onFace - own.normalAt(onFace) * depth;
    return other.heightOf(point) < -depth ? std::optional(point) : std::nullopt;
}

std::optional<Overlap> overlapAt(const Encounter& encounter, const NearFaces& near)
{
    const double margin = encounter.options.tolerance;
    const auto& [first, second] = encounter.bodies;
    for (const auto& [i, j] : near.facets) {
        const ContactFacet a = first.facet(i);
        const ContactFacet b = second.facet(j);
        const Surface ofA = near.surfaceAt(0, a);
        const Surface ofB = near.surfaceAt(1, b);
        const double depth =
            probeDepthFactor * (margin + std::max(near.isFreeform(0) ? a.sag : 0, near.isFreeform(1) ? b.sag : 0));
        std::optional<Vec3> under;
        if (dot(a.normal, b.normal) < -opposedFacetsCosine)
            under = sunkenPointOf(b, ofA, ofB, depth);
        else if (const std::optional<Vec3> meeting = crossingPointOf(a, b, margin))
            under = pointUnderBoth(ofA, ofB, *meeting, depth);
        if (under && first.holds(*under, margin) && second.holds(*under, margin))
            return Overlap{near.faces, {*under, a.normal}};
    }
    return std::nullopt;
}

/// The second body is the smaller, and may lie wholly inside the first.
std::optional<Overlap> containment(const Encounter& encounter)
{
    const ContactFacet facet = encounter.bodies[1].facet(0);
    if (!encounter.bodies[0].holds(facet.corners[0], containmentDepthFactor * encounter.options.tolerance))
        return std::nullopt;
    return Overlap{{0, facet.face}, {facet.corners[0], facet.normal}};
}

Contact interference(const Encounter& encounter, ContactKind kind, const Overlap& overlap)
{
    Contact contact = encounter.contact(kind, overlap.faces, overlap.spot);
    contact.interferes = true;
    return contact;
}

/// If one body is a ball that overlaps a seat or a raceway, returns the most extensive contact that this stands for.
std::optional<Contact> sunkenBall(const Encounter& encounter, const std::vector<Overlap>& overlaps)
{
    std::optional<Contact> best;
    for (const int side : {0, 1}) {
        const Surface ball = encounter.bodies.at(side).surface(0);
        if (encounter.bodies.at(side).graph().faces.size() != 1 || ball.kind != SurfaceKind::Sphere)
            continue;
        for (const Overlap& overlap : overlaps) {
            const Surface seat = encounter.bodies.at(1 - side).surface(overlap.faces.at(1 - side));
            const bool conforms = seat.hollow && sameSize(seat.radius, ball.radius);
            const bool isTrack = seat.isCylinder() || seat.kind == SurfaceKind::Torus;
            if (!isTrack && !(seat.kind == SurfaceKind::Sphere && conforms))
                continue;
            const ContactKind kind = !isTrack   ? ContactKind::Surface
                                     : conforms ? ContactKind::Curve
                                                : ContactKind::Point;
            if (!best || kind < best->kind) {
                best = interference(encounter, kind, overlap);
                best->surface = ball;
            }
        }
    }
    return best;
}

/// A screw or a pin in a hole that is drawn smaller.
struct TightFit {
    Contact contact;
    Interval heights; ///< The extent of the hole along the axis of the contact's surface.

    [[nodiscard]] bool explains(const Vec3& point) const
    {
        const Surface& screw = contact.surface;
        const double height = screw.axis.heightOf(point);
        return screw.axis.distanceTo(point) < threadReachFactor * screw.radius && height > heights.low - screw.radius &&
               height < heights.high + screw.radius;
    }
};

std::optional<TightFit> tightFitAround(const Encounter& encounter, const Overlap& overlap, int holeSide)
{
    const PlacedBody& holed = encounter.bodies.at(holeSide);
    const PlacedBody& screwed = encounter.bodies.at(1 - holeSide);
    const ContactOptions& options = encounter.options;
    for (const int holeFace : indicesOf(holed.graph().faces)) {
        const Surface hole = holed.surface(holeFace);
        if (!hole.isCylinder() || !hole.hollow ||
            hole.axis.distanceTo(overlap.spot.point) > options.threadRatio * hole.radius)
            continue;
        for (const int screwFace : indicesOf(screwed.graph().faces)) {
            const Surface screw = screwed.surface(screwFace);
            if (!screw.isCylinder() || screw.hollow || screw.radius < hole.radius - options.tolerance ||
                screw.radius > std::min(options.threadRatio * hole.radius, hole.radius + options.threadDepth) ||
                !parallel(screw.axis.direction, hole.axis.direction) ||
                screw.axis.distanceTo(hole.axis.origin) > std::max(options.clearance, options.tolerance))
                continue;
            const auto faces = holeSide == 0 ? std::array{holeFace, screwFace} : std::array{screwFace, holeFace};
            TightFit fit{interference(encounter, ContactKind::Surface, {faces, overlap.spot})};
            fit.contact.surface = screw;
            for (const Sample& sample : holed.graph().faces[holeFace].samples)
                fit.heights.add(screw.axis.heightOf(holed.pose()(sample.point)));
            if (fit.explains(overlap.spot.point))
                return fit;
        }
    }
    return std::nullopt;
}

/// The box is grown from the overlaps along the axes of the second body, and its volume is counted on a grid.
Interference measured(const Encounter& encounter, const std::vector<Overlap>& strays, const std::vector<TightFit>& fits)
{
    constexpr int mostGrownFrom = 6;
    constexpr int bisections = 7;
    constexpr int gridSide = 5;
    const auto isInBoth = [&](const Vec3& point) {
        return encounter.bodies[1].holds(point, 0) && encounter.bodies[0].holds(point, 0) &&
               !anyOf(fits, [&](const TightFit& fit) { return fit.explains(point); });
    };
    const Placement& pose = encounter.bodies[1].pose();
    std::array<Interval, 3> box;
    const int stride = 1 + sizeOf(strays) / mostGrownFrom;
    for (int index = 0; index < sizeOf(strays); ++index)
        for (const int axis : {0, 1, 2}) {
            const Vec3& start = strays[index].spot.point;
            box.at(axis).add(dot(start, pose.axes.at(axis)));
            for (const double sense : index % stride == 0 ? std::vector{-1.0, 1.0} : std::vector<double>()) {
                const auto at = [&](double way) { return start + pose.axes.at(axis) * (sense * way); };
                Interval way{0, encounter.options.tolerance};
                while (way.high < encounter.bodies[1].body().box().diagonal() && isInBoth(at(way.high)))
                    way = {way.high, 3 * way.high};
                for (int round = 0; round < bisections; ++round)
                    (isInBoth(at(way.middle())) ? way.low : way.high) = way.middle();
                box.at(axis).add(dot(at(way.middle()), pose.axes.at(axis)));
            }
        }
    int inside = 0;
    for (int cell = 0; cell < gridSide * gridSide * gridSide; ++cell) {
        const auto along = [&](int axis, int place) {
            return box.at(axis).low + box.at(axis).length() * (place % gridSide + 0.5) / gridSide;
        };
        inside += isInBoth(pose.turn({along(0, cell), along(1, cell / gridSide), along(2, cell / gridSide / gridSide)}))
                      ? 1
                      : 0;
    }
    const Vec3 middle = pose.turn({box[0].middle(), box[1].middle(), box[2].middle()});
    Interference found{isInBoth(middle) ? middle : strays.front().spot.point,
                       {box[0].length(), box[1].length(), box[2].length()}};
    found.volume = found.size[0] * found.size[1] * found.size[2] * inside / std::pow(gridSide, 3);
    std::sort(found.size.begin(), found.size.end(), std::greater());
    return found;
}

} // namespace

Overlaps overlapsOf(const Encounter& encounter)
{
    std::vector<Overlap> overlaps;
    for (const NearFaces& near : encounter.near)
        if (const std::optional<Overlap> overlap = overlapAt(encounter, near))
            overlaps.push_back(*overlap);
    if (const std::optional<Overlap> buried = overlaps.empty() ? containment(encounter) : std::nullopt)
        overlaps.push_back(*buried);
    if (const std::optional<Contact> ball = sunkenBall(encounter, overlaps)) {
        qCDebug(logging::assembly) << "  overlap: taken as a ball in its seat or raceway";
        return {{*ball}};
    }

    std::vector<TightFit> fits;
    std::vector<Overlap> strays;
    for (const Overlap& overlap : overlaps) {
        if (anyOf(fits, [&](const TightFit& fit) { return fit.explains(overlap.spot.point); }))
            continue;
        std::optional<TightFit> fit = tightFitAround(encounter, overlap, 0);
        if (!fit)
            fit = tightFitAround(encounter, overlap, 1);
        if (!fit) {
            qCDebug(logging::assembly)
                << "  overlap: an interference, because no thread, press fit or ball explains it at"
                << overlap.spot.point.x << overlap.spot.point.y << overlap.spot.point.z << "in the first part's frame";
            strays.push_back(overlap);
            continue;
        }
        qCDebug(logging::assembly) << "  overlap: taken as a thread or press fit of radius"
                                   << fit->contact.surface.radius;
        fits.push_back(*fit);
    }
    Overlaps result{mapped(fits, &TightFit::contact)};
    // Loose faces take up no space, so they can only cross a solid.
    if (!strays.empty() && encounter.bodies[0].body().solid().volume > 0 &&
        encounter.bodies[1].body().solid().volume > 0)
        result.unexplained = interference(encounter, ContactKind::Unsolved, strays.front());
    // What is inside a body that is not closed can only be guessed.
    if (!strays.empty() && encounter.bodies[0].body().solid().sound && encounter.bodies[1].body().solid().sound)
        result.interference = measured(encounter, strays, fits);
    return result;
}

} // namespace cognate
