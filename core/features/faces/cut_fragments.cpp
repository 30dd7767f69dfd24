// Where cuts cross, each breaks the other into pieces that no longer touch. Pieces are put together again if they could
// line one convex cavity and either share a surface, or face each other across empty space and make a named profile.
// The walls around one opening are one window. A cut of which a single wall is left cannot be told from that wall.

#include "core/features/faces/cuts.h"
#include "core/features/faces/sweep.h"

#include <map>

namespace cognate {
namespace {

constexpr double planeSlack = tolerance::concentric;
/// Two walls alone make a slit if they are no further apart than this many times their size.
constexpr double widestSlit = 2.1;
/// A piece with more faces is a cut in its own right, and pairing it with all others would only cost time.
constexpr size_t mostFacesOfAFragment = 11;

/// The planes that bound the air in front of some faces: their own, or tangent ones where they are curved.
std::vector<Sample> boundsOf(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    std::vector<Sample> bounds;
    for (const int index : faces) {
        const Face& face = unblended.face(index);
        if (face.surface.isPlane())
            bounds.push_back({face.surface.axis.origin, face.surface.axis.direction});
        else
            append(bounds, face.samples);
    }
    return bounds;
}

bool liesInFrontOf(const BlendSuppressedGraph& unblended, const Indices& faces, const Indices& others)
{
    return allOf(boundsOf(unblended, others), [&](const Sample& bound) {
        return unblended.graph().extent(faces, bound.normal).low > dot(bound.point, bound.normal) - planeSlack;
    });
}

/// Whether both could line one convex cavity.
bool faceEachOther(const BlendSuppressedGraph& unblended, const Indices& a, const Indices& b)
{
    const auto seesCentre = [&](int face, int other) {
        const Surface& surface = unblended.surface(face);
        return !surface.isPlane() || surface.heightOf(unblended.face(other).centroid) > -planeSlack;
    };
    return allOf(a, [&](int face) { return seesCentre(face, b.front()); }) &&
           allOf(b, [&](int face) { return seesCentre(face, a.front()); }) && liesInFrontOf(unblended, a, b) &&
           liesInFrontOf(unblended, b, a);
}

/// Whether the straight way from one piece to the other is free of material, judged by the faces whose borders reach
/// into the cavity between them.
bool nothingBetween(const Claims& claims, const Indices& both, const Vec3& direction)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const FaceGraph& graph = claims.graph();
    std::vector<Sample> bounds = boundsOf(unblended, both);
    std::vector<Vec3> directions = mapped(bounds, &Sample::normal);
    for (const Sample& bound : bounds)
        directions.push_back(cross(bound.normal, direction));
    directions.push_back(direction);
    for (const Vec3& d : directions)
        if (const Interval range = graph.extent(both, unit(d)); range.length() > planeSlack) {
            bounds.push_back({unit(d) * range.low, unit(d)});
            bounds.push_back({unit(d) * range.high, -unit(d)});
        }
    return !anyOf(claims.faces(), [&](int face) {
        return anyOf(unblended.face(face).samples, [&](const Sample& sample) {
            return allOf(bounds, [&](const Sample& bound) {
                return dot(sample.point - bound.point, bound.normal) > planeSlack;
            });
        });
    });
}

Indices joined(Indices a, const Indices& b)
{
    append(a, b);
    return a;
}

class FragmentJoiner {
public:
    FragmentJoiner(const Claims& claims, std::vector<Indices> pieces, const std::optional<Box>& block)
        : m_claims(claims), m_unblended(claims.unblended()), m_block(block), m_pieces(std::move(pieces))
    {
    }

    std::vector<Indices> run() &&
    {
        joinOnSharedSurfaces();
        joinAcrossGaps();
        joinWindows();
        joinUndercuts();
        return std::move(m_pieces);
    }

private:
    void tidy()
    {
        std::erase_if(m_pieces, [](const Indices& piece) { return piece.empty(); });
        sortBy(m_pieces,
               [&](const Indices& piece) { return std::pair(-sizeOf(piece), -sortKey(m_claims.graph().area(piece))); });
    }

    void absorb(int into, int from) { append(m_pieces[into], std::exchange(m_pieces[from], {})); }

    /// A piece that no other cut has touched is whole.
    [[nodiscard]] bool isBroken(const Indices& piece) const
    {
        return anyOf(piece, [&](int face) {
            return anyOf(m_unblended.links(face), [&](const Link& link) {
                const Feature* owner = m_claims.ownerOf(link.to);
                return !link.inner && (owner ? owner->isCut() : !contains(piece, link.to));
            });
        });
    }

    [[nodiscard]] Indices brokenPieces() const
    {
        return filtered(indicesOf(m_pieces), [&](int piece) { return isBroken(m_pieces[piece]); });
    }

    /// Equal cuts in two distant walls line up too, but were not made as one.
    [[nodiscard]] bool areFarApart(const Indices& a, const Indices& b) const
    {
        constexpr double widestGap = 4.3; // Against the lengths of both together.
        const FaceGraph& graph = m_claims.graph();
        const Vec3 onward = unit(graph.centroid(b) - graph.centroid(a));
        const Interval first = graph.extent(a, onward);
        const Interval second = graph.extent(b, onward);
        return -first.overlap(second) > widestGap * (first.length() + second.length());
    }

    void joinOnSharedSurfaces()
    {
        tidy();
        const auto shareASurface = [&](const Indices& a, const Indices& b) {
            return anyOf(a, [&](int x) {
                return anyOf(
                    b, [&](int y) { return m_unblended.face(x).surfaceGroup == m_unblended.face(y).surfaceGroup; });
            });
        };
        const Indices broken = brokenPieces();
        for (const int into : broken)
            for (const int from : broken)
                if (into != from && shareASurface(m_pieces[into], m_pieces[from]) &&
                    !areFarApart(m_pieces[into], m_pieces[from]) &&
                    faceEachOther(m_unblended, m_pieces[into], m_pieces[from]) &&
                    describeCut(m_claims, joined(m_pieces[into], m_pieces[from]), m_block).type != FeatureType::Other)
                    absorb(into, from);
    }

    /// Two faces alone make a cut only if they are close for their size.
    [[nodiscard]] bool isSlit(const Indices& pair) const
    {
        const Face& a = m_unblended.face(pair[0]);
        const Face& b = m_unblended.face(pair[1]);
        const bool carriesSomething =
            anyOf(pair, [&](int face) { return anyOf(m_unblended.links(face), std::mem_fn(&Link::isConcave)); });
        return !carriesSomething && distance(a.centroid, b.centroid) < widestSlit * std::sqrt(std::max(a.area, b.area));
    }

    /// Joins walls that face each other across empty space, where together they make a named profile.
    void joinAcrossGaps()
    {
        tidy();
        const Indices broken = filtered(indicesOf(m_pieces), [&](int piece) {
            if (m_pieces[piece].size() > 1 && !isBroken(m_pieces[piece]))
                return false;
            const Feature alone = describeCut(m_claims, m_pieces[piece], m_block);
            return m_pieces[piece].size() <= mostFacesOfAFragment && !(alone.isBlend() && m_block);
        });
        for (const int into : broken)
            for (const int from : broken) {
                if (into == from || m_pieces[into].empty() || m_pieces[from].empty() ||
                    (m_pieces[into].size() > 2 && areFarApart(m_pieces[into], m_pieces[from])) ||
                    !faceEachOther(m_unblended, m_pieces[into], m_pieces[from]))
                    continue;
                const Indices both = joined(m_pieces[into], m_pieces[from]);
                const Feature cut = describeCut(m_claims, both, m_block);
                if (cut.isCut() && cut.profile != Profile::Other && (both.size() > 2 || isSlit(both)) &&
                    nothingBetween(m_claims, both, cut.axis.direction))
                    absorb(into, from);
            }
    }

    /// The walls around one opening in a face are one window, unless they are several regular ones that overlap.
    void joinWindows()
    {
        tidy();
        std::map<std::pair<int, int>, int> firstPieceAt;
        Pairs links;
        for (const int piece : indicesOf(m_pieces))
            for (const int face : m_pieces[piece])
                for (const Link& link : m_unblended.links(face))
                    if (link.innerThere && link.isConvex() && !m_claims.isFree(link.to))
                        links.emplace_back(piece,
                                           firstPieceAt.try_emplace({link.to, link.loopThere}, piece).first->second);

        for (const Indices& group : connectedGroups(indicesOf(m_pieces), links)) {
            if (group.size() < 2)
                continue;
            const Features cuts =
                mapped(group, [&](int piece) { return describeCut(m_claims, m_pieces[piece], m_block); });
            const int polygons = countOf(cuts, [&](const Feature& cut) {
                return cut.type == FeatureType::Pocket &&
                       (cut.profile == Profile::Hexagonal || cut.profile == Profile::Triangular ||
                        (cut.profile != Profile::Other &&
                         m_unblended.bySurface(cut.faces).size() >= (cut.through ? 4 : 5)));
            });
            const bool allThrough = allOf(cuts, std::mem_fn(&Feature::through));
            const bool squareCornered =
                allOf(cuts, [](const Feature& cut) { return cut.profile == Profile::Rectangular; });
            if (polygons > 0 && !(allThrough && (squareCornered || sizeOf(group) - polygons >= 2)))
                continue;
            Indices window;
            for (const int piece : group)
                append(window, m_pieces[piece]);
            if (describeCut(m_claims, window, m_block).type == FeatureType::Pocket)
                for (size_t next = 1; next < group.size(); ++next)
                    absorb(group.front(), group[next]);
        }
        tidy();
    }

    /// A T-slot or a dovetail is one outline, although its neck meets its chamber in convex edges. A chamber with a
    /// named profile is left alone, because it may as well be a passage that another cut has opened.
    void joinUndercuts()
    {
        std::map<int, int> pieceOf;
        for (const int piece : indicesOf(m_pieces))
            for (const int face : m_pieces[piece])
                pieceOf[face] = piece;
        const FaceGraph& graph = m_claims.graph();
        Pairs links;
        for (const int piece : brokenPieces()) {
            const Indices& walls = m_pieces[piece];
            const Feature chamber = walls.size() > 2 ? describeCut(m_claims, walls, m_block) : Feature();
            if (chamber.type != FeatureType::Pocket || !chamber.through || chamber.profile != Profile::Other)
                continue;
            const Vec3 run = chamber.axis.direction;
            const Interval length = graph.extent(walls, run);
            const auto runsAlongside = [&](int face) {
                return isWallAlong(m_unblended.face(face), run) &&
                       sameSize(graph.extent({face}, run).overlap(length), length.length());
            };
            for (const int wall : walls)
                for (const Link& link : m_unblended.links(wall))
                    if (const auto neck = pieceOf.find(link.to); neck != pieceOf.end() &&
                                                                 m_pieces[neck->second].size() <= 2 &&
                                                                 allOf(m_pieces[neck->second], runsAlongside))
                        links.emplace_back(piece, neck->second);
        }
        for (const Indices& group : connectedGroups(indicesOf(m_pieces), links))
            for (size_t next = 1; next < group.size(); ++next)
                absorb(group.front(), group[next]);
        tidy();
    }

    const Claims& m_claims;
    const BlendSuppressedGraph& m_unblended;
    const std::optional<Box>& m_block;
    std::vector<Indices> m_pieces;
};

} // namespace

std::vector<Indices> joinFragments(const Claims& claims, std::vector<Indices> pieces, const std::optional<Box>& block)
{
    return FragmentJoiner(claims, std::move(pieces), block).run();
}

} // namespace cognate
