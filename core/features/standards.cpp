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
    const auto isMultipleOf = [&](double step) { return std::abs(std::remainder(hole, step)) < tolerance::length / 4; };
    if (!isMetric(screw))
        return !isMultipleOf(finestMetricStep / 5) && (isNear(hole, screw.closeHole) || isNear(hole, screw.normalHole));
    return isWithin(hole, screw.closeHole, screw.looseHole) && isMultipleOf(finestMetricStep);
}

/// A hole of whole or half millimetres is as likely for a shaft, and one of a tap drill's size for a thread.
bool hasAnotherUse(double hole)
{
    constexpr double drillSteps = 0.057;
    constexpr double smallestShaft = 8;
    constexpr double selfTapping = 0.93; // Against the screw: it cuts its own thread in plastic, or just slides through.
    constexpr double snug = 1.037;
    return isNear(hole, std::round(hole)) || (hole > smallestShaft && isNear(2 * hole, std::round(2 * hole))) ||
           anyOf(standards::metricScrews, [&](const Screw& screw) { return std::abs(hole - (screw.diameter - screw.pitch)) < drillSteps || isWithin(hole / screw.diameter, selfTapping, snug); });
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
        return !isWithin(diameter, bearing.outerDiameter, bearing.outerDiameter + loosestSeat) || !isWithin(depth, bearing.width, bearing.width + deepestSeat);
    });
    return fitting.size() == 1 ? std::optional(Standard{Standard::Kind::Bearing, fitting.front().size}) : std::nullopt;
}

std::optional<Standard> standardOfHole(const Feature& hole)
{
    using enum Standard::Kind;
    constexpr double widestCounterbore = 1.37; // Against the head. Wider ones are for washers or for other parts.
    constexpr double narrowestCountersink = 1.7; // Against the screw. Countersunk heads are twice as wide, or a little more.
    constexpr double widestCountersink = 2.53;
    const Sizes& sizes = hole.sizes;
    if (hole.style == Style::Counterbore) {
        const auto screw = onlyScrew(Counterbore, [&](const Screw& one) {
            return clears(sizes.diameter, one) && isWithin(sizes.outerDiameter, one.head, widestCounterbore * one.head);
        });
        const auto bearing = onlyBearing(sizes.outerDiameter, sizes.counterboreDepth);
        return screw && bearing ? std::nullopt : screw ? screw : bearing;
    }
    if (hole.style == Style::Countersink)
        return onlyScrew(Countersink, [&](const Screw& one) {
            return clears(sizes.diameter, one) && isWithin(sizes.outerDiameter / one.diameter, narrowestCountersink, widestCountersink);
        });
    if (hole.style != Style::Plain && hole.style != Style::Teardrop)
        return std::nullopt;
    if (!hole.through)
        return onlyBearing(sizes.diameter, sizes.depth);
    return hasAnotherUse(sizes.diameter) ? std::nullopt : onlyScrew(Clearance, [&](const Screw& one) { return clears(sizes.diameter, one); });
}

} // namespace

std::optional<Standard> standardOf(const Feature& feature)
{
    constexpr double threadWithin = 0.043; // Crests are cut back from the nominal diameter, or drawn with a clearance.
    constexpr double pitchWithin = 0.013;
    const Sizes& sizes = feature.sizes;
    if (feature.style == Style::Thread)
        return onlyScrew(Standard::Kind::Thread, [&](const Screw& one) {
            return std::abs(sizes.diameter / one.diameter - 1) < threadWithin && std::abs(sizes.pitch / one.pitch - 1) < pitchWithin;
        });
    if (feature.style == Style::NutTrap)
        return onlyScrew(Standard::Kind::Nut, [&](const Screw& one) {
            const bool takesScrew = isMetric(one) ? isWithin(sizes.diameter, one.diameter - pressFit, one.looseHole + pressFit)
                                                  : clears(sizes.diameter, one) || isNear(sizes.diameter, one.diameter);
            return takesScrew && isWithin(sizes.acrossFlats, one.acrossFlats - pressFit, one.acrossFlats + loosestNutTrap);
        });
    return feature.type == FeatureType::Hole ? standardOfHole(feature) : std::nullopt;
}

QString keyword(const Standard& standard)
{
    constexpr std::array words{"clearance", "counterbore", "countersink", "nut", "thread", "bearing"};
    return QString(standard.size) + ' ' + words.at(static_cast<size_t>(standard.kind));
}

} // namespace cognate
