#include "core/reuse/history/document/stations.h"

#include "core/model/placement.h"
#include "core/reuse/history/plane/curve.h"

namespace cognate::history {
namespace {

/// Directions have been tidied, so those that are meant to be the same differ only by rounding.
constexpr double sameWayWithin = 1e-6;

} // namespace

void Stations::add(const Vec3& direction, const Linear& place, bool isAnchor)
{
    m_stations.push_back({direction, at(direction, place.value).value_or(place), isAnchor});
}

void Stations::addRadius(const Axis& axis, const Linear& radius)
{
    m_radii.emplace_back(axis, radius);
}

std::optional<Linear> Stations::nearest(const Vec3& direction, double place, bool anchorsOnly) const
{
    std::optional<Linear> best;
    for (const Station& station : m_stations)
        if (parallel(station.direction, direction, sameWayWithin) && (station.isAnchor || !anchorsOnly)) {
            const Linear own = station.place * (dot(station.direction, direction) > 0 ? 1 : -1);
            if (!best || std::abs(own.value - place) < std::abs(best->value - place) - weldWithin)
                best = own;
        }
    return best;
}

std::optional<Linear> Stations::at(const Vec3& direction, double place) const
{
    const std::optional<Linear> found = nearest(direction, place, false);
    return found && std::abs(found->value - place) < weldWithin ? std::optional(found->movedTo(place)) : std::nullopt;
}

std::optional<Linear> Stations::radiusAbout(const Axis& axis, double radius) const
{
    for (const auto& [other, known] : m_radii)
        if (coaxial(axis, other) && std::abs(known.value - radius) < weldWithin)
            return known.movedTo(radius);
    return {};
}

double Stations::distanceToAnchor(const Vec3& direction, double place) const
{
    const std::optional<Linear> anchor = nearest(direction, place, true);
    return anchor ? std::abs(anchor->value - place) : std::numeric_limits<double>::infinity();
}

Linear Stations::following(const Vec3& direction, const Vec3& point) const
{
    const double place = dot(direction, point);
    if (const std::optional<Linear> exact = at(direction, place))
        return *exact;
    if (const std::optional<Linear> anchor = nearest(direction, place, true))
        return anchor->movedTo(place);
    // Along a slanted direction, it goes where the point itself would go.
    Linear sum;
    for (const Vec3& axis : Placement().axes)
        sum = sum + nearest(axis, dot(axis, point), true).value_or(Linear()) * dot(axis, direction);
    return sum.movedTo(place);
}

} // namespace cognate::history
