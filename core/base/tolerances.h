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
constexpr double length = 0.0043;        ///< Positions this close, in millimetres, coincide.
constexpr double angle = degrees(0.13);  ///< Directions within this angle are the same.
constexpr double tangent = degrees(2.3); ///< An edge is smooth if the normals differ by no more.
constexpr double draft = degrees(7.3);   ///< A moulded wall may lean this far from its direction of pull.
constexpr double relative = 0.0037;      ///< Sizes are equal within this share of the larger.
/// Axes and centres this close, in millimetres, coincide. They are derived from rounded data, so they get more room.
constexpr double concentric = 3 * length;
/// Computed values that differ by less than this differ only by floating-point rounding.
constexpr double roundoff = 1e-9;
/// A vector or an area below this is degenerate, and has no direction.
constexpr double degenerate = 1e-12;
/// This keeps a divisor above zero, and is too small to change any real result.
constexpr double leastDivisor = 1e-30;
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
    return std::abs(a - b) <= tolerance::relative * std::max(std::abs(a), std::abs(b)) + tolerance::roundoff;
}

/// Whether `a` exceeds `b` by more than rounding. Choices made with it do not hang on numerical noise.
inline bool clearlyAbove(double a, double b)
{
    constexpr double relativeNoise = 1.3e-5; // Chosen by trial.
    return a > b + relativeNoise * std::max(std::abs(a), std::abs(b)) + tolerance::roundoff;
}

/// Rounds a value to about four significant digits, as a sort key under which sizes that differ only by noise tie.
inline long sortKey(double value)
{
    constexpr double linearBelowInverse = 1e3; // The key is linear below about 0.001 and logarithmic above.
    constexpr double stepsPerLogUnit = 9973;   // It is not round, so that round sizes do not sit on a step.
    return std::lround(std::asinh(value * linearBelowInverse) * stepsPerLogUnit);
}

} // namespace cognate
