#pragma once

#include "core/base/vec3.h"

namespace cognate::history {

/// A box along the Body's axes, which starts empty and grows. It spares most points a dearer test.
struct Box {
    Interval x;
    Interval y;
    Interval z;

    void add(const Vec3& point, double margin = 0)
    {
        for (const double step : {-margin, margin}) {
            x.add(point.x + step);
            y.add(point.y + step);
            z.add(point.z + step);
        }
    }
    [[nodiscard]] bool holds(const Vec3& p) const
    {
        return p.x >= x.low && p.x <= x.high && p.y >= y.low && p.y <= y.high && p.z >= z.low && p.z <= z.high;
    }
    [[nodiscard]] double distanceTo(const Vec3& p) const
    {
        const auto beyond = [](const Interval& range, double at) {
            return std::max({range.low - at, at - range.high, 0.0});
        };
        return norm({beyond(x, p.x), beyond(y, p.y), beyond(z, p.z)});
    }
};

} // namespace cognate::history
