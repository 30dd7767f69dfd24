#include "ui/reuse/adapt/marks.h"

#include "ui/common/look.h"

#include <QCoreApplication>

namespace cognate::ui {
namespace {

constexpr int letteredPairs = 26;

/// The dimension line of an overall size runs a little outside the edge of the part's box that lies farthest out on the
/// screen.
std::array<Vec3, 2> lineOfSize(const Dimension& size, const Mesh& mesh, const Camera& camera, double gap)
{
    const Vec3 along = size.direction;
    const Vec3 next{along.z, along.x, along.y};
    const Vec3 last = cross(along, next);
    Vec3 outward = cross(along, camera.towardEye);
    outward = dot(outward, camera.up + camera.right() * 0.1) > 0 ? -outward : outward;
    const auto sideAlong = [&](const Vec3& axis) {
        return axis * (dot(axis, outward) > 0 ? mesh.extent(axis).high + gap : mesh.extent(axis).low - gap);
    };
    const Vec3 corner = sideAlong(next) + sideAlong(last);
    return {corner + along * mesh.extent(along).low, corner + along * mesh.extent(along).high};
}

/// The middle of the face's largest triangle, which unlike its centroid lies on it.
Sample spotOn(const Mesh::Patch& patch)
{
    Sample spot;
    for (const auto& [a, b, c] : patch.triangles) {
        const std::array corners{patch.vertices[a].point(), patch.vertices[b].point(), patch.vertices[c].point()};
        if (const Vec3 area = cross(corners[1] - corners[0], corners[2] - corners[0]);
            clearlyAbove(norm(area), norm(spot.normal)))
            spot = {(corners[0] + corners[1] + corners[2]) / 3, area};
    }
    const bool flat = allOf(
        patch.vertices, [&](const Mesh::Vertex& vertex) { return parallel(vertex.normal(), unit(spot.normal), 0.05); });
    return {spot.point, flat ? unit(spot.normal) : Vec3{}};
}

} // namespace

void markDimension(Overlay& overlay, const Dimension& dimension, const Review::Subjects& subjects, Colour colour,
                   int item)
{
    const Review::Subject& part = subjects.candidate;
    const Vec3 from = dimension.from.point;
    QString text = formatValue(dimension, dimension.value);
    Vec3 at = from;
    if (dimension.type == DimensionType::Distance) {
        const auto [start, end] =
            dimension.isOverallSize()
                ? lineOfSize(dimension, *part.mesh, subjects.camera, 0.04 * part.layout.size())
                : std::array{dimension.to.point - dimension.direction * dimension.value, dimension.to.point};
        overlay.lines.push_back({{start, end}, colour, Overlay::Arrows::AtBothEnds});
        if (!dimension.isOverallSize())
            overlay.lines.push_back({{from, start}, colour, Overlay::Arrows::None, 0.7});
        at = (start + end) / 2;
    } else if (dimension.type == DimensionType::Radius && !dimension.from.fileFaces.empty()) {
        const Surface& surface = surfaceOf(part.layout.graph, dimension.from.fileFaces.front());
        const Vec3 outward = surface.normalAt(from) * (surface.hollow ? -1 : 1);
        at = from + outward * (0.08 * part.layout.size());
        overlay.lines.push_back({{at, from}, colour, Overlay::Arrows::AtEnd});
        text =
            dimension.isDiameter ? "Ø" + text : QCoreApplication::translate("Dimension", "R%1", "a radius").arg(text);
    }
    overlay.labels.push_back({at, dimension.type == DimensionType::Count ? text + " ×" : text, colour, item});
}

PairMarks markPairs(const std::vector<FacePair>& pairs, Indices FacePair::*side, const Mesh& mesh)
{
    PairMarks marks{highlighting(mesh, {})};
    for (const int pair : indicesOf(pairs)) {
        const int count = sizeOf(palette::accents);
        const Colour colour =
            mixed(palette::accents.at(pair % count), Colour::fromHex(0xFFFFFF), pair / count % 2 == 0 ? 0.15 : 0.6);
        const Indices faces = filtered(pairs[pair].*side, [&](int face) { return face < sizeOf(mesh.faces); });
        for (const int face : faces)
            marks.colours[face] = colour;
        if (pair < letteredPairs && !faces.empty()) {
            const Sample spot = spotOn(mesh.faces[faces.front()]);
            marks.overlay.labels.push_back(
                {.at = spot.point, .text = QChar('A' + pair), .colour = colour, .facing = spot.normal});
        }
    }
    return marks;
}

} // namespace cognate::ui
