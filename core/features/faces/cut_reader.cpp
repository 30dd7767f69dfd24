#include "core/features/faces/cut_reader.h"

namespace cognate {

Feature CutReader::read() const
{
    const bool allFlat = allOf(m_surfaces, [&](int face) { return m_unblended.surface(face).isPlane(); });
    if (const auto step = turnedStep())
        return *step;
    if (const auto flat = allFlat ? flatOnAShaft() : std::nullopt)
        return *flat;
    if (m_surfaces.size() == 1)
        return allFlat ? loneFlat() : loneCurve();
    if (const auto step = allFlat && m_block ? obliqueStep(*m_block) : std::nullopt)
        return *step;

    const Sweep sweep = bestSweep();
    if (const auto sunk = asSunkenOpening(sweep))
        return *sunk;
    if (sweep.explained < leastExplainedCut || sweep.walls.empty())
        return made(FeatureType::Other, Profile::Other, false, sweep.direction);
    const bool through = !hasFloor(sweep) && !isClosedByRest(sweep);
    const Profile ring =
        (sweep.rest.empty() || !through) && !hasJuttingCorner(sweep) ? ringProfile(m_unblended, sweep) : Profile::Other;
    return isClosed(sweep, ring) ? pocket(sweep, ring, through) : openCut(sweep, ring, through);
}

bool CutReader::hasJuttingCorner(const Sweep& sweep) const
{
    return anyOf(sweep.walls, [&](int wall) {
        return anyOf(m_unblended.links(wall), [&](const Link& link) {
            return link.isConvex() && contains(sweep.walls, link.to) && parallel(link.chord, sweep.direction);
        });
    });
}

Vec3 CutReader::opening(const Indices& faces) const
{
    Vec3 sum;
    for (const Indices& pieces : m_unblended.bySurface(faces))
        sum += unit(normalOf(pieces.front()));
    return norm(sum) > sampledDirectionWithin ? unit(sum) : Vec3{};
}

Feature CutReader::made(FeatureType type, Profile profile, bool through, const Vec3& direction) const
{
    Feature cut{.type = type, .profile = profile, .through = through, .faces = m_faces};
    measureAlong(cut, m_unblended, direction * (dot(direction, opening(m_faces)) < -sampledDirectionWithin ? -1 : 1));
    return cut;
}

Indices CutReader::flanks(const Indices& walls, const Vec3& direction) const
{
    Indices found;
    for (const int wall : walls)
        for (const Link& link : m_unblended.links(wall))
            if (!link.inner && !m_members.contains(link.to) && parallel(link.chord, direction, 2 * tolerance::draft))
                found.push_back(link.to);
    return sortedUnique(found);
}

Indices CutReader::hosts(const Indices& faces) const
{
    return filtered(faces, [&](int face) { return !m_claims.isFree(face) && !m_claims.ownerOf(face)->isCut(); });
}

bool CutReader::isSquareToBlock(const Vec3& direction) const
{
    return m_block && anyOf(m_block->axes, [&](const Vec3& axis) { return parallel(axis, direction); });
}

Feature describeCut(const Claims& claims, const Indices& faces, const std::optional<Box>& block)
{
    return CutReader(claims, faces, block).read();
}

} // namespace cognate
