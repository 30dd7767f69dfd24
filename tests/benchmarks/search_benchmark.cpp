// Usage: cognate-search-benchmark [FOLDER]. The folder's STEP files are read in this process, so they must be sound; by
// default they are the sample parts. Each counter is a ratio to opening the median one, timed alongside.

#include "core/base/archive.h"
#include "core/io/model_reader.h"
#include "core/library/search/search.h"
#include "resources/samples/sample_library.h"

#include <QDirIterator>
#include <QElapsedTimer>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <clocale>
#include <random>
#include <sys/resource.h>

namespace cognate {
namespace {

constexpr int storedParts = 100'000;

QString medianFileIn(const QString& folder)
{
    std::vector<QFileInfo> files;
    for (QDirIterator walk(folder, {"*.step", "*.stp"}, QDir::Files, QDirIterator::Subdirectories); walk.hasNext();)
        files.push_back(walk.nextFileInfo());
    sortBy(files, &QFileInfo::size);
    return files.at(files.size() / 2).filePath();
}

/// A library of variations on one descriptor. A scan costs the same whatever their values.
void fillWithVariations(const Library& library, const Analysis& model)
{
    library.store({.path = "/model", .hash = "model"}, &model);
    const Database& database = library.database();
    std::mt19937 random(1);
    database.transaction([&] {
        for (int part = 1; part < storedParts; ++part) {
            ShapeDescriptor descriptor = model.descriptor;
            for (std::uint8_t& value : descriptor.harmonics)
                value += random() % 8;
            const QString hash = QString::number(part);
            database.run("INSERT INTO files VALUES (?, 0, 0, ?, ?, '')",
                         {"/cad/" + hash + ".step", hash, analysisVersion});
            database.run("INSERT INTO models VALUES (?, ?, ?, 'part', '', '', '')", {hash, analysisVersion, hash});
            database.run("INSERT INTO descriptors VALUES (?, ?)", {hash, archive::pack(descriptor)});
        }
    });
}

double secondsOf(const std::function<void()>& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

void rankingAgainstOpening(benchmark::State& state, const QString& file, const QString& libraryPath)
{
    const Analysis query = analyse(readModel(file));
    const Library library(libraryPath, Library::IfMissing::Create);
    fillWithVariations(library, query);
    SearchIndex index;
    const double loading = secondsOf([&] { index = loadSearchIndex(library); });

    double opening = 0;
    double ranking = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        opening += secondsOf([&] { benchmark::DoNotOptimize(readModel(file)); });
        ranking += secondsOf([&] { benchmark::DoNotOptimize(search(library, index, {}, &query)); });
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters = {{"parts", 1.0 * sizeOf(index.entries)},
                      {"open_s", {opening, benchmark::Counter::kAvgIterations}},
                      {"rank:open", ranking / opening},
                      {"load:open", loading * static_cast<double>(state.iterations()) / opening},
                      {"peak_MB", static_cast<double>(usage.ru_maxrss) / 1024}};
}

} // namespace
} // namespace cognate

int main(int argc, char* argv[])
{
    using namespace cognate;
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    const QTemporaryDir scratch;
    const QString folder = argc > 1 ? QFile::decodeName(argv[1]) : scratch.path();
    if (argc == 1)
        samples::writeSampleLibrary(folder);

    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("ranking against opening", rankingAgainstOpening, medianFileIn(folder),
                                 scratch.filePath("library.db"))
        ->Iterations(20);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
