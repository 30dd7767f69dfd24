#include "core/features/bases/sheet_edges.h"

#include "core/features/bases/wall_thickness.h"
#include "core/features/description_length.h"
#include "core/features/faces/cuts.h"
#include "core/features/faces/sweep.h"

#include <map>
#include <set>

namespace cognate {
namespace {

constexpr double widestRelief = 3.1; ///< Against the thickness.

class SheetEdges {
public:
    SheetEdges(Features& sheet, const Claims& claims, double thickness)
        : m_sheet(sheet), m_graph(claims.graph()), m_owners(ownersIn(sheet)),
          m_unblended(m_graph, filtered(claims.unblended().blends(),
                                        [&](const Blend& blend) { return !m_owners.contains(blend.face); })),
          m_rest(filtered(claims.freeFaces(), [&](int face) { return !m_owners.contains(face); })),
          m_thickness(thickness)
    {
    }

    double run()
    {
        std::vector<Indices> rims;
        std::vector<Indices> islands;
        for (const Indices& group : m_unblended.groups(m_rest, [](int, const Link& link) { return link.isOuter(); }))
            (anyOf(group, [&](int face) { return bordersOutside(face); }) ? rims : islands).push_back(group);
        addFormed(islands);
        sortBy(rims, [&](const Indices& rim) { return -sortKey(m_graph.area(rim)); });
        for (const int rim : indicesOf(rims))
            if (const Indices edge = filtered(rims[rim], [&](int face) { return isCutEdge(face); }); edge.empty())
                continue;
            else if (rim == 0 || !turnsInward(edge))
                addOutline(edge);
            else
                addCut(edge, FeatureType::Pocket, Profile::Other, Style::Plain);
        return m_cost;
    }

private:
    static std::map<int, int> ownersIn(const Features& sheet)
    {
        std::map<int, int> owners;
        for (const int feature : indicesOf(sheet))
            for (const int face : sheet[feature].faces)
                owners[face] = feature;
        return owners;
    }

    [[nodiscard]] bool bordersOutside(int face) const
    {
        return anyOf(m_unblended.links(face),
                     [&](const Link& link) { return m_owners.contains(link.to) && link.isOuter(); });
    }

    /// Whether faces enclose an opening, as opposed to being a stretch of the outline that something has parted from
    /// it.
    [[nodiscard]] bool turnsInward(const Indices& edge) const
    {
        return anyOf(edge, [&](int face) {
            return m_unblended.surface(face).hollow || anyOf(m_unblended.links(face), [&](const Link& link) {
                       return link.isConcave() && contains(edge, link.to);
                   });
        });
    }

    /// A cut edge is square to the sheet.
    [[nodiscard]] bool isCutEdge(int face) const
    {
        return anyOf(m_unblended.links(face), [&](const Link& link) {
            if (!m_owners.contains(link.to) || !link.isConvex())
                return false;
            const Face& edge = m_graph.faces[face];
            const Sample nearest = maxBy(edge.samples, [&](const Sample& s) { return -distance(s.point, link.point); });
            return perpendicular(nearest.normal, m_unblended.surface(link.to).normalAt(nearest.point), squareWithin);
        });
    }

    /// The base face or flange along which most of some faces run.
    [[nodiscard]] int panelBeside(const Indices& faces) const
    {
        std::map<int, double> borders{{0, 0}};
        for (const int face : faces)
            for (const Link& link : m_unblended.links(face))
                if (const auto owner = m_owners.find(link.to); owner != m_owners.end())
                    borders[m_sheet[owner->second].isBlend() ? m_sheet[owner->second].parent : owner->second] +=
                        link.length;
        return maxBy(borders, [](const auto& border) { return sortKey(border.second); }).first;
    }

    [[nodiscard]] bool touchesABend(const Indices& faces) const
    {
        return anyOf(faces, [&](int face) {
            return anyOf(m_unblended.links(face), [&](const Link& link) {
                return m_owners.contains(link.to) && m_sheet[m_owners.at(link.to)].isBlend();
            });
        });
    }

    void addCut(const Indices& faces, FeatureType type, Profile profile, Style style)
    {
        const int panel = panelBeside(faces);
        Feature cut{.type = type, .profile = profile, .style = style, .through = true, .parent = panel, .faces = faces};
        measureAlong(cut, m_unblended, m_sheet[panel].axis.direction);
        cut.sizes.depth = 0;
        m_cost += cost::feature + outlineCost(m_unblended, faces, profile);
        m_sheet.push_back(std::move(cut));
    }

    /// A narrow recess in the outline is a slot, or at the end of a bend a relief. The rest is the shape of the blank.
    void addOutline(const Indices& edge)
    {
        Indices outline;
        for (const Indices& recess : m_unblended.groups(edge, [](int, const Link& link) { return !link.isConvex(); })) {
            const Vec3 normal = m_sheet[panelBeside(recess)].axis.direction;
            const Sweep sweep = sweepAlong(m_graph, recess, normal);
            const bool bulges = anyOf(recess, [&](int face) {
                return !m_unblended.surface(face).isPlane() && !m_unblended.surface(face).hollow;
            });
            const Profile ring = ringProfile(m_unblended, sweep);
            const double gap = gapIn(recess);
            if (gap > 0 && gap < widestRelief * m_thickness && touchesABend(recess)) {
                addCut(recess, FeatureType::Slot, Profile::Other, Style::Relief);
                m_sheet.back().sizes = {.width = gap};
            } else if (gap > 0 && !bulges && !touchesABend(recess) && ring != Profile::Other) {
                addCut(recess, FeatureType::Slot, ring == Profile::Obround ? Profile::RoundEnded : ring, Style::Plain);
            } else {
                append(outline, recess);
            }
        }
        for (const auto& [face, panel] : mapped(outline, [&](int one) { return std::pair(one, panelBeside({one})); }))
            m_sheet[panel].faces.push_back(face);
        m_cost += outlineCost(m_unblended, outline, Profile::Other) / 2;
    }

    /// The least distance between two flat walls that face each other, or 0 if none do.
    [[nodiscard]] double gapIn(const Indices& faces) const
    {
        Interval gaps;
        for (const int a : faces)
            for (const int b : faces)
                if (const Surface& wall = m_unblended.surface(a);
                    wall.isPlane() && m_unblended.surface(b).isPlane() &&
                    sameDirection(wall.axis.direction, -m_unblended.surface(b).axis.direction))
                    if (const double gap = wall.heightOf(m_graph.faces[b].centroid); gap > tolerance::length)
                        gaps.add(gap);
        return gaps.isEmpty() ? 0 : gaps.low;
    }

    /// What stands in a gap of a panel and has two sides at the sheet's thickness was pressed out of it.
    void addFormed(const std::vector<Indices>& islands)
    {
        const auto risesFromSheet = [&](int face) {
            return anyOf(m_unblended.links(face),
                         [&](const Link& link) { return m_owners.contains(link.to) && !link.isConvex(); });
        };
        std::set<int> taken;
        for (const int raised : indicesOf(islands)) {
            if (taken.contains(raised) || !anyOf(islands[raised], risesFromSheet))
                continue;
            const Indices backs = filtered(indicesOf(islands), [&](int other) {
                return !taken.contains(other) && areBackToBack(islands[raised], islands[other]);
            });
            if (backs.empty())
                continue;
            Feature formed{.type = FeatureType::Boss, .style = Style::Formed, .faces = islands[raised]};
            taken.insert(raised);
            for (const int back : backs)
                if (taken.insert(back).second)
                    append(formed.faces, islands[back]);
            formed.parent = panelBeside(formed.faces);
            measureAlong(formed, m_unblended, m_sheet[formed.parent].axis.direction);
            formed.sizes = {.length = formed.sizes.length,
                            .width = formed.sizes.width,
                            .depth = std::max(formed.sizes.depth - m_thickness, 0.0)};
            const Axis middle{m_graph.centroid(islands[raised]), formed.axis.direction};
            if (allOf(formed.faces, [&](int face) { return m_unblended.surface(face).isRevolvedAbout(middle); })) {
                formed.profile = Profile::Circular;
                formed.sizes = {.diameter = 2 * radiiAbout(m_graph, formed.faces, middle).high,
                                .depth = formed.sizes.depth};
            }
            m_sheet.push_back(std::move(formed));
            m_cost += cost::feature;
        }
    }

    [[nodiscard]] bool areBackToBack(const Indices& some, const Indices& others) const
    {
        return anyOf(some, [&](int a) {
            return anyOf(others, [&](int b) {
                const auto thickness = wallThickness(m_graph.faces[a], m_graph.faces[b]);
                return thickness && sameThickness(*thickness, m_thickness);
            });
        });
    }

    Features& m_sheet;
    const FaceGraph& m_graph;
    std::map<int, int> m_owners;      ///< The feature of each face on the sheet's two sides.
    BlendSuppressedGraph m_unblended; ///< The bends are no blends here.
    Indices m_rest;
    double m_thickness;
    double m_cost = 0;
};

} // namespace

double addSheetEdges(Features& sheet, const Claims& claims, double thickness)
{
    return SheetEdges(sheet, claims, thickness).run();
}

} // namespace cognate
