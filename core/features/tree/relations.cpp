#include "core/features/tree/relations.h"

#include "core/features/faces/sweep.h"
#include "core/features/feature_tree.h"
#include "core/features/tree/arrays.h"
#include "core/features/tree/layouts.h"

#include <map>

namespace cognate {
namespace {

/// The members of a bolt circle fill a band that is at most this many times as wide as one of them.
constexpr double widestBand = 1.13;
/// A face is on the far side of a through cut if its normal has more than this component against the cut's axis.
constexpr double farSide = -0.5;

/// Whether `array` is the bolt circle of `hub`.
bool isCentredOn(const Feature& array, const Feature& hub, const FaceGraph& graph)
{
    const double hubWidth = std::max(hub.sizes.diameter, hub.sizes.outerDiameter);
    if (!parallel(array.axis.direction, hub.axis.direction) || hub.axis.distanceTo(array.axis.origin) > placeTolerance)
        return false;
    const Interval radii = radiiAbout(graph, array.faces, hub.axis);
    const double memberWidth =
        std::max({array.sizes.diameter, array.sizes.outerDiameter, std::hypot(array.sizes.length, array.sizes.width)});
    return radii.length() < widestBand * memberWidth && 2 * radii.middle() < widestBoltCircle * hubWidth &&
           radii.low > placeTolerance;
}

} // namespace

void relateSiblings(Features& features, const BlendSuppressedGraph& unblended)
{
    const Indices owners = ownerOfFaces(features, sizeOf(unblended.graph().faces));
    std::map<std::pair<int, int>, RelationKind> relations;
    for (const int face : indicesOf(owners))
        for (const Link& link : unblended.links(face)) {
            const Feature& a = features[owners[face]];
            const Feature& b = features[owners[link.to]];
            if (&a == &b || a.parent != b.parent || a.isBlend() || b.isBlend())
                continue;
            // A cut that takes a bite out of its sibling leaves a convex edge. Any other contact is only touching.
            RelationKind& kind = relations[{owners[face], owners[link.to]}];
            if (link.isConvex() && (a.isCut() || b.isCut()))
                kind = RelationKind::Intersecting;
        }

    for (const Indices& siblings : childrenOf(features)) {
        const Indices hubs =
            filtered(siblings, [&](int f) { return features[f].isRound() && features[f].form != Form::Array; });
        for (const int array : siblings)
            if (features[array].form == Form::Array && !features[array].isTexture())
                for (const int hub : hubs)
                    if (isCentredOn(features[array], features[hub], unblended.graph())) {
                        relations.try_emplace({array, hub}, RelationKind::Aligned);
                        relations.try_emplace({hub, array}, RelationKind::Aligned);
                    }
    }

    for (Feature& feature : features)
        feature.relations.clear();
    for (const auto& [pair, kind] : relations)
        features[pair.first].relations.push_back({pair.second, kind});
}

void findContexts(Features& features, const BlendSuppressedGraph& unblended)
{
    const Indices owners = ownerOfFaces(features, sizeOf(unblended.graph().faces));
    for (Feature& feature : features) {
        Indices seats;
        for (const int face : feature.faces)
            for (const Link& link : unblended.links(face))
                if (owners[link.to] == feature.parent)
                    seats.push_back(link.to);
        seats = sortedUnique(std::move(seats));
        if (seats.empty())
            continue;

        const auto facing = [&](int face) { return dot(meanNormal(unblended.face(face)), feature.axis.direction); };
        const bool closed = feature.type == FeatureType::Hole || feature.type == FeatureType::Pocket;
        if (closed && feature.through) { // Where it comes out on the far side is no part of its seat.
            if (feature.style == Style::Plain && allOf(seats, [&](int face) { return facing(face) < farSide; }))
                feature.axis.direction = -feature.axis.direction;
            if (const Indices entries = filtered(seats, [&](int face) { return facing(face) > farSide; });
                !entries.empty())
                seats = entries;
        }
        // The floors of an array of pockets lie in one plane, or in parallel ones, and are one kind of seat.
        const bool allFlat = allOf(seats, [&](int face) { return unblended.surface(face).isPlane(); });
        const bool oneWay = allOf(seats, [&](int face) {
            return sameDirection(unblended.surface(face).axis.direction,
                                 unblended.surface(seats.front()).axis.direction);
        });
        if (allFlat && oneWay && (feature.form == Form::Array || unblended.bySurface(seats).size() == 1))
            feature.context = Context::Flat;
        else
            feature.context = unblended.bySurface(seats).size() == 1 ? Context::Curved : Context::Several;
    }
}

} // namespace cognate
