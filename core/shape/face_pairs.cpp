#include "core/shape/face_pairs.h"

namespace cognate {
namespace {

/// One step of a length's logarithm is a hundredth of the length.
constexpr double stepsPerLogarithm = 100;
/// Each wanted pair is compared with all of its kinds in a model. More than this many add time, and little else.
constexpr size_t mostTellingPairs = 8;
/// Another scale counts this much of what other proportions do, as it does when faces are matched.
constexpr double scaleShare = 0.1;
/// The code for how a face meets itself, after those of Convexity.
constexpr int alone = 3;

std::int16_t stepsOfLength(double length)
{
    return static_cast<std::int16_t>(std::lround(stepsPerLogarithm * std::log(std::max(length, tolerance::length))));
}

int kindOfFace(const Face& face)
{
    return 2 * static_cast<int>(face.surface.kind) + (face.surface.hollow ? 1 : 0);
}

PairDigest pairOf(const Face& one, const Face& other, int meeting)
{
    const bool inOrder = std::pair(kindOfFace(one), one.area) <= std::pair(kindOfFace(other), other.area);
    const Face& a = inOrder ? one : other;
    const Face& b = inOrder ? other : one;
    const auto sizeOfFace = [](const Face& face) { return std::sqrt(std::max(face.area, 0.0)); };
    const auto radiusOf = [&](const Face& face) {
        return face.surface.isCylinder() ? face.surface.radius : sizeOfFace(face);
    };
    // The smaller size is added, because faces with one centre would otherwise differ without limit.
    const double apart = distance(a.centroid, b.centroid) + std::min(sizeOfFace(a), sizeOfFace(b));
    return {static_cast<std::uint16_t>(kindOfFace(a) << 8 | kindOfFace(b) << 4 | meeting),
            static_cast<std::int16_t>(std::lround(tiltBetween(a.surface, b.surface) / degrees(1))),
            {stepsOfLength(sizeOfFace(a)), stepsOfLength(radiusOf(a)), stepsOfLength(sizeOfFace(b)),
             stepsOfLength(radiusOf(b)), stepsOfLength(apart)}};
}

template <class IsTaken>
std::vector<PairDigest> pairsAmong(const FaceGraph& graph, IsTaken isTaken)
{
    std::vector<PairDigest> pairs;
    for (const int face : filtered(indicesOf(graph.faces), isTaken))
        pairs.push_back(pairOf(graph.faces[face], graph.faces[face], alone));
    for (const Join& join : graph.joins)
        if (const int a = join.sides[0].face, b = join.sides[1].face; isTaken(a) && isTaken(b))
            pairs.push_back(pairOf(graph.faces[a], graph.faces[b], static_cast<int>(join.convexity)));
    return sortedUnique(std::move(pairs));
}

/// Returns the mean difference of the logarithms, in steps, when one pair has been scaled to the other.
double gapBetween(const PairDigest& a, const PairDigest& b)
{
    constexpr int count = std::tuple_size_v<decltype(a.lengths)>;
    int scale = 0;
    for (int i = 0; i < count; ++i)
        scale += a.lengths[i] - b.lengths[i];
    int gaps = 0;
    for (int i = 0; i < count; ++i)
        gaps += std::abs(count * (a.lengths[i] - b.lengths[i]) - scale);
    return gaps * (1.0 / (count * count)) + std::abs(scale) * (scaleShare / count);
}

} // namespace

double tiltBetween(const Surface& a, const Surface& b)
{
    if (!(a.isPlane() || a.hasAxis()) || !(b.isPlane() || b.hasAxis()))
        return 0;
    const double angle = angleBetween(a.axis.direction, b.axis.direction);
    return a.isPlane() && b.isPlane() ? angle : std::min(angle, pi - angle);
}

std::vector<PairDigest> pairDigestsOf(const FaceGraph& graph)
{
    return pairsAmong(graph, [&](int face) { return !graph.bodies[graph.faces[face].body].repeat; });
}

std::vector<PairDigest> tellingPairsOf(const FaceGraph& graph, const Indices& faces)
{
    std::vector<PairDigest> pairs = pairsAmong(graph, [&](int face) { return contains(faces, face); });
    // Two faces tell more than one, and curved ones, whose kinds come later, more than flat ones.
    sortBy(pairs, [](const PairDigest& pair) { return std::pair((pair.kinds & alone) == alone, -pair.kinds); });
    pairs.resize(std::min(pairs.size(), mostTellingPairs));
    return pairs;
}

double promiseOfPairs(const std::vector<PairDigest>& wanted, const std::vector<PairDigest>& found, double mostTilt)
{
    double sum = 0;
    for (const PairDigest& pair : wanted) {
        const auto isBefore = [&](const PairDigest& other) { return other.kinds < pair.kinds; };
        double least = std::numeric_limits<double>::infinity();
        for (auto other = std::ranges::partition_point(found, isBefore);
             other != found.end() && other->kinds == pair.kinds; ++other)
            // Both tilts were rounded, which can add one degree.
            if (const int tilt = std::abs(pair.tilt - other->tilt); tilt <= mostTilt + 1)
                least = std::min(least, gapBetween(pair, *other) + tilt);
        if (std::isinf(least))
            return 0;
        sum += least;
    }
    return 1 / (1 + sum / stepsPerLogarithm / std::max(sizeOf(wanted), 1));
}

} // namespace cognate
