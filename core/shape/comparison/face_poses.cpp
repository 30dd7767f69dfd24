#include "core/shape/comparison/face_poses.h"

#include "core/shape/comparison/face_matching.h"

namespace cognate {
namespace {

/// A face's axis is taken to be off by this share of the margin, across the width of the face. Chosen by trial.
constexpr double axisErrorPerMargin = 0.1;
/// A centroid gives a usable direction only if it is this many margins from the centre. Chosen by trial.
constexpr double leastLeverInMargins = 20;
/// Unit vectors this close give the same pose, so only one of them is tried.
constexpr double sameCueDistance = 1e-6;
/// Two directions fix a rotation only if the sine of their angle exceeds this, plus their uncertainty.
constexpr double leastCueSine = 0.003;
/// That uncertainty is this many times the second direction's angular error. Chosen by trial.
constexpr double cueErrorFactor = 10;

/// A graph as seen from its centroid, at some scale.
struct Centred {
    const FaceGraph& graph;
    double scale = 1;
    Vec3 centre = graph.centroid(indicesOf(graph.faces));

    [[nodiscard]] Vec3 offsetOf(const Vec3& point) const { return (point - centre) * scale; }
    [[nodiscard]] Vec3 offsetOf(int face) const { return offsetOf(graph.faces[face].centroid); }
    [[nodiscard]] double areaOf(int face) const { return graph.faces[face].area * scale * scale; }
};

/// Returns the faces of `b` that have the surface kind, area and distance from the centre of a face of `a`.
Indices similarFaces(const Centred& a, int face, const Centred& b, double margin)
{
    const double reach = norm(a.offsetOf(face));
    Indices found;
    for (int other = 0; other < sizeOf(b.graph.faces); ++other)
        if (a.graph.faces[face].surface.kind == b.graph.faces[other].surface.kind &&
            sameArea(a.areaOf(face), b.areaOf(other), margin) &&
            std::abs(norm(b.offsetOf(other)) - reach) <= 2 * margin)
            found.push_back(other);
    return found;
}

/// A direction that turns with the shape `a`, and the directions in `b` that may be the same one.
struct Cue {
    Vec3 direction;
    std::vector<Vec3> counterparts;
    double angularError = 0; ///< The angle by which it may be off.
};

/// Returns a face's reference directions: its normal or axis, which is exact, and the direction to its centroid, which
/// is more accurate the further that lies from the centre.
std::vector<Cue> cuesOf(const Centred& a, int face, const Centred& b, double margin)
{
    const Indices alike = similarFaces(a, face, b, margin);
    std::vector<Cue> cues;
    if (alike.empty())
        return cues;
    if (const Surface& surface = a.graph.faces[face].surface; surface.isPlane() || surface.hasAxis()) {
        // The axis of a small face may have been fitted to it, and then says little about the whole part.
        Cue cue{.direction = surface.axis.direction,
                .angularError = axisErrorPerMargin * margin / std::sqrt(a.areaOf(face) + tolerance::leastDivisor)};
        for (const int other : alike) {
            cue.counterparts.push_back(b.graph.faces[other].surface.axis.direction);
            if (!surface.isPlane())
                cue.counterparts.push_back(-cue.counterparts.back());
        }
        cues.push_back(std::move(cue));
    }
    if (const Vec3 offset = a.offsetOf(face); norm(offset) > leastLeverInMargins * margin)
        cues.push_back(
            {unit(offset), mapped(alike, [&](int other) { return unit(b.offsetOf(other)); }), margin / norm(offset)});
    return cues;
}

std::vector<Cue> cuesOfLargestFaces(const Centred& a, const Centred& b, double margin)
{
    constexpr size_t mostFaces = 400;
    Indices faces = indicesOf(a.graph.faces);
    sortBy(faces, [&](int face) { return -a.areaOf(face); });
    faces.resize(std::min(faces.size(), mostFaces));
    std::vector<Cue> cues;
    for (const int face : faces)
        append(cues, cuesOf(a, face, b, margin));
    return cues;
}

/// Where all centroids lie on one line, as on a shaft or an oval bar, the point furthest from that line gives the
/// second direction.
Cue outermostCue(const Centred& a, const Centred& b, const Vec3& lineInA, const Vec3& lineInB, double margin)
{
    constexpr size_t mostCounterparts = 64;
    const auto offsets = [](const Centred& shape, const Vec3& line) {
        std::vector<Vec3> all{Vec3{}};
        for (const Face& face : shape.graph.faces)
            for (const Sample& sample : face.samples)
                all.push_back(across(shape.offsetOf(sample.point), line));
        return all;
    };
    const Vec3 outermost = maxBy(offsets(a, lineInA), norm);
    Cue cue{.direction = unit(outermost), .counterparts = {Vec3{}}};
    for (const Vec3& offset : offsets(b, lineInB))
        if (std::abs(norm(offset) - norm(outermost)) <= margin && cue.counterparts.size() < mostCounterparts)
            cue.counterparts.push_back(unit(offset));
    return cue;
}

std::vector<Vec3> distinctDirections(const std::vector<Vec3>& directions)
{
    std::vector<Vec3> distinct;
    for (const Vec3& direction : directions)
        if (!anyOf(distinct, [&](const Vec3& known) { return distance(known, direction) < sameCueDistance; }))
            distinct.push_back(direction);
    return distinct;
}

/// A direction is better the more accurate it is, and the fewer counterparts there are to try.
double meritOf(const Cue& cue)
{
    return 1 / (cue.angularError * std::sqrt(sizeOf(cue.counterparts)));
}

} // namespace

/// Copies have corresponding centroids, so only the rotation is unknown, and two directions fix it. This picks the two
/// best directions of `a`, and offers a pose for each pair of counterparts in `b` that encloses the same angle. `test`
/// does all the verifying. Only the largest faces supply directions.
bool anyFacePose(const FaceGraph& a, const FaceGraph& b, double scale, bool mirror, double margin, const PoseTest& test)
{
    const Centred inA{a};
    const Centred inB{b, scale};
    const std::vector<Cue> cues = cuesOfLargestFaces(inA, inB, margin);
    const Cue first = cues.empty() ? outermostCue(inA, inB, {}, {}, margin) : maxBy(cues, meritOf);
    const auto sine = [&](const Cue& cue) { return norm(cross(cue.direction, first.direction)); };
    const auto others =
        filtered(cues, [&](const Cue& cue) { return sine(cue) > leastCueSine + cueErrorFactor * cue.angularError; });
    std::optional<Cue> second;
    if (!others.empty())
        second = maxBy(others, [&](const Cue& cue) { return meritOf(cue) * sine(cue); });

    for (const Vec3& p : distinctDirections(first.counterparts)) {
        const Cue cue = second ? *second : outermostCue(inA, inB, first.direction, p, margin);
        const Frame onto = handed(frameAlong(first.direction, cue.direction), mirror);
        const double angle = angleBetween(first.direction, cue.direction);
        for (const Vec3& q : distinctDirections(cue.counterparts))
            if ((!second || std::abs(angleBetween(p, q) - angle) <=
                                tolerance::angle + 2 * (first.angularError + cue.angularError)) &&
                test(laying(frameAlong(p, q), inB.centre, onto, inA.centre, scale)))
                return true;
    }
    return false;
}

bool mayBeCopies(const FaceGraph& a, const FaceGraph& b, double scale, double margin)
{
    // Planes are the faces that every exporter writes alike.
    const auto planeArea = [](const Face& face) { return face.surface.isPlane() ? face.area : 0; };
    if (!sameArea(sumOf(a.faces, planeArea), sumOf(b.faces, planeArea) * scale * scale, 4 * margin))
        return false;
    const int largest = maxBy(indicesOf(a.faces), [&](int face) { return planeArea(a.faces[face]); });
    return !a.faces[largest].surface.isPlane() || !similarFaces({a}, largest, {b, scale}, margin).empty();
}

} // namespace cognate
