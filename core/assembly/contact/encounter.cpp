#include "core/assembly/contact/encounter.h"

#include <map>

namespace cognate {

std::vector<NearFaces> nearFacesOf(const Encounter& encounter, double within)
{
    const auto& [first, second] = encounter.bodies;
    const ContactOptions& options = encounter.options;
    std::map<std::array<int, 2>, Pairs> facets;
    for (const int j : indicesOf(second.body().facets())) {
        const ContactFacet b = second.facet(j);
        const bool mayFit = second.graph().faces[b.face].surface.isCylinder();
        const double reach = b.sag + (mayFit ? std::max(within, 2 * options.clearance) : within);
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

} // namespace cognate
