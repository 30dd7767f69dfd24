#include "core/reuse/intent/sheet_skins.h"

namespace cognate {
namespace {

/// Exporters round the two radii of a bend apart, so a wall's thickness is the same within this many millimetres.
constexpr double sameThickness = 0.011;

/// Tells the skins from the strips that are left where the sheet was cut. A strip is as wide as the sheet is thick, and
/// a skin is wider or runs into a bend.
std::vector<bool> skinsOf(const PartLayout& part, double thickness)
{
    std::vector<double> outlines(part.graph.faces.size());
    std::vector<bool> skins(part.graph.faces.size());
    for (const Join& join : part.graph.joins)
        for (const int side : {0, 1}) {
            const Join::Side& own = join.sides.at(side);
            outlines[own.face] += own.innerLoop ? 0 : join.length;
            if (join.convexity == Convexity::Smooth &&
                anyOf(join.sides, [&](const Join::Side& one) { return part.featureAt(one.face).style == Style::Bend; }))
                skins[own.face] = true;
        }
    for (const int face : indicesOf(outlines)) {
        const Feature& owner = part.featureAt(face);
        const bool isWide = 2 * part.graph.faces[face].area > thickness * outlines[face];
        skins[face] = skins[face] || owner.style == Style::Formed || (isWide && !owner.isCut());
    }
    return skins;
}

bool areBackToBack(const PartLayout& part, int outer, int inner, double thickness)
{
    const Surface& a = part.surfaceAt(outer);
    const Surface& b = part.surfaceAt(inner);
    if (a.kind != b.kind)
        return false;
    if (!a.isPlane()) {
        const bool concentric =
            a.isCylinder() ? coaxial(a.axis, b.axis) : distance(a.axis.origin, b.axis.origin) < tolerance::concentric;
        return a.kind != SurfaceKind::Freeform && !a.isCone() && !a.hollow && b.hollow && concentric &&
               std::abs(a.radius - b.radius - thickness) < sameThickness;
    }
    if (outer > inner || !sameDirection(a.axis.direction, -b.axis.direction) ||
        std::abs(a.heightOf(b.axis.origin) + thickness) > sameThickness)
        return false;
    const Triad axes = part.triadOn(a.axis.direction);
    return allOf(std::array{1, 2}, [&](int axis) {
        return part.graph.extent({outer}, axes.at(axis)).overlap(part.graph.extent({inner}, axes.at(axis))) >
               tolerance::length;
    });
}

} // namespace

std::vector<SkinPair> skinPairsOf(const PartLayout& part)
{
    const Feature& root = part.tree.features.front();
    if ((root.style != Style::Sheet && root.style != Style::Shell) || root.sizes.thickness == 0)
        return {};
    const std::vector<bool> isSkin = skinsOf(part, root.sizes.thickness);
    const Indices skins = filtered(indicesOf(isSkin), [&](int face) { return isSkin[face]; });
    std::vector<SkinPair> pairs;
    for (const int outer : skins)
        for (const int inner : skins)
            if (areBackToBack(part, outer, inner, root.sizes.thickness))
                pairs.push_back({outer, inner});
    sortBy(pairs, [&](const SkinPair& pair) {
        return std::pair(!part.surfaceAt(pair.outer).isPlane(), -sortKey(part.graph.area({pair.outer, pair.inner})));
    });
    return pairs;
}

} // namespace cognate
