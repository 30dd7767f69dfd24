#include "core/shape/code/form_digits.h"

namespace cognate {
namespace {

/// A working taper has a half angle above this, which admits the 1:50 of a taper pin (0.57°).
constexpr double leastTaperAngle = degrees(0.43);
/// Steeper cones are chamfers, countersinks and the points of drills.
constexpr double mostTaperAngle = degrees(23);
/// A working taper spans this share of the part's length. Opitz describes such shapes only in words, so this and the
/// shares below were chosen by trial.
constexpr double leastTaperLength = 0.17;
/// A thread and a cylinder are one diameter if their radii differ by less than this share.
constexpr double threadRadiusSlack = 0.07;
/// Radii are counted in bins of this many steps of sortKey(), which is about 0.1%.
constexpr long keysPerDiameter = 8;
/// A contour is curved if faces other than cylinders and cones have this share of its area.
constexpr double curvedContourShare = 0.57;
/// A cylinder off the main axis makes a second turning axis if it has this share of the part's area.
constexpr double secondAxisShare = 0.023;
/// Such a cylinder must also go this far round, which rules out rounded ends.
constexpr double secondAxisSweep = degrees(200);
/// A section is balanced if the centroid is within this share of the diameter from the axis.
constexpr double balancedOffset = 0.0053;
/// Teeth are spur teeth if this share of their area runs along the axis.
constexpr double spurToothShare = 0.67;
/// Other teeth are bevel teeth if cones about the axis have this share of their area.
constexpr double bevelTipShare = 0.053;
/// By Opitz, a round part is a disc up to this ratio of length to diameter.
constexpr double discSlenderness = 0.5;
/// By Opitz, a round part is a shaft from this ratio on.
constexpr double shaftSlenderness = 3;
/// By Opitz, a round part with deviations is long above this ratio.
constexpr double longDeviatingSlenderness = 2;

/// The turned contour of the outside or of the bore.
struct Contour {
    bool exists = false;
    int diameters = 0;
    bool bothWays = false; ///< It cannot be turned from one end.
    bool thread = false;
    bool groove = false;
    bool taper = false;
    bool curved = false; ///< It consists mostly of spheres and tori.
};

/// A stretch of constant diameter.
struct Land {
    Interval heights;
    double radius = 0;
};

/// Whether the radii, in order along the axis, both rise and fall.
bool risesAndFalls(const std::vector<Land>& lands)
{
    bool rises = false;
    bool falls = false;
    for (size_t i = 1; i < lands.size(); ++i)
        if (!sameSize(lands[i - 1].radius, lands[i].radius))
            (lands[i].radius > lands[i - 1].radius ? rises : falls) = true;
    return rises && falls;
}

Contour contourOf(const Workpiece& piece, const Turning& turning, bool inside)
{
    const FaceGraph& graph = piece.graph;
    const Axis& axis = turning.axis;
    const Indices& all = inside ? turning.inside : turning.outside;
    const Indices grooves =
        piece.facesOf([](const Feature& f) { return f.style == Style::Groove || f.style == Style::Ridges; });
    const Indices details = piece.facesOf([](const Feature& f) { return f.isBlend() || f.isTexture(); });
    const Indices faces = filtered(all, [&](int face) { return !contains(grooves, face) && !contains(details, face); });

    Contour contour{.groove = anyOf(all, [&](int face) { return contains(grooves, face); })};
    std::vector<Land> lands;
    for (const int face : faces) {
        const Surface& surface = piece.surface(face);
        const Interval heights = graph.extent({face}, axis.direction);
        if (surface.isCylinder())
            lands.push_back({heights, surface.radius});
        contour.taper |= surface.isCone() && surface.halfAngle > leastTaperAngle &&
                         surface.halfAngle < mostTaperAngle && heights.length() > leastTaperLength * turning.length;
    }
    for (const Feature& feature : piece.features)
        if (feature.isTexture() && feature.style != Style::Lettering && feature.isCut() == inside &&
            isCentredOn(feature, axis)) {
            contour.thread |= feature.style == Style::Thread;
            const Land land{graph.extent(feature.faces, axis.direction), feature.sizes.diameter / 2};
            // A thread and the shank beside it are one diameter to the designer.
            if (!anyOf(lands,
                       [&](const Land& other) { return std::abs(other.radius / land.radius - 1) < threadRadiusSlack; }))
                lands.push_back(land);
        }
    sortBy(lands, [](const Land& land) { return land.heights.middle(); });

    const auto isCurved = [&](int face) { return !piece.surface(face).isCylinder() && !piece.surface(face).isCone(); };
    const auto isBlindBore = [&](const Feature& f) {
        return f.type == FeatureType::Hole && !f.through && coaxial(axis, f.axis);
    };
    const auto opens = [&](const Vec3& way) {
        return anyOf(piece.features,
                     [&](const Feature& f) { return isBlindBore(f) && dot(f.axis.direction, way) > 0; });
    };
    contour.exists = !all.empty() || !lands.empty();
    contour.diameters =
        sizeOf(sortedUnique(mapped(lands, [](const Land& land) { return sortKey(land.radius) / keysPerDiameter; })));
    contour.bothWays = risesAndFalls(lands) || (inside && opens(axis.direction) && opens(-axis.direction));
    contour.curved = graph.area(filtered(faces, isCurved)) > curvedContourShare * graph.area(all);
    return contour;
}

/// Digits 2 and 3 of a round part share their values from 1 on.
int contourDigit(const Contour& contour)
{
    constexpr int mostDiameters = 10;
    if (contour.diameters > mostDiameters || contour.curved)
        return 9;
    if (contour.taper)
        return 7;
    const int plain = contour.bothWays ? 4 : 1;
    if (contour.groove)
        return plain + 2;
    return contour.thread ? plain + 1 : plain;
}

int deviationDigit(const Workpiece& piece, const Turning& turning)
{
    if (turning.polygonSides > 0)
        return turning.polygonSides == 6 ? 0 : 1;
    const Axis& axis = turning.axis;
    const Indices otherRounds = filtered(piece.faces, [&](int face) {
        const Surface& surface = piece.surface(face);
        return surface.isCylinder() && !surface.hollow && !surface.isRevolvedAbout(axis) &&
               piece.graph.faces[face].area > secondAxisShare * piece.area &&
               piece.graph.sweptAngle({face}, surface.axis) > secondAxisSweep;
    });
    if (!otherRounds.empty())
        return allOf(otherRounds,
                     [&](int face) { return parallel(piece.surface(face).axis.direction, axis.direction); })
                   ? 7
                   : 8;
    return axis.distanceTo(piece.graph.centroid(piece.faces)) < balancedOffset * turning.diameter ? 2 : 3;
}

int turnedSurfacesDigit(const Contour& outside, const Contour& inside)
{
    // The chamfers of a nut leave it without a turned diameter.
    const bool turnedOutside = outside.diameters > 0 || outside.taper;
    if (turnedOutside && inside.exists)
        return outside.thread || inside.thread ? 7 : 6;
    if (inside.thread)
        return 5;
    if (inside.exists)
        return inside.diameters > 1 ? 4 : 3;
    if (outside.thread)
        return 2;
    if (outside.groove || outside.taper)
        return 8;
    return turnedOutside ? 1 : 0;
}

/// Whether a cut lies on the axis or opens into the bore, and leaves the outside whole.
bool isInside(const Workpiece& piece, const Turning& turning, const Feature& cut)
{
    const auto touches = [&](const Indices& faces) {
        return anyOf(piece.graph.joins, [&](const Join& join) {
            const int a = join.sides[0].face;
            const int b = join.sides[1].face;
            return (contains(cut.faces, a) && contains(faces, b)) || (contains(cut.faces, b) && contains(faces, a));
        });
    };
    if (cut.type == FeatureType::Pocket && isCentredOn(cut, turning.axis))
        return true;
    return touches(turning.inside) && !touches(turning.outside);
}

int roundMillingDigit(const Workpiece& piece, const Turning& turning)
{
    int flats = 0;
    bool slot = false;
    bool polygon = false;
    bool innerSlot = false;
    bool innerPolygon = false;
    for (const Feature& feature : piece.features) {
        const bool isTurned =
            allOf(feature.faces, [&](int f) { return piece.surface(f).isRevolvedAbout(turning.axis); });
        if (isTurned || feature.type == FeatureType::Hole || (feature.isTexture() && feature.style != Style::Teeth))
            continue;
        if (!feature.isCut())
            polygon |= feature.profile == Profile::Hexagonal && !turning.deviates;
        else if (isInside(piece, turning, feature))
            (feature.profile == Profile::Hexagonal || feature.count > 2 ? innerPolygon : innerSlot) = true;
        else if (feature.style == Style::Flat || feature.type == FeatureType::Notch)
            flats += feature.count;
        else
            slot = true;
    }
    if (turning.polygonSides > 0 && flats <= turning.polygonSides)
        flats = 0; // These flats are the bar's own section, and were not milled.

    if (innerSlot || innerPolygon) {
        if (flats > 0 || slot || polygon)
            return 8;
        return innerPolygon ? 7 : 6;
    }
    if (polygon)
        return flats > 0 || slot ? 5 : 4;
    return slot ? 3 : std::min(flats, 2);
}

/// Spur teeth run along the axis. Bevel teeth do not, and neither do their tips.
int teethDigit(const Workpiece& piece, const Turning& turning)
{
    const Indices teeth = piece.facesOf([](const Feature& feature) { return feature.style == Style::Teeth; });
    const auto share = [&](auto test) { return piece.graph.area(filtered(teeth, test)) / piece.graph.area(teeth); };
    if (share([&](int face) { return piece.runsAlong(face, turning.axis.direction); }) > spurToothShare)
        return 6;
    const auto isConical = [&](int face) {
        return piece.surface(face).isCone() && piece.surface(face).isRevolvedAbout(turning.axis);
    };
    return share(isConical) > bevelTipShare ? 7 : 8;
}

int furtherHolesDigit(const Workpiece& piece, const Turning& turning)
{
    const Drilling drilling = drillingOf(filtered(piece.features, [&](const Feature& feature) {
        return feature.type == FeatureType::Hole && !isCentredOn(feature, turning.axis);
    }));
    const auto all = [&](auto relation) {
        return allOf(drilling.directions,
                     [&](const Vec3& way) { return relation(way, turning.axis.direction, tolerance::tangent); });
    };
    const bool drilled = !drilling.directions.empty();
    if (piece.has(Style::Teeth))
        return turning.deviates ? 7 + int(drilled) : teethDigit(piece, turning);
    if (!drilled)
        return 0;
    if (turning.deviates)
        return (all(parallel) ? 1 : 2) + (drilling.patterned ? 2 : 0);
    if (all(parallel))
        return drilling.patterned ? 2 : 1;
    if (drilling.patterned)
        return 5;
    return all(perpendicular) ? 3 : 4;
}

} // namespace

FormDigits turnedDigits(const Workpiece& piece, const Turning& turning)
{
    const Contour outside = contourOf(piece, turning, false);
    const Contour inside = contourOf(piece, turning, true);
    const double slenderness = turning.length / turning.diameter;
    FormDigits form{.milling = roundMillingDigit(piece, turning),
                    .holes = furtherHolesDigit(piece, turning),
                    .size = turning.diameter};
    if (turning.deviates) {
        form.partClass = exceeds(slenderness, longDeviatingSlenderness) ? 4 : 3;
        form.shape = deviationDigit(piece, turning);
        form.bores = turnedSurfacesDigit(outside, inside);
    } else {
        form.partClass = int(exceeds(slenderness, discSlenderness)) + int(!exceeds(shaftSlenderness, slenderness));
        form.shape = contourDigit(outside) == 1 && outside.diameters <= 1 ? 0 : contourDigit(outside);
        form.bores = inside.exists ? contourDigit(inside) : 0;
    }
    return form;
}

} // namespace cognate
