#include "core/assembly/classes/varieties.h"

#include "core/assembly/classes/silhouette.h"
#include "core/shape/comparison/mesh_measures.h"

#include <map>

namespace cognate {
namespace {

// These are rules of thumb, chosen by trial on real assemblies. Lengths are in millimetres.

/// A washer is at most this share of its diameter thick, and a spring washer's twist adds to that.
constexpr double mostWasherHeight = 0.21;
constexpr double largestWasher = 67;
constexpr double mostSpringWasherHeight = 0.47;
constexpr size_t mostSpringWasherFaces = 17;
/// A spring washer is this many times as high as a flat ring of its volume.
constexpr double leastTwist = 1.23;
/// One that is drawn flat has only a slit, where a circlip has a gap.
constexpr double leastSlitClosure = 0.977;
/// A spring fills at most this share of the tube that it lies in, and its wire is thinner than its bore.
constexpr double mostSpringFill = 0.63;
constexpr double leastSpringBore = 0.41;
/// The flanges of a pulley stand this much above its tread, and the tread is this share of its width.
constexpr double leastFlange = 1.07;
constexpr double leastTread = 0.23;
/// Inserts and T-nuts are made for screws from M2 to M8.
constexpr Interval fastenerBore{1.5, 8.6};
constexpr double largestInsert = 12.7;
constexpr double longestTNut = 26;
/// A pin is between so many diameters long.
constexpr Interval pinLength{1.3, 13};
/// A profile is this many times as long as it is wide, and this share of its area runs its length.
constexpr double leastProfileLength = 2.3;
constexpr double leastProfileArea = 0.93;
/// With less material than this share of its box, a long part is no bar.
constexpr double mostProfileFill = 0.67;
/// A bearing shows at least so many diameters in its housing: its bore, two rings and a seal.
constexpr int fewestHousedRims = 4;
constexpr double smallestHousing = 37;
constexpr int fewestRackTeeth = 7;

class VarietyReader {
public:
    VarietyReader(const PartForm& form, const Breakdown::Solid& solid, const ShapeDescriptor& descriptor)
        : m_form(form), m_solid(solid), m_graph(solid.graph), m_size(descriptor.size),
          m_measures(measuresOf(solid.mesh))
    {
        if (form.axis)
            m_outline.emplace(solid.mesh, *form.axis);
        m_bores =
            filtered(indicesOf(m_graph.faces), [&](int face) { return surfaceOf(face).hollow && goesRound(face); });
    }

    PartForm read() &&
    {
        using enum ComponentClass;
        using enum Variety;
        const ComponentClass kind = m_form.kind;
        const double slenderness = m_form.length / std::max(2 * m_form.radius, tolerance::length);
        const Style root = m_solid.tree.features.front().style;
        if (kind == Bearing)
            return named(BallBearing, Bearing);
        if (isLinearBearing())
            return named(LinearBearing, Bearing);
        if (contains(std::array{CClip, Spacer, Miscellaneous}, kind) && isSpringWasher())
            return named(SpringWasher, Spacer);
        if (contains(std::array{Miscellaneous, TorusLike, Spacer, CylinderLike, Shaft}, kind) && isSpring())
            return named(Spring, Miscellaneous);
        if (contains(std::array{Gear, Miscellaneous, Spacer}, kind) && isInsert())
            return named(Insert, Nut);
        if (contains(std::array{Gear, Miscellaneous, Spacer, BearingPart}, kind) && isPulley())
            return named(Pulley, kind == BearingPart ? BearingPart : Miscellaneous);
        if (kind == Gear)
            return withTeeth();
        if (kind == Spacer)
            return named(slenderness < mostWasherHeight && m_graph.faces.size() < 9 && m_size[0] < largestWasher
                             ? Washer
                         : flatsAlong(m_form.axis->direction) >= 6 ? Standoff
                                                                   : None,
                         Spacer);
        if (kind == Screw && m_outline && isHeadless())
            return named(SetScrew, Screw);
        if (kind == CylinderLike && m_form.boreRadius == 0 && pinLength.strictlyHolds(slenderness) &&
            rimsAbout(*m_form.axis) > 0)
            return named(Pin, CylinderLike);
        if (!contains(std::array{Miscellaneous, CubeLike, LinkageArm, Nut}, kind))
            return m_form;
        if (isTNut())
            return named(TNut, Nut);
        if (kind == Nut)
            return m_form;
        if (m_form.teeth.pitch = rackPitch(); m_form.teeth.isRack())
            return named(Rack, Gear);
        if (isHousedBearing())
            return named(HousedBearing, Bearing);
        if (isProfile())
            return named(Profile, Miscellaneous);
        return named(kind == LinkageArm                 ? None
                     : root == Style::Sheet             ? SheetMetal
                     : root == Style::Plate && isFlat() ? Plate
                                                        : None,
                     kind);
    }

private:
    [[nodiscard]] const Surface& surfaceOf(int face) const { return m_graph.faces[face].surface; }
    [[nodiscard]] bool goesRound(int face) const
    {
        return surfaceOf(face).isCylinder() && m_graph.sweptAngle({face}, surfaceOf(face).axis) > moreThanHalfATurn;
    }
    [[nodiscard]] double fill() const { return m_solid.volume / (1.0 * m_size[0] * m_size[1] * m_size[2]); }
    [[nodiscard]] bool has(Style style) const
    {
        return anyOf(m_solid.tree.features, [&](const Feature& feature) { return feature.style == style; });
    }
    [[nodiscard]] bool isFlat() const { return m_size[2] < 1.1 * m_solid.tree.features.front().sizes.depth; }

    [[nodiscard]] int flatsAlong(const Vec3& direction) const
    {
        return countOf(m_graph.faces, [&](const Face& face) {
            return face.surface.isPlane() && perpendicular(face.surface.axis.direction, direction);
        });
    }

    /// The distinct radii of the cylinders about an axis.
    [[nodiscard]] int rimsAbout(const Axis& axis) const
    {
        const Indices rims = filtered(indicesOf(m_graph.faces), [&](int face) {
            return surfaceOf(face).isRevolvedAbout(axis) && goesRound(face);
        });
        return sizeOf(sortedUnique(mapped(rims, [&](int face) { return sortKey(surfaceOf(face).radius); })));
    }

    PartForm named(Variety variety, ComponentClass kind)
    {
        m_form.certain = m_form.certain || kind != m_form.kind;
        m_form.variety = variety;
        m_form.kind = kind;
        return m_form;
    }

    PartForm withTeeth()
    {
        int count = m_outline->teeth();
        for (const Feature& feature : m_solid.tree.features)
            count = count == 0 && feature.style == Style::Teeth ? feature.count : count;
        const bool isInternal = count == m_outline->teethInBore();
        const double tip = isInternal ? m_form.boreRadius : m_form.radius;
        // The tips of standard teeth lie one module from the pitch circle.
        if (count > 2)
            m_form.teeth = {2 * pi * tip / (count + (isInternal ? -2 : 2)), count, *m_form.axis, tip, isInternal};
        return m_form;
    }

    /// These are the bore, the diameter and the length of the common ball bushings, short and long.
    [[nodiscard]] bool isLinearBearing() const
    {
        static const std::vector<Vec3> sizes{{6, 12, 19},  {6, 12, 35},  {8, 15, 24},  {8, 15, 45},  {10, 19, 29},
                                             {10, 19, 55}, {12, 21, 30}, {12, 21, 57}, {16, 28, 37}, {20, 32, 42}};
        constexpr double within = 0.37;
        return anyOf(sizes, [&](const Vec3& size) {
            return distance(size, {2 * m_form.boreRadius, 2 * m_form.radius, m_form.length}) < within;
        });
    }

    [[nodiscard]] static double tubeVolumeOf(const Silhouette& outline)
    {
        return pi * (outline.radius * outline.radius - outline.boreRadius() * outline.boreRadius()) * outline.length;
    }

    [[nodiscard]] bool isSpringWasher() const
    {
        const bool isTurned = allOf(
            m_graph.faces, [&](const Face& face) { return m_form.axis && face.surface.isRevolvedAbout(*m_form.axis); });
        return m_outline && !isTurned && m_graph.faces.size() <= mostSpringWasherFaces && m_bores.size() <= 1 &&
               m_form.boreRadius > m_form.radius / 2.3 && m_outline->isAnnular() &&
               m_form.length < mostSpringWasherHeight * 2 * m_form.radius && flatsAlong(m_form.axis->direction) < 4 &&
               (tubeVolumeOf(*m_outline) > leastTwist * m_solid.volume ||
                (m_outline->closure() < 1 && m_outline->closure() > leastSlitClosure));
    }

    [[nodiscard]] bool isSpring() const
    {
        const double wire = sumOf(m_graph.faces, [](const Face& face) {
            return face.surface.kind == SurfaceKind::Freeform || face.surface.kind == SurfaceKind::Torus ? face.area
                                                                                                         : 0;
        });
        constexpr double leastWireArea = 0.67;
        return wire > leastWireArea * m_measures.area && anyOf(m_measures.axes, [&](const Vec3& direction) {
                   const Silhouette outline(m_solid.mesh, {m_measures.centre, direction});
                   // Unlike a tube, it has air between its turns: far more area than the tube's volume would need.
                   const double thickness = 4 * m_solid.volume / m_measures.area;
                   return outline.closure() == 1 && outline.boreRadius() > leastSpringBore * outline.radius &&
                          outline.length > 2.3 * thickness && m_solid.volume < mostSpringFill * tubeVolumeOf(outline) &&
                          outline.radius - outline.boreRadius() < 2.3 * thickness;
               });
    }

    [[nodiscard]] bool isInsert() const
    {
        return m_outline && fastenerBore.strictlyHolds(2 * m_form.boreRadius) && 2 * m_form.radius < largestInsert &&
               m_form.boreRadius > m_form.radius / 2.3 && m_form.length > m_form.radius &&
               m_form.length < 5 * m_form.radius &&
               (has(Style::Knurl) || has(Style::Teeth) || m_outline->teeth() > 0 || rimsAbout(*m_form.axis) > 3);
    }

    [[nodiscard]] bool isPulley() const
    {
        if (!m_outline || !m_outline->bored || m_form.length > 4 * m_form.radius || !m_outline->isAnnular())
            return false;
        const std::vector<double> radii = mapped(m_outline->byHeight, &Interval::high);
        int tread = 0;
        for (auto slice = radii.begin() + 1; slice + 1 != radii.end(); ++slice) {
            const double flanges =
                std::min(*std::max_element(radii.begin(), slice), *std::max_element(slice + 1, radii.end()));
            tread += flanges > leastFlange * *slice && *slice > m_form.radius / 2 ? 1 : 0;
        }
        return tread > leastTread * sizeOf(radii);
    }

    [[nodiscard]] bool isHeadless() const
    {
        const auto middle = m_outline->byHeight.begin() + sizeOf(m_outline->byHeight) / 2;
        const double shank = std::max_element(middle - 8, middle + 8, [](const Interval& a, const Interval& b) {
                                 return a.high < b.high;
                             })->high;
        return shank > 0.93 * m_form.radius && flatsAlong(m_form.axis->direction) > 1;
    }

    /// A small block with one threaded hole, and a step or a slope on both sides of that.
    [[nodiscard]] bool isTNut() const
    {
        const Indices holes =
            filtered(m_bores, [&](int face) { return fastenerBore.strictlyHolds(2 * surfaceOf(face).radius); });
        if (holes.empty() || holes.size() > 2 || m_size[0] > longestTNut || m_size[1] > longestTNut / 2 ||
            fill() < 0.47)
            return false;
        const Surface& hole = surfaceOf(holes.front());
        const Interval height = m_graph.extent(indicesOf(m_graph.faces), hole.axis.direction);
        const Indices shoulders = filtered(indicesOf(m_graph.faces), [&](int face) {
            return surfaceOf(face).isPlane() && parallel(surfaceOf(face).axis.direction, hole.axis.direction) &&
                   height.strictlyHolds(dot(m_graph.faces[face].centroid, hole.axis.direction));
        });
        return m_size[1] > 2.3 * hole.radius && m_size[1] < 7.3 * hole.radius && shoulders.size() == 2 &&
               sameSize(m_graph.faces[shoulders[0]].area, m_graph.faces[shoulders[1]].area) &&
               sameLength(surfaceOf(shoulders[0]).heightOf(m_graph.faces[shoulders[1]].centroid), 0);
    }

    /// The step of the longest row of equal, slanted flanks, if the flanks that lean the other way have it too.
    [[nodiscard]] double rackPitch() const
    {
        const Vec3 length = m_measures.axes[2];
        std::map<std::pair<long, long>, std::vector<double>> rows;
        for (const Face& face : m_graph.faces)
            // A flank leans by its pressure angle, which is between 12° and 33°.
            if (const double lean = dot(face.surface.axis.direction, length);
                face.surface.isPlane() && std::abs(lean) > 0.83 && std::abs(lean) < 0.98)
                rows[{std::lround(lean * 10), std::lround(std::log(face.area) * 7)}].push_back(
                    dot(face.centroid, length));
        std::vector<double> pitches;
        for (auto& row : rows) {
            std::vector<double>& places = row.second;
            std::sort(places.begin(), places.end());
            const double pitch = (places.back() - places.front()) / std::max(sizeOf(places) - 1, 1);
            if (sizeOf(places) >= fewestRackTeeth && allOf(indicesOf(places), [&](int at) {
                    return std::abs(places[at] - places.front() - at * pitch) < pitch / 10;
                }))
                pitches.push_back(pitch);
        }
        return pitches.size() == 2 && sameSize(pitches[0], pitches[1]) ? pitches[0] : 0;
    }

    /// A flange or a pillow block: rings about the bore, and two or four holes to bolt it down.
    [[nodiscard]] bool isHousedBearing() const
    {
        return m_size[0] > smallestHousing && anyOf(m_bores, [&](int bore) {
                   const Axis& axis = surfaceOf(bore).axis;
                   const Indices others = filtered(m_bores, [&](int face) {
                       return surfaceOf(face).axis.distanceTo(m_solid.centroid) > m_size[0] / 4;
                   });
                   const int innerRings = countOf(indicesOf(m_graph.faces), [&](int face) {
                       return !surfaceOf(face).hollow && surfaceOf(face).isRevolvedAbout(axis) && goesRound(face) &&
                              surfaceOf(face).radius < 1.9 * surfaceOf(bore).radius &&
                              surfaceOf(face).radius > surfaceOf(bore).radius;
                   });
                   return axis.distanceTo(m_solid.centroid) < m_size[0] / 7 &&
                          2 * surfaceOf(bore).radius > m_size[0] / 9 && innerRings > 0 &&
                          rimsAbout(axis) >= fewestHousedRims && (others.size() == 2 || others.size() == 4);
               });
    }

    [[nodiscard]] bool isProfile() const
    {
        const Vec3 length = m_measures.axes[2];
        const double running = sumOf(m_graph.faces, [&](const Face& face) {
            const bool runs =
                face.surface.isPlane()
                    ? perpendicular(face.surface.axis.direction, length, tolerance::tangent)
                    : face.surface.isCylinder() && parallel(face.surface.axis.direction, length, tolerance::tangent);
            return runs ? face.area : 0;
        });
        const int fullLength = countOf(indicesOf(m_graph.faces), [&](int face) {
            return m_graph.extent({face}, length).length() > leastProfileArea * m_size[0];
        });
        return m_size[0] > leastProfileLength * m_size[1] &&
               running > leastProfileArea * sumOf(m_graph.faces, &Face::area) && fill() < mostProfileFill &&
               fullLength >= 6 && m_size[2] > m_size[1] / 4.3 && m_solid.tree.features.front().style != Style::Sheet;
    }

    PartForm m_form;
    const Breakdown::Solid& m_solid;
    const FaceGraph& m_graph;
    std::array<float, 3> m_size;
    MeshMeasures m_measures;
    std::optional<Silhouette> m_outline;
    Indices m_bores;
};

} // namespace

PartForm withVariety(const PartForm& form, const Breakdown::Solid& solid, const ShapeDescriptor& descriptor)
{
    return VarietyReader(form, solid, descriptor).read();
}

} // namespace cognate
