// Bent sheet metal is found from its bends: coaxial cylinders, one hollow and one convex, that run smoothly into flat
// faces. Their radii differ by the thickness. From there the two sides of the sheet are followed, and paired into flat
// and bent panels. The base face is the flat panel with most area and most bends. Each other is a flange of the one
// that it is bent from. The sheet's cut edge is shared out among them. Whatever lies inside a panel is left to the
// general recognition, except where it is of the sheet's own thickness and so was formed. A sheet drawn with sharp
// corners has no bends, and is read as a thin-walled section or a shell.

#include "core/features/bases/base.h"
#include "core/features/bases/sheet_edges.h"
#include "core/features/bases/wall_thickness.h"
#include "core/features/description_length.h"
#include "core/features/faces/sweep.h"

#include <map>
#include <set>

namespace cognate {
namespace {

constexpr double leastSheetShare = 0.53; ///< Of the body's area, in the sheet's two sides.
constexpr double leastFlatShare = 0.43;  ///< Of those sides. A wall that curves more was rolled, moulded or printed.
constexpr double leastHemAngle = degrees(163);

struct Panel {
    Indices faces;
    bool isBent = false;
    std::set<int> neighbours;
};

bool runsIntoAFlat(const BlendSuppressedGraph& asDrawn, int face)
{
    return asDrawn.surface(face).isCylinder() && anyOf(asDrawn.links(face), [&](const Link& link) {
               return link.convexity == Convexity::Smooth && asDrawn.surface(link.to).isPlane();
           });
}

class SheetFit {
public:
    SheetFit(const Claims& claims, const BlendSuppressedGraph& asDrawn)
        : m_claims(claims), m_asDrawn(asDrawn), m_graph(claims.graph()),
          m_faces(asDrawn.grow(claims.faces(), [](int, const Link&) { return true; }))
    {
    }

    Bases fit()
    {
        const Indices seeds = findThickness();
        if (seeds.empty())
            return {};
        findPanels(seeds);
        const double area = sumOf(m_panels, [&](const Panel& panel) { return m_graph.area(panel.faces); });
        const double flat =
            sumOf(m_panels, [&](const Panel& panel) { return panel.isBent ? 0 : m_graph.area(panel.faces); });
        if (area < leastSheetShare * m_graph.area(m_faces) || flat < leastFlatShare * area || !canBeUnfolded())
            return {};
        unfold();
        Base base{.features = std::move(m_features), .promise = area};
        base.cost = cost::sheet * area / m_graph.area(m_faces);
        base.cost += addSheetEdges(base.features, m_claims, m_thickness);
        return {base};
    }

private:
    /// Gives the faces of the bends that have the thickness which most bent area has.
    Indices findThickness()
    {
        const Indices arcs =
            filtered(m_faces, [&](int face) { return m_claims.isFree(face) && runsIntoAFlat(m_asDrawn, face); });
        const Indices outer = filtered(arcs, [&](int face) { return !m_asDrawn.surface(face).hollow; });
        std::map<long, std::pair<double, Indices>> byThickness;
        for (const int inner : filtered(arcs, [&](int face) { return m_asDrawn.surface(face).hollow; }))
            for (const int other : outer)
                if (const auto thickness = wallThickness(m_graph.faces[inner], m_graph.faces[other])) {
                    auto& [value, faces] = byThickness[std::lround(*thickness / tolerance::concentric)];
                    value = *thickness;
                    append(faces, {inner, other});
                }
        if (byThickness.empty())
            return {};
        const auto best =
            maxBy(byThickness, [&](const auto& entry) { return sortKey(m_graph.area(entry.second.second)); }).second;
        m_thickness = best.first;
        return best.second;
    }

    [[nodiscard]] Indices backsOf(int face) const
    {
        return filtered(m_faces, [&](int other) {
            const bool alike = m_asDrawn.surface(other).kind == m_asDrawn.surface(face).kind;
            const auto thickness = alike ? wallThickness(m_graph.faces[face], m_graph.faces[other]) : std::nullopt;
            return thickness && sameThickness(*thickness, m_thickness);
        });
    }

    void findPanels(const Indices& seeds)
    {
        Indices sides;
        Pairs backToBack;
        std::set<int> seen;
        for (Indices waiting = seeds; !waiting.empty();) {
            const int face = waiting.back();
            waiting.pop_back();
            const Surface& surface = m_asDrawn.surface(face);
            if (!seen.insert(face).second || !m_claims.isFree(face) ||
                !(surface.isPlane() || surface.isCylinder() || surface.isCone()))
                continue;
            const Indices backs = backsOf(face);
            // A bend with no inner radius has only its outer face.
            if (backs.empty() && !(surface.isCylinder() && !surface.hollow &&
                                   sameThickness(surface.radius, m_thickness) && isBetweenFlats(face)))
                continue;
            sides.push_back(face);
            for (const int back : backs)
                backToBack.emplace_back(face, back);
            append(waiting, backs);
            for (const Link& link : m_asDrawn.links(face))
                append(waiting, onwardOver(link));
        }
        std::map<int, int> panelOf;
        for (const Indices& faces : connectedGroups(sides, backToBack)) {
            for (const int face : faces)
                panelOf[face] = sizeOf(m_panels);
            m_panels.push_back({faces, !m_asDrawn.surface(faces.front()).isPlane()});
        }
        for (const auto& [face, panel] : panelOf)
            for (const Link& link : m_asDrawn.links(face))
                for (const int next : onwardOver(link))
                    if (panelOf.contains(next) && panelOf[next] != panel)
                        m_panels[panel].neighbours.insert(panelOf[next]);
    }

    /// The faces in which a side of the sheet may go on beyond an edge. A bend that was drawn by eye can meet its
    /// flange in a slight kink, or in a step of next to no height.
    [[nodiscard]] Indices onwardOver(const Link& link) const
    {
        const bool isBend = m_asDrawn.surface(link.to).isCylinder();
        if (link.convexity == Convexity::Smooth)
            return !link.inner || isBend ? Indices{link.to} : Indices();
        if (link.inner || m_graph.faces[link.to].area > tolerance::concentric * link.length)
            return {};
        return mapped(
            filtered(m_asDrawn.links(link.to), [&](const Link& next) { return sameSize(next.length, link.length); }),
            &Link::to);
    }

    /// Walls that close to a ring or a tub were not bent from one flat blank.
    [[nodiscard]] bool canBeUnfolded() const
    {
        Pairs hinges;
        for (const int panel : indicesOf(m_panels))
            if (m_panels[panel].isBent && m_panels[panel].neighbours.size() == 2)
                hinges.emplace_back(*m_panels[panel].neighbours.begin(), *m_panels[panel].neighbours.rbegin());
        hinges = sortedUnique(std::move(hinges));
        return hinges.size() + connectedGroups(indicesOf(m_panels), hinges).size() == m_panels.size();
    }

    [[nodiscard]] bool isBetweenFlats(int face) const
    {
        return countOf(m_asDrawn.links(face), [&](const Link& link) {
                   return link.convexity == Convexity::Smooth && m_asDrawn.surface(link.to).isPlane() &&
                          !backsOf(link.to).empty();
               }) >= 2;
    }

    /// Walks outward from the base face. A bend hangs under the flange that it carries, as a fillet does under its
    /// boss.
    void unfold()
    {
        Indices order = indicesOf(m_panels);
        sortBy(order, [&](int panel) {
            return std::pair(m_panels[panel].isBent,
                             -sortKey(m_graph.area(m_panels[panel].faces) * (sizeOf(m_panels[panel].neighbours) + 1)));
        });
        std::map<int, int> featureOf;
        for (const int start : order) {
            if (featureOf.contains(start))
                continue;
            featureOf[start] = add(start, m_features.empty() ? noFeature : 0);
            for (Indices reached{start}; !reached.empty(); reached.erase(reached.begin())) {
                const int panel = reached.front();
                for (const int next : m_panels[panel].neighbours) {
                    if (featureOf.contains(next))
                        continue;
                    const int from = featureOf[panel];
                    featureOf[next] = add(next, m_panels[panel].isBent ? m_features[from].parent : from);
                    if (m_panels[panel].isBent && !m_panels[next].isBent)
                        hangBendUnder(from, featureOf[next]);
                    reached.push_back(next);
                }
            }
        }
    }

    void hangBendUnder(int bend, int flange)
    {
        // One bend may carry several flanges, and goes with the first.
        if (const int holder = m_features[bend].parent; holder > bend)
            m_features[flange].parent = m_features[holder].parent;
        else
            m_features[bend].parent = flange;
        m_features[flange].sizes.angle = m_features[bend].sizes.angle;
        if (m_features[bend].sizes.angle > leastHemAngle)
            m_features[flange].style = Style::Hem;
    }

    /// A drawing measures a flange to the sharp outer corner behind each of its bends, or to the outside of a bend that
    /// turns by more than a right angle.
    [[nodiscard]] std::optional<Sizes> outsideSizesOf(const Panel& flat, const Vec3& normal) const
    {
        std::vector<Sample> corners; // Each has the direction in which the flange runs out to it.
        for (const int neighbour : flat.neighbours) {
            const Indices& bend = m_panels[neighbour].faces;
            const Surface& arc = m_asDrawn.surface(bend.front());
            const Vec3 outward = unit(across(arc.axis.radialTo(m_graph.centroid(bend)), normal));
            if (!arc.isCylinder() || norm(outward) == 0)
                continue;
            const double angle = std::min(m_graph.sweptAngle({bend.front()}, arc.axis), pi / 2);
            const double setback = radiiAbout(m_graph, bend, arc.axis).high * std::tan(angle / 2);
            corners.push_back({arc.axis.origin + outward * setback, outward});
        }
        std::optional<Sizes> tightest;
        for (const Sample& lead : corners) {
            const auto sides = mapped(std::array{lead.normal, cross(normal, lead.normal)}, [&](const Vec3& direction) {
                Interval range = m_asDrawn.extent(flat.faces, direction);
                for (const Sample& corner : corners)
                    if (parallel(corner.normal, direction))
                        range.add(dot(corner.point, direction));
                return range.length();
            });
            if (!tightest || clearlyAbove(tightest->length * tightest->width, sides[0] * sides[1]))
                tightest = {.length = std::max(sides[0], sides[1]), .width = std::min(sides[0], sides[1])};
        }
        return tightest;
    }

    int add(int index, int parent)
    {
        const Panel& panel = m_panels[index];
        const int largest = maxBy(panel.faces, [&](int face) { return m_graph.faces[face].area; });
        const Surface& surface = m_asDrawn.surface(largest);
        Feature feature{.type = FeatureType::Boss, .style = Style::Flange, .parent = parent, .faces = panel.faces};
        measureAlong(feature, m_asDrawn, surface.axis.direction);
        if (panel.isBent) {
            feature.type = FeatureType::Fillet;
            feature.style = Style::Bend;
            const double outerRadius = radiiAbout(m_graph, panel.faces, surface.axis).high;
            feature.sizes = {.length = feature.sizes.depth,
                             .radius = std::max(outerRadius - m_thickness, 0.0),
                             .angle = m_graph.sweptAngle({largest}, surface.axis)};
        } else {
            feature.sizes = outsideSizesOf(panel, surface.axis.direction)
                                .value_or(Sizes{.length = feature.sizes.length, .width = feature.sizes.width});
        }
        feature.sizes.thickness = m_thickness;
        if (parent == noFeature) {
            feature.type = FeatureType::Primary;
            feature.style = Style::Sheet;
        }
        m_features.push_back(std::move(feature));
        return sizeOf(m_features) - 1;
    }

    const Claims& m_claims;
    const BlendSuppressedGraph& m_asDrawn;
    const FaceGraph& m_graph;
    Indices m_faces; ///< All of the body's, blends too.
    double m_thickness = 0;
    std::vector<Panel> m_panels;
    Features m_features;
};

} // namespace

Bases proposeSheet(const Claims& claims, const BlendSuppressedGraph& asDrawn)
{
    return SheetFit(claims, asDrawn).fit();
}

} // namespace cognate
