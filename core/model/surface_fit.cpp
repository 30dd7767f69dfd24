#include "core/model/surface_fit.h"

#include "core/base/collections.h"
#include "core/base/least_squares.h"

#include <array>

namespace cognate {
namespace {

/// Samples must lie this close to a fitted surface, so that two fits of one surface still count as the same.
constexpr double fitDistance = tolerance::length / 2;
/// Their normals must agree within this angle. A spline approximates normals less well than positions.
constexpr double fitAngle = 3 * tolerance::angle;

using Samples = std::vector<Sample>;

std::optional<Surface> asPlane(const Samples& samples)
{
    Vec3 normal;
    for (const Sample& sample : samples)
        normal += sample.normal;
    return Surface{.kind = SurfaceKind::Plane, .axis = {samples.front().point, unit(normal)}};
}

/// Finds the centre and the signed radius with point = centre + radius × normal, in the least-squares sense.
std::pair<Vec3, double> centreOfCurvature(const Samples& samples)
{
    Sample mean;
    for (const Sample& sample : samples) {
        mean.point += sample.point / sizeOf(samples);
        mean.normal += sample.normal / sizeOf(samples);
    }
    const double along =
        sumOf(samples, [&](const Sample& s) { return dot(s.point - mean.point, s.normal - mean.normal); });
    const double spread =
        sumOf(samples, [&](const Sample& s) { return dot(s.normal - mean.normal, s.normal - mean.normal); });
    const double radius = along / std::max(spread, tolerance::degenerate);
    return {mean.point - mean.normal * radius, radius};
}

std::optional<Surface> asSphere(const Samples& samples)
{
    const auto [centre, radius] = centreOfCurvature(samples);
    return Surface{
        .kind = SurfaceKind::Sphere, .axis = {centre, {0, 0, 1}}, .radius = std::abs(radius), .hollow = radius < 0};
}

std::optional<Surface> asCylinder(const Samples& samples)
{
    const Vec3 direction = leastSpreadDirection(mapped(samples, &Sample::normal));
    const Vec3 anchor = samples.front().point;
    const auto [centre, radius] = centreOfCurvature(mapped(samples, [&](const Sample& s) {
        return Sample{anchor + across(s.point - anchor, direction), s.normal};
    }));
    return Surface{
        .kind = SurfaceKind::Cylinder, .axis = {centre, direction}, .radius = std::abs(radius), .hollow = radius < 0};
}

/// Fits the axis that every normal line meets. In Plücker coordinates (a, m), that condition is a·(p × n) + m·n = 0 for
/// each sample. It is linear in m, and eliminating m leaves a 3 × 3 eigenproblem for a.
Axis axisOfRevolution(const Samples& samples)
{
    const Vec3 anchor = samples.front().point;
    const auto normals = mapped(samples, &Sample::normal);
    const auto moments = mapped(samples, [&](const Sample& s) { return cross(s.point - anchor, s.normal); });
    const auto momentFor = [&](const Vec3& a) {
        return solveLeastSquares(normals, mapped(moments, [&](const Vec3& moment) { return -dot(a, moment); }));
    };
    const std::array basis{momentFor({1, 0, 0}), momentFor({0, 1, 0}), momentFor({0, 0, 1})};
    const Vec3 direction = leastSpreadDirection(mapped(indicesOf(samples), [&](int i) {
        return moments[i] + Vec3{dot(basis[0], normals[i]), dot(basis[1], normals[i]), dot(basis[2], normals[i])};
    }));
    return {anchor + cross(direction, momentFor(direction)), direction};
}

/// Revolves the samples into one half-plane, where x is the distance from the axis and y the height along it.
Samples profileAbout(const Axis& axis, const Samples& samples)
{
    return mapped(samples, [&](const Sample& s) {
        return Sample{{axis.distanceTo(s.point), axis.heightOf(s.point), 0},
                      {dot(s.normal, unit(axis.radialTo(s.point))), dot(s.normal, axis.direction), 0}};
    });
}

std::optional<Surface> asCone(const Samples& samples)
{
    const Axis axis = axisOfRevolution(samples);
    const Axis line = asPlane(profileAbout(axis, samples))->axis;
    const Vec3 normal = line.direction;
    if (std::abs(normal.y) < tolerance::angle)
        return std::nullopt;
    const Vec3 opening = axis.direction * (normal.x * normal.y < 0 ? 1 : -1);
    return Surface{.kind = SurfaceKind::Cone,
                   .axis = {axis.at(dot(line.origin, normal) / normal.y), opening},
                   .halfAngle = std::asin(std::abs(normal.y)),
                   .hollow = normal.x < 0};
}

std::optional<Surface> asTorus(const Samples& samples)
{
    const Axis axis = axisOfRevolution(samples);
    const auto [centre, radius] = centreOfCurvature(profileAbout(axis, samples));
    return Surface{.kind = SurfaceKind::Torus,
                   .axis = {axis.at(centre.y), axis.direction},
                   .radius = std::abs(radius),
                   .majorRadius = centre.x,
                   .hollow = radius < 0};
}

} // namespace

/// Recognises a canonical surface. Each kind is fitted to the points and normals by linear least squares, the simplest
/// kind first, and the first fit that every sample confirms is taken. There is no iteration and no rejection of
/// outliers, so one stray sample leaves the face freeform.
std::optional<Surface> fitAnalyticSurface(const std::vector<Sample>& samples)
{
    constexpr int fewestSamples = 9;
    if (sizeOf(samples) < fewestSamples)
        return std::nullopt;
    for (const auto fit : {asPlane, asCylinder, asSphere, asCone, asTorus}) {
        const std::optional<Surface> surface = fit(samples);
        const auto liesOn = [&](const Sample& s) {
            return std::abs(surface->heightOf(s.point)) <= fitDistance &&
                   sameDirection(surface->normalAt(s.point), s.normal, fitAngle);
        };
        if (surface && allOf(samples, liesOn))
            return surface;
    }
    return std::nullopt;
}

} // namespace cognate
