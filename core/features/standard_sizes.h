#pragma once

#include <array>

/// The sizes of common screws, nuts and bearings, in millimetres.
namespace cognate::standards {

struct Screw {
    const char* size;
    double diameter;
    double pitch;     ///< Of the coarse thread.
    double closeHole; ///< The narrowest clearance hole.
    double normalHole;
    double looseHole;
    double head;        ///< The diameter of a socket head cap screw's head.
    double acrossFlats; ///< Of the hexagon nut.
    double nutHeight;
};

/// Pitches follow ISO 261, clearance holes ISO 273, heads ISO 4762 and nuts ISO 4032.
inline constexpr std::array<Screw, 12> metricScrews{{
    {"M1.6", 1.6, 0.35, 1.7, 1.8, 2, 3, 3.2, 1.3},
    {"M2", 2, 0.4, 2.2, 2.4, 2.6, 3.8, 4, 1.6},
    {"M2.5", 2.5, 0.45, 2.7, 2.9, 3.1, 4.5, 5, 2},
    {"M3", 3, 0.5, 3.2, 3.4, 3.6, 5.5, 5.5, 2.4},
    {"M4", 4, 0.7, 4.3, 4.5, 4.8, 7, 7, 3.2},
    {"M5", 5, 0.8, 5.3, 5.5, 5.8, 8.5, 8, 4.7},
    {"M6", 6, 1, 6.4, 6.6, 7, 10, 10, 5.2},
    {"M8", 8, 1.25, 8.4, 9, 10, 13, 13, 6.8},
    {"M10", 10, 1.5, 10.5, 11, 12, 16, 16, 8.4},
    {"M12", 12, 1.75, 13, 13.5, 14.5, 18, 18, 10.8},
    {"M16", 16, 2, 17, 17.5, 18.5, 24, 24, 14.8},
    {"M20", 20, 2.5, 21, 22, 24, 30, 30, 18},
}};

constexpr Screw inInches(const char* size, double diameter, double threadsPerInch, const std::array<double, 3>& holes,
                         double head, double acrossFlats, double nutHeight)
{
    constexpr double inch = 25.4;
    return {size,        diameter * inch,    inch / threadsPerInch, holes[0] * inch, holes[1] * inch, holes[2] * inch,
            head * inch, acrossFlats * inch, nutHeight * inch};
}

/// Threads follow ASME B1.1 (UNC), clearance holes ASME B18.2.8, heads ASME B18.3, and nuts ASME B18.6.3 and B18.2.2.
inline constexpr std::array inchScrews{
    inInches("#2", 0.086, 56, {0.094, 0.102, 0.116}, 0.14, 0.1875, 0.066),
    inInches("#4", 0.112, 40, {0.12, 0.128, 0.144}, 0.183, 0.25, 0.098),
    inInches("#6", 0.138, 32, {0.154, 0.17, 0.185}, 0.226, 0.3125, 0.114),
    inInches("#8", 0.164, 32, {0.18, 0.196, 0.213}, 0.27, 0.3438, 0.13),
    inInches("#10", 0.19, 24, {0.206, 0.221, 0.238}, 0.312, 0.375, 0.13),
    inInches("1/4\"", 0.25, 20, {0.266, 0.281, 0.297}, 0.375, 0.4375, 0.226),
    inInches("5/16\"", 0.3125, 18, {0.328, 0.344, 0.359}, 0.469, 0.5, 0.273),
    inInches("3/8\"", 0.375, 16, {0.391, 0.406, 0.422}, 0.562, 0.5625, 0.337),
    inInches("1/2\"", 0.5, 13, {0.531, 0.562, 0.609}, 0.75, 0.75, 0.448),
};

struct Bearing {
    const char* size;
    double outerDiameter;
    double width;
};

/// Deep groove ball bearings, with the boundary dimensions of ISO 15. A seat does not show the bore, so where two
/// common bearings share their outside both are listed, and neither is named.
inline constexpr std::array<Bearing, 17> ballBearings{{
    {"623", 10, 4},
    {"624", 13, 5},
    {"625", 16, 5},
    {"688", 16, 5},
    {"626", 19, 6},
    {"607", 19, 6},
    {"608", 22, 7},
    {"6000", 26, 8},
    {"6001", 28, 8},
    {"6002", 32, 9},
    {"6003", 35, 10},
    {"6004", 42, 12},
    {"6200", 30, 9},
    {"6201", 32, 10},
    {"6202", 35, 11},
    {"6203", 40, 12},
    {"6204", 47, 14},
}};

} // namespace cognate::standards
