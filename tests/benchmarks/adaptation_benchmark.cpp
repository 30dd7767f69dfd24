// Usage: adaptation_benchmark [FOLDER]. Each folder in it holds a query.step and a candidate.step; by default
// two pairs are generated. Each counter is a ratio to opening the two files, timed alongside.

#include "core/io/model_reader.h"
#include "core/io/step/step_writer.h"
#include "core/reuse/adapt/adapter.h"
#include "core/reuse/adapt/pairing.h"
#include "core/reuse/adapt/quick_shape.h"
#include "resources/samples/modelling.h"
#include "tests/benchmarks/timing.h"

#include <QDir>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <ctime>

namespace cognate {
namespace {

using tests::processorSecondsOf;

using namespace samples;

/// A channel of ten faces, with pockets of five faces and holes in its floor.
Shape pocketedChannel(int pockets)
{
    Shapes cuts;
    for (int pocket = 0; pocket < pockets; ++pocket) {
        const auto [row, column] = std::div(pocket, 7);
        cuts.push_back(box({20.0 + 24 * column, 10.0 + 24 * row, 6}, {12, 8.0 + column, 2}));
        cuts.push_back(cylinder({36.0 + 24 * column, 14.0 + 24 * row, 0}, 3, 8));
    }
    return minus(quickShape("u-profile", {200, 180, 60, 8}), cuts);
}

QString writePair(const QString& folder, const Shape& query, const Shape& candidate)
{
    QDir().mkpath(folder);
    writeStep({moved(query, {5, 6, 7}, unit({1, 2, 3}), 1)}, folder + "/query.step");
    writeStep({candidate}, folder + "/candidate.step");
    return folder;
}

void adaptationAgainstOpening(benchmark::State& state, const QStringList& folders, const QString& output)
{
    double opening = 0;
    double describing = 0;
    double pairing = 0;
    double adapting = 0;
    double writing = 0;
    int faces = 0;
    for ([[maybe_unused]] const auto iteration : state)
        for (const QString& folder : folders) {
            std::vector<Model> models;
            std::vector<DimensionedPart> parts;
            AdaptedPart result;
            opening += processorSecondsOf([&] {
                models = {readModel(folder + "/query.step"), readModel(folder + "/candidate.step")};
            });
            describing += processorSecondsOf([&] { parts = {dimensioned(models[0]), dimensioned(models[1])}; });
            pairing +=
                processorSecondsOf([&] { benchmark::DoNotOptimize(pairFaces(parts[0].layout, parts[1].layout)); });
            adapting += processorSecondsOf([&] { result = adapt(parts.data(), parts[1], {}); });
            writing += processorSecondsOf([&] { writeStep({result.result.value().model.shape}, output); });
            faces = std::max(faces, sizeOf(parts[1].layout.graph.fileFaces));
        }
    state.counters = {{"most_faces", faces},
                      {"pair:open", (describing + pairing) / opening},
                      {"write:open", writing / opening},
                      {"whole:open", (opening + describing + adapting + writing) / opening}};
}

} // namespace
} // namespace cognate

int main(int argc, char* argv[])
{
    using namespace cognate;
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir scratch;
    const Shape channel = quickShape("u-profile", {230, 200, 50, 9});
    QStringList pairs;
    if (argc == 1)
        pairs << writePair(scratch.filePath("small"), channel, pocketedChannel(3));
    else
        for (const QFileInfo& folder :
             QDir(QFile::decodeName(argv[1])).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
            pairs << folder.filePath();
    const QStringList large{writePair(scratch.filePath("large"), channel, pocketedChannel(49))};

    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("adaptation against opening", adaptationAgainstOpening, pairs,
                                 scratch.filePath("out.step"))
        ->Iterations(5);
    benchmark::RegisterBenchmark("ten faces with three hundred", adaptationAgainstOpening, large,
                                 scratch.filePath("out.step"))
        ->Iterations(3);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
