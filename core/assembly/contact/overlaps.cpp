#include "core/assembly/contact/overlaps.h"

#include "core/assembly/contact/mating.h"

namespace cognate {
namespace {

constexpr double sameWay = 0.87;  ///< The cosine from which two facets count as lying side by side.
constexpr double squarely = 0.97; ///< And that from which, negated, they look squarely at each other.

/// A point that lies inside both bodies, near where two faces meet.
struct Overlap {
    std::array<int, 2> faces{};
    Sample spot;
};

std::optional<Vec3> meetingOf(const ContactFacet& a, const ContactFacet& b, double margin)
{
    if (dot(a.normal, b.normal) > sameWay) {
        const std::optional<Shadow> shadow = shadowOn(a, b);
        return shadow && a.isNear(shadow->middle, b.sag + margin) ? std::optional(shadow->middle) : std::nullopt;
    }
    // One that merely stands on the other does not enter it.
    return a.heightsOf(b).low < -margin && b.heightsOf(a).low < -margin ? crossingOf(a, b) : std::nullopt;
}

/// Faces that look squarely at each other cross at too fine an angle to find a point under both from there.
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
        const double depth = 1.7 * (margin + std::max(near.isFreeform(0) ? a.sag : 0, near.isFreeform(1) ? b.sag : 0));
        std::optional<Vec3> under;
        if (dot(a.normal, b.normal) < -squarely)
            under = sunkenPointOf(b, ofA, ofB, depth);
        else if (const std::optional<Vec3> meeting = meetingOf(a, b, margin))
            under = pointUnderBoth(ofA, ofB, *meeting, depth);
        if (under && first.holds(*under, margin) && second.holds(*under, margin))
            return Overlap{near.faces, {*under, a.normal}};
    }
    return std::nullopt;
}

/// The second body is the smaller, and may lie wholly inside the first.
std::optional<Overlap> burial(const Encounter& encounter)
{
    const ContactFacet facet = encounter.bodies[1].facet(0);
    if (!encounter.bodies[0].holds(facet.corners[0], 3 * encounter.options.tolerance))
        return std::nullopt;
    return Overlap{{0, facet.face}, {facet.corners[0], facet.normal}};
}

Contact interference(const Encounter& encounter, ContactKind kind, const Overlap& overlap)
{
    Contact contact = encounter.contact(kind, overlap.faces, overlap.spot);
    contact.interferes = true;
    return contact;
}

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
    Interval heights; ///< Of the hole, along the axis of the contact's surface.

    [[nodiscard]] bool explains(const Vec3& point) const
    {
        const Surface& screw = contact.surface;
        const double height = screw.axis.heightOf(point);
        return screw.axis.distanceTo(point) < 1.07 * screw.radius && height > heights.low - screw.radius &&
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

} // namespace

std::vector<Contact> overlapContacts(const Encounter& encounter)
{
    std::vector<Overlap> overlaps;
    for (const NearFaces& near : encounter.near)
        if (const std::optional<Overlap> overlap = overlapAt(encounter, near))
            overlaps.push_back(*overlap);
    if (const std::optional<Overlap> buried = overlaps.empty() ? burial(encounter) : std::nullopt)
        overlaps.push_back(*buried);
    if (const std::optional<Contact> ball = sunkenBall(encounter, overlaps))
        return {*ball};

    std::vector<TightFit> fits;
    for (const Overlap& overlap : overlaps) {
        if (anyOf(fits, [&](const TightFit& fit) { return fit.explains(overlap.spot.point); }))
            continue;
        std::optional<TightFit> fit = tightFitAround(encounter, overlap, 0);
        if (!fit)
            fit = tightFitAround(encounter, overlap, 1);
        if (!fit)
            return {interference(encounter, ContactKind::Unsolved, overlap)};
        fits.push_back(*fit);
    }
    return mapped(fits, &TightFit::contact);
}

} // namespace cognate
