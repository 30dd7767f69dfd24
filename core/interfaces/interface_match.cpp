#include "core/interfaces/interface_match.h"

#include <map>

namespace cognate {
namespace {

// These costs only order the matches, all of which fit. Together they leave InterfaceMatcher::leastSimilarity.
constexpr double mostDiameterCost = 0.08;
constexpr double mostPlaceCost = 0.04;
constexpr double slotCost = 0.03;
constexpr double missingOpeningCost = 0.1;
constexpr double otherOpeningCost = 0.05;

/// A loose clearance hole is about this many times as wide as the tap drill of its screw.
constexpr double widestDiameterRatio = 1.65;
/// In a grid a layout occurs at every cell, and the cells are alike. This many are compared.
constexpr int mostPlacingsCompared = 32;

/// From 0 for equal diameters to 1 for the two ends of one screw's range.
double diameterGap(double a, double b)
{
    return sameSize(a, b) ? 0 : std::min(1.0, std::abs(std::log(a / b)) / std::log(widestDiameterRatio));
}

/// Whether a face is a floor, a countersink, a nut's flat or a blend of one of the holes.
bool belongsToAHole(const FeatureTree& tree, int owner, const Indices& ownersOfBores)
{
    const auto isHoleLike = [&](int index) {
        const Feature& feature = tree.features[index];
        return feature.type == FeatureType::Hole || feature.style == Style::NutTrap ||
               (feature.type == FeatureType::Pocket && feature.profile == Profile::Obround);
    };
    const Feature& feature = tree.features[owner];
    if (feature.isBlend())
        return contains(ownersOfBores, owner) || contains(ownersOfBores, feature.parent);
    return isHoleLike(owner) && contains(ownersOfBores, owner);
}

struct PickedHoles {
    HoleView view;
    Indices holes;
    int opening = -1;
};

PickedHoles withOpeningApart(const HoleView& view, const Indices& sites)
{
    const int widest = maxBy(sites, [&](int site) { return view.sites[site].widest; });
    const Indices others = filtered(sites, [&](int site) { return site != widest; });
    return others.size() > 1 && view.openingAmid(others) == widest ? PickedHoles{view, others, widest}
                                                                   : PickedHoles{view, sites};
}

std::optional<PickedHoles> holesPicked(const FaceGraph& graph, const FeatureTree& tree, const Indices& fileFaces)
{
    const Indices picked = sortedUnique(mapped(fileFaces, [&](int face) { return graph.fileFaces[face].merged; }));
    const Indices owners = ownerOfFaces(tree.features, sizeOf(graph.faces));
    for (const HoleView& view : holeViewsOf(graph)) {
        const Indices sites = filtered(indicesOf(view.sites), [&](int site) {
            return anyOf(view.sites[site].faces, [&](int face) { return contains(picked, face); });
        });
        Indices bores;
        for (const int site : sites)
            append(bores, view.sites[site].faces);
        const Indices ownersOfBores = mapped(bores, [&](int face) { return owners[face]; });
        const bool onlyHoles = allOf(picked, [&](int face) {
            const Surface& surface = graph.faces[face].surface;
            return contains(bores, face) || belongsToAHole(tree, owners[face], ownersOfBores) ||
                   (surface.hollow && surface.hasAxis() &&
                    anyOf(bores, [&](int bore) { return coaxial(graph.faces[bore].surface.axis, surface.axis); }));
        });
        // The two ends of one slot are no interface.
        const bool oneSlot = sites.size() == 2 && allOf(sites, [&](int site) { return view.sites[site].slotEnd; });
        if (sites.size() > 1 && onlyHoles && !oneSlot)
            return withOpeningApart(view, sites);
    }
    return std::nullopt;
}

} // namespace

std::optional<Interface> interfacePicked(const FaceGraph& graph, const FeatureTree& tree, const Indices& fileFaces)
{
    const std::optional<PickedHoles> pick = holesPicked(graph, tree, fileFaces);
    return pick ? std::optional(interfaceOf(graph, pick->view, pick->holes, pick->opening)) : std::nullopt;
}

std::vector<HoleView> matchableViewsOf(const FaceGraph& graph)
{
    return filtered(holeViewsOf(graph),
                    [&](const HoleView& view) { return view.sites.size() > 1 && !graph.bodies[view.body].repeat; });
}

std::optional<InterfaceMatcher> InterfaceMatcher::ofPick(const FaceGraph& graph, const FeatureTree& tree,
                                                         const Indices& fileFaces)
{
    const std::optional<PickedHoles> pick = holesPicked(graph, tree, fileFaces);
    return pick ? std::optional(InterfaceMatcher(pick->view, pick->holes, pick->opening)) : std::nullopt;
}

InterfaceMatcher::InterfaceMatcher(const HoleView& view, const Indices& holes, int opening)
    : m_layout(view.placesOf(holes)), m_diameters(mapped(holes, [&](int site) { return view.sites[site].diameter; })),
      m_opening(opening < 0 ? 0 : view.widthAmid(opening, holes))
{
    // A hole of Ø3.3 could clear an M3 or be tapped for an M4. A motor's spacing settles which.
    for (const StandardInterface& standard : standardInterfaces())
        if (standard.evidence == StandardInterface::Evidence::None && areCongruent(standard.layout, m_layout) &&
            allOf(m_diameters, [&](double hole) { return takesScrew(hole, standard.screw); }))
            m_screw = standard.screw;
}

double InterfaceMatcher::similarityOf(const HoleView& view, const LayoutPlacing& placing) const
{
    double cost = placing.deviation < tolerance::length ? 0 : mostPlaceCost * placing.deviation / holePlaceSlack;
    for (const int wanted : indicesOf(m_layout)) {
        const HoleSite& found = view.sites[placing.holes[wanted]];
        cost += (mostDiameterCost * diameterGap(m_diameters[wanted], found.diameter) + (found.slotEnd ? slotCost : 0)) /
                sizeOf(m_layout);
    }
    if (m_opening > 0) {
        const int opening = view.openingAmid(placing.holes);
        cost += opening < 0 ? missingOpeningCost
                            : otherOpeningCost * diameterGap(m_opening, view.widthAmid(opening, placing.holes));
    }
    return 1 - cost;
}

std::optional<LayoutPlacing> InterfaceMatcher::bestPlacingIn(const HoleView& view) const
{
    if (view.sites.size() < m_layout.size())
        return std::nullopt;
    const auto fits = [&](int wanted, int site) {
        const double hole = view.sites[site].diameter;
        return m_screw > 0 ? takesScrew(hole, m_screw) : takeOneScrew(m_diameters[wanted], hole);
    };
    const auto placings = placingsOf(m_layout, mapped(view.sites, &HoleSite::place), fits, mostPlacingsCompared);
    if (placings.empty())
        return std::nullopt;
    return maxBy(placings, [&](const LayoutPlacing& one) { return similarityOf(view, one); });
}

double InterfaceMatcher::bestSimilarityIn(const std::vector<HoleView>& views) const
{
    double best = 0;
    for (const HoleView& view : views)
        if (const std::optional<LayoutPlacing> placing = bestPlacingIn(view))
            best = std::max(best, similarityOf(view, *placing));
    return best;
}

std::vector<InterfaceMatch> InterfaceMatcher::matchesIn(const FaceGraph& target) const
{
    std::map<int, InterfaceMatch> bestOfBody;
    for (const HoleView& view : matchableViewsOf(target)) {
        const std::optional<LayoutPlacing> best = bestPlacingIn(view);
        if (!best)
            continue;
        if (const double similarity = similarityOf(view, *best); similarity > bestOfBody[view.body].similarity)
            bestOfBody[view.body] = {
                interfaceOf(target, view, best->holes, m_opening > 0 ? view.openingAmid(best->holes) : -1), similarity};
    }
    auto matches = mapped(bestOfBody, [](const auto& entry) { return entry.second; });
    sortBy(matches, [](const InterfaceMatch& match) { return -match.similarity; });
    return matches;
}

} // namespace cognate
