#include "core/shape/comparison/alignment.h"

#include "core/base/grouping.h"
#include "core/shape/comparison/face_matching.h"
#include "core/shape/comparison/mesh_poses.h"
#include "core/shape/comparison/sameness.h"

namespace cognate {
namespace {

/// Returns the weight of a face's vote. Weighting by area would drown the details, and equal weights would let a row of
/// holes outvote the body, so the root of the area is a compromise.
double voteWeightOf(const Face& face)
{
    return std::sqrt(face.area);
}

/// Pairs of a face of `a` and a face of `b` that may be the same one, of the largest faces first.
Pairs congruentFaces(const FaceGraph& a, const FaceGraph& b, double margin)
{
    constexpr size_t mostPairs = 1500;
    Indices faces = indicesOf(a.faces);
    sortBy(faces, [&](int face) { return -a.faces[face].area; });
    Pairs pairs;
    for (const int face : faces)
        for (int other = 0; other < sizeOf(b.faces) && pairs.size() < mostPairs; ++other)
            if (a.faces[face].surface.kind == b.faces[other].surface.kind &&
                sameArea(a.faces[face].area, b.faces[other].area, margin))
                pairs.emplace_back(face, other);
    return pairs;
}

struct Candidate {
    Placement pose;
    double shared = 0; ///< The share of the faces that it makes coincide.
};

/// Keeps the rotation of `pose`, and finds the translation that most pairs of congruent faces vote for.
Candidate votedShift(const FaceGraph& a, const FaceGraph& b, const Pairs& congruent, Placement pose, double margin)
{
    std::vector<std::pair<Vec3, double>> votes;
    for (const auto& [inA, inB] : congruent) {
        const Surface& surface = a.faces[inA].surface;
        const Vec3 direction = pose.turn(b.faces[inB].surface.axis.direction);
        if (surface.isPlane() ? sameDirection(surface.axis.direction, direction)
                              : !surface.hasAxis() || parallel(surface.axis.direction, direction))
            votes.emplace_back(a.faces[inA].centroid - pose(b.faces[inB].centroid), voteWeightOf(a.faces[inA]));
    }
    if (votes.empty())
        return {pose};
    const auto station = [&](int i) { return stationOf(votes[i].first); };
    const auto clusters = equalGroups(indicesOf(votes), station, margin,
                                      [&](int i, int j) { return distance(votes[i].first, votes[j].first) <= margin; });
    const auto support = [&](const Indices& cluster) { return sumOf(cluster, [&](int i) { return votes[i].second; }); };
    Indices winners = maxBy(clusters, support);
    // Take the median and not the mean, because a face whose hole has moved a little still votes with the rest.
    sortBy(winners, station);
    pose.shift += votes[winners[winners.size() / 2]].first;
    return {pose, support(winners) / std::max(sumOf(a.faces, voteWeightOf), sumOf(b.faces, voteWeightOf))};
}

Vec3 boxCentre(const Mesh& mesh, const Frame& frame)
{
    Vec3 centre;
    for (const Vec3& axis : frame)
        centre += axis * mesh.extent(axis).middle();
    return centre;
}

/// Lists the poses that map a drawing frame of `b` onto that of `a`. The translation either centres the bounding boxes
/// or is found by vote.
std::vector<Candidate> squareCandidates(const ComparedShape& a, const ComparedShape& b)
{
    constexpr size_t mostVoted = 8;
    const auto framesOfA = drawingFrames(a.graph, indicesOf(a.graph.faces));
    const auto framesOfB = drawingFrames(b.graph, indicesOf(b.graph.faces));
    if (framesOfA.empty() || framesOfB.empty())
        return {};
    const double margin = marginOf(a);
    const Pairs congruent = congruentFaces(a.graph, b.graph, margin);
    const Vec3 centreOfA = boxCentre(a.mesh, framesOfA.front());

    std::vector<Candidate> centred;
    std::vector<Candidate> voted{votedShift(a.graph, b.graph, congruent, {}, margin)}; // Variants often share a frame.
    for (const Frame& from : framesOfB) {
        const Vec3 centreOfB = boxCentre(b.mesh, from);
        for (const Frame& onto : quarterTurnsOf(framesOfA.front())) {
            const Placement pose = laying(from, centreOfB, onto, centreOfA);
            voted.push_back(votedShift(a.graph, b.graph, congruent, pose, margin));
            if (&from == &framesOfB.front())
                centred.push_back({pose});
        }
    }
    sortBy(voted, [](const Candidate& candidate) { return -candidate.shared; });
    voted.resize(mostVoted);
    append(voted, centred);
    return voted;
}

} // namespace

/// Registers two similar parts. The rotations that map their drawing frames onto each other are tried, and for each of
/// them congruent faces vote on the translation. The pose that makes most faces coincide and keeps the meshes closest
/// wins. Unlike a least-squares fit, this keeps the shared faces exactly on each other. A shape without planes or axes
/// falls back on iterative closest points, which is only approximate.
Placement bestAlignment(const ComparedShape& a, const ComparedShape& b)
{
    const MeshMeasures ofA = measuresOf(a.mesh);
    const MeshMeasures ofB = measuresOf(b.mesh);
    if (ofA.area <= 0 || ofB.area <= 0)
        return {};
    const PreparedMesh meshA(a.mesh, ofA);
    const PreparedMesh meshB(b.mesh, ofB);
    const std::vector<Candidate> candidates = squareCandidates(a, b);
    if (candidates.empty())
        return fittedPoses(meshA, meshB, 1, false).front();

    const auto ratings = mapped(candidates, [&](const Candidate& candidate) {
        return candidate.shared + closeness(meshA, meshB, candidate.pose);
    });
    return candidates[maxBy(indicesOf(ratings), [&](int i) { return ratings[i]; })].pose;
}

} // namespace cognate
