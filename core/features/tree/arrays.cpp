#include "core/features/tree/arrays.h"

#include "core/features/feature_tree.h"
#include "core/features/tree/combining.h"
#include "core/features/tree/layouts.h"

#include <set>

namespace cognate {
namespace {

class ArrayFinder {
public:
    ArrayFinder(Features& features, const FaceGraph& graph)
        : m_features(features), m_graph(graph), m_children(childrenOf(features))
    {
    }

    void formUnder(int parent)
    {
        const Indices siblings = membersUnder(parent);
        const auto sets = equalGroups(
            siblings, [&](int f) { return std::log(sizeKey(f) + tolerance::roundoff); }, 2 * tolerance::relative,
            [&](int a, int b) { return areEqualSubtrees(a, b); });
        // A hub is one of a kind or of few: trying every hole of a perforated plate would take quadratic time.
        constexpr size_t mostEqualHubs = 8;
        Indices hubs = m_features[parent].isRound() && m_features[parent].count == 1 ? Indices{parent} : Indices{};
        for (const Indices& set : sets)
            if (set.size() <= mostEqualHubs && m_features[set.front()].isRound())
                append(hubs, set);
        sortBy(hubs, [&](int hub) { return -sortKey(widthOf(hub)); });
        const auto centres = mapped(hubs, [&](int hub) {
            return Hub{m_features[hub].axis, widthOf(hub), hub == parent};
        });

        const bool inherited = m_features[parent].form == Form::Array && !m_features[parent].isTexture();
        for (const Indices& set : sets)
            for (const Indices& members : inherited ? std::vector<Indices>{set} : split(set, centres))
                if (members.size() > 1)
                    merge(members, m_features[parent].layout);
        for (const int child : Indices(m_children[parent]))
            if (!m_features[child].faces.empty())
                formUnder(child);
    }

private:
    struct Hub {
        Axis axis;
        double diameter = 0;
        bool isParent = false;
    };

    [[nodiscard]] Indices membersUnder(int parent) const
    {
        return filtered(m_children[parent], [&](int child) {
            const Feature& feature = m_features[child];
            return !feature.faces.empty() && !feature.isBlend() && feature.form != Form::Array &&
                   feature.type != FeatureType::Other;
        });
    }

    [[nodiscard]] double widthOf(int feature) const
    {
        return std::max(m_features[feature].sizes.diameter, m_features[feature].sizes.outerDiameter);
    }

    [[nodiscard]] double sizeKey(int index) const
    {
        const Feature& feature = m_features[index];
        return feature.isRound() && feature.sizes.diameter > 0 ? feature.sizes.diameter : m_graph.area(feature.faces);
    }

    [[nodiscard]] bool areEqualSubtrees(int a, int b) const
    {
        if (!areEqualFeatures(m_features[a], m_features[b], m_graph))
            return false;
        Indices unmatched = membersUnder(b);
        for (const int child : membersUnder(a)) {
            const auto match = std::find_if(unmatched.begin(), unmatched.end(),
                                            [&](int other) { return areEqualSubtrees(child, other); });
            if (match == unmatched.end())
                return false;
            unmatched.erase(match);
        }
        return unmatched.empty();
    }

    [[nodiscard]] ArrayLayout arrangement(const Indices& members) const
    {
        return arrangementOf(mapped(members, [&](int member) { return m_features[member].axis; }));
    }

    /// Takes the members that surround a hub out of `set`, ring by ring.
    void takeRings(Indices& set, const Hub& hub, std::vector<Indices>& arrays) const
    {
        const auto radius = [&](int member) { return hub.axis.distanceTo(m_features[member].axis.origin); };
        const auto level = [&](int a, int b) {
            return std::abs(dot(m_features[a].axis.origin - m_features[b].axis.origin, hub.axis.direction)) <
                   placeTolerance;
        };
        std::set<int> taken;
        for (const Indices& ring : equalGroups(set, radius, placeTolerance, level))
            if (ring.size() > 1 && (hub.isParent || 2 * radius(ring.front()) < widestBoltCircle * hub.diameter) &&
                clearlyAbove(hub.diameter, widthOf(ring.front())) &&
                surround(mapped(ring, [&](int member) { return m_features[member].axis.origin; }), hub.axis)) {
                arrays.push_back(ring);
                taken.insert(ring.begin(), ring.end());
            }
        std::erase_if(set, [&](int member) { return taken.contains(member); });
    }

    /// Splits equal features into arrays: bolt circles first, then all the rest together, or those in each plane.
    [[nodiscard]] std::vector<Indices> split(Indices set, const std::vector<Hub>& hubs) const
    {
        const Layout whole = arrangement(set).layout;
        constexpr size_t largestGridOfBoltCircles = 16;
        if (set.size() < 2 || (whole == Layout::Grid && set.size() > largestGridOfBoltCircles) || whole == Layout::Line)
            return {set};
        std::vector<Indices> arrays;
        for (const Hub& hub : hubs)
            takeRings(set, hub, arrays);

        const auto inOnePlane = [&](int a, int b) {
            const Axis& axis = m_features[a].axis;
            return parallel(axis.direction, m_features[b].axis.direction, sampledDirectionWithin) &&
                   std::abs(axis.heightOf(m_features[b].axis.origin)) < placeTolerance;
        };
        const auto planes = equalGroups(
            set, [](int) { return 0; }, 0, inOnePlane);
        const auto regular =
            filtered(planes, [&](const Indices& members) { return arrangement(members).layout != Layout::None; });
        const Layout rest = arrangement(set).layout;
        if (rest != Layout::None && (rest != Layout::Mirror || planes.size() <= 2 || regular.size() < planes.size()))
            arrays.push_back(set);
        else
            append(arrays, regular);
        return arrays;
    }

    void merge(Indices members, Layout inheritedLayout)
    {
        sortBy(members, [&](int member) { return -sortKey(m_features[member].boxVolume); });
        const ArrayLayout found = arrangement(members);
        mergeFeatures(m_features, m_children, members);
        Feature& array = m_features[members.front()];
        array.form = Form::Array;
        array.count = sizeOf(members);
        array.layout = found.layout == Layout::None ? inheritedLayout : found.layout;
        array.sizes.circleDiameter = found.circleDiameter;
        array.sizes.pitchAcross = found.pitchAcross;
        if (array.style != Style::Thread)
            array.sizes.pitch = found.pitch;
        array.axis = {found.axis.origin,
                      found.axis.direction *
                          (dot(found.axis.direction, array.axis.direction) < -sampledDirectionWithin ? -1 : 1)};
    }

    Features& m_features;
    const FaceGraph& m_graph;
    std::vector<Indices> m_children;
};

} // namespace

bool areEqualFeatures(const Feature& a, const Feature& b, const FaceGraph& graph)
{
    if (std::tie(a.type, a.form, a.profile, a.style, a.through) !=
        std::tie(b.type, b.form, b.profile, b.style, b.through))
        return false;
    if (a.isRound() && a.sizes.diameter > 0)
        return sameSize(a.sizes.diameter, b.sizes.diameter) && sameSize(a.sizes.outerDiameter, b.sizes.outerDiameter) &&
               sameSize(a.sizes.width, b.sizes.width) && (a.through || sameSize(a.sizes.depth, b.sizes.depth));
    return sameSize(graph.area(a.faces), graph.area(b.faces)) && a.faces.size() == b.faces.size();
}

void formArrays(Features& features, const FaceGraph& graph)
{
    ArrayFinder finder(features, graph);
    for (const int feature : indicesOf(features))
        if (features[feature].parent == noFeature)
            finder.formUnder(feature);
}

} // namespace cognate
