#include "core/features/tree/purposes.h"

#include "core/features/faces/sweep.h"
#include "core/features/standards.h"
#include "core/features/tree/combining.h"

#include <map>

namespace cognate {
namespace {

class PurposeFinder {
public:
    PurposeFinder(Features& features, const BlendSuppressedGraph& unblended)
        : m_features(features), m_unblended(unblended), m_graph(unblended.graph()), m_children(childrenOf(features))
    {
        for (const int feature : indicesOf(features))
            for (const int face : features[feature].faces)
                m_owners[face] = feature;
    }

    void run()
    {
        for (const int index : indicesOf(m_features)) {
            Feature& feature = m_features[index];
            if (feature.faces.empty() || (feature.style != Style::Plain && feature.style != Style::Rib))
                continue;
            if (feature.isCut() && !feature.isRound())
                nameNutTrap(index);
            else if (feature.type != FeatureType::Boss)
                continue;
            else if (feature.isRound() && isScrewBoss(index))
                feature.style = Style::ScrewBoss;
            else if (isSnapHook(index))
                nameSnapHook(index);
            else if (isLip(index))
                feature.style = Style::Lip;
        }
        for (const int index : indicesOf(m_features))
            if (m_features[index].style == Style::Rib || m_features[index].style == Style::Gusset)
                hangUnderItsScrewBoss(index);
    }

private:
    [[nodiscard]] Indices neighboursOf(int feature) const
    {
        Indices found;
        for (const int face : m_features[feature].faces)
            for (const Link& link : m_unblended.links(face))
                if (const int other = m_owners.at(link.to); other != feature && !m_features[other].faces.empty())
                    found.push_back(other);
        return sortedUnique(std::move(found));
    }

    /// The least width between two walls that face each other with the axis midway between them, or 0.
    [[nodiscard]] double widthAbout(const Indices& faces, const Axis& axis) const
    {
        constexpr double centredWithin = 0.13; // Millimetres.
        const Indices walls = filtered(faces, [&](int face) {
            return m_unblended.surface(face).isPlane() &&
                   isWallAlong(m_unblended.face(face), axis.direction, tolerance::angle);
        });
        Interval widths;
        for (const int a : walls)
            for (const int b : walls) {
                const Surface& one = m_unblended.surface(a);
                const Surface& other = m_unblended.surface(b);
                const double half = one.heightOf(axis.origin);
                const Interval along = m_graph.extent({a}, cross(axis.direction, one.axis.direction));
                if (half > 0 && sameDirection(one.axis.direction, -other.axis.direction) &&
                    std::abs(half - other.heightOf(axis.origin)) < centredWithin &&
                    along.strictlyHolds(dot(axis.origin, cross(axis.direction, one.axis.direction))))
                    widths.add(half + other.heightOf(axis.origin));
            }
        return widths.isEmpty() ? 0 : widths.low;
    }

    /// A nut trap holds a nut of the right size between two flats, on the axis of a screw hole. It is a hexagon, or a
    /// slot no thicker than a nut that the hole crosses. Only those flats count, so lead-ins and crush ribs do no harm.
    void nameNutTrap(int index)
    {
        constexpr double thickestSlot = 1.3; // Against the screw hole's diameter.
        Feature& cut = m_features[index];
        for (const int neighbour : neighboursOf(index)) {
            const Feature& hole = m_features[neighbour];
            if (hole.type != FeatureType::Hole || hole.isTexture())
                continue;
            const Sweep sweep = sweepAlong(m_graph, cut.faces, hole.axis.direction);
            const Sizes trap{.diameter = hole.sizes.diameter, .acrossFlats = widthAbout(cut.faces, hole.axis)};
            const int slantedFlats = countOf(sweep.walls, [&](int wall) {
                const Surface& flat = m_unblended.surface(wall);
                return flat.isPlane() &&
                       std::abs(2 * flat.heightOf(hole.axis.origin) / trap.acrossFlats - 1) < tolerance::draft &&
                       anyOf(sweep.walls, [&](int other) {
                           return std::abs(angleBetween(flat.axis.direction, meanNormal(m_unblended.face(other))) -
                                           degrees(60)) < tolerance::tangent;
                       });
            });
            const bool isSlot =
                m_unblended.bySurface(sweep.ends).size() >= 2 &&
                m_graph.extent(sweep.ends, hole.axis.direction).length() < thickestSlot * hole.sizes.diameter;
            if (!holdsANut(trap) || (slantedFlats < 4 && !isSlot))
                continue;
            cut.style = Style::NutTrap;
            measureAlong(cut, m_unblended,
                         hole.axis.direction *
                             (dot(hole.axis.direction, cut.axis.direction) < -tolerance::angle ? -1 : 1));
            cut.sizes.diameter = trap.diameter;
            cut.sizes.acrossFlats = trap.acrossFlats;
            takeInLeadInsAndRibs(index, hole.axis);
            return;
        }
    }

    void takeInLeadInsAndRibs(int index, const Axis& screw)
    {
        constexpr double largestCrushRib = 0.13; // Against the trap's area.
        constexpr double widestLeadIn = 0.83;    // Its reach from the screw, against the width across flats.
        Feature& trap = m_features[index];
        for (const int other : neighboursOf(index)) {
            const Feature& part = m_features[other];
            const bool isCrushRib = part.type == FeatureType::Boss && part.parent == index &&
                                    m_graph.area(part.faces) < largestCrushRib * m_graph.area(trap.faces);
            const bool isLeadIn =
                contains(std::array{FeatureType::Boss, FeatureType::Notch, FeatureType::Other}, part.type) &&
                radiiAbout(m_graph, part.faces, screw).high < widestLeadIn * trap.sizes.acrossFlats;
            if (!isCrushRib && !isLeadIn)
                continue;
            if (contains(withDescendants({other}, m_children), index))
                trap.parent = part.parent;
            for (const int face : part.faces)
                m_owners[face] = index;
            m_children = childrenOf(m_features);
            mergeFeatures(m_features, m_children, {index, other});
        }
    }

    /// A post with a small hole down its middle. A hub or a pivot looks the same, so it must also be one of several, be
    /// braced by ribs, or have a blind hole for the screw to cut its thread in.
    [[nodiscard]] bool isScrewBoss(int index) const
    {
        constexpr double widestScrew = 6.7;  // Millimetres: the clearance for M6.
        constexpr double thickestBoss = 3.7; // Against the hole's diameter.
        constexpr double lowestBoss = 0.47;  // Against its own diameter.
        const Feature& boss = m_features[index];
        const Feature& root = m_features.front();
        const Indices holes = filtered(m_children[index], [&](int child) {
            const Feature& hole = m_features[child];
            return hole.type == FeatureType::Hole && coaxial(hole.axis, boss.axis) &&
                   hole.sizes.diameter < widestScrew && boss.sizes.diameter < thickestBoss * hole.sizes.diameter;
        });
        if (holes.empty() || boss.sizes.depth < lowestBoss * boss.sizes.diameter ||
            (root.isRound() && !parallel(root.axis.direction, boss.axis.direction)) ||
            (root.isRound() && coaxial(root.axis, boss.axis)))
            return false;
        const bool hasTwin = anyOf(indicesOf(m_features), [&](int other) {
            const Feature& twin = m_features[other];
            return other != index && twin.type == FeatureType::Boss &&
                   sameSize(twin.sizes.diameter, boss.sizes.diameter) &&
                   sameDirection(twin.axis.direction, boss.axis.direction);
        });
        const bool isBraced = anyOf(neighboursOf(index), [&](int other) {
            return m_features[other].style == Style::Rib || m_features[other].style == Style::Gusset;
        });
        return hasTwin || isBraced || !m_features[holes.front()].through;
    }

    /// A rib that joins two screw bosses belongs to neither.
    void hangUnderItsScrewBoss(int rib)
    {
        const Indices bosses =
            filtered(neighboursOf(rib), [&](int other) { return m_features[other].style == Style::ScrewBoss; });
        if (bosses.size() == 1 && m_features[bosses.front()].parent == m_features[rib].parent)
            m_features[rib].parent = bosses.front();
    }

    /// The direction in which a boss leaves the face that it stands on, or zero if that is not one flat face.
    [[nodiscard]] Vec3 riseOf(int index) const
    {
        Vec3 rise;
        for (const int face : m_features[index].faces)
            for (const Link& link : m_unblended.links(face))
                if (link.isConcave() && !link.inner && m_owners.at(link.to) == m_features[index].parent) {
                    const Surface& base = m_unblended.surface(link.to);
                    if (!base.isPlane() || (norm(rise) > 0 && !sameDirection(rise, base.axis.direction)))
                        return {};
                    rise = base.axis.direction;
                }
        return rise;
    }

    [[nodiscard]] Indices facesWithChildren(int index) const
    {
        Indices faces;
        for (const int feature : withDescendants({index}, m_children))
            append(faces, m_features[feature].faces);
        return faces;
    }

    /// A thin cantilever with a catch near its tip that faces back to its foot, and a ramp that leads over the catch.
    [[nodiscard]] bool isSnapHook(int index) const
    {
        constexpr size_t mostFaces = 12;
        constexpr double thickestBeam = 0.47; // With its catch, against its height.
        constexpr double flattestRamp = degrees(79);
        constexpr double steepestRamp = degrees(23);
        const Vec3 rise = riseOf(index);
        const Indices faces = facesWithChildren(index);
        if (norm(rise) == 0 || faces.size() > mostFaces ||
            !allOf(faces, [&](int face) { return m_unblended.surface(face).isPlane(); }))
            return false;
        const Interval heights = m_graph.extent(faces, rise);
        const auto normalOf = [&](int face) { return m_unblended.surface(face).axis.direction; };
        return anyOf(faces, [&](int catchFace) {
            const double level = dot(m_unblended.face(catchFace).centroid, rise);
            return sameDirection(normalOf(catchFace), -rise, tolerance::draft) && level > heights.middle() &&
                   anyOf(faces, [&](int ramp) {
                       const double slope = angleBetween(normalOf(ramp), rise);
                       const Vec3 outward = unit(across(normalOf(ramp), rise));
                       return slope > steepestRamp && slope < flattestRamp &&
                              dot(m_unblended.face(ramp).centroid, rise) > level &&
                              m_graph.extent({ramp}, outward).overlap(m_graph.extent({catchFace}, outward)) > 0 &&
                              m_graph.extent(faces, outward).length() < thickestBeam * heights.length();
                   });
        });
    }

    void nameSnapHook(int index)
    {
        const Vec3 rise = riseOf(index);
        mergeFeatures(m_features, m_children, withDescendants({index}, m_children));
        Feature& hook = m_features[index];
        hook.style = Style::SnapHook;
        hook.profile = Profile::Other;
        measureAlong(hook, m_unblended, rise);
    }

    /// A low, thin wall that follows a rim: its top is a narrow band round most of a ring, and so is the face it stands
    /// on.
    [[nodiscard]] bool isLip(int index) const
    {
        constexpr double widestBand = 0.071; // Against the width of the ring.
        constexpr double highestLip = 4.3;   // Against its thickness.
        const Feature& boss = m_features[index];
        const Vec3 rise = riseOf(index);
        const Indices tops = filtered(boss.faces, [&](int face) { return isEndAcross(m_unblended.face(face), rise); });
        if (norm(rise) == 0 || tops.size() != 1)
            return false;
        const auto bandWidthOf = [&](int face) {
            return 2 * m_unblended.face(face).area / sumOf(m_unblended.links(face), &Link::length);
        };
        const double span = std::max(boss.sizes.width, boss.sizes.diameter);
        const bool standsOnARim = anyOf(boss.faces, [&](int face) {
            return anyOf(m_unblended.links(face), [&](const Link& link) {
                return link.isConcave() && m_owners.at(link.to) == boss.parent &&
                       bandWidthOf(link.to) < widestBand * span;
            });
        });
        const double thickness = bandWidthOf(tops.front());
        return standsOnARim && parallel(boss.axis.direction, rise) && thickness < widestBand * span &&
               boss.sizes.depth < highestLip * thickness;
    }

    Features& m_features;
    const BlendSuppressedGraph& m_unblended;
    const FaceGraph& m_graph;
    std::vector<Indices> m_children;
    std::map<int, int> m_owners;
};

} // namespace

void nameByPurpose(Features& features, const BlendSuppressedGraph& unblended)
{
    PurposeFinder(features, unblended).run();
}

} // namespace cognate
