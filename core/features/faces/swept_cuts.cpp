// Cuts that are a profile swept along a direction: pockets, slots and notches.

#include "core/features/faces/cut_reader.h"
#include "core/features/faces/shaped_holes.h"

namespace cognate {
namespace {

/// Closures are compared in steps of this size, so that draft does not decide between two sweeps.
constexpr double closureStep = degrees(23);
/// Sloping faces close an end if their area, seen along the sweep, is this share of the cut's.
constexpr double smallestSlopingFloor = 0.07;
/// Half the width of a keyway against the radius of its shaft. Standard keys are about a quarter of the diameter wide.
constexpr Interval keywayWidths{0.07, 0.47};
/// The faces on both sides of a slot look the same way within this, also on a gently curved surface.
constexpr double oneSideOfASlotWithin = degrees(21.5);
/// Two walls whose normals span more than this are parallel, and make no V.
constexpr double narrowestV = degrees(176);

} // namespace

Sweep CutReader::bestSweep() const
{
    return maxBy(plausibleSweeps(m_unblended, m_faces), [&](const Sweep& sweep) {
        const bool twoWayEnds = !sweep.ends.empty() && anyOf(sweep.ends, [&](int face) {
            return dot(normalOf(face), normalOf(sweep.ends.front())) < 0;
        });
        const double explained =
            sweep.explained + (isClosedByRest(sweep) && sweep.closure > mostOfATurn ? (1 - sweep.explained) / 2 : 0);
        const double closure = std::min(sweep.closure, mostOfATurn);
        return std::tuple(roughly(explained), !twoWayEnds, sweep.rest.empty(), std::lround(closure / closureStep),
                          sweep.ends.empty(), sortKey(m_graph.area(sweep.ends)));
    });
}

bool CutReader::hasFloor(const Sweep& sweep) const
{
    constexpr double largestLedge = 0.053; // Against the square on the profile's width.
    if (sweep.ends.empty() || sweep.closure < moreThanHalfATurn)
        return !sweep.ends.empty();
    Feature outline{.faces = sweep.walls};
    measureAlong(outline, m_unblended, sweep.direction);
    const bool isPierced = anyOf(sweep.ends, [&](int face) {
        return anyOf(m_unblended.links(face),
                     [](const Link& link) { return link.inner || link.convexity == Convexity::Smooth; });
    });
    return isPierced || m_graph.area(sweep.ends) > largestLedge * outline.sizes.width * outline.sizes.width;
}

bool CutReader::isClosedByRest(const Sweep& sweep) const
{
    const double facing =
        sumOf(sweep.rest, [&](int face) { return m_unblended.face(face).area * dot(normalOf(face), sweep.direction); });
    return std::abs(facing) > smallestSlopingFloor * m_graph.area(m_faces);
}

bool CutReader::isClosed(const Sweep& sweep, Profile ring) const
{
    const Indices open = flanks(sweep.walls, sweep.direction);
    const bool inAnOpening = anyOf(sweep.walls, [&](int wall) {
        return anyOf(m_unblended.links(wall), [&](const Link& link) {
            return link.innerThere && !m_members.contains(link.to) &&
                   isEndAcross(m_unblended.face(link.to), sweep.direction);
        });
    });
    const bool floorReachesOutside = anyOf(sweep.ends, [&](int end) {
        return anyOf(m_unblended.links(end),
                     [&](const Link& link) { return !link.inner && !hosts({link.to}).empty(); });
    });
    // A tray stays a pocket although a gate in its wall reaches down to the floor.
    constexpr double widestGate = 0.17; // Against the floor's rim.
    double rim = 0;
    double gate = 0;
    Indices beyondGates;
    for (const int end : sweep.ends)
        for (const Link& link : filtered(m_unblended.links(end), [](const Link& one) { return !one.inner; })) {
            rim += link.length;
            if (link.isConvex()) {
                gate += link.length;
                beyondGates.push_back(link.to);
            }
        }
    if (sweep.closure > mostOfATurn && gate < widestGate * rim &&
        (m_unblended.bySurface(beyondGates).size() <= 1 || hosts(beyondGates).size() <= 1))
        return true;
    if (!hosts(open).empty() || floorReachesOutside)
        return false;
    if (sweep.closure > mostOfATurn)
        return true;
    const bool regular = ring == Profile::Hexagonal || ring == Profile::Triangular;
    if (m_block && regular && isSquareToBlock(sweep.direction))
        return true;
    return inAnOpening && ring != Profile::Other && ring != Profile::Circular;
}

Feature CutReader::pocket(const Sweep& sweep, Profile ring, bool through) const
{
    Feature cut =
        made(ring == Profile::Circular ? FeatureType::Hole : FeatureType::Pocket, ring, through, sweep.direction);
    if (ring == Profile::Circular)
        cut.sizes = {.diameter = cut.sizes.length, .depth = cut.sizes.depth};
    if (ring == Profile::Obround && !through && isAlongAShaft(sweep))
        cut.style = Style::Keyway;
    if (ring != Profile::Circular)
        readAsShapedHole(cut, m_unblended, sweep);
    return cut;
}

bool CutReader::isAlongAShaft(const Sweep& sweep) const
{
    constexpr double shortestKey = 1.7; // Against its width. In a hub the keyway is as long as the hub happens to be.
    const auto isSideOfAKeyway = [&](int wall, const Link& link) {
        const Surface& shaft = m_unblended.surface(link.to);
        const Feature* owner = m_claims.ownerOf(link.to);
        if (owner == nullptr || !owner->isRound() || !link.isConvex() || !shaft.isCylinder() ||
            !parallel(link.chord, shaft.axis.direction))
            return false;
        const double halfWidth = m_unblended.surface(wall).heightOf(shaft.axis.origin);
        return m_unblended.face(wall).area < shaft.radius * link.length &&
               isIn(keywayWidths, halfWidth / shaft.radius) &&
               (shaft.hollow || sweep.closure > mostOfATurn || link.length > 2 * shortestKey * halfWidth);
    };
    return countOf(sweep.walls, [&](int wall) {
               return m_unblended.surface(wall).isPlane() &&
                      anyOf(m_unblended.links(wall), [&](const Link& link) { return isSideOfAKeyway(wall, link); });
           }) == 2;
}

bool CutReader::isSlot(const Sweep& sweep) const
{
    if (sweep.closure > nearlyHalfATurn)
        return true;
    const Indices sides = hosts(flanks(sweep.walls, sweep.direction));
    if (m_block && sweep.ends.empty() && isSquareToBlock(sweep.direction) && sides.size() < 2)
        return !anyOf(sweep.walls,
                      [&](int wall) { return m_unblended.surface(wall).isPlane() && isSquareToBlock(normalOf(wall)); });
    return sides.size() >= 2 && allOf(sides, [&](int face) {
               return m_unblended.face(face).surfaceGroup == m_unblended.face(sides.front()).surfaceGroup ||
                      dot(normalOf(face), normalOf(sides.front())) > std::cos(oneSideOfASlotWithin);
           });
}

Profile CutReader::openProfile(const Sweep& sweep, Profile ring, bool slot) const
{
    const Indices walls = filtered(m_surfaces, [&](int face) { return contains(sweep.walls, face); });
    const Indices flats = filtered(walls, [&](int face) { return m_unblended.surface(face).isPlane(); });
    if (ring == Profile::Circular)
        return m_unblended.surface(walls.front()).hollow ? ring : Profile::Other;
    if (ring == Profile::Obround && !anyOf(walls, [&](int wall) { return m_unblended.surface(wall).hollow; }))
        return Profile::Other;
    if (ring == Profile::Obround)
        return flats.size() == 1 && walls.size() == 3 ? Profile::RoundBottomed : Profile::RoundEnded;
    if (slot && walls.size() == 2 && flats.size() == 2 && sweep.closure < narrowestV)
        return Profile::Triangular;
    const bool drafted =
        walls.size() == flats.size() && walls.size() <= 3 && walls.size() > 1 && allOf(walls, [&](int a) {
            return allOf(walls, [&](int b) {
                return a == b || perpendicular(normalOf(a), normalOf(b), tolerance::draft) ||
                       sameDirection(normalOf(a), -normalOf(b), 2 * tolerance::draft);
            });
        });
    return ring == Profile::Rectangular || (drafted && !hasJuttingCorner(sweep)) ? Profile::Rectangular
                                                                                 : Profile::Other;
}

Feature CutReader::openCut(const Sweep& sweep, Profile ring, bool through) const
{
    const bool slot = isSlot(sweep);
    const Profile profile = openProfile(sweep, ring, slot);
    const Indices flats = filtered(m_surfaces, [&](int face) { return m_unblended.surface(face).isPlane(); });

    // A cut that goes through is as deep as it reaches in from its open side.
    const bool hasOneFloor = flats.size() == 1 || (flats.size() > 1 && !sameSize(m_unblended.face(flats[0]).area,
                                                                                 m_unblended.face(flats[1]).area));
    Vec3 direction = sweep.direction;
    if (through && norm(opening(sweep.walls)) > 0)
        direction =
            slot || !hasOneFloor ? unit(across(opening(sweep.walls), sweep.direction)) : normalOf(flats.front());
    // The walls of a round slot face all ways, and it is as deep as it reaches in from the middle of its opening.
    if (through && profile == Profile::Circular)
        if (const Vec3 inward = m_unblended.surface(sweep.walls.front()).axis.radialTo(m_graph.centroid(sweep.walls));
            norm(inward) > tolerance::concentric)
            direction = -unit(inward);
    Feature cut = made(slot ? FeatureType::Slot : FeatureType::Notch, profile, through, direction);
    if (profile == Profile::Circular)
        cut.sizes.radius = m_unblended.surface(sweep.walls.front()).radius;
    if (slot && (profile == Profile::Rectangular || profile == Profile::RoundEnded) && m_surfaces.size() > 2 &&
        isAlongAShaft(sweep))
        cut.style = Style::Keyway;
    return cut;
}

} // namespace cognate
