#include "core/io/step/step_reader.h"
#include "core/library/model_lookup.h"
#include "core/patterns/mining.h"
#include "core/picture/camera.h"
#include "tests/benchmarks/timing.h"
#include "tests/patterns/designs.h"
#include "tests/patterns/plain_clustering.h"
#include "tests/support/scratch.h"

#include <QFile>

#include <STEPControl_Reader.hxx>

#include <benchmark/benchmark.h>

#include <clocale>

namespace cognate::tests {
namespace {

double secondsToMerelyRead(const QString& file)
{
    return secondsOf([&] {
        STEPControl_Reader reader;
        reader.ReadFile(QFile::encodeName(file).constData());
        reader.TransferRoots();
        benchmark::DoNotOptimize(reader.OneShape());
    });
}

void indexingAgainstReading(benchmark::State& state, const QString& folder)
{
    const Scratch scratch;
    const QString path = scratch / "library.db";
    const QStringList files = stepFilesIn(folder);
    for ([[maybe_unused]] const auto iteration : state) {
        const std::vector<double> reading = mapped(files, secondsToMerelyRead);
        const Cost first = costOfCommand({"index", folder, "--library", path});
        const Cost second = costOfCommand({"index", folder, "--library", path});
        std::vector<double> searching;
        std::vector<double> opening;
        for (const int file : indicesOf(files)) {
            // What the window does before it draws.
            opening.push_back(secondsOf([&] {
                Worker worker;
                benchmark::DoNotOptimize(overviewCamera(analysisOfFile(Library(path), files[file], worker).mesh));
            }));
            if (file % 20 == 0)
                searching.push_back(costOfCommand({"search", files[file], "--library", path}).seconds /
                                    costOfCommand({"info", files[file]}).seconds);
        }
        const double allReading = sumOf(reading, std::identity());
        state.counters = {{"files", files.size()},
                          {"index_s", first.seconds},
                          {"index:read", first.seconds / allReading},
                          {"second:first", second.seconds / first.seconds},
                          {"search:open", medianOf(searching)},
                          {"show:read", sumOf(opening, std::identity()) / allReading},
                          {"library_MB", static_cast<double>(QFile(path).size()) / 1e6}};
    }
}

void assemblyAgainstOpening(benchmark::State& state, const QString& folder)
{
    for ([[maybe_unused]] const auto iteration : state)
        state.counters["analyse:open"] = medianOf(mapped(stepFilesIn(folder), [](const QString& file) {
            return costOfCommand({"assembly", file}).seconds / costOfCommand({"info", file}).seconds;
        }));
}

/// The reference does only the coarse clustering. It is compared with the whole of mining.
void miningAgainstPlainClustering(benchmark::State& state)
{
    MiningOptions options;
    options.minimumExactFrequency = 1;
    options.definiteOnly = false; // Otherwise many of the random regions would take no part.
    std::mt19937 random(1);
    std::vector<MinedModel> models;
    for (qint64 regions = 0; regions < state.range();) {
        models.push_back(blockWith(QString::number(models.size()), {randomDesign(random)}));
        regions += countOf(candidateRegions(models.back().tree),
                           [&](const Region& region) { return region.complexity >= options.minimumComplexity; });
    }
    for ([[maybe_unused]] const auto iteration : state) {
        Catalogue catalogue;
        const double mining = secondsOf([&] { catalogue = minePatterns(models, options); });
        std::map<QByteArray, WeightedTree> distinct;
        for (const Instance& instance : catalogue.instances)
            if (catalogue.verdictOn(instance) == RegionVerdict::Kept)
                ++distinct.try_emplace(coarseKey(instance.tree), WeightedTree{&instance.tree, 0}).first->second.weight;
        const auto trees = mapped(distinct, [](const auto& entry) { return entry.second; });
        Clustering ours;
        const double clustering =
            secondsOf([&] { ours = TreeClusterer().cluster(trees, {}, {}, options.mostExactTrees, {}); });
        state.counters = {{"distinct", sizeOf(trees)},
                          {"clusters", sizeOf(ours.clusters)},
                          {"mining_s", mining},
                          {"clustering_s", clustering}};
        if (qEnvironmentVariableIsSet("COGNATE_SKIP_REFERENCE")) // It takes minutes.
            continue;

        std::vector<Indices> expected;
        const double plainly = secondsOf([&] {
            const auto flat = mapped(trees, [](const WeightedTree& item) { return FlatTree(*item.tree, {}); });
            expected = clusterPlainly(mapped(trees, &WeightedTree::weight),
                                      [&](int a, int b) { return treeDistance(flat[a], flat[b], {}); }, {});
        });
        if (mapped(ours.clusters, &Cluster::items) != expected)
            return state.SkipWithError("The clusters differ from the reference's.");
        state.counters["plain:mining"] = plainly / mining;
        state.counters["plain:clustering"] = plainly / clustering;
    }
}

} // namespace
} // namespace cognate::tests

int main(int argc, char* argv[])
{
    using namespace cognate::tests;
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    cognate::silenceOpenCascade();
    const QStringList folders = QCoreApplication::arguments().mid(1);
    benchmark::SetDefaultTimeUnit(benchmark::kSecond);
    if (!folders.isEmpty())
        benchmark::RegisterBenchmark("indexing against reading", indexingAgainstReading, folders[0])->Iterations(1);
    if (folders.size() > 1)
        benchmark::RegisterBenchmark("assemblies against opening", assemblyAgainstOpening, folders[1])->Iterations(1);
    benchmark::RegisterBenchmark("mining against plain clustering", miningAgainstPlainClustering)
        ->Arg(10'000)
        ->Iterations(1);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
