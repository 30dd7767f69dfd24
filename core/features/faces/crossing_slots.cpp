#include "core/features/faces/crossing_slots.h"

#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

/// Whether the wall ends outside the cut at both ends of its run, where a pocket's would end in corners.
bool runsRightThrough(const BlendSuppressedGraph& unblended, const Indices& wall, const Indices& cut, const Vec3& up)
{
    int openEnds = 0;
    for (const int face : wall)
        for (const Link& link : unblended.links(face)) {
            if (link.inner || !parallel(link.chord, up))
                continue;
            if (!link.isConvex())
                return false;
            openEnds += contains(cut, link.to) ? 0 : 1;
        }
    return openEnds >= 2;
}

} // namespace

Features readAsCrossingSlots(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    constexpr size_t fewestFaces = 9; // Two crossing slots have a floor, and four walls in two pieces each.
    if (faces.size() < fewestFaces || !allOf(faces, [&](int face) { return unblended.surface(face).isPlane(); }))
        return {};
    const int floor =
        maxBy(faces, [&](int face) { return countOf(unblended.links(face), std::mem_fn(&Link::isConcave)); });
    const Vec3 up = unblended.surface(floor).axis.direction;
    const Sweep sweep = sweepAlong(unblended.graph(), faces, up);
    std::vector<Indices> walls = unblended.bySurface(sweep.walls);
    if (sweep.walls.size() + 1 != faces.size() ||
        !allOf(walls, [&](const Indices& wall) { return runsRightThrough(unblended, wall, faces, up); }))
        return {};

    Features slots;
    while (!walls.empty()) {
        const Surface& side = unblended.surface(walls.back().front());
        const auto gapTo = [&](const Indices& wall) {
            const Surface& other = unblended.surface(wall.front());
            const double gap = side.heightOf(other.axis.origin);
            return gap > 0 && sameDirection(side.axis.direction, -other.axis.direction)
                       ? gap
                       : std::numeric_limits<double>::infinity();
        };
        const Indices opposite = maxBy(walls, [&](const Indices& wall) { return -gapTo(wall); });
        if (std::isinf(gapTo(opposite)))
            return {};
        Feature slot{
            .type = FeatureType::Slot, .profile = Profile::Rectangular, .through = true, .faces = walls.back()};
        append(slot.faces, opposite);
        measureAlong(slot, unblended, up);
        slots.push_back(std::move(slot));
        walls.pop_back();
        std::erase(walls, opposite);
    }
    sortBy(slots, [](const Feature& slot) { return -sortKey(slot.boxVolume); });
    slots.front().faces.push_back(floor);
    return slots;
}

} // namespace cognate
