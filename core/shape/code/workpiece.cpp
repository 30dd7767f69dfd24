#include "core/shape/code/workpiece.h"

#include <map>

namespace cognate {
namespace {

/// Sheet metal is thinner than this share of the square root of its area. Chosen by trial.
constexpr double thickestSheet = 0.11;
/// In sheet metal, this share of the flat area has a parallel face one thickness behind it. Chosen by trial.
constexpr double sheetBackedShare = 0.67;

} // namespace

Workpiece::Workpiece(const FaceGraph& whole, const FeatureTree& tree) : graph(whole)
{
    std::vector<double> areas(graph.bodies.size());
    for (const Face& face : graph.faces)
        areas[face.body] += face.area;
    const int body = maxBy(indicesOf(areas), [&](int index) { return sortKey(areas[index]); });
    area = areas[body];
    faces = filtered(indicesOf(graph.faces), [&](int face) { return graph.faces[face].body == body; });
    features = filtered(tree.features, [&](const Feature& feature) {
        return !feature.faces.empty() && graph.faces[feature.faces.front()].body == body;
    });
}

Indices Workpiece::facesOf(const std::function<bool(const Feature&)>& test) const
{
    Indices found;
    for (const Feature& feature : features)
        if (test(feature))
            append(found, feature.faces);
    return found;
}

std::vector<Indices> Workpiece::bySurface(const Indices& some) const
{
    std::map<int, Indices> groups;
    for (const int face : some)
        groups[graph.faces[face].surfaceGroup].push_back(face);
    return mapped(groups, [](const auto& group) { return group.second; });
}

bool Workpiece::runsAlong(int face, const Vec3& direction) const
{
    return allOf(graph.faces[face].samples,
                 [&](const Sample& sample) { return perpendicular(sample.normal, direction, tolerance::draft); });
}

bool Workpiece::has(Style style) const
{
    return anyOf(features, [&](const Feature& feature) { return feature.style == style; });
}

bool Workpiece::isFormed() const
{
    const Indices arcs = filtered(faces, [&](int face) {
        return surface(face).isCylinder() && graph.sweptAngle({face}, surface(face).axis) < moreThanHalfATurn;
    });
    // Sheet has two broad sides, so most of its surface lies one thickness behind another face.
    const auto isSheetOf = [&](double thickness) {
        const Indices flats = filtered(faces, [&](int face) { return surface(face).isPlane(); });
        const Indices backed = filtered(flats, [&](int front) {
            return anyOf(flats, [&](int back) {
                return sameDirection(surface(front).axis.direction, -surface(back).axis.direction) &&
                       sameSize(-surface(front).heightOf(surface(back).axis.origin), thickness);
            });
        });
        return thickness < thickestSheet * std::sqrt(area) && graph.area(backed) > sheetBackedShare * graph.area(flats);
    };
    std::vector<double> thicknesses;
    for (const int inner : arcs)
        for (const int outer : arcs)
            if (const double gap = surface(outer).radius - surface(inner).radius;
                gap > 0 && surface(inner).hollow && !surface(outer).hollow &&
                coaxial(surface(inner).axis, surface(outer).axis) &&
                !anyOf(thicknesses, [&](double known) { return sameSize(known, gap); }))
                thicknesses.push_back(gap);
    return anyOf(thicknesses, isSheetOf);
}

Drilling drillingOf(const Features& holes)
{
    Drilling drilling;
    for (const Feature& hole : holes) {
        if (!anyOf(drilling.directions, [&](const Vec3& known) { return parallel(known, hole.axis.direction); }))
            drilling.directions.push_back(hole.axis.direction);
        drilling.patterned |= hole.count > 2 && hole.layout != Layout::None;
    }
    return drilling;
}

} // namespace cognate
