// Usage: freeform_benchmark [FOLDER] [--benchmark_...]. The folder's STEP files are read in this process, so
// they must be sound; by default they are the sample parts.

#include "core/analysis/analysis.h"
#include "core/io/file_format.h"
#include "core/io/model_reader.h"
#include "core/model/model.h"
#include "core/reuse/freeform/fourier.h"
#include "core/reuse/freeform/separation.h"
#include "resources/samples/sample_library.h"
#include "tests/benchmarks/timing.h"

#include <QDirIterator>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <ctime>

using namespace cognate;
using namespace cognate::pieces;

namespace {

/// All that the window computes when the cut-off moves.
void preview(const Scan& scan, double cutoff)
{
    const Separation separation = separate(scan, cutoff);
    benchmark::DoNotOptimize(meshOf(separation.base));
    benchmark::DoNotOptimize(meshOf(separation.relief));
    benchmark::DoNotOptimize(spectrumOf(scan.surface - scan.base));
}

void previewAgainstOpening(benchmark::State& state, const QString& folder)
{
    const auto rippledDome = [](double x, double y) {
        return 3 * std::exp(-(x * x + y * y) / 100) + 0.2 * std::cos(x) - (x * x + y * y) / 400;
    };
    const Scan scan = scanOf({.heights = gridOver(80, 80, finestGrid).with(rippledDome)}, 64);
    std::vector<double> reading;
    std::vector<double> opening;
    std::vector<double> previews;
    for ([[maybe_unused]] const auto iteration : state)
        for (QDirIterator walk(folder, modelFilePatterns(), QDir::Files, QDirIterator::Subdirectories);
             walk.hasNext();) {
            const QString path = walk.next();
            Model model;
            try {
                reading.push_back(tests::processorSecondsOf([&] { model = readModel(path); }));
            } catch (const std::runtime_error& error) {
                std::fprintf(stderr, "%s: %s\n", qPrintable(path), error.what());
                continue;
            }
            opening.push_back(reading.back() +
                              tests::processorSecondsOf([&] { benchmark::DoNotOptimize(analyse(model)); }));
            previews.push_back(tests::processorSecondsOf([&] { preview(scan, 5 + sizeOf(previews) % 100); }));
        }
    if (opening.empty())
        return state.SkipWithError("The folder has no STEP file that can be read.");
    state.counters = {{"files", sizeOf(opening)},
                      {"preview_ms", 1000 * tests::medianOf(previews)},
                      {"preview:read", tests::medianOf(previews) / tests::medianOf(reading)},
                      {"preview:open", tests::medianOf(previews) / tests::medianOf(opening)}};
}

} // namespace

int main(int argc, char* argv[])
{
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir scratch;
    const QString folder = argc > 1 ? QFile::decodeName(argv[1]) : scratch.path();
    if (argc == 1)
        samples::writeSampleLibrary(folder);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("64 x 64 preview against the median part", previewAgainstOpening, folder)
        ->Iterations(1);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
