#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace cognate {

constexpr double pi = std::numbers::pi;

constexpr double degrees(double value)
{
    return value * pi / 180;
}

/// Exporters round their numbers, so these are far looser than a modelling kernel's. They are also deliberately not
/// round: designers choose round sizes, and a size that sits on a threshold would fall either way with the pose.
namespace tolerance {
constexpr double length = 0.0043;        ///< Millimetres between positions that are the same.
constexpr double angle = degrees(0.13);  ///< Between directions that are the same.
constexpr double tangent = degrees(2.3); ///< Between normals along an edge that looks smooth.
constexpr double draft = degrees(7.3);   ///< By which a moulded wall may lean from its direction of pull.
constexpr double relative = 0.0037;      ///< Between sizes that are the same, as a share of the larger.
} // namespace tolerance

/// A cylinder that goes further round than this encloses its axis, as a hole or a pin does. The end of a slot goes
/// exactly half way round, and sampling its border can add a few degrees.
constexpr double moreThanHalfATurn = degrees(187);

inline bool sameLength(double a, double b)
{
    return std::abs(a - b) <= tolerance::length;
}

inline bool sameSize(double a, double b)
{
    return std::abs(a - b) <= tolerance::relative * std::max(std::abs(a), std::abs(b)) + 1e-9;
}

/// Whether `a` exceeds `b` by more than rounding. Choices made with it do not hang on numerical noise.
inline bool clearlyAbove(double a, double b)
{
    return a > b + 1.3e-5 * std::max(std::abs(a), std::abs(b)) + 1e-9;
}

/// A value to five significant digits or so, as a sort key under which equal sizes tie.
inline long sortKey(double value)
{
    return std::lround(std::asinh(value * 1e3) * 9973);
}

} // namespace cognate
