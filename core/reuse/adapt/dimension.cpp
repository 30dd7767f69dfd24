#include "core/reuse/adapt/dimension.h"

#include "core/base/fault.h"
#include "core/base/least_squares.h"
#include "core/base/units.h"

namespace cognate {
namespace {

/// Projects a point onto the intersection of some surfaces by Gauss-Newton steps.
Vec3 footOnAll(const std::vector<Surface>& surfaces, Vec3 point)
{
    for (int step = 0; step < 8; ++step)
        point += solveLeastSquares(mapped(surfaces, [&](const Surface& surface) { return surface.normalAt(point); }),
                                   mapped(surfaces, [&](const Surface& surface) { return -surface.heightOf(point); }));
    return point;
}

} // namespace

Indices Dimension::fileFaces() const
{
    Indices both = from.fileFaces;
    append(both, to.fileFaces);
    return sortedUnique(both);
}

const Surface& surfaceOf(const FaceGraph& graph, int fileFace)
{
    COGNATE_REQUIRE(fileFace >= 0 && fileFace < sizeOf(graph.fileFaces));
    return graph.faces[graph.fileFaces[fileFace].merged].surface;
}

DimensionEnd endOn(const FaceGraph& graph, DimensionEnd::Kind kind, Indices fileFaces, const Vec3& near)
{
    if (fileFaces.empty())
        return {.point = near};
    auto surfaces = mapped(fileFaces, [&](int face) { return surfaceOf(graph, face); });
    if (kind != DimensionEnd::Kind::Edge)
        surfaces.resize(1);
    const Axis axis = surfaces.front().axis;
    if (kind == DimensionEnd::Kind::Axis)
        return {kind, std::move(fileFaces), surfaces.front().isCylinder() ? axis.at(axis.heightOf(near)) : axis.origin};
    std::erase_if(surfaces, [](const Surface& surface) { return surface.kind == SurfaceKind::Freeform; });
    return {kind, std::move(fileFaces), footOnAll(surfaces, near)};
}

double measure(const Dimension& dimension, const FaceGraph& graph)
{
    const auto place = [&](const DimensionEnd& end) { return endOn(graph, end.kind, end.fileFaces, end.point).point; };
    if (dimension.type == DimensionType::Distance)
        return dot(place(dimension.to) - place(dimension.from), dimension.direction);
    COGNATE_REQUIRE(!dimension.from.fileFaces.empty());
    const Surface& first = surfaceOf(graph, dimension.from.fileFaces.front());
    if (dimension.type == DimensionType::Radius)
        return first.radius;
    if (dimension.to.fileFaces.empty())
        return 2 * first.halfAngle / degrees(1);
    const Surface& second = surfaceOf(graph, dimension.to.fileFaces.front());
    return 180 - angleBetween(first.axis.direction, second.axis.direction) / degrees(1);
}

QString formatValue(const Dimension& dimension, double value)
{
    if (dimension.type == DimensionType::Count)
        return formatNumber(value);
    return dimension.type == DimensionType::Angle ? formatNumber(value) + "°" : formatLength(dimension.shown(value));
}

const char* keyword(DimensionType type)
{
    return std::array{"distance", "radius", "angle", "count"}.at(static_cast<size_t>(type));
}

const char* keyword(DimensionSource source)
{
    return std::array{"inferred", "sketch", "feature"}.at(static_cast<size_t>(source));
}

} // namespace cognate
