#include "core/shape/descriptor.h"

#include "core/base/least_squares.h"
#include "core/shape/harmonics.h"
#include "core/shape/overall_size.h"

namespace cognate {
namespace {

/// This is added to a ratio before its logarithm is taken, so that shapes thinner than 1:100 all look alike.
constexpr double thinnestRatio = 0.01;
/// A flat sheet is given this share of its length as its thickness, to avoid dividing by zero.
constexpr double leastThicknessShare = 1e-3;
/// This scales the outline's harmonics so that a difference of 1 is a large one. Chosen by trial.
constexpr double outlineWeight = 1.5;

// Harmonics are stored as roots, so that the many small values of high degrees are not lost to rounding, nor drowned by
// the few large ones. The offset keeps them from magnifying the noise of the grid as well.
constexpr double harmonicScale = 250;
constexpr double harmonicOffset = 0.004;

template <size_t N>
std::array<float, N> narrowed(const std::array<double, N>& values)
{
    std::array<float, N> floats{};
    std::transform(values.begin(), values.end(), floats.begin(),
                   [](double value) { return static_cast<float>(value); });
    return floats;
}

/// The root mean square reach of some vectors along each of their principal directions, the least first.
std::array<double, 3> principalReaches(const std::vector<Vec3>& vectors)
{
    std::array<double, 3> reaches{};
    const auto axes = principalDirections(vectors);
    for (const int i : indicesOf(axes))
        reaches.at(i) =
            std::sqrt(sumOf(vectors, [&](const Vec3& v) { return dot(v, axes.at(i)) * dot(v, axes.at(i)); }));
    return reaches;
}

/// Returns the logarithm of a ratio, which levels off for very small ratios.
double logRatio(double small, double large)
{
    return std::log(small / large + thinnestRatio);
}

std::array<double, 6> solidityOf(const Triangles& triangles, const std::array<double, 3>& size)
{
    const double area = sumOf(triangles, &Triangle::area);
    const double volume =
        std::abs(sumOf(triangles, [](const Triangle& t) { return t.area * dot(t.corners[0], t.normal) / 3; }));
    const double sheet = leastThicknessShare * size[0];
    const double boxArea = 2 * (size[0] * size[1] + size[1] * size[2] + size[2] * size[0]);
    const auto facing =
        principalReaches(mapped(triangles, [&](const Triangle& t) { return t.normal * std::sqrt(t.area / area); }));
    // The cones from the centre to the triangles cancel where the surface folds back on itself.
    const double swept =
        sumOf(triangles, [](const Triangle& t) { return t.area * std::abs(dot(t.corners[0], t.normal)) / 3; });
    return {logRatio(volume, size[0] * size[1] * std::max(size[2], sheet)),
            logRatio(2 * volume / area, std::max(size[2], sheet)),
            std::log(area / boxArea),
            2 * facing[0],
            2 * facing[1],
            2 * (volume + tolerance::roundoff) / (swept + tolerance::roundoff)};
}

/// Describes the convex hull by the spherical harmonics of its support function. Degree 1 is left out, because it is
/// the only one that depends on the origin.
std::array<double, 10> outlineDescriptorOf(const std::vector<Vec3>& corners, const std::array<double, 3>& size)
{
    const auto norms = sphere::normsByDegree(sphere::reachesOf(corners));
    std::array<double, 10> outline{logRatio(size[1], size[0]) / 2, logRatio(size[2], size[1]) / 2};
    for (int degree = 2; degree < sizeOf(outline); ++degree)
        outline.at(degree) = outlineWeight * degree * norms.at(degree) / norms[0];
    return outline;
}

std::array<double, 16> surfacesOf(const FaceGraph& graph)
{
    constexpr int kinds = 8;
    std::array<double, 2 * kinds> values{};
    const double area = graph.area(indicesOf(graph.faces));
    for (const Face& face : graph.faces) {
        const bool hollowRound = face.surface.hollow && face.surface.hasAxis();
        const int kind = hollowRound ? (face.surface.isCylinder() ? 6 : 7) : static_cast<int>(face.surface.kind);
        values.at(kind) += face.area / area;
        values.at(kinds + kind) += 1;
    }
    for (int kind = 0; kind < kinds; ++kind) {
        values.at(kind) = std::sqrt(values.at(kind));
        values.at(kinds + kind) = std::log1p(values.at(kinds + kind)) / 2;
    }
    return values;
}

/// Returns the bin of ShapeDescriptor::features in which a feature is counted.
int slotOf(const Feature& feature)
{
    if (feature.isTexture())
        return feature.style == Style::Lettering ? 0 : feature.style == Style::Teeth ? 1 : 2;
    switch (feature.type) {
    case FeatureType::Primary: return feature.isRound() ? 3 : feature.profile == Profile::Rectangular ? 4 : 5;
    case FeatureType::Boss:
        return feature.isRound() ? 6 : feature.style == Style::Rib || feature.style == Style::Gusset ? 8 : 7;
    case FeatureType::Hole: return feature.style != Style::Plain ? 9 : feature.through ? 10 : 11;
    case FeatureType::Pocket:
        return feature.profile == Profile::Hexagonal ? 12
               : feature.profile == Profile::Obround ? 13
               : feature.through                     ? 14
                                                     : 15;
    case FeatureType::Slot: return feature.style == Style::Groove ? 16 : 17;
    case FeatureType::Notch: return 18;
    case FeatureType::Fillet: return 19;
    case FeatureType::Chamfer: return 20;
    case FeatureType::Other: break;
    }
    return 21;
}

} // namespace

std::vector<float> harmonicsOf(const ShapeDescriptor& descriptor)
{
    return mapped(descriptor.harmonics, [](std::uint8_t root) {
        return static_cast<float>(std::max(root * root / (harmonicScale * harmonicScale) - harmonicOffset, 0.0));
    });
}

void describeFeatures(ShapeDescriptor& descriptor, const FaceGraph& graph, const FeatureTree& tree)
{
    constexpr int arrays = 22;
    constexpr int nested = 23;
    std::array<double, 24> counts{};
    for (const int index : indicesOf(tree.features)) {
        const Feature& feature = tree.features[index];
        counts.at(slotOf(feature)) += feature.isTexture() ? 1 : feature.count;
        counts[arrays] += feature.form == Form::Array ? 1 : 0;
        counts[nested] += !feature.isBlend() && depthOf(tree.features, index) > 1 ? 1 : 0;
    }
    for (double& count : counts)
        count = std::log1p(count) / 2;
    descriptor.features = narrowed(counts);
    descriptor.code = deriveCode(graph, tree);
}

ShapeDescriptor describeShape(const Mesh& mesh, const FaceGraph& graph, const FeatureTree& tree)
{
    ShapeDescriptor descriptor{.hasFaces = !graph.faces.empty()};
    if (descriptor.hasFaces) {
        descriptor.surfaces = narrowed(surfacesOf(graph));
        describeFeatures(descriptor, graph, tree);
    }
    const Triangles triangles = centredTriangles(mesh);
    if (triangles.empty())
        return descriptor;

    const auto harmonics = sphericalHarmonics(triangles);
    std::transform(harmonics.begin(), harmonics.end(), descriptor.harmonics.begin(), [](double value) {
        return static_cast<std::uint8_t>(std::lround(harmonicScale * std::sqrt(value + harmonicOffset)));
    });

    const std::vector<Vec3> corners = cornersOf(triangles);
    const std::array<Vec3, 3> axes = boxAxesOf(triangles, corners);
    const auto sidesWith = [&](const FaceGraph& exact) {
        std::array<double, 3> sides{};
        std::ranges::transform(axes, sides.begin(), [&](const Vec3& axis) { return trueExtent(mesh, exact, axis); });
        std::ranges::sort(sides, std::greater());
        return sides;
    };
    // The shape is described from its triangles alone, so that a part and its mesh agree.
    const std::array<double, 3> size = sidesWith({});
    const std::array<double, 3> reach = principalReaches(spreadVectors(triangles));
    descriptor.proportions = narrowed(std::array{logRatio(reach[0], reach[1]) / 2, logRatio(reach[1], reach[2]) / 2});
    descriptor.solidity = narrowed(solidityOf(triangles, size));
    descriptor.outline = narrowed(outlineDescriptorOf(corners, size));
    descriptor.size = narrowed(sidesWith(graph));
    descriptor.signature =
        static_cast<float>(std::log(sumOf(triangles, &Triangle::area) / std::pow(gyrationRadius(triangles), 2)));
    return descriptor;
}

} // namespace cognate
