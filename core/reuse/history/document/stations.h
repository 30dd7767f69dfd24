#pragma once

#include "core/base/vec3.h"
#include "core/reuse/history/document/linear.h"

#include <optional>
#include <vector>

namespace cognate::history {

/// What a feature leaves of its parent is a wall or a floor if it is thinner than this share of the feature. A designer
/// would dimension that, and let the feature follow.
constexpr double thinShare = 0.21;

/// The planes and cylinders that the steps so far have made, and how each follows the named sizes. A later step takes
/// its place from them, so that what is flush stays flush, what is centred stays centred, and a hole near an edge
/// goes with that edge.
class Stations {
public:
    /// `place` is measured from the Body's origin along `direction`. Others may be measured from an `anchor`.
    void add(const Vec3& direction, const Linear& place, bool isAnchor);
    void addRadius(const Axis& axis, const Linear& radius);

    [[nodiscard]] bool isEmpty() const { return m_stations.empty(); }
    /// The station that lies exactly there.
    [[nodiscard]] std::optional<Linear> at(const Vec3& direction, double place) const;
    [[nodiscard]] std::optional<Linear> radiusAbout(const Axis& axis, double radius) const;

    /// How far away the nearest anchor is.
    [[nodiscard]] double distanceToAnchor(const Vec3& direction, double place) const;
    /// The place of a point along a direction, if it keeps its distance from the nearest anchor.
    [[nodiscard]] Linear following(const Vec3& direction, const Vec3& point) const;

private:
    struct Station {
        Vec3 direction;
        Linear place;
        bool isAnchor = false;
    };

    [[nodiscard]] std::optional<Linear> nearest(const Vec3& direction, double place, bool anchorsOnly) const;

    std::vector<Station> m_stations;
    std::vector<std::pair<Axis, Linear>> m_radii;
};

} // namespace cognate::history
