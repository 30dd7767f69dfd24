#pragma once

#include "core/base/vec3.h"

#include <vector>

/// Turns a feature tree into the steps that make its part. docs/methods/history.md has the method.
namespace cognate::history {

/// Points of a sketch that are this close, in millimetres, are one. It is a tenth of what a replay may be off by.
constexpr double weldWithin = 0.0021;

/// A point or a direction in a sketch.
struct Vec2 {
    double x = 0;
    double y = 0;

    friend Vec2 operator+(const Vec2& a, const Vec2& b) { return {a.x + b.x, a.y + b.y}; }
    friend Vec2 operator-(const Vec2& a, const Vec2& b) { return {a.x - b.x, a.y - b.y}; }
    friend Vec2 operator-(const Vec2& a) { return {-a.x, -a.y}; }
    friend Vec2 operator*(const Vec2& a, double s) { return {a.x * s, a.y * s}; }
    friend Vec2 operator/(const Vec2& a, double s) { return {a.x / s, a.y / s}; }

    friend double dot(const Vec2& a, const Vec2& b) { return a.x * b.x + a.y * b.y; }
    friend double cross(const Vec2& a, const Vec2& b) { return a.x * b.y - a.y * b.x; }
    friend double norm(const Vec2& v) { return std::sqrt(dot(v, v)); }
    friend double distance(const Vec2& a, const Vec2& b) { return norm(a - b); }
    friend Vec2 unit(const Vec2& v) { return v / std::max(norm(v), tolerance::leastDivisor); }

    [[nodiscard]] Vec2 turnedLeft() const { return {-y, x}; }
    [[nodiscard]] double angle() const { return std::atan2(y, x); }
    [[nodiscard]] double operator[](int axis) const { return axis == 0 ? x : y; }
};

inline Vec2 headingOf(double angle)
{
    return {std::cos(angle), std::sin(angle)};
}

/// Brings a value into the period that starts at `low`.
inline double wrapped(double value, double low, double period)
{
    return value - period * std::floor((value - low) / period);
}

/// An endless line, or a circle that runs anticlockwise. Its parameter is the length along it.
struct Curve {
    Vec2 origin;    ///< A point of a line, or the centre of a circle.
    Vec2 direction; ///< Of a line.
    double radius = 0;

    [[nodiscard]] bool isCircle() const { return radius > 0; }
    [[nodiscard]] double circumference() const { return 2 * pi * radius; }
    [[nodiscard]] Vec2 at(double along) const;
    [[nodiscard]] Vec2 tangentAt(double along) const;
    /// The parameter of the nearest point. On a circle it is in the turn that starts at `from`.
    [[nodiscard]] double along(const Vec2& point, double from = 0) const;
    [[nodiscard]] double distanceTo(const Vec2& point) const;
    /// Whether the foot of a point lies in a range of the parameter, or no further than `slack` beyond it.
    [[nodiscard]] bool spans(const Interval& range, const Vec2& point, double slack) const;
};

/// Curves that all but touch meet in one point, because the two that rounding would give can lie far apart.
std::vector<Vec2> crossingsOf(const Curve& a, const Curve& b);

/// The shortest range of a curve's parameter that covers some ranges. On a circle it leaves out their widest gap.
Interval hullOn(const Curve& curve, std::vector<Interval> ranges);

} // namespace cognate::history
