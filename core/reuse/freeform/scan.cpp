#include "core/reuse/freeform/scan.h"

#include "core/base/error.h"
#include "core/features/description.h"
#include "core/reuse/freeform/base_surface.h"

#include <QCoreApplication>

namespace cognate::pieces {
namespace {

struct ScanText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

constexpr std::array automaticGrids{33, 65, 129};
// What a grid may miss, as shares of the feature's height. These and the values below were chosen by trial.
constexpr double missOnExactFaces = 0.0023;
constexpr double missOnTriangles = 0.023;
constexpr double missWorthAWarning = 0.05;
/// A larger change of slope between neighbouring cells of the finest grid is a sharp edge.
constexpr double sharpBend = degrees(23);
/// The share of the nodes that must lie on the surface.
constexpr double leastKnownShare = 0.05;

double missOf(const HeightField& fine, int grid)
{
    const HeightField coarse = fine.resampled(grid);
    return std::abs((fine - fine.with([&](double x, double y) { return coarse.heightAt(x, y); })).peak());
}

bool hasSharpEdges(const HeightField& surface)
{
    const auto bends = [](double before, double here, double after, double step) {
        return std::abs(std::atan((after - here) / step) - std::atan((here - before) / step)) > sharpBend;
    };
    for (int j = 1; j + 1 < surface.rows; ++j)
        for (int i = 1; i + 1 < surface.columns; ++i)
            if (bends(surface.at(i - 1, j), surface.at(i, j), surface.at(i + 1, j), surface.stepX()) ||
                bends(surface.at(i, j - 1), surface.at(i, j), surface.at(i, j + 1), surface.stepY()))
                return true;
    return false;
}

} // namespace

Scan scanOf(const HeightSamples& heightSamples, int grid)
{
    const HeightField& heights = heightSamples.heights;
    if (countOf(heights.heights, [](double height) { return !std::isnan(height); }) <
        leastKnownShare * sizeOf(heights.heights))
        throw Error(ScanText::tr("There is too little surface here to sample. Choose a wider face, or a rectangle that "
                                 "lies on the surface."));
    const HeightField base = baseSurfaceOf(heights);
    const HeightField relief = withGapsFilled(heights - base);
    const double height = std::max(std::abs(relief.peak()), tolerance::length);

    if (grid == automaticGrid) {
        const double allowed = height * (heightSamples.exact ? missOnExactFaces : missOnTriangles);
        const auto* enough = std::find_if(automaticGrids.begin(), automaticGrids.end(),
                                          [&](int nodes) { return missOf(relief, nodes) <= allowed; });
        grid = enough == automaticGrids.end() ? finestGrid : *enough;
    }
    Scan scan{heightSamples.plane, (base + relief).resampled(grid), base.resampled(grid)};
    if (hasSharpEdges(heights))
        scan.warnings.push_back(ScanText::tr("Sharp edges will be rounded over about %1. To keep them sharp, place it "
                                             "as a region instead.")
                                    .arg(lengthText(2 * scan.surface.stepX())));
    else if (const double miss = missOf(relief, grid); miss > missWorthAWarning * height)
        scan.warnings.push_back(
            ScanText::tr("This grid misses detail of up to %1. Choose a finer one.").arg(lengthText(miss)));
    return scan;
}

void refuseFold()
{
    throw Error(
        ScanText::tr("The surface folds over itself, so it has no single height at each place. Choose a smaller "
                     "rectangle that can be seen whole from one side."));
}

} // namespace cognate::pieces
