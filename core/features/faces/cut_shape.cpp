#include "core/features/faces/cuts.h"
#include "core/features/faces/sweep.h"

#include <set>

namespace cognate {
namespace {

constexpr double leastExplainedCut = 0.71;

class CutReader {
public:
    CutReader(const Claims& claims, const Indices& faces, const std::optional<Box>& block)
        : m_claims(claims), m_skeleton(claims.skeleton()), m_graph(claims.graph()), m_faces(faces),
          m_members(faces.begin(), faces.end()),
          m_surfaces(mapped(m_skeleton.bySurface(faces), [](const Indices& pieces) { return pieces.front(); })),
          m_block(block)
    {
        sortBy(m_surfaces, [&](int face) { return -sortKey(m_skeleton.face(face).area); });
    }

    [[nodiscard]] Feature read() const
    {
        const bool allFlat = allOf(m_surfaces, [&](int face) { return m_skeleton.surface(face).isPlane(); });
        if (const auto step = turnedStep())
            return *step;
        if (m_surfaces.size() == 1)
            return allFlat ? loneFlat() : loneCurve();
        if (const auto step = allFlat && m_block ? obliqueStep(*m_block) : std::nullopt)
            return *step;

        const Sweep sweep = bestSweep();
        if (const auto sunk = asSunkenOpening(sweep))
            return *sunk;
        if (sweep.explained < leastExplainedCut || sweep.walls.empty())
            return made(FeatureType::Other, Profile::Other, false, sweep.direction);
        const bool through = sweep.ends.empty() && !isClosedByRest(sweep);
        const Profile ring = sweep.rest.empty() || !through ? ringProfile(m_skeleton, sweep) : Profile::Other;
        return isClosed(sweep, ring) ? pocket(sweep, ring, through) : openCut(sweep, ring, through);
    }

private:
    [[nodiscard]] Vec3 normalOf(int face) const { return meanNormal(m_skeleton.face(face)); }

    [[nodiscard]] Vec3 opening(const Indices& faces) const
    {
        Vec3 sum;
        for (const Indices& pieces : m_skeleton.bySurface(faces))
            sum += unit(normalOf(pieces.front()));
        return norm(sum) > 0.01 ? unit(sum) : Vec3{};
    }

    [[nodiscard]] Feature made(FeatureType type, Profile profile, bool through, const Vec3& direction) const
    {
        Feature cut{.type = type, .profile = profile, .through = through, .faces = m_faces};
        measureAlong(cut, m_skeleton, direction * (dot(direction, opening(m_faces)) < -0.01 ? -1 : 1));
        return cut;
    }

    /// The faces outside the cut that it meets in edges along `direction`: where its profile is open.
    [[nodiscard]] Indices flanks(const Indices& walls, const Vec3& direction) const
    {
        Indices found;
        for (const int wall : walls)
            for (const Link& link : m_skeleton.links(wall))
                if (!link.inner && !m_members.contains(link.to) &&
                    parallel(link.chord, direction, 2 * tolerance::draft))
                    found.push_back(link.to);
        return sortedUnique(found);
    }

    /// Of some faces, those that were there before this cut, as opposed to those of cuts that cross it.
    [[nodiscard]] Indices hosts(const Indices& faces) const
    {
        return filtered(faces, [&](int face) { return !m_claims.isFree(face) && !m_claims.ownerOf(face)->isCut(); });
    }

    [[nodiscard]] bool isSquareToBlock(const Vec3& direction) const
    {
        return m_block && anyOf(m_block->axes, [&](const Vec3& axis) { return parallel(axis, direction); });
    }

    /// How many of the block's eight corners a flat face cuts off.
    [[nodiscard]] int cornersInFrontOf(const Box& box, int face) const
    {
        int count = 0;
        for (int corner = 0; corner < 8; ++corner) {
            Vec3 point;
            for (int axis = 0; axis < 3; ++axis)
                point += box.axes.at(axis) *
                         ((corner >> axis & 1) != 0 ? box.ranges.at(axis).high : box.ranges.at(axis).low);
            count += m_skeleton.surface(face).heightOf(point) > tolerance::length ? 1 : 0;
        }
        return count;
    }

    [[nodiscard]] Feature loneFlat() const
    {
        const Vec3 normal = normalOf(m_surfaces.front());
        Indices sloping;
        Indices round;
        for (const int face : m_faces)
            for (const Link& link : m_skeleton.links(face)) {
                const Surface& other = m_skeleton.surface(link.to);
                if (link.inner || m_claims.isFree(link.to))
                    continue;
                if (other.isPlane() && dot(other.axis.direction, normal) > 0.09)
                    sloping.push_back(link.to);
                else if (other.isCylinder() && !other.hollow && perpendicular(other.axis.direction, normal))
                    round.push_back(link.to);
            }
        if (!round.empty())
            return flatOnShaft(normal, true);

        const bool betweenSquareFaces = anyOf(sloping, [&](int a) {
            return anyOf(sloping, [&](int b) { return perpendicular(normalOf(a), normalOf(b), 0.2); });
        });
        const bool offAnEdge =
            m_block && !hosts(sloping).empty() && cornersInFrontOf(*m_block, m_surfaces.front()) == 2;
        if (!betweenSquareFaces && !offAnEdge)
            return made(FeatureType::Other, Profile::Other, false, normal);
        Feature chamfer = made(FeatureType::Chamfer, Profile::Other, false, normal);
        const Vec3 side = normalOf(maxBy(sloping, [&](int face) { return -sortKey(dot(normalOf(face), normal)); }));
        chamfer.sizes = {.width = m_graph.extent(m_faces, side).length()};
        return chamfer;
    }

    [[nodiscard]] Feature flatOnShaft(const Vec3& normal, bool through) const
    {
        Feature flat = made(FeatureType::Notch, Profile::Rectangular, through, normal);
        flat.style = Style::Flat;
        return flat;
    }

    [[nodiscard]] Feature loneCurve() const
    {
        const Surface& surface = m_skeleton.surface(m_surfaces.front());
        if (surface.kind == SurfaceKind::Sphere && surface.hollow && norm(opening(m_faces)) > 0) {
            Feature dimple{.type = FeatureType::Hole, .profile = Profile::Circular, .faces = m_faces};
            measureAbout(dimple, m_skeleton, {surface.axis.origin, opening(m_faces)});
            return dimple;
        }
        if (!surface.isCylinder())
            return made(FeatureType::Other, Profile::Other, false, bestSweep().direction);
        if (!surface.hollow) {
            const bool roundsAnEdge = m_graph.sweptAngle(m_faces, surface.axis) < degrees(113) &&
                                      flanks(m_faces, surface.axis.direction).size() >= 2;
            Feature round = made(roundsAnEdge ? FeatureType::Fillet : FeatureType::Other, Profile::Other, false,
                                 surface.axis.direction);
            round.sizes = {.radius = surface.radius};
            return round;
        }
        return openCut(sweepAlong(m_graph, m_faces, surface.axis.direction), Profile::Circular, true);
    }

    /// A cut that opens only through gaps in other faces is closed, whatever its shape. This names those that are no
    /// plain sweep, such as a tapering duct.
    [[nodiscard]] std::optional<Feature> asSunkenOpening(const Sweep& sweep) const
    {
        Pairs mouths;
        for (const int face : m_faces)
            for (const Link& link : m_skeleton.links(face)) {
                if (link.inner || m_members.contains(link.to))
                    continue;
                if (!link.innerThere || !link.isConvex())
                    return std::nullopt;
                mouths.emplace_back(link.to, link.loopThere);
            }
        mouths = sortedUnique(std::move(mouths));
        if (mouths.empty() || (sweep.explained >= leastExplainedCut && isClosed(sweep, ringProfile(m_skeleton, sweep))))
            return std::nullopt;
        const Vec3 outward = unit(normalOf(
            maxBy(mouths, [&](const auto& mouth) { return sortKey(m_skeleton.face(mouth.first).area); }).first));
        return made(FeatureType::Pocket, Profile::Other, mouths.size() > 1,
                    norm(outward) > 0 ? outward : sweep.direction);
    }

    /// A recess all the way round that is neither a bore nor a groove: a relief, a rebate, a wide bevel.
    [[nodiscard]] std::optional<Feature> turnedStep() const
    {
        const Surface& round =
            m_skeleton.surface(maxBy(m_surfaces, [&](int face) { return m_skeleton.surface(face).hasAxis(); }));
        if (!round.hasAxis() ||
            !allOf(m_faces, [&](int face) { return m_skeleton.surface(face).isRevolvedAbout(round.axis); }) ||
            !allOf(m_faces, [&](int face) { return m_graph.sweptAngle({face}, round.axis) > degrees(359); }))
            return std::nullopt;
        Feature step{.type = FeatureType::Notch, .profile = Profile::Annular, .through = true, .faces = m_faces};
        measureAbout(
            step, m_skeleton,
            {round.axis.origin, round.axis.direction * (dot(opening(m_faces), round.axis.direction) < 0 ? -1 : 1)});
        step.sizes.outerDiameter = std::exchange(step.sizes.diameter, 2 * radiiAbout(m_graph, m_faces, round.axis).low);
        if (sameLength(step.sizes.diameter, step.sizes.outerDiameter))
            step.sizes.outerDiameter = 0;
        return step;
    }

    /// The steps of a block whose floor is square to it and whose walls are not.
    [[nodiscard]] std::optional<Feature> obliqueStep(const Box& box) const
    {
        const Indices floors = filtered(m_surfaces, [&](int face) { return isSquareToBlock(normalOf(face)); });
        const Indices walls = filtered(m_surfaces, [&](int face) { return !contains(floors, face); });
        if (floors.size() != 1 || walls.size() > 2)
            return std::nullopt;
        const Vec3 up = normalOf(floors.front());
        const bool floorReachesOutside = anyOf(m_faces, [&](int face) {
            return isEndAcross(m_skeleton.face(face), up) && anyOf(m_skeleton.links(face), [&](const Link& link) {
                       return !m_claims.isFree(link.to) && m_claims.ownerOf(link.to)->type == FeatureType::Primary;
                   });
        });
        if (!floorReachesOutside || !allOf(walls, [&](int face) { return perpendicular(normalOf(face), up); }))
            return std::nullopt;
        if (walls.size() == 2)
            return dot(normalOf(walls[0]), normalOf(walls[1])) > -0.45
                       ? std::optional(made(FeatureType::Notch, Profile::TwoSided, true, up))
                       : std::nullopt;
        if (cornersInFrontOf(box, walls.front()) <= 2)
            return made(FeatureType::Notch, Profile::Triangular, false, up);
        return made(FeatureType::Notch, Profile::Slanted, true, up);
    }

    /// The reading that explains most, then the most closed one, then one that goes through.
    [[nodiscard]] Sweep bestSweep() const
    {
        return maxBy(plausibleSweeps(m_skeleton, m_faces), [&](const Sweep& sweep) {
            const bool twoWayEnds = !sweep.ends.empty() && anyOf(sweep.ends, [&](int face) {
                return dot(normalOf(face), normalOf(sweep.ends.front())) < 0;
            });
            const double explained =
                sweep.explained +
                (isClosedByRest(sweep) && sweep.closure > degrees(200) ? (1 - sweep.explained) / 2 : 0);
            const double closure = std::min(sweep.closure, degrees(200));
            return std::tuple(std::lround(explained * 9.7), !twoWayEnds, sweep.rest.empty(),
                              std::lround(closure / degrees(23)), sweep.ends.empty(),
                              sortKey(m_graph.area(sweep.ends)));
        });
    }

    /// Whether sloping or curved faces make a floor.
    [[nodiscard]] bool isClosedByRest(const Sweep& sweep) const
    {
        const double facing = sumOf(
            sweep.rest, [&](int face) { return m_skeleton.face(face).area * dot(normalOf(face), sweep.direction); });
        return std::abs(facing) > 0.07 * m_graph.area(m_faces);
    }

    /// Whether the profile is a ring, or was one before other cuts broke into it.
    [[nodiscard]] bool isClosed(const Sweep& sweep, Profile ring) const
    {
        const Indices open = flanks(sweep.walls, sweep.direction);
        const bool inAnOpening = anyOf(sweep.walls, [&](int wall) {
            return anyOf(m_skeleton.links(wall), [&](const Link& link) {
                return link.innerThere && !m_members.contains(link.to) &&
                       isEndAcross(m_skeleton.face(link.to), sweep.direction);
            });
        });
        const bool floorReachesOutside = anyOf(sweep.ends, [&](int end) {
            return anyOf(m_skeleton.links(end),
                         [&](const Link& link) { return !link.inner && !hosts({link.to}).empty(); });
        });
        if (!hosts(open).empty() || floorReachesOutside)
            return false;
        if (sweep.closure > degrees(197))
            return true;
        const bool regular = ring == Profile::Hexagonal || ring == Profile::Triangular;
        if (m_block && regular && isSquareToBlock(sweep.direction))
            return true;
        return inAnOpening && ring != Profile::Other && ring != Profile::Circular;
    }

    [[nodiscard]] Feature pocket(const Sweep& sweep, Profile ring, bool through) const
    {
        Feature cut =
            made(ring == Profile::Circular ? FeatureType::Hole : FeatureType::Pocket, ring, through, sweep.direction);
        if (ring == Profile::Circular)
            cut.sizes = {.diameter = cut.sizes.length, .depth = cut.sizes.depth};
        if (ring == Profile::Obround && !through && isAlongAShaft(sweep))
            cut.style = Style::Keyway;
        return cut;
    }

    /// Whether the cut's long walls run along a cylinder that it is cut into.
    [[nodiscard]] bool isAlongAShaft(const Sweep& sweep) const
    {
        return countOf(sweep.walls, [&](int wall) {
                   return m_skeleton.surface(wall).isPlane() && anyOf(m_skeleton.links(wall), [&](const Link& link) {
                              const Surface& shaft = m_skeleton.surface(link.to);
                              const Feature* owner = m_claims.ownerOf(link.to);
                              return owner && owner->isRound() && link.isConvex() && shaft.isCylinder() &&
                                     parallel(link.chord, shaft.axis.direction) &&
                                     std::abs(m_skeleton.surface(wall).heightOf(shaft.axis.origin) -
                                              0.27 * shaft.radius) < 0.2 * shaft.radius;
                          });
               }) == 2;
    }

    /// Whether the profile opens on one side only.
    [[nodiscard]] bool isSlot(const Sweep& sweep) const
    {
        if (sweep.closure > degrees(157))
            return true;
        const Indices sides = hosts(flanks(sweep.walls, sweep.direction));
        if (m_block && sweep.ends.empty() && isSquareToBlock(sweep.direction) && sides.size() < 2)
            return !anyOf(sweep.walls, [&](int wall) {
                return m_skeleton.surface(wall).isPlane() && isSquareToBlock(normalOf(wall));
            });
        return sides.size() >= 2 && allOf(sides, [&](int face) {
                   return m_skeleton.face(face).surfaceGroup == m_skeleton.face(sides.front()).surfaceGroup ||
                          dot(normalOf(face), normalOf(sides.front())) > 0.93;
               });
    }

    [[nodiscard]] Profile openProfile(const Sweep& sweep, Profile ring, bool slot) const
    {
        const Indices walls = filtered(m_surfaces, [&](int face) { return contains(sweep.walls, face); });
        const Indices flats = filtered(walls, [&](int face) { return m_skeleton.surface(face).isPlane(); });
        if (ring == Profile::Circular)
            return m_skeleton.surface(walls.front()).hollow ? ring : Profile::Other;
        if (ring == Profile::Obround)
            return flats.size() == 1 && walls.size() == 3 ? Profile::RoundBottomed : Profile::RoundEnded;
        if (slot && walls.size() == 2 && flats.size() == 2 && sweep.closure < degrees(176))
            return Profile::Triangular;
        const bool drafted =
            walls.size() == flats.size() && walls.size() <= 3 && walls.size() > 1 && allOf(walls, [&](int a) {
                return allOf(walls, [&](int b) {
                    return a == b || perpendicular(normalOf(a), normalOf(b), tolerance::draft) ||
                           sameDirection(normalOf(a), -normalOf(b), 2 * tolerance::draft);
                });
            });
        return ring == Profile::Rectangular || drafted ? Profile::Rectangular : Profile::Other;
    }

    [[nodiscard]] Feature openCut(const Sweep& sweep, Profile ring, bool through) const
    {
        const bool slot = isSlot(sweep);
        const Profile profile = openProfile(sweep, ring, slot);
        const Indices flats = filtered(m_surfaces, [&](int face) { return m_skeleton.surface(face).isPlane(); });

        // A cut that goes through is as deep as it reaches in from its open side.
        const bool hasOneFloor = flats.size() == 1 || (flats.size() > 1 && !sameSize(m_skeleton.face(flats[0]).area,
                                                                                     m_skeleton.face(flats[1]).area));
        Vec3 direction = sweep.direction;
        if (through && norm(opening(sweep.walls)) > 0)
            direction =
                slot || !hasOneFloor ? unit(across(opening(sweep.walls), sweep.direction)) : normalOf(flats.front());
        Feature cut = made(slot ? FeatureType::Slot : FeatureType::Notch, profile, through, direction);
        if (profile == Profile::Circular)
            cut.sizes.radius = m_skeleton.surface(sweep.walls.front()).radius;
        if (slot && (profile == Profile::Rectangular || profile == Profile::RoundEnded) && isAlongAShaft(sweep))
            cut.style = Style::Keyway;
        return cut;
    }

    const Claims& m_claims;
    const Skeleton& m_skeleton;
    const FaceGraph& m_graph;
    const Indices& m_faces;
    std::set<int> m_members;
    Indices m_surfaces; ///< One face for each surface, the largest first.
    const std::optional<Box>& m_block;
};

} // namespace

Feature describeCut(const Claims& claims, const Indices& faces, const std::optional<Box>& block)
{
    return CutReader(claims, faces, block).read();
}

} // namespace cognate
