#include "core/reuse/freeform/base_surface.h"

#include "core/base/fault.h"

#include <Eigen/QR>

#include <deque>

namespace cognate::pieces {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// The least width of the band along the outline, in nodes.
constexpr double leastBandNodes = 2;
/// The width of that band, as a share of the shorter side.
constexpr double bandShare = 0.07;
/// A band alone cannot hold a higher degree steady in its middle.
constexpr int highestDegreeOnBand = 6;
constexpr int highestDegree = 8;
/// Bends are measured over this share of the longer side, which evens out the triangles of a mesh.
constexpr double bendSpan = 0.03;
/// The surface is calm where it bends by less than this share of its sharpest bend.
constexpr double calmBend = 0.02;
/// A fit that misses the calm surface by more than this share of the feature's height has caught part of the feature.
constexpr double calmMiss = 0.002;
/// How many times better a degree must follow the band than the one below. Else it would follow the feature's skirts.
constexpr double gainPerDegree = 1.8;
/// Fits that miss by less than this share of the feature's height are equally good.
constexpr double closeEnough = 5e-4;
/// A node is an outlier if it misses by so many times the miss at this quantile.
constexpr double outlierFactor = 2.5;
constexpr double usualQuantile = 0.8;
constexpr int trimmingRounds = 3;
constexpr int mostFittedNodes = 1500;
/// The share of its neighbours' height that a filled node keeps.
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
    const double width = std::max(bandShare * std::min(surface.columns, surface.rows), leastBandNodes);
    return filtered(indicesOf(depth),
                    [&](int node) { return depth[node] <= width && !std::isnan(surface.heights[node]); });
}

/// The band, and all that can be reached from it without climbing onto the feature.
Indices calmAround(const HeightField& relief, const Indices& band)
{
    const int span = std::max(static_cast<int>(bendSpan * std::max(relief.columns, relief.rows)), 1);
    std::vector<double> bends(relief.heights.size());
    for (int j = span; j + span < relief.rows; ++j)
        for (int i = span; i + span < relief.columns; ++i)
            bends[j * relief.columns + i] =
                std::fmax(std::abs(relief.at(i - span, j) + relief.at(i + span, j) - 2 * relief.at(i, j)) +
                              std::abs(relief.at(i, j - span) + relief.at(i, j + span) - 2 * relief.at(i, j)),
                          0);
    const double limit = calmBend * maxBy(bends, std::identity());
    const Indices steps =
        stepsFrom(relief, band, [&](int node) { return bends[node] <= limit && !std::isnan(relief.heights[node]); });
    return filtered(indicesOf(steps), [&](int node) { return steps[node] != unreached; });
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
    double miss = 0; ///< The root mean square residual at the fitted nodes.
    double peak = 0; ///< The greatest distance of the surface from the fit.
};

/// 0 for each miss that is far above the usual, as where the feature reaches the border, and 1 for the others.
Eigen::VectorXd withoutOutliers(const Eigen::ArrayXd& misses)
{
    COGNATE_REQUIRE(misses.size() > 0);
    std::vector<double> sorted(misses.begin(), misses.end());
    const auto usual = sorted.begin() + static_cast<int>(usualQuantile * sizeOf(sorted));
    std::nth_element(sorted.begin(), usual, sorted.end());
    return (misses <= outlierFactor * *usual).cast<double>();
}

Fit fitOf(const HeightField& surface, const Indices& nodes, int degree)
{
    Eigen::MatrixXd terms(nodes.size(), (degree + 1) * (degree + 2) / 2);
    Eigen::VectorXd heights(nodes.size());
    for (const int i : indicesOf(nodes)) {
        forTerms(surface, surface.x(nodes[i] % surface.columns), surface.y(nodes[i] / surface.columns), degree,
                 [&](int term, double value) { terms(i, term) = value; });
        heights[i] = surface.heights[nodes[i]];
    }
    Eigen::VectorXd factors;
    Eigen::ArrayXd misses;
    for (int round = 0; round <= trimmingRounds; ++round) {
        const Eigen::VectorXd kept =
            round == 0 ? Eigen::VectorXd::Ones(heights.size()).eval() : withoutOutliers(misses);
        factors = (kept.asDiagonal() * terms).colPivHouseholderQr().solve(kept.cwiseProduct(heights));
        misses = (terms * factors - heights).array().abs();
    }
    Fit fit{surface.with([&](double x, double y) {
                double sum = 0;
                forTerms(surface, x, y, degree, [&](int term, double value) { sum += factors[term] * value; });
                return sum;
            }),
            degree, withoutOutliers(misses).cwiseProduct(misses.matrix()).norm() / std::sqrt(nodes.size())};
    for (const double height : (surface - fit.base).heights)
        fit.peak = std::fmax(fit.peak, std::abs(height));
    return fit;
}

Fit simplestFit(const HeightField& surface, const Indices& nodes, int highest)
{
    // The nodes are thinned by the golden ratio, which unlike a fixed stride cannot alias with the length of a row.
    const double share = 1.0 * mostFittedNodes / std::max(sizeOf(nodes), 1);
    const Indices some = filtered(nodes, [&](int node) { return std::fmod(node * std::numbers::phi, 1.0) < share; });
    std::vector<Fit> fits;
    Interval peaks;
    for (int degree = 1; degree <= highest; ++degree) {
        fits.push_back(fitOf(surface, some, degree));
        peaks.add(fits.back().peak);
    }
    return maxBy(fits, [&](const Fit& fit) {
        return -std::max(fit.miss, closeEnough * peaks.low) * std::pow(gainPerDegree, fit.degree);
    });
}

} // namespace

HeightField baseSurfaceOf(const HeightField& surface)
{
    const Indices band = bandOf(surface);
    const Fit rough = simplestFit(surface, band, highestDegreeOnBand);
    const Indices calm = calmAround(surface - rough.base, band);
    if (calm.size() < 3 * band.size() / 2)
        return rough.base;
    const Fit close = simplestFit(surface, calm, highestDegree);
    return close.miss <= std::max(calmMiss * close.peak, rough.miss) ? close.base : rough.base;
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
