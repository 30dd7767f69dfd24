// A hole starts as a bore: a stretch of hollow cylinder or cone that goes more than half way round. From there it is
// followed into its floor, its tip, its steps and the next bore. Stretches of one cylinder that a slot has parted stay
// one hole. A round wall that runs on into other walls is left for the pockets.

#include "core/features/faces/holes.h"

#include "core/features/faces/sweep.h"

#include <set>

namespace cognate {
namespace {

/// A floor lies within its bore if it reaches no further out than this many radii.
constexpr double widestFloor = 1.013;
/// Two stretches of bore are one hole across a gap of up to this many times their length, or their diameter.
constexpr double longestInterruption = 2.1;
/// A core wider than this share of its bore leaves a groove, not a hole with a pin in it.
constexpr double narrowestCore = 0.63;

/// The pieces of one hollow cylinder or cone that lie at one height, and so make one stretch of bore.
struct Ring {
    Indices faces;
    Axis axis;
    Interval heights;
};

std::vector<Ring> ringsOf(const BlendSuppressedGraph& unblended, Indices pieces)
{
    const Axis axis = unblended.surface(pieces.front()).axis;
    const auto heightsOf = [&](int face) { return unblended.graph().extent({face}, axis.direction); };
    sortBy(pieces, [&](int face) { return heightsOf(face).low; });
    std::vector<Ring> rings;
    for (const int face : pieces) {
        const Interval heights = heightsOf(face);
        if (rings.empty() || rings.back().heights.overlap(heights) < tolerance::length)
            rings.push_back({.axis = axis});
        rings.back().faces.push_back(face);
        rings.back().heights.add(heights.low);
        rings.back().heights.add(heights.high);
    }
    return rings;
}

bool liesWithin(const BlendSuppressedGraph& unblended, int floor, const Axis& axis, double radius)
{
    return allOf(unblended.face(floor).samples,
                 [&](const Sample& s) { return axis.distanceTo(s.point) < widestFloor * radius + tolerance::sampled; });
}

/// A bore may be broken into by other cuts. But a ring that runs into other walls, or shares a wider floor with them,
/// is only one wall of a pocket.
bool isBore(const BlendSuppressedGraph& unblended, const Ring& ring)
{
    const FaceGraph& graph = unblended.graph();
    const double swept = graph.sweptAngle(ring.faces, ring.axis);
    const double radius = radiiAbout(graph, ring.faces, ring.axis).high;
    bool runsIntoWalls = false;
    for (const int face : ring.faces)
        for (const Link& link : unblended.links(face))
            if (!link.isConvex() && !link.inner)
                runsIntoWalls |=
                    !unblended.surface(link.to).isRevolvedAbout(ring.axis) ||
                    (unblended.surface(link.to).isPlane() && !liesWithin(unblended, link.to, ring.axis, radius));
    // The point of a drill may also be the floor of a hexagon socket.
    const bool isPoint = graph.faces[ring.faces.front()].surface.isCone() &&
                         radiiAbout(graph, ring.faces, ring.axis).low < tolerance::sampled;
    return runsIntoWalls ? !isPoint && ring.faces.size() == 1 && swept > wholeTurn : swept > moreThanHalfATurn;
}

/// Whether two stretches of one bore are one hole that a slot or a groove interrupts.
bool isInterrupted(const BlendSuppressedGraph& unblended, const Ring& lower, const Ring& upper)
{
    const auto endsToward = [&](const Ring& ring, double sense) {
        return anyOf(ring.faces, [&](int face) {
            return anyOf(unblended.links(face), [&](const Link& link) {
                return !link.isConvex() && (dot(link.point, ring.axis.direction) - ring.heights.middle()) * sense > 0;
            });
        });
    };
    const double longestGap = longestInterruption * std::max(lower.heights.length() + upper.heights.length(),
                                                             2 * unblended.surface(lower.faces.front()).radius);
    return !endsToward(lower, 1) && !endsToward(upper, -1) && -lower.heights.overlap(upper.heights) < longestGap;
}

class HoleFinder {
public:
    explicit HoleFinder(Claims& claims) : m_claims(claims), m_unblended(claims.unblended()) {}

    void run()
    {
        const Indices hollow = filtered(m_claims.freeFaces(), [&](int face) {
            const Surface& surface = m_unblended.surface(face);
            return surface.hollow && (surface.isCylinder() || surface.isCone());
        });
        for (const Indices& pieces : m_unblended.bySurface(hollow))
            addBores(ringsOf(m_unblended, pieces));
        for (const int bore : Indices(m_faces.begin(), m_faces.end()))
            addEnds(bore);

        for (Indices faces : connectedGroups({m_faces.begin(), m_faces.end()}, m_links)) {
            const Indices bores = filtered(faces, [&](int face) { return m_bores.contains(face); });
            const Axis axis =
                m_unblended.surface(maxBy(bores, [&](int face) { return m_unblended.face(face).area; })).axis;
            const Indices core = coreOf(faces, axis);
            append(faces, core);
            Feature hole = core.empty() ? describeHole(m_unblended, faces, axis) : ringPocket(faces, core);
            if (allOf(faces,
                      [&](int face) {
                          return allOf(m_unblended.links(face),
                                       [&](const Link& link) { return contains(faces, link.to); });
                      }) &&
                !hole.through) {
                hole.type = FeatureType::Pocket;
                hole.style = Style::Cavity;
            }
            m_claims.add(std::move(hole));
        }
    }

private:
    void addBores(const std::vector<Ring>& rings)
    {
        const auto sound = mapped(rings, [&](const Ring& ring) { return isBore(m_unblended, ring); });
        for (const int index : indicesOf(rings)) {
            // What is left of a bore beyond a cut that took most of it.
            const auto continues = [&](int other) {
                return other >= 0 && other < sizeOf(rings) &&
                       isInterrupted(m_unblended, rings[std::min(index, other)], rings[std::max(index, other)]) &&
                       sound[other];
            };
            const bool loose = allOf(rings[index].faces, [&](int face) {
                return allOf(m_unblended.links(face), [&](const Link& link) {
                    return link.isConvex() || m_unblended.surface(link.to).isRevolvedAbout(rings[index].axis);
                });
            });
            if (!sound[index] && !(loose && (continues(index - 1) || continues(index + 1))))
                continue;
            for (const int face : rings[index].faces) {
                m_bores.insert(face);
                m_faces.insert(face);
                m_links.emplace_back(face, rings[index].faces.front());
            }
            for (const int other : {index - 1, index + 1})
                if (continues(other))
                    m_links.emplace_back(rings[index].faces.front(), rings[other].faces.front());
        }
    }

    /// Follows a bore into its floor, its tip, its steps and the next bore.
    void addEnds(int bore)
    {
        const Axis axis = m_unblended.surface(bore).axis;
        const auto carriesNothingElse = [&](int step) {
            return allOf(m_unblended.links(step), [&](const Link& link) {
                return !link.inner || m_unblended.surface(link.to).isRevolvedAbout(axis);
            });
        };
        const Indices reached = m_unblended.grow({bore}, [&](int from, const Link& link) {
            const Surface& next = m_unblended.surface(link.to);
            if (!m_claims.isFree(link.to) || !next.isRevolvedAbout(axis))
                return false;
            if (m_unblended.surface(from).isPlane() && next.isPlane())
                return link.convexity == Convexity::Smooth;
            if (m_unblended.surface(from).isPlane())
                return m_bores.contains(link.to) && (!link.isConvex() || carriesNothingElse(from));
            if (next.isPlane())
                return !link.isConvex() && !link.innerThere &&
                       liesWithin(m_unblended, link.to, axis, radiiAbout(m_claims.graph(), {from}, axis).high);
            return next.isCylinder() ? m_bores.contains(link.to) : next.hollow;
        });
        for (const int face : reached) {
            m_faces.insert(face);
            m_links.emplace_back(bore, face);
        }
    }

    /// The inner wall of a ring-shaped pocket: a round core on the floor that rises about as high as the outer wall.
    [[nodiscard]] Indices coreOf(const Indices& faces, const Axis& axis) const
    {
        const FaceGraph& graph = m_claims.graph();
        Indices core;
        for (const int floor : faces)
            for (const Link& link : m_unblended.links(floor))
                if (const Surface& wall = m_unblended.surface(link.to); link.isConcave() && wall.isCylinder() &&
                                                                        !wall.hollow && wall.isRevolvedAbout(axis) &&
                                                                        m_claims.isFree(link.to))
                    core.push_back(link.to);
        const bool oneWallEach =
            m_unblended.bySurface(filtered(faces, [&](int face) { return m_bores.contains(face); })).size() == 1;
        const double outer = graph.extent(m_unblended.withBlends(faces), axis.direction).length();
        const double inner = graph.extent(m_unblended.withBlends(core), axis.direction).length();
        const bool narrow = !core.empty() && m_unblended.surface(core.front()).radius >
                                                 narrowestCore * radiiAbout(graph, faces, axis).high;
        return oneWallEach && (sameSize(inner, outer) || (narrow && inner < outer)) ? sortedUnique(core) : Indices();
    }

    [[nodiscard]] Feature ringPocket(const Indices& faces, const Indices& core) const
    {
        const Surface& inner = m_unblended.surface(core.front());
        const int floor = maxBy(faces, [&](int face) { return m_unblended.surface(face).isPlane(); });
        Feature pocket{.type = FeatureType::Pocket, .profile = Profile::Annular, .faces = faces};
        const double sense = dot(meanNormal(m_unblended.face(floor)), inner.axis.direction) < 0 ? -1 : 1;
        measureAbout(pocket, m_unblended, {inner.axis.origin, inner.axis.direction * sense});
        pocket.sizes.outerDiameter = std::exchange(pocket.sizes.diameter, 2 * inner.radius);
        return pocket;
    }

    Claims& m_claims;
    const BlendSuppressedGraph& m_unblended;
    std::set<int> m_bores;
    std::set<int> m_faces; ///< The bores and their ends.
    Pairs m_links;         ///< Between faces of one hole.
};

} // namespace

void claimHoles(Claims& claims)
{
    HoleFinder(claims).run();
}

} // namespace cognate
