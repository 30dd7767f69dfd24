#include "core/reuse/freeform/base_surface.h"

#include <Eigen/QR>

#include <deque>

namespace cognate::pieces {
namespace {

/// Of the shorter side.
constexpr double bandShare = 0.07;
constexpr int highestDegree = 6;
/// How many times better a degree must follow the band than the one below. Else it would follow the feature's skirts.
constexpr double gainPerDegree = 1.8;
/// As a share of the feature's height: following the band more closely than this is no better.
constexpr double closeEnough = 5e-4;
constexpr int mostBandNodes = 1500;
constexpr double decayPerNode = 0.8;
constexpr int unreached = std::numeric_limits<int>::max();

template <class Visit>
void forNeighbours(const HeightField& field, int node, Visit visit)
{
    const int column = node % field.columns;
    const int row = node / field.columns;
    for (const auto& [i, j] : {std::pair(column - 1, row), std::pair(column + 1, row), std::pair(column, row - 1),
                               std::pair(column, row + 1)})
        if (i >= 0 && i < field.columns && j >= 0 && j < field.rows)
            visit(j * field.columns + i);
}

/// The number of steps from the seeds to each node, over nodes that are `open`.
Indices stepsFrom(const HeightField& field, const Indices& seeds, const std::function<bool(int)>& open)
{
    Indices steps(field.heights.size(), unreached);
    std::deque<int> front(seeds.begin(), seeds.end());
    for (const int seed : seeds)
        steps[seed] = 0;
    for (; !front.empty(); front.pop_front())
        forNeighbours(field, front.front(), [&](int next) {
            if (steps[next] == unreached && open(next)) {
                steps[next] = steps[front.front()] + 1;
                front.push_back(next);
            }
        });
    return steps;
}

Indices bandOf(const HeightField& surface)
{
    const std::vector<bool> outside = outsideOf(surface);
    Indices seeds = filtered(indicesOf(outside), [&](int node) { return outside[node]; });
    append(seeds, borderOfGrid(surface.columns, surface.rows));
    const Indices depth = stepsFrom(surface, seeds, [](int) { return true; });
    const double width = std::max(bandShare * std::min(surface.columns, surface.rows), 2.0);
    const Indices band = filtered(indicesOf(depth),
                                  [&](int node) { return depth[node] <= width && !std::isnan(surface.heights[node]); });

    // Thinned by the golden ratio, which falls into step with no row length.
    const double kept = 1.0 * mostBandNodes / std::max(sizeOf(band), 1);
    return filtered(band, [&](int node) { return std::fmod(node * std::numbers::phi, 1.0) < kept; });
}

/// The products of powers of x and y up to a total degree, with both running from -1 to 1.
template <class Use>
void forTerms(const HeightField& field, double x, double y, int degree, Use use)
{
    int term = 0;
    double powerOfY = 1;
    for (int j = 0; j <= degree; ++j, powerOfY *= 2 * y / field.length) {
        double product = powerOfY;
        for (int i = 0; i + j <= degree; ++i, product *= 2 * x / field.width)
            use(term++, product);
    }
}

struct Fit {
    HeightField base;
    int degree = 0;
    double miss = 0; ///< The root mean square, on the band.
    double peak = 0; ///< Of the surface above it.
};

Fit fitOf(const HeightField& surface, const Indices& band, int degree)
{
    Eigen::MatrixXd terms(band.size(), (degree + 1) * (degree + 2) / 2);
    Eigen::VectorXd heights(band.size());
    for (const int i : indicesOf(band)) {
        forTerms(surface, surface.x(band[i] % surface.columns), surface.y(band[i] / surface.columns), degree,
                 [&](int term, double value) { terms(i, term) = value; });
        heights[i] = surface.heights[band[i]];
    }
    const Eigen::VectorXd factors = terms.colPivHouseholderQr().solve(heights);
    Fit fit{surface.with([&](double x, double y) {
                double sum = 0;
                forTerms(surface, x, y, degree, [&](int term, double value) { sum += factors[term] * value; });
                return sum;
            }),
            degree, (terms * factors - heights).norm() / std::sqrt(band.size())};
    for (const double height : (surface - fit.base).heights)
        fit.peak = std::fmax(fit.peak, std::abs(height));
    return fit;
}

} // namespace

HeightField baseSurfaceOf(const HeightField& surface)
{
    const Indices band = bandOf(surface);
    std::vector<Fit> fits;
    Interval peaks;
    for (int degree = 1; degree <= highestDegree; ++degree) {
        fits.push_back(fitOf(surface, band, degree));
        peaks.add(fits.back().peak);
    }
    return maxBy(fits,
                 [&](const Fit& fit) {
                     return -std::max(fit.miss, closeEnough * peaks.low) * std::pow(gainPerDegree, fit.degree);
                 })
        .base;
}

std::vector<bool> outsideOf(const HeightField& surface)
{
    const auto isUnknown = [&](int node) { return std::isnan(surface.heights[node]); };
    return mapped(stepsFrom(surface, filtered(borderOfGrid(surface.columns, surface.rows), isUnknown), isUnknown),
                  [](int steps) { return steps != unreached; });
}

HeightField withGapsFilled(HeightField relief)
{
    const auto isKnown = [&](int node) { return !std::isnan(relief.heights[node]); };
    const Indices nodes = indicesOf(relief.heights);
    const Indices steps = stepsFrom(relief, filtered(nodes, isKnown), [](int) { return true; });
    Indices gaps = filtered(nodes, std::not_fn(isKnown));
    sortBy(gaps, [&](int node) { return steps[node]; });
    for (const int node : gaps) {
        double sum = 0;
        int count = 0;
        forNeighbours(relief, node, [&](int next) {
            if (steps[next] < steps[node]) {
                sum += relief.heights[next];
                ++count;
            }
        });
        relief.heights[node] = decayPerNode * sum / std::max(count, 1);
    }
    return relief;
}

} // namespace cognate::pieces
