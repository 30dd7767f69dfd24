#include "core/reuse/edit/hole_shape.h"

#include "core/reuse/edit/relocation.h"
#include "core/reuse/intent/members.h"

namespace cognate {
namespace {

/// The flats of a nut trap are equally far from the screw within this many millimetres.
constexpr double sameFlats = 0.13;

void findFlats(const PartLayout& part, HoleShape& hole)
{
    const auto reachOf = [&](int face) { return part.surfaceAt(face).heightOf(hole.axis.origin); };
    const Indices walls = filtered(hole.trap, [&](int face) {
        return part.surfaceAt(face).isPlane() &&
               perpendicular(part.surfaceAt(face).axis.direction, hole.axis.direction) &&
               reachOf(face) > hole.radius + sameFlats;
    });
    if (walls.empty())
        return;
    const auto alike = [&](int wall) {
        return filtered(walls, [&](int other) { return std::abs(reachOf(other) - reachOf(wall)) < sameFlats; });
    };
    const int leading = maxBy(walls, [&](int wall) { return sortKey(part.graph.area(alike(wall))); });
    hole.flats = alike(leading);
    hole.acrossFlats = 2 * reachOf(leading);
}

} // namespace

Indices HoleShape::faces() const
{
    Indices all = own;
    append(all, trap);
    return sortedUnique(all);
}

Interval spanAlong(const PartLayout& part, const Indices& faces, const Axis& axis)
{
    const Interval extent = part.graph.extent(faces, axis.direction);
    const double zero = dot(axis.origin, axis.direction);
    return {extent.low - zero, extent.high - zero};
}

std::optional<HoleShape> holeShapeOf(const PartLayout& part, const Member& member)
{
    HoleShape hole{.axis = axisOf(part, member), .own = member.faces};
    const auto isTurned = [&](int face) {
        return part.surfaceAt(face).hollow && part.surfaceAt(face).isRevolvedAbout(hole.axis);
    };
    const auto radiusOf = [&](int face) { return part.surfaceAt(face).radius; };
    const Indices cylinders = filtered(member.faces, [&](int face) { return isTurned(face) && isBore(part, face); });
    if (cylinders.empty())
        return {};
    hole.radius = radiusOf(maxBy(cylinders, [&](int face) { return -radiusOf(face); }));
    for (const int face : cylinders)
        (sameLength(radiusOf(face), hole.radius) ? hole.bores : hole.seats).push_back(face);
    for (const int face : member.faces)
        if (isTurned(face) && part.surfaceAt(face).isCone()) {
            const bool widens = anyOf(part.graph.faces[face].samples, [&](const Sample& sample) {
                return hole.axis.distanceTo(sample.point) > hole.radius + tolerance::concentric;
            });
            (widens ? hole.sinks : hole.tips).push_back(face);
        }
    hole.chamfers = filtered(blendsAlong(part, cylinders), [&](int face) {
        return isTurned(face) && part.surfaceAt(face).isCone() && !contains(member.faces, face) &&
               anyOf(part.neighbours[face], [&](int next) {
                   return contains(cylinders, next) && spanAlong(part, {face}, part.surfaceAt(face).axis).high *
                                                               std::tan(part.surfaceAt(face).halfAngle) >
                                                           radiusOf(next) + tolerance::concentric;
               });
    });
    append(hole.own, hole.chamfers);
    hole.trap = nutTrapsAt(part, member);
    findFlats(part, hole);

    Indices head = hole.seats.empty() ? hole.sinks : hole.seats;
    head = head.empty() ? hole.trap : head;
    if (!head.empty() && spanAlong(part, head, hole.axis).middle() < spanAlong(part, hole.bores, hole.axis).middle())
        hole.axis.direction = -hole.axis.direction;
    hole.span = spanAlong(part, hole.faces(), hole.axis);
    const Feature& feature = part.tree.features[member.feature];
    const bool through = feature.through || !feature.isCut() || !hole.seats.empty() || !hole.trap.empty();
    hole.screw =
        screwFor(2 * hole.radius, through, hole.seats.empty() ? 0 : 2 * radiusOf(hole.seats.front()), hole.acrossFlats);
    return hole;
}

std::vector<HoleShape> holesAt(const PartLayout& part, const Indices& faces)
{
    std::vector<HoleShape> holes;
    const auto add = [&](const Member& member) {
        if (!anyOf(holes, [&](const HoleShape& known) { return known.own == member.faces; }))
            if (std::optional<HoleShape> hole = holeShapeOf(part, member))
                holes.push_back(std::move(*hole));
    };
    for (const Member& picked : membersHolding(part, faces)) {
        if (picked.faces != part.members[part.memberOfFace[picked.faces.front()]].faces) {
            add(picked);
            continue;
        }
        const Feature& feature = part.tree.features[picked.feature];
        for (const int index : feature.parent == noFeature ? Indices() : part.membersOf(picked.feature)) {
            const Member& member = part.members[index];
            for (const Member& inner :
                 membersHolding(part, feature.type == FeatureType::Hole ? member.faces : rigidGroupOf(part, member)))
                if (part.tree.features[inner.feature].type == FeatureType::Hole &&
                    !part.tree.features[inner.feature].isTexture())
                    add(inner);
        }
    }
    return holes;
}

} // namespace cognate
