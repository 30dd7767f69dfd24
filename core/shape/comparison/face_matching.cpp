#include "core/shape/comparison/face_matching.h"

#include "core/base/grouping.h"
#include "core/shape/comparison/frames.h"

namespace cognate {
namespace {

/// A centroid may be off by this share of the square root of its face's area. Chosen by trial.
constexpr double centroidError = 0.0013;
/// The margin for positions is this share of a part's size. Chosen by trial.
constexpr double marginPerSize = 2.3e-4;
/// The margin never exceeds this many millimetres, so that a change of 0.05 mm still shows.
constexpr double widestMargin = 0.043;

bool isFreeform(const Face& face)
{
    return face.surface.kind == SurfaceKind::Freeform;
}

/// A centroid is integrated numerically, and so is less exact than the surface that it lies on.
double centroidMargin(double area, double margin)
{
    return margin + std::min(centroidError * std::sqrt(area), margin);
}

/// Groups faces into patches that are connected by smooth edges.
std::vector<Indices> smoothPatches(const FaceGraph& graph, const Indices& faces)
{
    Pairs links;
    for (const Join& join : graph.joins)
        if (join.convexity == Convexity::Smooth)
            links.emplace_back(join.sides[0].face, join.sides[1].face);
    return connectedGroups(faces, links);
}

} // namespace

double stationOf(const Vec3& point)
{
    return dot(point, {0.53, 0.31, 0.78});
}

double marginFor(double size)
{
    return std::clamp(size * marginPerSize, tolerance::length / 2, widestMargin);
}

bool sameArea(double a, double b, double margin)
{
    return std::abs(a - b) <= tolerance::relative * std::max(a, b) + 2 * margin * std::sqrt(std::max(a, b));
}

bool liesOnSurfaceOf(const Face& a, const Face& b, const Placement& pose, double margin)
{
    if (a.surface.kind != b.surface.kind || isFreeform(a) || a.surface.hollow != b.surface.hollow)
        return false;
    if (a.surface.isPlane() && dot(a.surface.axis.direction, pose.turn(b.surface.axis.direction)) < 0)
        return false;
    // A file's edges may stray from its own surfaces, so compare how far each sample lies from both surfaces.
    return allOf(b.samples, [&](const Sample& sample) {
        return std::abs(a.surface.heightOf(pose(sample.point)) - pose.scale * b.surface.heightOf(sample.point)) <=
               margin;
    });
}

FaceFinder::FaceFinder(const FaceGraph& a, const FaceGraph& b, double margin)
    : m_a(a), m_b(b), m_margin(margin),
      m_stations(sortedUnique(
          mapped(indicesOf(a.faces), [&](int face) { return std::pair(stationOf(a.faces[face].centroid), face); })))
{
}

Indices FaceFinder::equalsOf(const Face& face, const Placement& pose) const
{
    const Vec3 centroid = pose(face.centroid);
    const double area = face.area * pose.scale * pose.scale;
    const double reach = isFreeform(face) ? 2 * m_margin : centroidMargin(area, m_margin);
    Indices equals;
    for (auto near = std::lower_bound(m_stations.begin(), m_stations.end(), std::pair(stationOf(centroid) - reach, 0));
         near != m_stations.end() && near->first <= stationOf(centroid) + reach; ++near) {
        const Face& other = m_a.faces[near->second];
        if (distance(other.centroid, centroid) <= reach && sameArea(other.area, area, m_margin) &&
            (isFreeform(other) || isFreeform(face) || liesOnSurfaceOf(other, face, pose, m_margin)))
            equals.push_back(near->second);
    }
    return equals;
}

/// Exporters split freeform faces in different places, and the graph cannot merge the pieces. So the unmatched faces
/// are compared once more, as whole tangent-continuous patches.
void FaceFinder::dropResplit(Unmatched& faces, const Placement& pose) const
{
    const auto hasFreeform = [](const FaceGraph& graph, const Indices& some) {
        return anyOf(some, [&](int face) { return isFreeform(graph.faces[face]); });
    };
    if (!hasFreeform(m_a, faces.inA) && !hasFreeform(m_b, faces.inB))
        return;
    const std::vector<Indices> patchesOfA = smoothPatches(m_a, faces.inA);
    const auto centroidsInA = mapped(patchesOfA, [&](const Indices& patch) { return m_a.centroid(patch); });
    for (const Indices& inB : smoothPatches(m_b, faces.inB)) {
        const double area = m_b.area(inB) * pose.scale * pose.scale;
        const Vec3 centroid = pose(m_b.centroid(inB));
        for (const int index : indicesOf(patchesOfA))
            if (const Indices& inA = patchesOfA[index];
                distance(centroidsInA[index], centroid) <= centroidMargin(area, m_margin) &&
                sameArea(m_a.area(inA), area, m_margin) && (hasFreeform(m_a, inA) || hasFreeform(m_b, inB))) {
                std::erase_if(faces.inA, [&](int face) { return contains(inA, face); });
                std::erase_if(faces.inB, [&](int face) { return contains(inB, face); });
            }
    }
}

FaceFinder::Unmatched FaceFinder::unmatched(const Placement& pose) const
{
    Unmatched faces;
    std::vector<bool> found(m_a.faces.size());
    for (const int face : indicesOf(m_b.faces)) {
        const Indices equals = equalsOf(m_b.faces[face], pose);
        for (const int equal : equals)
            found[equal] = true;
        if (equals.empty())
            faces.inB.push_back(face);
    }
    faces.inA = filtered(indicesOf(m_a.faces), [&](int face) { return !found[face]; });
    dropResplit(faces, pose);
    return faces;
}

bool FaceFinder::allMatch(const Placement& pose) const
{
    if (anyOf(m_b.faces, [&](const Face& face) { return face.surface.isPlane() && equalsOf(face, pose).empty(); }))
        return false;
    const Unmatched faces = unmatched(pose);
    return faces.inA.empty() && faces.inB.empty();
}

} // namespace cognate
