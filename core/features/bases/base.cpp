#include "core/features/bases/base.h"

#include "core/features/description_length.h"
#include "core/features/faces/sweep.h"

#include <set>

namespace cognate {

Base largestPatch(const Claims& claims)
{
    const auto patches = claims.unblended().groups(
        claims.freeFaces(), [](int, const Link& link) { return link.convexity == Convexity::Smooth; });
    Feature body{.type = FeatureType::Primary};
    if (!patches.empty()) {
        body.faces = maxBy(patches, [&](const Indices& patch) { return sortKey(claims.graph().area(patch)); });
        measureAlong(body, claims.unblended(), plausibleSweeps(claims.unblended(), body.faces).front().direction);
    }
    return {{body}, cost::namelessBody + cost::freeFace * sizeOf(body.faces)};
}

Bases mostPromising(Bases bases, int count)
{
    sortBy(bases, [](const Base& base) { return std::pair(-sortKey(base.promise), sortKey(base.cost)); });
    std::set<Indices> seen;
    Bases kept;
    for (Base& base : bases) {
        // The order of equals is an accident of the file, so they are kept together, within reason.
        if (sizeOf(kept) >= count && (clearlyAbove(kept.back().promise, base.promise) || sizeOf(kept) >= 2 * count))
            break;
        if (seen.insert(sortedUnique(base.features.front().faces)).second)
            kept.push_back(std::move(base));
    }
    return kept;
}

} // namespace cognate
