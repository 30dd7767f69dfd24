#include "core/shape/fingerprint.h"

#include <QCryptographicHash>

namespace cognate {
namespace {

/// Lengths are rounded to about 0.05 mm, so that an exporter's rounding seldom crosses a step. Users' data is stored
/// under fingerprints, so neither this nor the offset may ever change.
constexpr double fingerprintStepsPerMillimetre = 19.7;
/// This shifts the steps away from round numbers.
constexpr double fingerprintOffset = 0.123;

/// Another way of reading the same file moves a length by less than this many millimetres: five times the most seen.
constexpr double readingNoise = 1e-4;

/// Returns the lengths that are hashed, in steps and not yet rounded.
std::vector<double> fingerprintLengthsOf(const FaceGraph& graph)
{
    const Vec3 centre = graph.centroid(indicesOf(graph.faces));
    std::vector<double> lengths;
    for (const FileFace& face : graph.fileFaces)
        for (const double length : {std::sqrt(face.area), distance(face.centroid, centre)})
            lengths.push_back(length * fingerprintStepsPerMillimetre + fingerprintOffset);
    return lengths;
}

QByteArray hashOfSteps(const std::vector<double>& lengths)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const double length : lengths)
        hash.addData(QByteArray::number(std::llround(length)) + ' ');
    return hash.result().toHex();
}

} // namespace

QByteArray fingerprintOf(const FaceGraph& graph)
{
    return hashOfSteps(fingerprintLengthsOf(graph));
}

bool isWithinRoundingOf(const FaceGraph& graph, const QByteArray& fingerprint)
{
    const std::vector<double> lengths = fingerprintLengthsOf(graph);
    const double noise = readingNoise * fingerprintStepsPerMillimetre;
    for (const double doubtful : sortedUnique(lengths))
        for (const double other : {doubtful - noise, doubtful + noise})
            // The equal faces of a symmetric part cross a step together.
            if (std::llround(other) != std::llround(doubtful) &&
                hashOfSteps(mapped(lengths, [&](double length) {
                    return std::abs(length - doubtful) < noise / 100 ? other : length;
                })) == fingerprint)
                return true;
    return false;
}

} // namespace cognate
