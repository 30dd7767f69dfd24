#include "core/features/bases/levels.h"

#include "core/features/faces/sweep.h"

namespace cognate {

std::vector<Level> levelsFacing(const Claims& claims, const Vec3& normal)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const Indices facing = filtered(claims.faces(), [&](int face) {
        return unblended.surface(face).isPlane() && sameDirection(unblended.surface(face).axis.direction, normal) &&
               claims.isFree(face);
    });
    auto levels = mapped(unblended.bySurface(facing), [&](const Indices& faces) {
        return Level{faces, dot(claims.graph().centroid(faces), normal), claims.graph().area(faces)};
    });
    sortBy(levels, [](const Level& level) { return -level.height; });
    return levels;
}

std::vector<Vec3> mainDirections(const Claims& claims)
{
    constexpr size_t mostCandidates = 60;
    constexpr size_t mostDirections = 9;
    constexpr double capWeight = 1.3; // Of the three directions of a block, the one across its largest sides leads.
    const BlendSuppressedGraph& unblended = claims.unblended();
    Indices free = claims.freeFaces();
    sortBy(free, [&](int face) { return -sortKey(unblended.face(face).area); });

    std::vector<std::pair<double, Vec3>> rated;
    for (const int face : free) {
        const Vec3 normal = unblended.surface(face).axis.direction;
        if (!unblended.surface(face).isPlane() ||
            anyOf(rated, [&](const auto& known) { return parallel(known.second, normal); }))
            continue;
        rated.emplace_back(sumOf(free,
                                 [&](int index) {
                                     const Face& other = unblended.face(index);
                                     return other.area * (isEndAcross(other, normal)                     ? capWeight
                                                          : isWallAlong(other, normal, tolerance::angle) ? 1
                                                                                                         : 0);
                                 }),
                           normal);
        if (rated.size() == mostCandidates)
            break;
    }
    sortBy(rated, [](const auto& entry) { return -sortKey(entry.first); });
    rated.resize(std::min(rated.size(), mostDirections));
    return mapped(rated, [](const auto& entry) { return entry.second; });
}

} // namespace cognate
