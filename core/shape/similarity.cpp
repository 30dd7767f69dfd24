#include "core/shape/similarity.h"

#include <QCoreApplication>

namespace cognate {
namespace {

/// This distance between the stored harmonics counts as a gap of 1, as large as in the other aspects. Chosen by trial.
constexpr double largeHarmonicGap = 255 * 2.5;
/// This is added to a side, in millimetres, so that two flat sheets cause no division by zero.
constexpr double leastComparedSide = 1e-3;

struct SimilarityText {
    Q_DECLARE_TR_FUNCTIONS(Similarity)
};

constexpr int aspectCount = 7;
using ByAspect = std::array<double, aspectCount>;

/// The weight of each Aspect, in one row for each Preset. The values were chosen by trial.
constexpr std::array<ByAspect, 4> presetWeights{{
    {2, 1, 1, 0.5, 2, 1, 0},
    {2, 1, 1, 0.5, 2, 1, 6},
    {0.1, 0, 0, 0, 1, 5, 0},
    {0.3, 0, 0, 5, 0, 0, 0},
}};

ByAspect weightsFor(const ShapeDescriptor& a, const ShapeDescriptor& b, Preset preset)
{
    ByAspect weights = presetWeights.at(static_cast<size_t>(preset));
    if (!a.hasFaces || !b.hasFaces) {
        if (preset == Preset::SameFeatures && a.hasFaces)
            return {}; // A mesh has no features, so it cannot have the same ones.
        weights[static_cast<size_t>(Aspect::Surfaces)] = weights[static_cast<size_t>(Aspect::FeatureCounts)] = 0;
    }
    return weights;
}

template <size_t N>
double gap(const std::array<float, N>& a, const std::array<float, N>& b)
{
    float sum = 0;
    for (size_t i = 0; i < N; ++i)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return std::sqrt(sum);
}

double harmonicGap(const ShapeDescriptor& a, const ShapeDescriptor& b)
{
    int sum = 0;
    for (size_t i = 0; i < a.harmonics.size(); ++i) {
        const auto difference = static_cast<std::int16_t>(a.harmonics[i] - b.harmonics[i]); // 16 bits vectorise well.
        sum += difference * difference;
    }
    return std::sqrt(sum) / largeHarmonicGap;
}

double sizeGap(const ShapeDescriptor& a, const ShapeDescriptor& b)
{
    return sumOf(std::array{0, 1, 2}, [&](int i) {
        return std::abs(a.size[i] - b.size[i]) / (std::max(a.size[i], b.size[i]) + leastComparedSide);
    });
}

ByAspect gapsBetween(const ShapeDescriptor& a, const ShapeDescriptor& b)
{
    return {harmonicGap(a, b),
            gap(a.proportions, b.proportions),
            gap(a.solidity, b.solidity),
            gap(a.outline, b.outline),
            gap(a.surfaces, b.surfaces),
            gap(a.features, b.features),
            sizeGap(a, b)};
}

double similarityAt(double gap)
{
    return std::exp(-gap);
}

} // namespace

double shapeSimilarity(const ShapeDescriptor& a, const ShapeDescriptor& b, Preset preset)
{
    const ByAspect weights = weightsFor(a, b, preset);
    const ByAspect gaps = gapsBetween(a, b);
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    return total > 0 ? similarityAt(std::inner_product(weights.begin(), weights.end(), gaps.begin(), 0.0) / total) : 0;
}

std::vector<Reason> reasonsFor(const ShapeDescriptor& a, const ShapeDescriptor& b, Preset preset)
{
    const ByAspect weights = weightsFor(a, b, preset);
    const ByAspect gaps = gapsBetween(a, b);
    std::vector<Reason> reasons;
    for (const int aspect : indicesOf(weights))
        if (weights.at(aspect) > 0)
            reasons.push_back({static_cast<Aspect>(aspect), similarityAt(gaps.at(aspect))});
    sortBy(reasons, [](const Reason& reason) { return -reason.similarity; });
    return reasons;
}

const char* keyword(Preset preset)
{
    return std::array{"shape", "size", "features", "rough"}.at(static_cast<size_t>(preset));
}

QString presetName(Preset preset)
{
    return std::array{SimilarityText::tr("Same shape, any size"), SimilarityText::tr("Same shape and size"),
                      SimilarityText::tr("Same features"), SimilarityText::tr("Rough shape")}
        .at(static_cast<size_t>(preset));
}

const char* keyword(Aspect aspect)
{
    return std::array{"shape", "proportions", "build", "outline", "surfaces", "features", "size"}.at(
        static_cast<size_t>(aspect));
}

QString aspectName(Aspect aspect)
{
    return std::array{SimilarityText::tr("Shape"),   SimilarityText::tr("Proportions"), SimilarityText::tr("Solidity"),
                      SimilarityText::tr("Outline"), SimilarityText::tr("Surfaces"),    SimilarityText::tr("Features"),
                      SimilarityText::tr("Size")}
        .at(static_cast<size_t>(aspect));
}

} // namespace cognate
