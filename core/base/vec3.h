#pragma once

#include "core/base/tolerances.h"

#include <limits>

namespace cognate {

/// A point or a direction, in millimetres.
struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;

    friend Vec3 operator+(const Vec3& a, const Vec3& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Vec3 operator-(const Vec3& a, const Vec3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Vec3 operator-(const Vec3& a) { return {-a.x, -a.y, -a.z}; }
    friend Vec3 operator*(const Vec3& a, double s) { return {a.x * s, a.y * s, a.z * s}; }
    friend Vec3 operator/(const Vec3& a, double s) { return a * (1 / s); }
    Vec3& operator+=(const Vec3& other) { return *this = *this + other; }
    bool operator==(const Vec3&) const = default;
};

inline double dot(const Vec3& a, const Vec3& b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

inline Vec3 cross(const Vec3& a, const Vec3& b)
{
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

inline double norm(const Vec3& v)
{
    return std::sqrt(dot(v, v));
}

inline double distance(const Vec3& a, const Vec3& b)
{
    return norm(a - b);
}

/// The zero vector stays zero.
inline Vec3 unit(const Vec3& v)
{
    const double length = norm(v);
    return length > tolerance::degenerate ? v / length : Vec3{};
}

inline double angleBetween(const Vec3& a, const Vec3& b)
{
    return std::atan2(norm(cross(a, b)), dot(a, b));
}

/// Returns the component of `v` that is perpendicular to the unit vector `axis`.
inline Vec3 across(const Vec3& v, const Vec3& axis)
{
    return v - axis * dot(v, axis);
}

inline Vec3 anyPerpendicular(const Vec3& axis)
{
    constexpr double nearX = 0.7; // Within about 45° of X, the cross product with Y is better conditioned.
    return unit(cross(axis, std::abs(axis.x) < nearX ? Vec3{1, 0, 0} : Vec3{0, 1, 0}));
}

// The three tests below take unit vectors and a small angle.

/// Opposite directions count as parallel too.
inline bool parallel(const Vec3& a, const Vec3& b, double within = tolerance::angle)
{
    const Vec3 sine = cross(a, b);
    return dot(sine, sine) <= within * within && std::abs(dot(a, b)) > 0.5;
}

inline bool sameDirection(const Vec3& a, const Vec3& b, double within = tolerance::angle)
{
    return dot(a, b) > 0 && parallel(a, b, within);
}

inline bool perpendicular(const Vec3& a, const Vec3& b, double within = tolerance::angle)
{
    return std::abs(dot(a, b)) <= within;
}

/// A direction, of about unit length, that no designer would choose. Projections on it make good sort keys, because the
/// points and normals of a part seldom tie along it.
inline constexpr Vec3 obliqueKeyDirection{0.53, 0.31, 0.79};

/// A line with a unit direction.
struct Axis {
    Vec3 origin;
    Vec3 direction;

    [[nodiscard]] double heightOf(const Vec3& point) const { return dot(point - origin, direction); }
    [[nodiscard]] Vec3 radialTo(const Vec3& point) const { return across(point - origin, direction); }
    [[nodiscard]] double distanceTo(const Vec3& point) const { return norm(radialTo(point)); }
    [[nodiscard]] Vec3 at(double height) const { return origin + direction * height; }
};

inline bool coaxial(const Axis& a, const Axis& b)
{
    return parallel(a.direction, b.direction) && a.distanceTo(b.origin) <= tolerance::concentric;
}

/// A range of numbers that starts empty and grows.
struct Interval {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void add(double value)
    {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    [[nodiscard]] bool isEmpty() const { return low > high; }
    [[nodiscard]] double length() const { return isEmpty() ? 0 : high - low; }
    [[nodiscard]] double middle() const { return isEmpty() ? 0 : (low + high) / 2; }
    [[nodiscard]] bool strictlyHolds(double value) const
    {
        return value > low + tolerance::length && value < high - tolerance::length;
    }
    /// Returns the length that both intervals cover, or minus the width of the gap between them.
    [[nodiscard]] double overlap(const Interval& other) const
    {
        return std::min(high, other.high) - std::max(low, other.low);
    }
};

} // namespace cognate
