#include "core/features/faces/textures.h"

#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

/// Adds the irregular faces among the regular ones: run-outs, and teeth that a screw hole has cut.
void takeInBand(Feature& texture, const FaceGraph& graph, const FaceAdjacency& adjacency, std::vector<bool>& taken)
{
    constexpr double bandSlack = 0.13;       // Against the depth of the texture.
    constexpr double largestIrregular = 1.3; // Against its largest regular face.
    const Axis axis = texture.axis;
    const Interval radii = radiiAbout(graph, texture.faces, axis);
    const Interval heights = graph.extent(texture.faces, axis.direction);
    const double slack = bandSlack * radii.length();
    const double largest = graph.faces[maxBy(texture.faces, [&](int face) { return graph.faces[face].area; })].area;
    const auto inBand = [&](int face) {
        const Interval own = radiiAbout(graph, {face}, axis);
        const Interval height = graph.extent({face}, axis.direction);
        return own.low > radii.low - slack && own.high < radii.high + slack &&
               graph.faces[face].area < largestIrregular * largest && height.low > heights.low - radii.length() &&
               height.high < heights.high + radii.length();
    };
    for (const int face : texture.faces)
        taken[face] = true;
    for (size_t next = 0; next < texture.faces.size(); ++next)
        for (const int face : adjacency.neighbours(texture.faces[next]))
            if (!taken[face] && inBand(face)) {
                taken[face] = true;
                texture.faces.push_back(face);
            }
}

bool facesInward(const Feature& texture, const FaceGraph& graph)
{
    return sumOf(texture.faces, [&](int index) {
               const Face& face = graph.faces[index];
               return face.area / std::max(sizeOf(face.samples), 1) * sumOf(face.samples, [&](const Sample& s) {
                          return dot(s.normal, unit(texture.axis.radialTo(s.point)));
                      });
           }) < 0;
}

void describeTexture(Feature& texture, const FaceGraph& graph)
{
    const Axis axis = texture.axis;
    const Interval heights = graph.extent(texture.faces, axis.direction);
    texture.type = FeatureType::Boss;
    if (facesInward(texture, graph))
        texture.type = texture.style == Style::Teeth ? FeatureType::Pocket : FeatureType::Hole;
    texture.profile = Profile::Circular;
    texture.axis.origin = axis.at(heights.middle() - dot(axis.origin, axis.direction));
    texture.sizes.diameter = 2 * radiiAbout(graph, texture.faces, axis).high;
    texture.sizes.depth = heights.length();
    texture.boxVolume = texture.sizes.diameter * texture.sizes.diameter * heights.length();
}

/// An internal texture goes through unless a floor closes one of its ends.
bool isOpenAtBothEnds(const Feature& texture, const FaceGraph& graph, const FaceAdjacency& adjacency)
{
    return !anyOf(texture.faces, [&](int face) {
        return anyOf(adjacency.joinsAt(face), [&](int index) {
            const Join& join = graph.joins[index];
            const int other = join.sideOpposite(face).face;
            return join.convexity == Convexity::Concave && graph.faces[other].surface.isRevolvedAbout(texture.axis) &&
                   !contains(texture.faces, other);
        });
    });
}

} // namespace

Features findTextures(const FaceGraph& graph)
{
    const FaceAdjacency adjacency(graph);
    std::vector<bool> taken(graph.faces.size());
    Features textures;
    const auto keep = [&](Features found) {
        for (const Feature& texture : found)
            for (const int face : texture.faces)
                taken[face] = true;
        for (Feature& texture : found) {
            takeInBand(texture, graph, adjacency, taken);
            describeTexture(texture, graph);
            texture.through = texture.isCut() && isOpenAtBothEnds(texture, graph, adjacency);
            textures.push_back(std::move(texture));
        }
    };
    keep(findThreads(graph));
    keep(findTeeth(graph, adjacency, filtered(indicesOf(graph.faces), [&](int face) { return !taken[face]; })));
    return textures;
}

} // namespace cognate
