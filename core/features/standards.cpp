#include "core/features/standards.h"

#include "core/features/standard_sizes.h"

namespace cognate {
namespace {

using standards::Screw;

/// Inch sizes are tabled in thousandths, and this is half of one.
constexpr double tabledWithin = 0.0127;
/// Designers of printed parts add up to this much to the size of a nut, and take up to `pressFit` off.
constexpr double loosestNutTrap = 0.93;
constexpr double pressFit = 0.17;

bool isNear(double value, double tabled)
{
    return std::abs(value - tabled) < tabledWithin;
}

bool isWithin(double value, double low, double high)
{
    return value > low - tabledWithin && value < high + tabledWithin;
}

bool isMetric(const Screw& screw)
{
    return screw.size[0] == 'M';
}

/// Metric designers choose tenths of a millimetre anywhere in the standard's range, and inch designers a listed drill.
bool clears(double hole, const Screw& screw)
{
    constexpr double finestMetricStep = 0.05;
    constexpr double smallestFractionalDrill = 6.35; // From a quarter inch on, the table rounds 64ths of an inch.
    const auto isMultipleOf = [&](double step) { return std::abs(std::remainder(hole, step)) < tolerance::length / 4; };
    const auto isDrill = [&](double drill) {
        return std::abs(hole - drill) < tolerance::length || (drill > smallestFractionalDrill && isNear(hole, drill));
    };
    if (!isMetric(screw))
        return !isMultipleOf(finestMetricStep / 5) && (isDrill(screw.closeHole) || isDrill(screw.normalHole));
    return isWithin(hole, screw.closeHole, screw.looseHole) && isMultipleOf(finestMetricStep);
}

/// Many designers draw a hole at the screw's nominal size. In plastic, a slightly smaller one lets it cut its thread.
bool isAScrewsOwnSize(double hole)
{
    constexpr double selfTapping = 0.93; // Both are against the screw.
    constexpr double snug = 1.043;
    return anyOf(standards::metricScrews,
                 [&](const Screw& screw) { return isWithin(hole / screw.diameter, selfTapping, snug); });
}

/// A hole of whole or half millimetres is as likely for a shaft, and one of a tap drill's size for a thread.
bool hasAnotherUse(double hole)
{
    constexpr double drillSteps = 0.057;
    constexpr double smallestShaft = 8;
    return isNear(hole, std::round(hole)) || (hole > smallestShaft && isNear(2 * hole, std::round(2 * hole))) ||
           anyOf(standards::metricScrews,
                 [&](const Screw& screw) { return std::abs(hole - (screw.diameter - screw.pitch)) < drillSteps; }) ||
           isAScrewsOwnSize(hole);
}

bool holdsNutOf(const Screw& screw, const Sizes& trap)
{
    constexpr double widestScrewHole = 1.27; // Against the screw.
    const bool takesScrew = isMetric(screw) ? isWithin(trap.diameter, screw.diameter - pressFit,
                                                       std::max(screw.looseHole, widestScrewHole * screw.diameter))
                                            : clears(trap.diameter, screw) || isNear(trap.diameter, screw.diameter);
    return takesScrew && isWithin(trap.acrossFlats, screw.acrossFlats - pressFit, screw.acrossFlats + loosestNutTrap);
}

template <class Test>
std::optional<Standard> onlyScrew(Standard::Kind kind, Test fits)
{
    std::vector<Screw> screws(standards::metricScrews.begin(), standards::metricScrews.end());
    screws.insert(screws.end(), standards::inchScrews.begin(), standards::inchScrews.end());
    screws = filtered(screws, fits);
    return screws.size() == 1 ? std::optional(Standard{kind, screws.front().size}) : std::nullopt;
}

std::optional<Standard> onlyBearing(double diameter, double depth)
{
    constexpr double loosestSeat = 0.37; // Millimetres beyond the bearing's diameter, and beyond its width.
    constexpr double deepestSeat = 0.63;
    std::vector<standards::Bearing> fitting(standards::ballBearings.begin(), standards::ballBearings.end());
    std::erase_if(fitting, [&](const standards::Bearing& bearing) {
        return !isWithin(diameter, bearing.outerDiameter, bearing.outerDiameter + loosestSeat) ||
               !isWithin(depth, bearing.width, bearing.width + deepestSeat);
    });
    return fitting.size() == 1 ? std::optional(Standard{Standard::Kind::Bearing, fitting.front().size}) : std::nullopt;
}

std::optional<Standard> standardOfHole(const Feature& hole)
{
    using enum Standard::Kind;
    constexpr double widestCounterbore = 1.37; // Against the head. Wider ones are for washers or for other parts.
    constexpr double narrowestCountersink =
        1.7; // Against the screw. Countersunk heads are twice as wide, or a little more.
    constexpr double widestCountersink = 2.53;
    constexpr double longestClearance = 17; // Against the hole's diameter. A longer bore is a duct or holds a rod.
    constexpr double leastPlay = 0.05;      // Millimetres around the head.
    const Sizes& sizes = hole.sizes;
    // The ranges of larger screws are so wide that nearly any hole lies in one, so there only the tabled sizes count.
    constexpr double largestWithARange = 7;
    const auto passes = [&](const Screw& one) {
        return clears(sizes.diameter, one) &&
               (one.diameter < largestWithARange || isNear(sizes.diameter, one.closeHole) ||
                isNear(sizes.diameter, one.normalHole));
    };
    // A head that fits is good evidence, but not for a hole in which the next larger screw would go as well.
    const auto takes = [&](const Screw& one) { return passes(one) && !isAScrewsOwnSize(sizes.diameter); };
    if (hole.style == Style::Counterbore) {
        const auto screw = onlyScrew(Counterbore, [&](const Screw& one) {
            return takes(one) && isWithin(sizes.outerDiameter, one.head + leastPlay, widestCounterbore * one.head);
        });
        const auto bearing = onlyBearing(sizes.outerDiameter, sizes.counterboreDepth);
        return screw && bearing ? std::nullopt : screw ? screw : bearing;
    }
    if (hole.style == Style::Countersink)
        return onlyScrew(Countersink, [&](const Screw& one) {
            return takes(one) && isWithin(sizes.outerDiameter / one.diameter, narrowestCountersink, widestCountersink);
        });
    if (hole.style != Style::Plain && hole.style != Style::Teardrop)
        return std::nullopt;
    if (!hole.through)
        return onlyBearing(sizes.diameter, sizes.depth);
    return hasAnotherUse(sizes.diameter) || sizes.depth > longestClearance * sizes.diameter
               ? std::nullopt
               : onlyScrew(Clearance, passes);
}

} // namespace

std::optional<Standard> standardOf(const Feature& feature)
{
    constexpr double threadWithin = 0.043; // Crests are cut back from the nominal diameter, or drawn with a clearance.
    constexpr double pitchWithin = 0.013;
    const Sizes& sizes = feature.sizes;
    if (feature.style == Style::Thread)
        return onlyScrew(Standard::Kind::Thread, [&](const Screw& one) {
            return std::abs(sizes.diameter / one.diameter - 1) < threadWithin &&
                   std::abs(sizes.pitch / one.pitch - 1) < pitchWithin;
        });
    if (feature.style == Style::NutTrap)
        return onlyScrew(Standard::Kind::Nut, [&](const Screw& one) { return holdsNutOf(one, sizes); });
    return feature.type == FeatureType::Hole ? standardOfHole(feature) : std::nullopt;
}

bool holdsANut(const Sizes& trap)
{
    const auto fits = [&](const Screw& screw) { return holdsNutOf(screw, trap); };
    return anyOf(standards::metricScrews, fits) || anyOf(standards::inchScrews, fits);
}

bool seatsABearing(const Feature& hole)
{
    constexpr double loosestPrintedSeat = 0.43; // Millimetres beyond the bearing's diameter.
    constexpr double narrowestShoulder = 0.57;  // Against the seat. A narrower hole would rub on the inner ring.
    constexpr double headHeight = 0.93; // Against the hole. A counterbore that sinks a cap screw's head is for one.
    if (const std::optional<Standard> standard = standardOf(hole))
        return standard->kind == Standard::Kind::Bearing;
    const Sizes& sizes = hole.sizes;
    if (hole.style != Style::Counterbore || sizes.diameter < narrowestShoulder * sizes.outerDiameter ||
        sizes.counterboreDepth > headHeight * sizes.diameter)
        return false;
    return anyOf(standards::ballBearings, [&](const standards::Bearing& bearing) {
        return isWithin(sizes.outerDiameter, bearing.outerDiameter, bearing.outerDiameter + loosestPrintedSeat) &&
               isWithin(sizes.counterboreDepth, bearing.width, 2 * bearing.width);
    });
}

QString keyword(const Standard& standard)
{
    constexpr std::array words{"clearance", "counterbore", "countersink", "nut", "thread", "bearing"};
    return QString(standard.size) + ' ' + words.at(static_cast<size_t>(standard.kind));
}

} // namespace cognate
