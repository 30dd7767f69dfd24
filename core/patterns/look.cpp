#include "core/patterns/look.h"

#include "core/features/standards.h"

namespace cognate {
namespace {

constexpr int stepsPerDoubling = 3;
/// Boxes whose proportions are within a factor of two pass for the same thing in another size. Chosen by eye.
constexpr int mostStepsApart = stepsPerDoubling;
/// The sizes of one family, such as flanges or seats, span a factor of about four.
constexpr int mostDoublingsApart = 2;
/// Bolt circles have three to eight holes. More make a grille or a perforation.
constexpr int mostOfSeveral = 8;
/// Axes within this angle of parallel, or of square, look so.
constexpr double visibleTilt = degrees(9.7);

std::int8_t stepsOf(double part, double whole)
{
    constexpr double mostSteps = 100;
    if (part < tolerance::length || whole < tolerance::length)
        return Look::unknown;
    return static_cast<std::int8_t>(
        std::clamp(std::round(stepsPerDoubling * std::log2(part / whole)), -mostSteps, mostSteps));
}

std::int8_t classOfCount(int count)
{
    if (count <= 2)
        return static_cast<std::int8_t>(count);
    return count <= mostOfSeveral ? Look::several : Look::several + 1;
}

std::int8_t tiltOf(const Vec3& a, const Vec3& b)
{
    if (parallel(a, b, visibleTilt))
        return 0;
    return perpendicular(a, b, visibleTilt) ? 1 : 2;
}

/// A screw boss is a round boss whose hole is small enough, and a screw's hole does its job with any kind of head.
Style styleSeenIn(const Feature& feature, bool isLead)
{
    const bool isScrewHole =
        feature.type == FeatureType::Hole && !feature.isTexture() && !isLead && !seatsABearing(feature);
    return isScrewHole || feature.style == Style::ScrewBoss ? Style::Plain : feature.style;
}

} // namespace

bool Look::agreesWith(const Look& other) const
{
    const auto within = [&](std::int8_t Look::*value, int steps) {
        return this->*value == unknown || other.*value == unknown || std::abs(this->*value - other.*value) <= steps;
    };
    return profile == other.profile && style == other.style && within(&Look::through, 0) && within(&Look::members, 0) &&
           within(&Look::tilt, 0) && within(&Look::elongation, mostStepsApart) &&
           within(&Look::slenderness, mostStepsApart) && within(&Look::size, mostStepsApart) &&
           within(&Look::reach, mostStepsApart) && within(&Look::scale, mostDoublingsApart);
}

QByteArray Look::key() const
{
    QByteArray text;
    for (const std::int8_t value : {members, tilt, elongation, slenderness, size, reach, scale})
        text.append(' ').append(value == unknown ? QByteArray("?") : QByteArray::number(value));
    return text;
}

double widthOf(const Feature& feature)
{
    const Sizes& sizes = feature.sizes;
    return feature.isRound() ? std::max(sizes.diameter, sizes.outerDiameter) : std::max(sizes.width, sizes.acrossFlats);
}

Look lookOf(const Feature& feature, const Feature& lead, int repeats)
{
    const bool isLead = &feature == &lead;
    const Sizes& sizes = feature.sizes;
    const double width = widthOf(feature);
    Look look{feature.profile, styleSeenIn(feature, isLead)};
    if (isLead || feature.type != FeatureType::Hole)
        look.through = feature.through ? 1 : 0;
    look.members = classOfCount(std::max(1, feature.count / repeats));
    look.size = stepsOf(width, widthOf(lead));
    if (isLead && width > tolerance::length)
        look.scale = static_cast<std::int8_t>(std::lround(std::log2(width)));
    if (!feature.isRound())
        look.elongation = stepsOf(sizes.length, width);
    // The wall decides how deep a through cut is, and the screw how deep its hole is.
    if (!feature.through && (isLead || feature.type != FeatureType::Hole))
        look.slenderness = stepsOf(sizes.depth, width);
    // The axis of an array runs through its middle, so it tells nothing about one repeat.
    if (repeats == 1) {
        const double span = std::max(widthOf(lead), lead.isRound() ? 0 : lead.sizes.length);
        const double distance = std::max(lead.axis.distanceTo(feature.axis.origin), sizes.circleDiameter / 2);
        look.tilt = tiltOf(feature.axis.direction, lead.axis.direction);
        // Measured from a little way off, so that a centred feature is finitely far from one that is not.
        constexpr double nearCentre = 0.23;
        look.reach = stepsOf(distance + nearCentre * span, span);
    }
    return look;
}

bool hasDefiniteShape(const Feature& feature)
{
    constexpr std::array vague{Style::Contour, Style::Bevel, Style::Loft, Style::Lettering, Style::Formed};
    const bool isPlain = feature.style == Style::Plain;
    return feature.type != FeatureType::Other && !contains(vague, feature.style) &&
           !(isPlain && (feature.profile == Profile::Other || feature.type == FeatureType::Notch));
}

} // namespace cognate
