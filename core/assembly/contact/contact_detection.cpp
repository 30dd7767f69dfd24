#include "core/assembly/contact/contact_detection.h"

#include "core/assembly/contact/gear_mesh.h"
#include "core/assembly/contact/loose_fits.h"
#include "core/assembly/contact/mating.h"
#include "core/assembly/contact/overlaps.h"
#include "core/assembly/vocabulary.h"
#include "core/base/fault.h"
#include "core/base/logging.h"

namespace cognate {
namespace {

/// Round bodies of size d that touch in a point stay within a tolerance t of each other over a width of the order of
/// sqrt(t d). A touch that is this many times wider is a curve contact. Chosen by trial.
constexpr int pointContactSpread = 3;

/// Two freeform faces mate if this share of the smaller lies on the other. Chosen by trial.
constexpr double freeformCover = 0.47;

/// Finds where two analytic faces mate, or where one is tangent to the other.
std::optional<Contact> analyticContact(const Encounter& encounter, const NearFaces& near)
{
    const double margin = encounter.options.tolerance;
    const Surface& first = near.surfaces[0];
    const Surface& second = near.surfaces[1];
    const std::optional<double> gap = matingGap(first, second, encounter.options);
    std::optional<Contact> contact;
    const auto accept = [&](ContactKind kind, const Vec3& point) {
        const Vec3 onFirst = footOn(first, point);
        if (encounter.bodies[0].isWellWithin(near.faces[0], onFirst, margin) &&
            encounter.bodies[1].isWellWithin(near.faces[1], footOn(second, onFirst), margin))
            contact = encounter.contact(kind, near.faces, {onFirst, first.normalAt(onFirst)});
        return contact.has_value();
    };
    forEachFacing(encounter, near, [&](const ProjectedOverlap& overlap, const ContactFacet&, const ContactFacet&) {
        if (gap)
            return std::abs(second.heightOf(footOn(first, overlap.middle))) <= *gap &&
                   accept(ContactKind::Surface, overlap.middle);
        const std::optional<Tangency> tangency = tangencyNear(first, second, overlap.middle, margin);
        return tangency && accept(tangency->alongCurve ? ContactKind::Curve : ContactKind::Point, tangency->point);
    });
    return contact;
}

/// Freeform faces are known only by their triangles, so they mate if much of the smaller lies on the other.
std::optional<Contact> freeformContact(const Encounter& encounter, const NearFaces& near)
{
    const auto faceOn = [&](int side) -> const Face& {
        return encounter.bodies.at(side).graph().faces[near.faces.at(side)];
    };
    const int smaller = faceOn(0).area <= faceOn(1).area ? 0 : 1;
    double missing = freeformCover * faceOn(smaller).area;
    std::optional<Contact> contact;
    forEachFacing(encounter, near, [&](const ProjectedOverlap& overlap, const ContactFacet& a, const ContactFacet& b) {
        if (a.isNear(overlap.middle, b.sag + encounter.options.tolerance))
            missing -= overlap.area;
        if (missing <= 0)
            contact = encounter.contact(ContactKind::Surface, near.faces, {overlap.middle, a.normal});
        return missing <= 0;
    });
    if (!contact || faceOn(smaller).samples.empty())
        return std::nullopt;

    // The face's own samples have exact normals, which tell how it can slide along itself.
    constexpr size_t enough = 12;
    const std::vector<Sample>& samples = faceOn(smaller).samples;
    const Placement& pose = encounter.bodies.at(smaller).pose();
    contact->spots.clear();
    for (size_t i = 0; i < samples.size(); i += 1 + samples.size() / enough)
        contact->spots.push_back({pose(samples[i].point), pose.turn(samples[i].normal) * (smaller == 0 ? 1 : -1)});
    return contact;
}

/// A point near two facets that lies within the tolerance of both bodies, if there is one.
std::optional<Vec3> touchBetween(const Encounter& encounter, const NearFaces& near, const ContactFacet& a,
                                 const ContactFacet& b)
{
    const double margin = encounter.options.tolerance;
    const auto [onA, onB] = nearestPointsOf(a, b);
    if (distance(onA, onB) > a.sag + b.sag + margin)
        return std::nullopt;
    const Surface first = near.surfaceAt(0, a);
    const Surface second = near.surfaceAt(1, b);
    const std::optional<Tangency> tangency = tangencyNear(first, second, onA, margin);
    for (const Vec3& point : {footOn(first, onA), footOn(second, onB),
                              tangency ? tangency->point : pointUnderBoth(first, second, onA, 0).value_or(onA)}) {
        // The tolerance bounds the sum of the two distances, which is the gap between the bodies.
        const double overFirst = std::max(first.heightOf(point) - (near.isFreeform(0) ? a.sag : 0), 0.0);
        const double overSecond = std::max(second.heightOf(point) - (near.isFreeform(1) ? b.sag : 0), 0.0);
        if (overFirst + overSecond <= margin && encounter.bodies[0].reaches(point, margin) &&
            encounter.bodies[1].reaches(point, margin))
            return point;
    }
    return std::nullopt;
}

/// The last resort: finds any touch of edges, vertices or freeform faces, as one point or curve contact.
std::optional<Contact> edgeOrVertexContact(const Encounter& encounter)
{
    // Touches that lie further apart than this cannot belong to one point contact.
    const double widestPoint =
        pointContactSpread * std::sqrt(encounter.options.tolerance * encounter.bodies[1].body().box().diagonal());
    std::optional<Contact> contact;
    for (const NearFaces& near : encounter.near) {
        std::optional<Vec3> firstTouch;
        for (const auto& [i, j] : near.facets) {
            const ContactFacet a = encounter.bodies[0].facet(i);
            const std::optional<Vec3> touch = touchBetween(encounter, near, a, encounter.bodies[1].facet(j));
            if (touch && firstTouch && distance(*touch, *firstTouch) > widestPoint)
                return encounter.contact(ContactKind::Curve, near.faces, {(*touch + *firstTouch) / 2, a.normal});
            if (touch && !firstTouch) {
                firstTouch = touch;
                contact = encounter.contact(ContactKind::Point, near.faces, {*touch, a.normal});
            }
        }
    }
    return contact;
}

/// Faces that lie on one surface, such as the two lands of a bore, make one contact.
void addContact(std::vector<Contact>& contacts, const Contact& contact)
{
    const auto same = std::find_if(contacts.begin(), contacts.end(), [&](const Contact& known) {
        return known.kind == ContactKind::Surface && contact.kind == ContactKind::Surface &&
               sameSurface(known.surface, contact.surface);
    });
    if (same == contacts.end()) {
        contacts.push_back(contact);
        return;
    }
    append(same->spots, contact.spots);
    for (const int side : {0, 1}) {
        append(same->fileFaces.at(side), contact.fileFaces.at(side));
        same->fileFaces.at(side) = sortedUnique(std::move(same->fileFaces.at(side)));
    }
}

} // namespace

Meeting meetingOf(const ContactBody& first, const ContactBody& second, const Placement& pose,
                  const ContactOptions& options)
{
    COGNATE_REQUIRE(!first.facets().empty() && !second.facets().empty());
    Encounter encounter{{PlacedBody(first, {}), PlacedBody(second, pose)}, options};
    encounter.near = nearFacesOf(encounter, options.tolerance);

    const Overlaps overlaps = overlapsOf(encounter);
    Meeting meeting{overlaps.meant, overlaps.interference};
    std::vector<Contact>& contacts = meeting.contacts;
    for (const NearFaces& near : encounter.near) {
        std::optional<Contact> contact;
        if (near.isFreeform(0) == near.isFreeform(1))
            contact = near.isFreeform(0) ? freeformContact(encounter, near) : analyticContact(encounter, near);
        // A thread's own faces add nothing to the fit that stands for it.
        if (contact && !anyOf(overlaps.meant, [&](const Contact& fit) {
                return fit.kind == ContactKind::Surface &&
                       (fit.fileFaces == contact->fileFaces || contact->kind != ContactKind::Surface ||
                        near.isFreeform(0));
            }))
            addContact(contacts, *contact);
    }
    if (const std::optional<GearMesh> mesh = gearMeshOf(encounter)) {
        meeting.gearing = mesh->gearing;
        if (contacts.empty()) {
            contacts.push_back(mesh->contact);
            contacts.back().gap = overlaps.unexplained || edgeOrVertexContact(encounter) ? 0 : mesh->contact.gap;
        }
    }
    if (!anyOf(contacts, [](const Contact& contact) {
            return contact.kind == ContactKind::Surface && !contact.surface.isPlane();
        }))
        for (const Contact& fit : looseFitsOf(encounter, contacts))
            addContact(contacts, fit);
    if (contacts.empty())
        if (const std::optional<Contact> last =
                overlaps.unexplained ? overlaps.unexplained : edgeOrVertexContact(encounter))
            contacts.push_back(*last);
    for (const Contact& contact : contacts)
        qCDebug(logging::assembly) << "  contact:" << keyword(contact.kind) << "between the solids' faces"
                                   << contact.fileFaces[0] << "and" << contact.fileFaces[1]
                                   << (contact.interferes ? "from an overlap"
                                       : contact.gap > 0  ? "across a gap"
                                                          : "from a touch");
    return meeting;
}

} // namespace cognate
