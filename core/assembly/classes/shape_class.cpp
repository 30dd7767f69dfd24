#include "core/assembly/classes/shape_class.h"

#include "core/assembly/classes/shape_thresholds.h"
#include "core/assembly/classes/silhouette.h"
#include "core/assembly/classes/varieties.h"
#include "core/shape/code/turning.h"

namespace cognate {
namespace {

using enum ComponentClass;

constexpr int fewestGearTeeth = 7;

/// Bearings are often drawn as plain rings. These are the bore, the diameter and the width of common ball bearings,
/// from ISO 15.
bool hasSizesOfABearing(const PartForm& ring)
{
    static const std::vector<Vec3> sizes{
        {3, 10, 4},   {4, 13, 5},   {5, 13, 4},   {5, 16, 5},   {6, 17, 6},   {6, 19, 6},   {7, 22, 7},   {8, 16, 5},
        {8, 19, 6},   {8, 22, 7},   {9, 26, 8},   {10, 19, 5},  {10, 22, 6},  {10, 26, 8},  {10, 30, 9},  {12, 21, 5},
        {12, 24, 6},  {12, 28, 8},  {12, 32, 10}, {15, 21, 4},  {15, 24, 5},  {15, 28, 7},  {15, 32, 9},  {15, 35, 11},
        {17, 26, 5},  {17, 30, 7},  {17, 35, 10}, {17, 40, 12}, {20, 32, 7},  {20, 37, 9},  {20, 42, 12}, {20, 47, 14},
        {20, 52, 15}, {25, 37, 7},  {25, 42, 9},  {25, 47, 12}, {25, 52, 15}, {25, 62, 17}, {30, 42, 7},  {30, 47, 9},
        {30, 55, 13}, {30, 62, 16}, {30, 72, 19}, {35, 47, 7},  {35, 62, 14}, {35, 72, 17}, {40, 52, 7},  {40, 68, 15},
        {40, 80, 18}, {2, 5, 2.5},  {2, 6, 3},    {3, 6, 2.5},  {3, 7, 3},    {3, 8, 3},    {3, 8, 4},    {3, 9, 5},
        {4, 7, 2.5},  {4, 8, 3},    {4, 9, 4},    {4, 10, 4},   {4, 11, 4},   {4, 12, 4},   {4, 16, 5},   {5, 8, 2.5},
        {5, 9, 3},    {5, 10, 4},   {5, 11, 4},   {5, 11, 5},   {5, 14, 5},   {6, 10, 3},   {6, 12, 4},   {6, 13, 5},
        {6, 15, 5},   {7, 14, 5},   {7, 19, 6},   {8, 12, 3.5}, {8, 14, 4},   {8, 24, 8},   {10, 15, 4},  {12, 18, 4},
        {20, 27, 4},  {25, 32, 4},  {30, 37, 4},  {35, 44, 5},  {35, 55, 10}, {40, 50, 6},  {40, 62, 12}, {45, 58, 7},
        {50, 72, 12}, {60, 78, 10}, {45, 75, 16}, {45, 85, 19}, {50, 65, 7},  {50, 80, 16}, {50, 90, 20}};
    const Vec3 own{2 * ring.boreRadius, 2 * ring.radius, ring.length};
    return anyOf(sizes,
                 [&](const Vec3& size) { return distance(size, own) < shape_limits::bearingSizeTolerance * size.y; });
}

/// The bore of a nut may be drawn a little off its flats.
bool isNearlyAbout(const Surface& bore, const PartForm& form)
{
    return parallel(bore.axis.direction, form.axis->direction) &&
           form.axis->distanceTo(bore.axis.origin) < shape_limits::maxNutBoreOffset * form.radius;
}

/// The rules of thumb by which a designer would name a part at sight.
class FormReader {
public:
    FormReader(const Breakdown::Solid& solid, const ShapeDescriptor& descriptor)
        : m_solid(solid), m_piece(solid.graph, solid.tree), m_size(descriptor.size)
    {
    }

    PartForm read()
    {
        if (shareOf([](const Surface& s) { return s.kind == SurfaceKind::Sphere && !s.hollow; }) >
                shape_limits::minBallArea &&
            m_size[2] > shape_limits::minBallRoundness * m_size[0])
            return {.kind = SphereLike, .certain = true};
        const std::optional<Turning> turning = turningOf(m_piece);
        if (const std::optional<Axis> axis = turning ? turning->axis : widestBore())
            if (const std::optional<PartForm> form = roundForm(*axis, turning.has_value()))
                return *form;
        return prismaticForm();
    }

private:
    [[nodiscard]] Indices facesWhere(const std::function<bool(const Surface&)>& test) const
    {
        return filtered(m_piece.faces, [&](int face) { return test(m_piece.surface(face)); });
    }

    [[nodiscard]] double shareOf(const std::function<bool(const Surface&)>& test) const
    {
        return m_solid.graph.area(facesWhere(test)) / m_piece.area;
    }

    /// Returns one face of each bore, which is a concave cylinder that goes more than half way round.
    [[nodiscard]] Indices bores() const
    {
        Indices found;
        for (const Indices& faces : m_piece.bySurface(facesWhere([](auto& s) { return s.isCylinder() && s.hollow; })))
            if (m_solid.graph.sweptAngle(faces, m_piece.surface(faces.front()).axis) > moreThanHalfATurn)
                found.push_back(faces.front());
        return found;
    }

    [[nodiscard]] std::optional<Axis> widestBore() const
    {
        const Indices all = bores();
        if (all.empty())
            return std::nullopt;
        return m_piece.surface(maxBy(all, [&](int face) { return sortKey(m_piece.surface(face).radius); })).axis;
    }

    /// Counts the equal flats that surround the axis further out than `reach`: outside for a spanner, or inside for a
    /// hex key. Returns 0 unless there are four or six.
    [[nodiscard]] int flatsAbout(const Axis& axis, bool outside, double reach = 0) const
    {
        const auto inset = [&](const Indices& flat) { return -m_piece.surface(flat.front()).heightOf(axis.origin); };
        const auto flats = m_piece.bySurface(facesWhere([&](const Surface& s) {
            return s.isPlane() && perpendicular(s.axis.direction, axis.direction, tolerance::tangent) &&
                   s.heightOf(axis.origin) * (outside ? -1 : 1) > reach;
        }));
        for (const Indices& flat : flats) {
            const auto equal = filtered(flats, [&](const Indices& other) {
                return std::abs(inset(other) / inset(flat) - 1) < shape_limits::flatDistanceTolerance;
            });
            Vec3 balance;
            for (const Indices& other : equal)
                balance += m_piece.surface(other.front()).axis.direction;
            if ((equal.size() == 6 || equal.size() == 4) && norm(balance) < shape_limits::maxFlatImbalance)
                return sizeOf(equal);
        }
        return 0;
    }

    /// Whether a bored part is one to put a spanner on. A square one that is large or long is a housing.
    [[nodiscard]] bool takesSpanner(const PartForm& form) const
    {
        const int flats = flatsAbout(*form.axis, true, shape_limits::minFlatDistance * form.radius);
        return (flats == 6 || (flats == 4 && form.boreRadius < shape_limits::maxSquareNutBoreRadius &&
                               form.length < shape_limits::maxSquareNutHeight * form.radius)) &&
               form.boreRadius > shape_limits::minNutBore * form.radius &&
               form.length > shape_limits::minNutHeight * form.radius &&
               allOf(bores(), [&](int bore) { return isNearlyAbout(m_piece.surface(bore), form); });
    }

    [[nodiscard]] bool hasTeeth(const Axis& axis, const Silhouette& outline) const
    {
        return outline.teeth() >= fewestGearTeeth || anyOf(m_piece.features, [&](const Feature& feature) {
                   return feature.style == Style::Teeth && isCentredOn(feature, axis);
               });
    }

    /// Whether the radii along the axis show a shank of one diameter with a short, wider head at one end.
    static bool isHeaded(std::vector<double> radii, double length)
    {
        const auto sliceThickness = length / sizeOf(radii);
        if (std::max_element(radii.begin(), radii.end()) - radii.begin() < sizeOf(radii) / 2)
            std::reverse(radii.begin(), radii.end());
        const auto third = radii.begin() + sizeOf(radii) / 3;
        const double shank = *std::max_element(radii.begin(), third);
        const auto head = std::find_if(radii.begin(), radii.end(),
                                       [&](double r) { return r > shape_limits::headStartRadius * shank; });
        const double widest = std::ranges::max(radii);
        const auto stub =
            std::count_if(head, radii.end(), [&](double r) { return r < shape_limits::maxStubRadius * shank; });
        return widest > shape_limits::minHeadRadius * shank && widest < shape_limits::maxHeadRadius * shank &&
               static_cast<double>(radii.end() - head - 1) * sliceThickness < shape_limits::maxHeadHeight * shank &&
               static_cast<double>(stub) * sliceThickness < shape_limits::maxStubLength * shank &&
               std::all_of(
                   third, head, [&](double r) { return r > shape_limits::minNeckRadius * shank; });
    }

    [[nodiscard]] std::optional<PartForm> roundForm(const Axis& axis, bool turned) const
    {
        const Silhouette outline(m_solid.mesh, axis);
        PartForm form{.certain = true, .axis = axis, .length = outline.length, .radius = outline.radius};
        form.boreRadius = outline.boreRadius();
        const double slenderness = form.length / (2 * form.radius);
        const bool toothed = hasTeeth(axis, outline);
        const bool headed = !outline.bored && isHeaded(mapped(outline.byHeight, &Interval::high), form.length);

        if (outline.bored && slenderness < shape_limits::maxClipSlenderness &&
            outline.closure() > shape_limits::minClipClosure && outline.closure() < 1 &&
            form.boreRadius > shape_limits::minClipBore * form.radius)
            form.kind = CClip;
        else if (toothed && !headed && slenderness < shape_limits::maxGearSlenderness)
            form.kind = Gear;
        else if (shareOf([](const Surface& s) { return s.kind == SurfaceKind::Torus && !s.hollow; }) >
                 shape_limits::minTorusArea)
            form.kind = TorusLike;
        else if (outline.bored && takesSpanner(form))
            form.kind = slenderness < shape_limits::maxNutSlenderness ? Nut : Spacer;
        // This is a spring washer.
        else if (!turned && outline.isAnnular() && slenderness < shape_limits::maxSpringWasherSlenderness)
            form.kind = Spacer;
        else if (!turned)
            return std::nullopt;
        else if (outline.bored)
            readRing(form, slenderness);
        else
            readRod(form, slenderness, headed);
        return form;
    }

    void readRing(PartForm& form, double slenderness) const
    {
        const Axis& axis = *form.axis;
        const auto aboutAxis = [&](const Surface& s) { return s.isRevolvedAbout(axis); };
        const bool revolved = shareOf(aboutAxis) > shape_limits::minRevolvedArea;
        form.plainRing = allOf(bores(), [&](int bore) { return aboutAxis(m_piece.surface(bore)); }) &&
                         shareOf(aboutAxis) > shape_limits::minPlainRingArea;
        const int balls =
            sizeOf(facesWhere([&](const Surface& s) { return s.kind == SurfaceKind::Sphere && !s.hollow; }));
        // A bearing in one piece shows its balls, or the gaps between its rings and its seals on both sides.
        const int rims = sizeOf(m_piece.bySurface(facesWhere([&](auto& s) { return s.isCylinder() && aboutAxis(s); })));
        const int sides = sizeOf(facesWhere([&](const Surface& s) { return s.isPlane() && aboutAxis(s); }));
        const bool isEven =
            std::abs(m_solid.graph.extent(m_piece.faces, axis.direction).middle() -
                     dot(m_solid.centroid, axis.direction)) < shape_limits::maxBearingAsymmetry * form.length;
        const bool isSealed = revolved && isEven && rims >= shape_limits::minSealedBearingCylinders &&
                              sides >= shape_limits::minSealedBearingPlanes &&
                              form.boreRadius > shape_limits::minSealedBearingBore * form.radius;
        const bool hasRaceway = shareOf([&](const Surface& s) {
                                    return s.kind == SurfaceKind::Torus && s.hollow && aboutAxis(s);
                                }) > shape_limits::minRacewayArea;

        form.certain = false;
        // A ring of four faces is plain even if its bore was drawn a little off its middle.
        if (slenderness < shape_limits::maxBearingSlenderness &&
            (balls >= shape_limits::minVisibleBalls || isSealed ||
             ((revolved || m_piece.faces.size() == 4) && hasSizesOfABearing(form))))
            form.kind = Bearing;
        else if (revolved && hasRaceway && form.boreRadius > shape_limits::minBearingRingBore * form.radius)
            form.kind = BearingPart;
        else if (slenderness > shape_limits::minTubeSlenderness)
            form.kind = revolved && rims <= 2 ? CylinderLike : Shaft;
        else if (revolved && rims <= 3)
            form.kind = Spacer;
    }

    void readRod(PartForm& form, double slenderness, bool headed) const
    {
        const Axis& axis = *form.axis;
        const bool threaded = m_piece.has(Style::Thread) || m_piece.has(Style::Ridges);
        const auto journals = m_piece.bySurface(
            facesWhere([&](const Surface& s) { return s.isCylinder() && !s.hollow && s.isRevolvedAbout(axis); }));
        const bool milled =
            shareOf([&](const Surface& s) { return s.isRevolvedAbout(axis); }) < shape_limits::minRevolvedArea;
        const bool isSetScrew =
            slenderness < shape_limits::maxSetScrewSlenderness && journals.size() < 2 && flatsAbout(axis, false) > 0;
        form.certain = (headed || isSetScrew) && (milled || threaded);
        if (headed || isSetScrew ||
            (threaded && slenderness > shape_limits::minStudSlenderness &&
             slenderness < shape_limits::maxStudSlenderness))
            form.kind = Screw;
        else if (slenderness > shape_limits::minShaftSlenderness && (journals.size() > 1 || milled))
            form.kind = Shaft;
        else if (journals.size() <= 1 && bores().size() <= 1)
            form.kind = CylinderLike;
    }

    /// A link is long and slim, and has an eye at each end.
    [[nodiscard]] bool isLink(const Indices& eyes) const
    {
        if (eyes.size() < 2 || eyes.size() > 4 || m_size[0] < shape_limits::minLinkAspect * m_size[1])
            return false;
        return anyOf(eyes, [&](int one) {
            return anyOf(eyes, [&](int other) {
                const Axis& a = m_piece.surface(one).axis;
                const Axis& b = m_piece.surface(other).axis;
                const bool rounded = !facesWhere([&](const Surface& s) {
                                          return s.isCylinder() && !s.hollow && s.isRevolvedAbout(a);
                                      }).empty();
                return parallel(a.direction, b.direction) && (rounded || eyes.size() == 2) &&
                       a.distanceTo(b.origin) > std::max(shape_limits::minEyeDistance * m_size[0],
                                                         m_size[0] - shape_limits::maxLinkOverhang * m_size[1]);
            });
        });
    }

    [[nodiscard]] PartForm prismaticForm() const
    {
        const Indices holes = bores();
        const double fill =
            m_solid.volume / std::max(1.0 * m_size[0] * m_size[1] * m_size[2], shape_limits::tinyBoxVolume);
        PartForm form{.keyShaped = holes.empty() && fill > shape_limits::minKeyFill &&
                                   m_size[1] < shape_limits::maxKeyWidth * m_size[2] &&
                                   m_size[0] < shape_limits::maxKeyLength * m_size[1] &&
                                   m_piece.faces.size() < shape_limits::keyFaceLimit};
        const int roundEnds = sizeOf(facesWhere([&](const Surface& s) {
            return s.isCylinder() && !s.hollow &&
                   std::abs(2 * s.radius / m_size[1] - 1) < shape_limits::keyEndTolerance;
        }));
        if (form.keyShaped && roundEnds == 2)
            form.kind = Key;
        else if (isLink(holes))
            form.kind = LinkageArm;
        else if (fill > shape_limits::minBlockFill && shareOf(&Surface::isPlane) > shape_limits::minBlockPlanarArea)
            form.kind = CubeLike;
        return form;
    }

    const Breakdown::Solid& m_solid;
    Workpiece m_piece;
    std::array<float, 3> m_size;
};

} // namespace

std::optional<Vec3> PartForm::spinAxis() const
{
    if (kind == SphereLike)
        return Vec3{};
    return axis && kind != Miscellaneous ? std::optional(axis->direction) : std::nullopt;
}

PartForm formOf(const Breakdown::Solid& solid, const ShapeDescriptor& descriptor)
{
    return solid.volume > 0 && descriptor.size[0] > 0
               ? withVariety(FormReader(solid, descriptor).read(), solid, descriptor)
               : PartForm();
}

} // namespace cognate
