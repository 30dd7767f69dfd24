#include "core/interfaces/interface_finding.h"

#include "core/base/grouping.h"
#include "core/base/least_squares.h"

#include <set>

namespace cognate {
namespace {

/// More equal holes than this are a perforation or a breadboard, in which almost any spacing occurs by chance.
constexpr int mostMountingHoles = 64;
/// No bought part is fixed by more screws than this.
constexpr int mostInterfaceHoles = 24;
/// Any two holes are some distance apart, so a group without an opening needs this many.
constexpr int fewestLooseHoles = 3;
/// A ring belongs to its opening if it is at most this many times as wide. A stepper's holes are at 8.8 times its
/// shaft, but those are found as a standard.
constexpr double widestRing = 6.1;

class InterfaceFinder {
public:
    InterfaceFinder(const FaceGraph& graph, const HoleView& view) : m_graph(graph), m_view(view)
    {
        const auto diameterOf = [&](int site) { return view.sites[site].diameter; };
        for (const Indices& set :
             equalGroups(indicesOf(view.sites), diameterOf, tolerance::concentric, [](int, int) { return true; }))
            if (sizeOf(set) <= mostMountingHoles) {
                append(m_mountingHoles, set);
                m_equalHoles.push_back(filtered(set, [&](int site) { return !view.sites[site].slotEnd; }));
            }
    }

    std::vector<Interface> find()
    {
        for (const StandardInterface& standard : standardInterfaces())
            takeStandard(standard);
        for (const Indices& set : m_equalHoles)
            for (const int hub : m_mountingHoles)
                takeRingsAbout(hub, untaken(set));
        for (const Indices& set : m_equalHoles)
            if (const Indices rest = untaken(set);
                sizeOf(rest) >= fewestLooseHoles && sizeOf(rest) <= mostInterfaceHoles)
                take(rest, nullptr);
        return std::move(m_found);
    }

private:
    [[nodiscard]] Indices untaken(const Indices& sites) const
    {
        return filtered(sites, [this](int site) { return !m_taken.contains(site); });
    }

    void take(const Indices& holes, const StandardInterface* standard)
    {
        // The corner holes of a plate surround a bore in its middle by chance, if nearer holes have claimed it.
        int opening = m_view.openingAmid(holes);
        if (standard == nullptr && m_openings.contains(opening))
            opening = -1;
        m_found.push_back(interfaceOf(m_graph, m_view, holes, opening));
        m_found.back().standard = standard;
        m_taken.insert(holes.begin(), holes.end());
        m_openings.insert(opening);
    }

    /// Whether a step from one of the holes to another, taken once more, leads to a further hole of their size.
    [[nodiscard]] bool isCellOfAGrid(const Indices& holes, const Indices& equal) const
    {
        return anyOf(holes, [&](int from) {
            return anyOf(holes, [&](int to) {
                const Vec3 next = m_view.sites[to].place * 2 - m_view.sites[from].place;
                return from != to && anyOf(equal, [&](int other) {
                           return distance(m_view.sites[other].place, next) < holePlaceSlack;
                       });
            });
        });
    }

    [[nodiscard]] bool hasEvidenceOf(const StandardInterface& standard, const Indices& holes) const
    {
        if (standard.evidence == StandardInterface::Evidence::None)
            return true;
        const auto equal = std::find_if(m_equalHoles.begin(), m_equalHoles.end(), [&](const Indices& set) {
            return allOf(holes, [&](int hole) { return contains(set, hole); });
        });
        if (equal == m_equalHoles.end())
            return false;
        const int opening = m_view.openingAmid(holes);
        if (standard.evidence == StandardInterface::Evidence::Opening)
            return opening >= 0 && m_view.widthAmid(opening, holes) > standard.leastOpening - tolerance::length;
        const bool clearsScrew = m_view.sites[holes.front()].diameter > standard.screw + tolerance::concentric;
        return opening < 0 && clearsScrew && !isCellOfAGrid(holes, *equal);
    }

    void takeStandard(const StandardInterface& standard)
    {
        const Indices fitting = filtered(
            m_mountingHoles, [&](int site) { return takesScrew(m_view.sites[site].diameter, standard.screw); });
        if (fitting.size() < standard.layout.size())
            return;
        HoleLayout middles;
        for (const LayoutPlacing& placing :
             placingsOf(standard.layout, m_view.placesOf(fitting), anyHole, mostMountingHoles)) {
            const Indices holes = mapped(placing.holes, [&](int hole) { return fitting[hole]; });
            // The other ends of adjusting slots, and a second set of holes at 45°, are for the same motor.
            const Vec3 middle = meanOf(m_view.placesOf(holes));
            if (anyOf(middles,
                      [&](const Vec3& other) { return distance(other, middle) < spreadOf(standard.layout); })) {
                m_taken.insert(holes.begin(), holes.end());
            } else if (standard.admits(placing) && hasEvidenceOf(standard, holes)) {
                take(holes, &standard);
                middles.push_back(middle);
            }
        }
    }

    void takeRingsAbout(int hub, const Indices& equal)
    {
        const HoleSite& centre = m_view.sites[hub];
        const auto radiusOf = [&](int site) { return distance(m_view.sites[site].place, centre.place); };
        const Indices near =
            filtered(equal, [&](int site) { return site != hub && 2 * radiusOf(site) < widestRing * centre.widest; });
        for (const Indices& ring : equalGroups(near, radiusOf, holePlaceSlack, [](int, int) { return true; }))
            if (ring.size() > 1 && sizeOf(ring) <= mostInterfaceHoles && m_view.openingAmid(ring) == hub)
                take(ring, nullptr);
    }

    const FaceGraph& m_graph;
    const HoleView& m_view;
    Indices m_mountingHoles;           ///< All sites but those of perforations.
    std::vector<Indices> m_equalHoles; ///< The same by diameter, without the ends of slots.
    std::set<int> m_taken;
    std::set<int> m_openings;
    std::vector<Interface> m_found;
};

} // namespace

std::vector<Interface> findInterfaces(const FaceGraph& graph)
{
    std::vector<Interface> interfaces;
    for (const HoleView& view : holeViewsOf(graph))
        if (!graph.bodies[view.body].repeat)
            append(interfaces, InterfaceFinder(graph, view).find());
    return interfaces;
}

} // namespace cognate
