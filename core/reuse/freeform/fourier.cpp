#include "core/reuse/freeform/fourier.h"

#include "core/base/fault.h"

#include <unsupported/Eigen/FFT>

namespace cognate::pieces {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Bounds the subsamples along a side of a cell, and so the cost of a signature.
constexpr double mostSubsamples = 8;

using Waves = std::vector<std::complex<double>>;

/// The order of the Butterworth filter: steep enough to part a texture from a swell, and too gentle to ring.
constexpr int filterOrder = 6;

/// The width of a ring, in radians of phase over a feature's spread. A lone bump fills four rings, and a dozen ribs
/// reach the last.
constexpr double ringWidth = 0.75;
constexpr int signatureGrid = 256;
/// The mean move, in rings, at which two signatures are 1/e alike.
constexpr double ringsApart = 4;

/// Transforms every row, mirrored at both ends, and gives the result with rows and columns swapped. The transform of a
/// mirrored row is real, so two rows travel as one complex row.
std::vector<double> transformRows(const std::vector<double>& values, int columns, int rows, Eigen::FFT<double>& fft)
{
    const int period = 2 * (columns - 1);
    Waves mirrored(period);
    Waves waves(period);
    std::vector<double> swapped(values.size());
    for (int row = 0; row < rows; row += 2) {
        const int partner = std::min(row + 1, rows - 1);
        for (int i = 0; i < columns; ++i)
            mirrored[i] = mirrored[(period - i) % period] = {values[row * columns + i], values[partner * columns + i]};
        fft.fwd(waves.data(), mirrored.data(), period);
        for (int i = 0; i < columns; ++i) {
            swapped[i * rows + partner] = waves[i].imag() / std::sqrt(period);
            swapped[i * rows + row] = waves[i].real() / std::sqrt(period);
        }
    }
    return swapped;
}

/// The Fourier transform of the mirrored field, which is its own inverse. Node (i, j) is the wave with i half periods
/// across the width and j along the length.
HeightField mirroredTransform(HeightField field)
{
    thread_local Eigen::FFT<double> fft; // It keeps its plans.
    field.heights =
        transformRows(transformRows(field.heights, field.columns, field.rows, fft), field.rows, field.columns, fft);
    return field;
}

/// The spatial frequency of a node of the transform, in waves per millimetre.
double frequencyAt(const HeightField& field, int column, int row)
{
    const double across = column / field.width;
    const double along = row / field.length;
    return std::sqrt(across * across + along * along) / 2;
}

/// The centre of the squared heights, and their root mean square distance from it.
std::pair<Vec3, double> spreadOf(const HeightField& relief)
{
    double energy = 0;
    Vec3 first;
    double second = 0;
    for (int row = 0; row < relief.rows; ++row)
        for (int column = 0; column < relief.columns; ++column) {
            const double weight = relief.at(column, row) * relief.at(column, row);
            const Vec3 node{relief.x(column), relief.y(row)};
            energy += weight;
            first += node * weight;
            second += dot(node, node) * weight;
        }
    if (energy == 0)
        return {};
    const Vec3 centre = first / energy;
    return {centre, std::sqrt(std::max(second / energy - dot(centre, centre), 0.0))};
}

/// Resamples a relief on a square grid, with zeros around it. Each cell sums several samples, against aliasing.
Waves padded(const HeightField& relief, const Vec3& centre, double step)
{
    const int parts =
        static_cast<int>(std::ceil(std::min(step / std::min(relief.stepX(), relief.stepY()), mostSubsamples))) + 1;
    const auto positionOf = [&](int node, int part) {
        return (node - signatureGrid / 2.0 + (part + 0.5) / parts) * step;
    };
    Waves cells(static_cast<size_t>(signatureGrid) * signatureGrid);
    for (int j = 0; j < signatureGrid * parts; ++j)
        if (const double y = centre.y + positionOf(j / parts, j % parts); std::abs(y) <= relief.length / 2)
            for (int i = 0; i < signatureGrid * parts; ++i)
                if (const double x = centre.x + positionOf(i / parts, i % parts); std::abs(x) <= relief.width / 2)
                    cells[j / parts * signatureGrid + i / parts] += relief.heightAt(x, y);
    return cells;
}

void transformSquare(Waves& cells)
{
    Eigen::FFT<double> fft;
    Waves waves(signatureGrid);
    Waves swapped(cells.size());
    for (int pass = 0; pass < 2; ++pass) {
        for (int row = 0; row < signatureGrid; ++row) {
            fft.fwd(waves.data(), &cells[row * signatureGrid], signatureGrid);
            for (int i = 0; i < signatureGrid; ++i)
                swapped[i * signatureGrid + row] = waves[i];
        }
        cells.swap(swapped);
    }
}

} // namespace

HeightField lowPass(const HeightField& field, double cutoff)
{
    HeightField waves = mirroredTransform(field);
    for (int row = 0; row < field.rows; ++row)
        for (int column = 0; column < field.columns; ++column)
            waves.at(column, row) /= 1 + std::pow(frequencyAt(field, column, row) * cutoff, filterOrder);
    return mirroredTransform(std::move(waves));
}

std::vector<Band> spectrumOf(const HeightField& field)
{
    const HeightField waves = mirroredTransform(field);
    std::vector<double> energies(std::max(field.columns, field.rows));
    for (int row = 0; row < field.rows; ++row)
        for (int column = 0; column < field.columns; ++column)
            if (const long ring = std::lround(frequencyAt(field, column, row) * 2 * field.size());
                ring < sizeOf(energies))
                energies[ring] += std::pow(waves.at(column, row), 2) * (row > 0 ? 2 : 1) * (column > 0 ? 2 : 1);
    std::vector<Band> bands;
    for (int ring = 1; ring < sizeOf(energies); ++ring)
        bands.push_back(
            {2 * field.size() / ring, std::sqrt(energies[ring] / (4.0 * (field.columns - 1) * (field.rows - 1)))});
    return bands;
}

Signature signatureOf(const HeightField& relief)
{
    Signature rings(signatureRings);
    const auto [centre, spread] = spreadOf(relief);
    if (spread == 0)
        return rings;
    // With this step the last ring is the highest frequency that the grid holds.
    Waves cells = padded(relief, centre, pi * spread / (signatureRings * ringWidth));
    transformSquare(cells);

    const auto folded = [](int index) { return std::min(index, signatureGrid - index); };
    for (int cell = 1; cell < sizeOf(cells); ++cell) {
        const double radius =
            std::hypot(folded(cell % signatureGrid), folded(cell / signatureGrid)) * signatureRings * 2 / signatureGrid;
        // Shared between the two nearest rings, so that a wave cannot jump from one to the other.
        const int inner = static_cast<int>(radius);
        for (const int ring : {inner, inner + 1})
            if (ring < signatureRings)
                rings[ring] += std::norm(cells[cell]) * (1 - std::abs(radius - ring));
    }
    const double sum = sumOf(rings, [](double energy) { return std::sqrt(energy); });
    return mapped(rings, [&](double energy) { return sum > 0 ? std::sqrt(energy) / sum : 0; });
}

double similarityOf(const Signature& a, const Signature& b)
{
    COGNATE_REQUIRE(a.size() <= b.size());
    double carried = 0;
    double moved = 0;
    for (const int ring : indicesOf(a)) {
        carried += a[ring] - b[ring];
        moved += std::abs(carried);
    }
    return std::exp(-moved / ringsApart);
}

} // namespace cognate::pieces
