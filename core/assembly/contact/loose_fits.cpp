#include "core/assembly/contact/loose_fits.h"

#include "core/assembly/contact/mating.h"

namespace cognate {
namespace {

/// A pin is guided by a hole whose play is at most this share of its radius. A coarse clearance hole has a fifth.
constexpr double mostPlayShare = 0.27;
/// A pin must reach this share of its radius into the hole.
constexpr double leastEngagement = 0.23;

std::optional<Contact> pinInHole(const Encounter& encounter, int holeSide, const ContactBody::Round& hole,
                                 const ContactBody::Round& pin)
{
    const PlacedBody& holed = encounter.bodies.at(holeSide);
    const PlacedBody& pinned = encounter.bodies.at(1 - holeSide);
    const double radius = pinned.graph().faces[pin.face].surface.radius;
    const double play = holed.graph().faces[hole.face].surface.radius - radius;
    if (play <= 0 || play > std::min(encounter.options.workingGap, mostPlayShare * radius))
        return {};
    const Surface bore = holed.surface(hole.face);
    const Surface shank = pinned.surface(pin.face);
    if (!parallel(bore.axis.direction, shank.axis.direction) ||
        bore.axis.distanceTo(shank.axis.origin) > play + encounter.options.tolerance)
        return {};
    Interval inHole;
    for (const double end : {pin.heights.low, pin.heights.high})
        inHole.add(bore.axis.heightOf(shank.axis.at(end)));
    if (inHole.overlap(hole.heights) < leastEngagement * radius)
        return {};
    const Vec3 outward = anyPerpendicular(bore.axis.direction);
    const Vec3 point =
        bore.axis.at((std::max(inHole.low, hole.heights.low) + std::min(inHole.high, hole.heights.high)) / 2) +
        outward * bore.radius;
    Contact contact = holeSide == 0 ? encounter.contact(ContactKind::Surface, {hole.face, pin.face}, {point, -outward})
                                    : encounter.contact(ContactKind::Surface, {pin.face, hole.face}, {point, outward});
    contact.gap = play;
    return contact;
}

/// A flat or conical face of each body, turned about an axis, that lies across the gap from the other.
std::optional<Contact> shoulderOn(const Axis& axis, const Encounter& encounter, const NearFaces& near)
{
    const Surface& first = near.surfaces[0];
    const Surface& second = near.surfaces[1];
    std::optional<Contact> contact;
    if (first.kind == second.kind && (first.isPlane() || first.isCone()) && first.isRevolvedAbout(axis) &&
        second.isRevolvedAbout(axis))
        forEachFacing(encounter, near,
                      [&](const ProjectedOverlap& overlap, const ContactFacet& facet, const ContactFacet&) {
                          const Vec3 point = footOn(first, overlap.middle);
                          const double gap = second.heightOf(point);
                          if (gap > 0 && gap <= encounter.options.workingGap &&
                              encounter.bodies[0].isWellWithin(near.faces[0], point, encounter.options.tolerance) &&
                              encounter.bodies[1].isWellWithin(near.faces[1], footOn(second, point),
                                                               encounter.options.tolerance)) {
                              contact = encounter.contact(ContactKind::Surface, near.faces, {point, facet.normal});
                              contact->gap = gap;
                          }
                          return contact.has_value();
                      });
    return contact;
}

} // namespace

std::vector<Contact> looseFitsOf(const Encounter& encounter, const std::vector<Contact>& touching)
{
    std::vector<Contact> fits;
    for (const int holeSide : {0, 1})
        for (const ContactBody::Round& hole : encounter.bodies.at(holeSide).body().bores())
            for (const ContactBody::Round& pin : encounter.bodies.at(1 - holeSide).body().pins())
                if (const std::optional<Contact> fit = pinInHole(encounter, holeSide, hole, pin))
                    fits.push_back(*fit);
    if (fits.empty() || !touching.empty())
        return fits;
    const Axis axis = fits.front().surface.axis;
    for (const NearFaces& near : nearFacesOf(encounter, encounter.options.workingGap))
        if (const std::optional<Contact> shoulder = shoulderOn(axis, encounter, near))
            fits.push_back(*shoulder);
    return fits;
}

} // namespace cognate
