// Usage: recognition_benchmark [FOLDER] [--benchmark_...]. The folder's STEP files are read in this process, so they
// must be sound; by default they are the sample parts. Each counter is a ratio to a baseline that is timed alongside.

#include "core/base/error.h"
#include "core/features/recognition.h"
#include "core/io/file_format.h"
#include "core/io/model_reader.h"
#include "core/model/face_graph_builder.h"
#include "resources/samples/modelling.h"
#include "resources/samples/sample_library.h"

#include <QDirIterator>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <cstdio>
#include <ctime>

namespace cognate {
namespace {

/// Adds the processor time that `work` takes to `seconds`, and gives its result.
auto timed(double& seconds, const auto& work)
{
    const std::clock_t start = std::clock();
    auto result = work();
    seconds += static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    return result;
}

struct RecognitionTime {
    double graph = 0;
    double features = 0;

    void add(const TopoDS_Shape& shape)
    {
        const FaceGraph faces = timed(graph, [&] { return buildFaceGraph(shape); });
        benchmark::DoNotOptimize(timed(features, [&] { return recogniseFeatures(faces); }));
    }
    [[nodiscard]] double total() const { return graph + features; }
};

void recognitionAgainstReading(benchmark::State& state, const QString& folder)
{
    double reading = 0;
    RecognitionTime recognition;
    int files = 0;
    for ([[maybe_unused]] const auto iteration : state)
        for (QDirIterator walk(folder, modelFilePatterns(), QDir::Files, QDirIterator::Subdirectories); walk.hasNext();)
            try {
                const QString path = walk.next();
                recognition.add(timed(reading, [&] { return readModel(path); }).shape);
                ++files;
            } catch (const Error& error) {
                std::fprintf(stderr, "%s: %s\n", qPrintable(walk.filePath()), error.what());
            }
    if (files == 0)
        return state.SkipWithError("The folder has no STEP file that can be read.");
    state.counters = {{"files", {1.0 * files, benchmark::Counter::kAvgIterations}},
                      {"read_s", {reading, benchmark::Counter::kAvgIterations}},
                      {"graph:read", recognition.graph / reading},
                      {"features:read", recognition.features / reading},
                      {"both:read", recognition.total() / reading}};
}

/// Holes in rows of 20. They are all equal, or else of so many diameters that no array forms among neighbours.
samples::Shape perforatedPlate(int holes, bool equal)
{
    constexpr int perRow = 20;
    samples::Shapes drills;
    for (int hole = 0; hole < holes; ++hole) {
        const auto [row, column] = std::div(hole, perRow);
        drills.push_back(
            samples::cylinder({10.0 + 10 * column, 10.0 + 10 * row, 0}, equal ? 5 : 2 + 0.05 * (hole % 97), 3));
    }
    return samples::minus(samples::box({}, {10.0 * perRow + 10, 10.0 * holes / perRow + 10, 3}), drills);
}

/// Ratios of 10 mean that the cost is linear, and of 100 that it is quadratic.
void tenTimesTheHoles(benchmark::State& state, bool equal)
{
    const samples::Shape smallPlate = perforatedPlate(200, equal);
    const samples::Shape largePlate = perforatedPlate(2000, equal);
    RecognitionTime small;
    RecognitionTime large;
    for ([[maybe_unused]] const auto iteration : state) {
        small.add(smallPlate);
        large.add(largePlate);
    }
    state.counters = {{"graph_2000:200", large.graph / small.graph},
                      {"features_2000:200", large.features / small.features},
                      {"both_2000:200", large.total() / small.total()}};
}

} // namespace
} // namespace cognate

int main(int argc, char* argv[])
{
    using namespace cognate;
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir scratch;
    const QString folder = argc > 1 ? QFile::decodeName(argv[1]) : scratch.path();
    if (argc == 1)
        samples::writeSampleLibrary(folder);

    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("recognition against reading", recognitionAgainstReading, folder)->Iterations(1);
    benchmark::RegisterBenchmark("ten times the equal holes", tenTimesTheHoles, true)->Iterations(5);
    benchmark::RegisterBenchmark("ten times the unequal holes", tenTimesTheHoles, false)->Iterations(5);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
