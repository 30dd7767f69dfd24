#pragma once

#include "core/interfaces/hole_layout.h"

#include <QString>

namespace cognate {

/// The mounting holes of a bought part.
struct StandardInterface {
    enum class Kind : std::uint8_t { Motor, Fan, Display, Carriage, PipeFlange, Board };
    /// What must be seen besides the holes before the name is given.
    enum class Evidence : std::uint8_t {
        None,     ///< The spacing is too odd to be chosen for anything else.
        Opening,  ///< The holes are equal, and surround an opening for the shaft, the air or the fluid.
        NoOpening ///< The holes are equal clearance holes, surround no opening, and are not a cell of a grid.
    };

    Kind kind = Kind::Motor;
    const char* size = ""; ///< Such as "NEMA 17" or "MGN12H".
    HoleLayout layout;
    double screw = 0; ///< The nominal diameter of the metric screw that it takes.
    Evidence evidence = Evidence::None;
    double leastOpening = 0;

    /// Nobody rounds a pitch that is round already, so holes that are merely near one are for something else.
    [[nodiscard]] bool admits(const LayoutPlacing& placing) const;
};

const std::vector<StandardInterface>& standardInterfaces();

/// Returns the standard of evenly spaced holes about an opening, or null.
const StandardInterface* standardOfBoltCircle(int count, double circle, double hole, double opening);

/// The text in JSON, which is never translated: "NEMA 17 motor".
QString keyword(const StandardInterface& standard);
/// The title of a place where it is fixed: "NEMA 17 motor mount".
QString titleOf(const StandardInterface& standard);

/// Whether a hole can be for a metric screw of that nominal diameter, as its thread or with any usual clearance.
bool takesScrew(double hole, double screw);
/// Whether one screw or pin could go into both holes.
bool takeOneScrew(double a, double b);

} // namespace cognate
