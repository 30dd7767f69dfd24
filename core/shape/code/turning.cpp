#include "core/shape/code/turning.h"

namespace cognate {
namespace {

bool isRoundTexture(const Feature& feature)
{
    return feature.isTexture() && feature.style != Style::Lettering;
}

/// The axes of the largest round surfaces, of threads and teeth, and of a hexagon bar.
std::vector<Axis> likelyAxes(const Workpiece& piece)
{
    constexpr size_t mostAxes = 8;
    std::vector<std::pair<double, Axis>> rated;
    for (const Indices& faces : piece.bySurface(piece.faces))
        if (const Surface& surface = piece.surface(faces.front()); surface.hasAxis())
            rated.emplace_back(piece.graph.area(faces), surface.axis);
        else if (surface.kind == SurfaceKind::Sphere) // Any axis suits a ball, so those of other faces go first.
            rated.emplace_back(0, surface.axis);
    for (const Feature& feature : piece.features)
        if (isRoundTexture(feature) || (feature.type == FeatureType::Primary && feature.profile == Profile::Hexagonal))
            rated.emplace_back(piece.graph.area(feature.faces) / 100, feature.axis);
    sortBy(rated, [](const auto& entry) { return -sortKey(entry.first); });

    std::vector<Axis> axes;
    for (const auto& entry : rated)
        if (axes.size() < mostAxes && !anyOf(axes, [&](const Axis& known) { return coaxial(known, entry.second); }))
            axes.push_back(entry.second);
    for (const Feature& feature : piece.features)
        if (isRoundTexture(feature) && feature.faces.size() > piece.faces.size() / 3)
            axes.push_back(feature.axis);
    return axes;
}

bool facesAway(const Face& face, const Axis& axis)
{
    return sumOf(face.samples, [&](const Sample& s) { return dot(s.normal, axis.radialTo(s.point)); }) > 0;
}

/// The flats of the widest section, if they are equally far from the axis and evenly spaced around it.
std::vector<Indices> polygonAbout(const Workpiece& piece, const Axis& axis, double radius)
{
    const auto inset = [&](const Indices& flat) { return -piece.surface(flat.front()).heightOf(axis.origin); };
    auto flats = filtered(piece.bySurface(piece.faces), [&](const Indices& faces) {
        const Surface& surface = piece.surface(faces.front());
        return surface.isPlane() && perpendicular(surface.axis.direction, axis.direction) &&
               inset(faces) > 0.47 * radius && reachOf(piece, faces, axis).high > 0.97 * radius;
    });
    if (flats.size() < 3)
        return {};
    const double widest = inset(maxBy(flats, [&](const Indices& flat) { return piece.graph.area(flat); }));
    std::erase_if(flats, [&](const Indices& flat) { return !sameSize(inset(flat), widest); });
    Vec3 balance;
    for (const Indices& flat : flats)
        balance += piece.surface(flat.front()).axis.direction;
    // Flats that leave much of the round between them are milled on a round part.
    const bool meet = radius * std::cos(pi / sizeOf(flats)) > 0.89 * widest;
    return flats.size() >= 3 && norm(balance) < 0.01 && meet ? flats : std::vector<Indices>();
}

/// The faces' samples miss the pole of a dome.
double lengthAlong(const Workpiece& piece, const Axis& axis)
{
    Interval heights = piece.graph.extent(piece.faces, axis.direction);
    for (const int face : piece.faces) {
        const Surface& ball = piece.surface(face);
        if (ball.kind != SurfaceKind::Sphere || ball.hollow || !ball.isRevolvedAbout(axis))
            continue;
        for (const Vec3& way : {axis.direction, -axis.direction}) {
            const double furthest = piece.graph.extent({face}, way).high;
            const auto endsIt = [&](const Join& join) {
                return (join.sides[0].face == face || join.sides[1].face == face) &&
                       anyOf(join.points, [&](const Vec3& point) { return sameLength(dot(point, way), furthest); });
            };
            if (!anyOf(piece.graph.joins, endsIt))
                heights.add(dot(ball.axis.origin + way * ball.radius, axis.direction));
        }
    }
    return heights.length();
}

struct Reading {
    Turning turning;
    double share = 0; ///< Of the surface that the reading explains; 0 if it is not rotational.
};

Reading readAbout(const Workpiece& piece, const Axis& axis)
{
    const FaceGraph& graph = piece.graph;
    Turning turning{.axis = axis, .length = lengthAlong(piece, axis)};
    const Indices textures =
        piece.facesOf([&](const Feature& feature) { return isRoundTexture(feature) && isCentredOn(feature, axis); });
    const Indices revolved = filtered(piece.faces, [&](int face) { return piece.surface(face).isRevolvedAbout(axis); });
    Indices ends;
    for (const Indices& faces : piece.bySurface(revolved)) {
        const Face& first = graph.faces[faces.front()];
        if (first.surface.isPlane())
            append(ends, faces);
        else if (graph.sweptAngle(faces, axis) > degrees(137) || piece.faces.size() == 1)
            append(facesAway(first, axis) ? turning.outside : turning.inside, faces);
    }

    Indices rim = turning.outside;
    append(rim, piece.facesOf([&](const Feature& feature) {
        return isRoundTexture(feature) && !feature.isCut() && isCentredOn(feature, axis);
    }));
    const double radius = reachOf(piece, piece.faces, axis).high;
    const double roundRadius = std::max(reachOf(piece, rim, axis).high, 0.0);
    turning.diameter = 2 * radius;

    Indices turned = textures;
    append(turned, turning.outside);
    append(turned, turning.inside);
    append(turned, filtered(ends, [&](int end) { return reachOf(piece, {end}, axis).high < 1.03 * roundRadius; }));
    const double share = graph.area(sortedUnique(turned)) / piece.area;

    auto polygon = polygonAbout(piece, axis, radius);
    const double flatArea = sumOf(polygon, [&](const Indices& flat) { return graph.area(flat); });
    const bool isToothed = anyOf(polygon, [&](const Indices& flat) { return contains(textures, flat.front()); });
    // A square or a triangle is a block unless much of it is turned.
    if (!polygon.empty() && !isToothed && (polygon.size() > 4 || graph.area(rim) > 0.53 * flatArea)) {
        turning.polygonSides = sizeOf(polygon);
        turning.deviates = true;
        return {turning, share + flatArea / piece.area};
    }
    turning.deviates = roundRadius < 0.97 * radius;
    const bool isRound = !turning.deviates && share > 0.23;
    return {turning, isRound || (share > 0.57 && !rim.empty()) ? share : 0};
}

} // namespace

std::optional<Turning> turningOf(const Workpiece& piece)
{
    Reading best;
    for (const Axis& axis : likelyAxes(piece))
        if (Reading reading = readAbout(piece, axis); clearlyAbove(reading.share, best.share))
            best = std::move(reading);
    return best.share > 0 ? std::optional(best.turning) : std::nullopt;
}

Interval reachOf(const Workpiece& piece, const Indices& faces, const Axis& axis)
{
    Interval reach;
    for (const int face : faces)
        for (const Sample& sample : piece.graph.faces[face].samples)
            reach.add(axis.distanceTo(sample.point));
    return reach;
}

bool isCentredOn(const Feature& feature, const Axis& axis)
{
    const double size = std::max(feature.sizes.diameter, feature.sizes.width);
    return (feature.count == 1 || feature.isTexture()) &&
           parallel(feature.axis.direction, axis.direction, tolerance::tangent) &&
           axis.distanceTo(feature.axis.origin) <= 0.053 * size;
}

} // namespace cognate
