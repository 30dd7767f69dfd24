#include "core/shape/code/turning.h"

namespace cognate {
namespace {

/// The area of a thread, of teeth or of a hexagon is divided by this, so that exact axes are tried before theirs. This
/// and the thresholds below were chosen by trial.
constexpr double featureAxisDiscount = 100;
/// A polygon's flats lie at least this share of the outer radius from the axis. A triangle's lie at 0.5.
constexpr double leastFlatInset = 0.47;
/// A face reaches the outside of the part if it reaches this share of the outer radius.
constexpr double fullRadiusShare = 0.97;
/// The outer radius is at least this share of the radius at which a polygon's flats would meet.
constexpr double leastCornerReach = 0.89;
/// Flats are evenly spaced if the sum of their unit normals is shorter than this.
constexpr double mostImbalance = 0.01;
/// A surface counts as turned if it goes this far round the axis, which allows for flats and slots.
constexpr double leastTurnedSweep = degrees(137);
/// An end face counts as turned if it stays within this multiple of the largest turned radius.
constexpr double endFaceReach = 1.03;
/// A square or triangular part is rotational if its turned outside has this share of the area of its flats.
constexpr double turnedAreaPerFlatArea = 0.53;
/// A part whose widest section is round is rotational if this share of its area is turned.
constexpr double roundTurnedShare = 0.23;
/// Any other part is rotational if this share of its area is turned.
constexpr double deviatingTurnedShare = 0.57;
/// A feature is centred if its axis is within this share of its size from the turning axis.
constexpr double centredOffset = 0.053;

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
            rated.emplace_back(piece.graph.area(feature.faces) / featureAxisDiscount, feature.axis);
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
               inset(faces) > leastFlatInset * radius && reachOf(piece, faces, axis).high > fullRadiusShare * radius;
    });
    if (flats.size() < 3)
        return {};
    const double widest = inset(maxBy(flats, [&](const Indices& flat) { return piece.graph.area(flat); }));
    std::erase_if(flats, [&](const Indices& flat) { return !sameSize(inset(flat), widest); });
    Vec3 balance;
    for (const Indices& flat : flats)
        balance += piece.surface(flat.front()).axis.direction;
    // Flats that leave much of the round between them are milled on a round part.
    const bool meet = radius * std::cos(pi / sizeOf(flats)) > leastCornerReach * widest;
    return flats.size() >= 3 && norm(balance) < mostImbalance && meet ? flats : std::vector<Indices>();
}

/// Returns the part's length along an axis. The faces' samples miss the pole of a dome, so poles are added.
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

struct AxisHypothesis {
    Turning turning;
    double share = 0; ///< The share of the area that this axis explains; 0 if the part is not rotational.
};

AxisHypothesis hypothesisFor(const Workpiece& piece, const Axis& axis)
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
        else if (graph.sweptAngle(faces, axis) > leastTurnedSweep || piece.faces.size() == 1)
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
    append(turned,
           filtered(ends, [&](int end) { return reachOf(piece, {end}, axis).high < endFaceReach * roundRadius; }));
    const double share = graph.area(sortedUnique(turned)) / piece.area;

    auto polygon = polygonAbout(piece, axis, radius);
    const double flatArea = sumOf(polygon, [&](const Indices& flat) { return graph.area(flat); });
    const bool isToothed = anyOf(polygon, [&](const Indices& flat) { return contains(textures, flat.front()); });
    // A square or a triangle is a block unless much of it is turned.
    if (!polygon.empty() && !isToothed && (polygon.size() > 4 || graph.area(rim) > turnedAreaPerFlatArea * flatArea)) {
        turning.polygonSides = sizeOf(polygon);
        turning.deviates = true;
        return {turning, share + flatArea / piece.area};
    }
    turning.deviates = roundRadius < fullRadiusShare * radius;
    const bool isRound = !turning.deviates && share > roundTurnedShare;
    return {turning, isRound || (share > deviatingTurnedShare && !rim.empty()) ? share : 0};
}

} // namespace

/// Decides whether a part is rotational. For each likely axis it adds up the area that a lathe could make about it,
/// with threads, teeth and the flats of a polygon bar, and it keeps the axis that explains the most. Only the axes of
/// the largest surfaces and of textures are tried.
std::optional<Turning> turningOf(const Workpiece& piece)
{
    AxisHypothesis best;
    for (const Axis& axis : likelyAxes(piece))
        if (AxisHypothesis hypothesis = hypothesisFor(piece, axis); clearlyAbove(hypothesis.share, best.share))
            best = std::move(hypothesis);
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
           axis.distanceTo(feature.axis.origin) <= centredOffset * size;
}

} // namespace cognate
