#pragma once

#include "core/reuse/adapt/layout.h"

namespace cognate {

/// Where the members of an array now are, as measured on their faces.
struct ArrayShape {
    enum class Kind : std::uint8_t { Irregular, Row, Grid, Circle };

    /// The lines of members along one direction of a row or a grid.
    struct Run {
        Vec3 direction;
        std::vector<double> stations; ///< In rising order.

        /// The step between the stations, or 0 if they are not evenly spaced.
        [[nodiscard]] double pitch() const;
        [[nodiscard]] int stationOf(const Vec3& point) const;
    };

    Kind kind = Kind::Irregular;
    Indices members;
    std::vector<Vec3> centres;
    std::vector<Run> runs; ///< One for a row. A grid has two, of which the first has more members or is the longer.
    Axis axis;             ///< Of a circle.
    double diameter = 0;
    double step = 0; ///< The angle between neighbours on a circle.

    /// Whether a circle's members go evenly all the way round.
    [[nodiscard]] bool isFullCircle() const;
};

/// Two members, or four in a square, are a circle if something round lies in their middle. They then have the runs of
/// their row or grid as well.
ArrayShape arrayShapeOf(const PartLayout& part, int feature);

} // namespace cognate
