#include "core/assembly/contact/contact_detection.h"

#include "core/assembly/contact/mating.h"
#include "core/assembly/contact/overlaps.h"
#include "core/assembly/vocabulary.h"
#include "core/base/fault.h"
#include "core/base/logging.h"

#include <map>

namespace cognate {
namespace {

/// Round bodies of size d that touch in a point stay within a tolerance t of each other over a width of the order of
/// sqrt(t d). A touch that is this many times wider is a curve contact. Chosen by trial.
constexpr int pointContactSpread = 3;

/// Two facets face each other if the cosine between their normals is below this. It is loose because the facets of
/// curved faces are coarse. Chosen by trial.
constexpr double facingCosine = -0.8;
/// Two freeform faces mate if this share of the smaller lies on the other. Chosen by trial.
constexpr double freeformCover = 0.47;

/// The broad phase: finds the pairs of faces whose facets come within the tolerance, or within the clearance of a fit.
std::vector<NearFaces> nearFacesOf(const Encounter& encounter)
{
    const auto& [first, second] = encounter.bodies;
    const ContactOptions& options = encounter.options;
    std::map<std::array<int, 2>, Pairs> facets;
    for (const int j : indicesOf(second.body().facets())) {
        const ContactFacet b = second.facet(j);
        const bool mayFit = second.graph().faces[b.face].surface.isCylinder();
        const double reach = b.sag + (mayFit ? std::max(options.tolerance, 2 * options.clearance) : options.tolerance);
        const AlignedBox box = AlignedBox::around(b.corners, reach);
        if (!box.meets(first.body().box()))
            continue;
        for (const int i : first.body().facetsMeeting(box)) {
            const ContactFacet& a = first.body().facets()[i];
            const Interval slab{-reach - a.sag, reach + a.sag};
            if (a.heightsOf(b).overlap(slab) >= 0 && b.heightsOf(a).overlap(slab) >= 0)
                facets[{a.face, b.face}].emplace_back(i, j);
        }
    }
    std::vector<NearFaces> near;
    near.reserve(facets.size());
    for (auto& [faces, pairs] : facets)
        near.push_back({faces, {first.surface(faces[0]), second.surface(faces[1])}, std::move(pairs)});
    return near;
}

/// Calls `accept` with the projected overlap of each two facets that face each other, until it returns true.
template <class Accept>
void forEachFacing(const Encounter& encounter, const NearFaces& near, Accept accept)
{
    for (const auto& [i, j] : near.facets) {
        const ContactFacet a = encounter.bodies[0].facet(i);
        const ContactFacet b = encounter.bodies[1].facet(j);
        if (const auto overlap = dot(a.normal, b.normal) < facingCosine ? projectedOverlapOn(a, b) : std::nullopt)
            if (accept(*overlap, a, b))
                return;
    }
}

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

std::vector<Contact> findContacts(const ContactBody& first, const ContactBody& second, const Placement& pose,
                                  const ContactOptions& options)
{
    COGNATE_REQUIRE(!first.facets().empty() && !second.facets().empty());
    Encounter encounter{{PlacedBody(first, {}), PlacedBody(second, pose)}, options};
    encounter.near = nearFacesOf(encounter);
    const bool sound = first.solid().sound && second.solid().sound;

    std::vector<Contact> contacts = sound ? overlapContacts(encounter) : std::vector<Contact>();
    const std::vector<Contact> overlaps = contacts;
    for (const NearFaces& near : encounter.near) {
        std::optional<Contact> contact;
        if (near.isFreeform(0) == near.isFreeform(1))
            contact = near.isFreeform(0) ? freeformContact(encounter, near) : analyticContact(encounter, near);
        // A thread's own faces add nothing to the fit that stands for it.
        if (contact && !anyOf(overlaps, [&](const Contact& fit) {
                return fit.kind == ContactKind::Surface &&
                       (fit.fileFaces == contact->fileFaces || contact->kind != ContactKind::Surface ||
                        near.isFreeform(0));
            }))
            addContact(contacts, *contact);
    }
    if (const std::optional<Contact> touch = contacts.empty() ? edgeOrVertexContact(encounter) : std::nullopt)
        contacts.push_back(*touch);
    for (const Contact& contact : contacts)
        qCDebug(logging::assembly) << "  contact:" << keyword(contact.kind) << "between the solids' faces"
                                   << contact.fileFaces[0] << "and" << contact.fileFaces[1]
                                   << (contact.interferes ? "from an overlap" : "from a touch")
                                   << (sound ? ""
                                             : "(left unsolved, because a part is not a closed, fully meshed solid)");
    if (!sound)
        for (Contact& contact : contacts)
            contact.kind = ContactKind::Unsolved;
    return contacts;
}

} // namespace cognate
