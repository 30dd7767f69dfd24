#include "core/interfaces/hole_sites.h"

#include "core/base/grouping.h"
#include "core/base/least_squares.h"
#include "core/interfaces/hole_layout.h"

#include <map>
#include <optional>

namespace cognate {
namespace {

/// A half cylinder that rounding has shortened still goes this far round. A fillet goes a quarter.
constexpr double nearlyHalfATurn = degrees(171);
/// Axes that coincide within their tolerances pass a point of their part at most this many millimetres apart.
constexpr double sameAxisWindow = 0.5;
/// An opening is for a shaft or a spigot, and not one more screw hole, if it is this many times as wide as those.
constexpr double leastOpening = 1.37;

/// The centroid of an arc lies at this share of the radius from its centre.
double centroidShareOfArc(double angle)
{
    return std::sin(angle / 2) / (angle / 2);
}

/// Returns nothing for bores that go less than half way round.
std::optional<HoleSite> siteOf(const FaceGraph& graph, const Indices& coaxialBores)
{
    const Axis& axis = graph.faces[coaxialBores.front()].surface.axis;
    const auto radiusOf = [&](int face) { return graph.faces[face].surface.radius; };
    Interval closed;
    Interval all;
    Indices faces;
    for (const Indices& bore : equalGroups(coaxialBores, radiusOf, tolerance::length, [](int, int) { return true; })) {
        const double radius = radiusOf(bore.front());
        const double offCentre = axis.distanceTo(graph.centroid(bore)) / radius;
        if (offCentre > centroidShareOfArc(nearlyHalfATurn))
            continue;
        append(faces, bore);
        all.add(2 * radius);
        if (offCentre < centroidShareOfArc(moreThanHalfATurn))
            closed.add(2 * radius);
    }
    if (faces.empty())
        return std::nullopt;
    return HoleSite{{}, closed.isEmpty() ? all.low : closed.low, all.high, closed.isEmpty(), sortedUnique(faces)};
}

std::optional<HoleView> viewOf(const FaceGraph& graph, const Indices& parallelBores)
{
    const Face& first = graph.faces[parallelBores.front()];
    HoleView view{first.body, first.surface.axis.direction};
    const Vec3 x = anyPerpendicular(view.direction);
    const Vec3 y = cross(view.direction, x);
    // The point of the axis beside the face is taken, because a surface's own origin can lie far from the part.
    const auto placeOf = [&](int face) {
        const Axis& axis = graph.faces[face].surface.axis;
        const Vec3 offset = axis.at(axis.heightOf(graph.faces[face].centroid)) - first.centroid;
        return Vec3{dot(offset, x), dot(offset, y), 0};
    };
    for (const Indices& bores : equalGroups(
             parallelBores, [&](int face) { return dot(placeOf(face), obliqueKeyDirection); }, sameAxisWindow,
             [&](int a, int b) { return distance(placeOf(a), placeOf(b)) < tolerance::concentric; }))
        if (std::optional<HoleSite> site = siteOf(graph, bores)) {
            site->place = placeOf(site->faces.front());
            view.sites.push_back(std::move(*site));
        }
    return view.sites.empty() ? std::nullopt : std::optional(std::move(view));
}

} // namespace

std::vector<Vec3> HoleView::placesOf(const Indices& some) const
{
    return mapped(some, [this](int site) { return sites[site].place; });
}

int HoleView::openingAmid(const Indices& some) const
{
    const Vec3 middle = meanOf(placesOf(some));
    const double screwHole = sites[maxBy(some, [this](int site) { return sites[site].diameter; })].diameter;
    for (const int site : indicesOf(sites))
        if (distance(sites[site].place, middle) < holePlaceSlack && widthAmid(site, some) > leastOpening * screwHole)
            return site;
    return -1;
}

double HoleView::widthAmid(int site, const Indices& some) const
{
    const auto liesInside = [&](double width) {
        return allOf(some, [&](int hole) { return width < 2 * distance(sites[hole].place, sites[site].place); });
    };
    if (liesInside(sites[site].widest))
        return sites[site].widest;
    return liesInside(sites[site].diameter) ? sites[site].diameter : 0;
}

Indices HoleView::fileFacesOf(const Indices& some, const FaceGraph& graph) const
{
    Indices faces;
    for (const int site : some)
        append(faces, sites[site].faces);
    return filtered(indicesOf(graph.fileFaces),
                    [&](int face) { return contains(faces, graph.fileFaces[face].merged); });
}

std::vector<HoleView> holeViewsOf(const FaceGraph& graph)
{
    std::map<int, Indices> boresOfBody;
    for (const int face : indicesOf(graph.faces))
        if (const Surface& surface = graph.faces[face].surface; surface.isCylinder() && surface.hollow)
            boresOfBody[graph.faces[face].body].push_back(face);

    const auto directionOf = [&](int face) { return graph.faces[face].surface.axis.direction; };
    std::vector<HoleView> views;
    for (const auto& [body, bores] : boresOfBody)
        for (const Indices& parallelBores : equalGroups(
                 bores, [&](int face) { return std::abs(dot(directionOf(face), obliqueKeyDirection)); },
                 2 * tolerance::angle, [&](int a, int b) { return parallel(directionOf(a), directionOf(b)); }))
            if (std::optional<HoleView> view = viewOf(graph, parallelBores))
                views.push_back(std::move(*view));
    return views;
}

} // namespace cognate
