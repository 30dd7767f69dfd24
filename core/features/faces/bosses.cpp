#include "core/features/faces/bosses.h"

#include <map>
#include <set>

namespace cognate {

bool claimBosses(Claims& claims)
{
    const Skeleton& skeleton = claims.skeleton();
    // Only added material meets its base in a concave edge.
    const Indices walls = filtered(claims.freeFaces(), [&](int face) {
        return anyOf(skeleton.links(face),
                     [&](const Link& link) { return link.isConcave() && !claims.isFree(link.to); });
    });
    if (walls.empty())
        return false;
    const std::set<int> isWall(walls.begin(), walls.end());

    // A face in a concave corner of its own belongs to a cut in the boss, which a later round finds.
    const auto isInACut = [&](const Link& toFace) {
        return (skeleton.surface(toFace.to).hollow && toFace.isConvex()) ||
               anyOf(skeleton.links(toFace.to), [&](const Link& link) {
                   return link.isConcave() && link.isOuter() && claims.isFree(link.to) && !isWall.contains(link.to);
               });
    };
    const auto staysOutside = [&](int, const Link& link) { return !link.isConcave() && link.isOuter(); };
    Indices faces = skeleton.grow(walls, [&](int from, const Link& link) {
        return staysOutside(from, link) && claims.isFree(link.to) && !isInACut(link);
    });

    // A shaft goes on beyond a groove.
    std::map<int, int> pieceOfShaft;
    for (const int face : faces)
        if (skeleton.surface(face).isCylinder())
            pieceOfShaft[skeleton.face(face).surfaceGroup] = face;
    const auto crossesGroove = [&](int from, const Link& link) {
        const auto isGroove = [&](int face) {
            return !claims.isFree(face) && claims.ownerOf(face)->style == Style::Groove;
        };
        const bool onShaft = claims.isFree(link.to) && pieceOfShaft.contains(skeleton.face(link.to).surfaceGroup);
        return isGroove(link.to) ||
               (isGroove(from) ? onShaft : staysOutside(from, link) && claims.isFree(link.to) && !isInACut(link));
    };
    faces = skeleton.grow(faces, crossesGroove);

    for (const Indices& group : skeleton.groups(
             faces, [&](int from, const Link&link) { return staysOutside(from, link) || !claims.isFree(from); }))
        if (const Indices own = filtered(group, [&](int face) { return claims.isFree(face); }); !own.empty())
            claims.add(describeBoss(skeleton, own));
    return true;
}

} // namespace cognate
