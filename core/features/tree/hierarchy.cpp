// A feature's parent is the one that it sits on: the one in whose face it opens or stands, or failing that a neighbour
// nearer to the root. Of several the deepest in the tree wins, so parents are placed from the root outward. Features
// that sit on each other in a ring are broken apart at the largest.

#include "core/features/tree/hierarchy.h"

#include <map>
#include <unordered_map>

namespace cognate {
namespace {

/// A mouth lies this far out from the middle of its hole, against the depth, less the millimetres of a chamfer.
constexpr double mouthReach = 0.49;
constexpr double mouthChamfer = 1;
/// A cut that is this many times as wide as a hole does not sit on that hole.
constexpr double dwarfingWidth = 2.1;

/// The lengths of the edges that one feature shares with another.
struct Contact {
    double length = 0;
    double inItsGap = 0;     ///< In an inner loop of the other's face.
    double standing = 0;     ///< Concave.
    bool holdsMouth = false; ///< The other has all the faces in which one end of this hole opens.
};

using Contacts = std::vector<std::map<int, Contact>>;

/// The flat faces across a hole's axis in which it opens, at the end toward `sense`.
Indices facesAtMouth(const Feature& hole, double sense, const BlendSuppressedGraph& unblended)
{
    Indices faces;
    if (hole.type == FeatureType::Hole)
        for (const int face : hole.faces)
            for (const Link& link : unblended.links(face))
                if (const Surface& other = unblended.surface(link.to);
                    link.isConvex() && !link.inner && other.isPlane() &&
                    sameDirection(other.axis.direction, hole.axis.direction * sense) &&
                    hole.axis.heightOf(link.point) * sense > mouthReach * hole.sizes.depth - mouthChamfer)
                    faces.push_back(link.to);
    return faces;
}

Contacts contactsOf(const Features& features, const BlendSuppressedGraph& unblended)
{
    std::unordered_map<int, int> owner;
    for (const int feature : indicesOf(features))
        for (const int face : features[feature].faces)
            owner[face] = feature;

    Contacts contacts(features.size());
    for (const auto& [face, feature] : owner)
        for (const Link& link : unblended.links(face))
            if (const int other = owner.at(link.to); other != feature) {
                Contact& contact = contacts[feature][other];
                contact.length += link.length;
                contact.inItsGap += link.innerThere ? link.length : 0;
                contact.standing += link.isConcave() ? link.length : 0;
            }

    for (const int hole : indicesOf(features))
        for (const double end : {-1.0, 1.0})
            if (const Indices around = sortedUnique(
                    mapped(facesAtMouth(features[hole], end, unblended), [&](int face) { return owner.at(face); }));
                around.size() == 1 && around.front() != hole)
                contacts[hole][around.front()].holdsMouth = true;
    return contacts;
}

/// How many contacts lie between each feature and the root. A hole is no way on, unless there is no other.
Indices stepsFrom(int root, const Features& features, const Contacts& contacts)
{
    constexpr int detour = 3;
    Indices steps(features.size(), std::numeric_limits<int>::max());
    std::multimap<int, int> queue{{0, root}};
    while (!queue.empty()) {
        const auto [count, feature] = *queue.begin();
        queue.erase(queue.begin());
        if (count >= steps[feature])
            continue;
        steps[feature] = count;
        for (const auto& [other, contact] : contacts[feature])
            queue.emplace(count + (features[feature].type == FeatureType::Hole && contact.standing == 0 ? detour : 1),
                          other);
    }
    return steps;
}

/// The features that one could be said to sit on: those in whose faces it opens or stands, or failing that, its
/// neighbours nearer to the root.
Indices hostsOf(int feature, const Features& features, const Contacts& contacts, const Indices& steps)
{
    Indices around;
    Indices under;
    Indices nearer;
    for (const auto& [other, contact] : contacts[feature]) {
        // A housing's cavity opens into the holes through its walls, but does not sit on them.
        const bool dwarfed =
            features[other].type == FeatureType::Hole && features[feature].isCut() &&
            features[feature].sizes.width >
                dwarfingWidth * std::max(features[other].sizes.diameter, features[other].sizes.outerDiameter);
        if (features[other].isBlend() || dwarfed)
            continue;
        if (contact.holdsMouth || clearlyAbove(contact.inItsGap, contacts[other].at(feature).inItsGap))
            around.push_back(other);
        if (contact.standing > 0 && features[feature].type != FeatureType::Hole &&
            (features[other].isCut() ? steps[other] <= steps[feature] : steps[other] < steps[feature]))
            under.push_back(other);
        if (steps[other] < steps[feature])
            nearer.push_back(other);
    }
    return !around.empty() ? around : !under.empty() ? under : nearer;
}

} // namespace

Features withParents(Features features, const BlendSuppressedGraph& unblended)
{
    const int root =
        maxBy(indicesOf(features), [&](int feature) { return features[feature].type == FeatureType::Primary; });
    const Contacts contacts = contactsOf(features, unblended);
    const Indices steps = stepsFrom(root, features, contacts);
    const auto hosts = mapped(indicesOf(features), [&](int feature) {
        const int given = features[feature].parent;
        return given == noFeature ? hostsOf(feature, features, contacts, steps) : Indices{given};
    });
    const auto areas =
        mapped(features, [&](const Feature& feature) { return sortKey(unblended.graph().area(feature.faces)); });

    Indices depths(features.size(), -1);
    depths[root] = 0;
    const auto isPlaced = [&](int feature) { return depths[feature] >= 0; };
    // A hole through a boss and its plate belongs to the boss: the deepest host wins, and of equals the smaller.
    const auto parentOf = [&](int feature) {
        const Indices placed = filtered(hosts[feature], isPlaced);
        return placed.size() < 2 ? (placed.empty() ? root : placed.front()) : maxBy(placed, [&](int host) {
            return std::tuple(depths[host], sortKey(contacts[feature].at(host).length), -areas[host]);
        });
    };

    for (Indices waiting = filtered(indicesOf(features), std::not_fn(isPlaced)); !waiting.empty();
         std::erase_if(waiting, isPlaced)) {
        Indices ready = filtered(waiting, [&](int feature) { return allOf(hosts[feature], isPlaced); });
        if (ready.empty()) { // They sit on each other in a ring, which the largest of those nearest to the root breaks.
            const auto rank = [&](int feature) { return std::pair(-steps[feature], areas[feature]); };
            const auto best = rank(maxBy(waiting, rank));
            ready = filtered(waiting, [&](int feature) { return rank(feature) == best; });
        }
        for (const int feature : ready)
            features[feature].parent = parentOf(feature);
        for (const int feature : ready)
            depths[feature] = depths[features[feature].parent] + 1;
    }
    return features;
}

} // namespace cognate
