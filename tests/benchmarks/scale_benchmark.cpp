#include "core/base/archive.h"
#include "core/io/model_reader.h"
#include "core/io/step/step_writer.h"
#include "core/library/indexer.h"
#include "core/search/face_search.h"
#include "core/search/search.h"
#include "resources/samples/showpieces.h"
#include "tests/benchmarks/timing.h"
#include "tests/patterns/designs.h"
#include "tests/support/scratch.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <benchmark/benchmark.h>

#include <clocale>

namespace cognate::tests {
namespace {

/// As another part of the same family would differ.
ShapeDescriptor varied(ShapeDescriptor descriptor, std::mt19937& random)
{
    std::normal_distribution<float> noise;
    const auto vary = [&](auto& values, float by) {
        for (float& value : values)
            value += by * noise(random);
    };
    for (std::uint8_t& value : descriptor.harmonics)
        value += random() % 8;
    vary(descriptor.proportions, 0.15F);
    vary(descriptor.solidity, 0.1F);
    vary(descriptor.outline, 0.08F);
    descriptor.surfaces[0] *= std::exp(-std::abs(0.1F * noise(random)));
    descriptor.signature += 0.15F * noise(random);
    return descriptor;
}

/// Two regions from an endless stock, of which the n-th is used about 1/n as often as the first, in a few sizes.
FeatureTree generatedTree(std::mt19937& random)
{
    Designs designs;
    while (designs.size() < 2) {
        std::mt19937 ofDesign(static_cast<unsigned>(std::exp(std::uniform_real_distribution(0.0, 16.0)(random))));
        designs.push_back(randomDesign(ofDesign));
        designs.back().feature.boxVolume *= 1 + random() % 5;
    }
    return blockWith({}, designs).tree;
}

/// Adds parts that have descriptors and trees, but no files or meshes.
void growTo(int parts, const Library& library, const std::vector<ShapeDescriptor>& families)
{
    const Database& database = library.database();
    database.run("PRAGMA cache_size = -1000000");
    std::mt19937 random(parts);
    database.transaction([&] {
        for (int part = database.value("SELECT count(*) FROM files").toInt(); part < parts; ++part) {
            const QString hash = QCryptographicHash::hash(QByteArray::number(part), QCryptographicHash::Sha256).toHex();
            const QString name = QString("Part %1").arg(part, 7, 10, QChar('0'));
            database.run("INSERT INTO files VALUES (?, 0, 0, ?, ?, '')",
                         {"/projects/cad/released/" + name + ".step", hash, analysisVersion});
            database.run("INSERT INTO models VALUES (?, ?, ?, 'part', ?, '', ?)",
                         {hash, analysisVersion, hash.left(32), name, archive::pack(generatedTree(random))});
            database.run("INSERT INTO descriptors VALUES (?, ?)",
                         {hash, archive::pack(varied(families[random() % families.size()], random))});
        }
    });
    database.run("PRAGMA wal_checkpoint(TRUNCATE)");
}

void commandsOnParts(benchmark::State& state, const QString& folder, const QString& path, const QString& command)
{
    static const std::vector<ShapeDescriptor> families = [&] {
        indexFolders(path + ".families", {folder});
        const SearchIndex index = loadSearchIndex(Library(path + ".families"));
        return mapped(index.files(), [&](int file) { return index.descriptor(file); });
    }();
    std::vector<QString> files = mapped(stepFilesIn(folder), std::identity());
    sortBy(files, [](const QString& file) { return QFileInfo(file).size(); });
    const QString median = files.at(files.size() / 2);
    const Library library(path, Library::IfMissing::Create);
    growTo(static_cast<int>(state.range()), library, families);
    for ([[maybe_unused]] const auto iteration : state) {
        const auto typical = [](const QStringList& words) {
            return medianOf(mapped(Indices(5), [&](int) { return costOfCommand(words).seconds; }));
        };
        // The first command after a change also makes the library's image.
        const QStringList search{"search", median, "--library", path};
        state.counters["first_search_s"] = costOfCommand(search).seconds;
        state.counters["search:info"] = typical(search) / typical({"info", median});
        const Cost cost = costOfCommand({command, "--library", path});
        state.counters[command.toStdString() + "_s"] = cost.seconds;
        state.counters[command.toStdString() + "_MB"] = cost.peakMegabytes;
    }
}

/// Returns the picks that a part offers, by the method that finds them: its holes, a region, and two faces that meet.
std::map<std::string, Indices> picksOn(const Analysis& part)
{
    std::map<std::string, Indices> picks;
    for (const int feature : indicesOf(part.tree.features)) {
        const Indices faces = part.tree.fileFacesOf({feature});
        if (interfacePicked(part.graph, part.tree, faces))
            picks.try_emplace("interface", faces);
        else if (regionPicked(part.tree, faces))
            picks.try_emplace("region", faces);
    }
    picks["faces"] = filtered(indicesOf(part.graph.fileFaces), [&](int face) {
        return anyOf(part.graph.joins.front().sides,
                     [&](const Join::Side& side) { return side.face == part.graph.fileFaces[face].merged; });
    });
    return picks;
}

/// Gives each model of a library more files, with hashes and fingerprints of their own, so that none is taken for a
/// copy.
void repeatModels(const Library& library, int files)
{
    const Database& database = library.database();
    const int models = database.value("SELECT count(*) FROM models").toInt();
    database.run("CREATE TEMP TABLE copies AS WITH RECURSIVE rounds(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM rounds "
                 "WHERE n < " +
                 QByteArray::number(files / models) +
                 ") "
                 "SELECT hash, lower(hex(randomblob(32))) AS copy FROM rounds, models");
    database.transaction([&] {
        for (const char* insertion :
             {"files SELECT '/projects/cad/' || copy || '.step', 0, 0, copy, version, '' FROM copies JOIN models",
              "models SELECT copy, version, copy, kind, name, info, tree FROM copies JOIN models",
              "sketches SELECT copy, graph FROM copies JOIN sketches",
              "descriptors SELECT copy, descriptor FROM copies JOIN descriptors",
              "digests SELECT copy, holes, regions, pairs FROM copies JOIN digests"})
            database.run(QByteArray("INSERT INTO ") + insertion + " USING (hash)");
    });
    database.run("PRAGMA wal_checkpoint(TRUNCATE)");
}

/// The library repeats the given parts. Every tenth is left out of it to be a query, since a part that found its own
/// copies would end its search early.
void searchByFaces(benchmark::State& state, const QString& folder)
{
    const Scratch scratch;
    const QString path = scratch / "library.db";
    indexFolders(path, {folder});
    const Library library(path);
    std::vector<std::pair<QString, Analysis>> queries;
    QStringList leftOut;
    for (int place = 0; const LibraryEntry& entry : library.entries())
        if (const auto part = library.analysis(entry.hash); part && !part->graph.joins.empty() && place++ % 10 == 0) {
            queries.emplace_back(entry.path, *part);
            leftOut << entry.path;
        }
    library.forget(leftOut);
    repeatModels(library, static_cast<int>(state.range()));
    for ([[maybe_unused]] const auto iteration : state) {
        const auto secondsToFind = [&](const QString& file, const Indices& faces) {
            QStringList ids;
            for (const int face : faces)
                ids << QString::number(face + 1);
            return costOfCommand({"search", file, "--faces", ids.join(','), "--library", path}).seconds;
        };
        state.counters["first_search_s"] = secondsToFind(queries.at(0).first, {0});
        std::map<std::string, std::vector<double>> ratios;
        for (const auto& [file, part] : queries) {
            const double info = costOfCommand({"info", file}).seconds;
            for (const auto& [method, faces] : picksOn(part))
                ratios[method].push_back(secondsToFind(file, faces) / info);
        }
        for (const auto& [method, all] : ratios) {
            state.counters[method + ":info"] = medianOf(all);
            state.counters[method + "_worst"] = std::ranges::max(all);
            state.counters[method + "_queries"] = sizeOf(all);
        }
    }
}

/// The sample assemblies, over and over. Every one is loaded and matched, so that they are copies saves nothing.
void searchOnAssemblies(benchmark::State& state)
{
    const Scratch scratch;
    const std::vector<Model> models = samples::sampleAssemblies();
    const auto analyses = mapped(models, [](const Model& model) {
        Analysis analysis = analyse(model);
        analysis.mesh = {};
        analysis.graph = {};
        return analysis;
    });
    writeStep(models.front(), scratch / "query.step");
    const Library library(scratch / "library.db", Library::IfMissing::Create);
    for (int number = 0; number < state.range(); ++number)
        library.store({.path = QString("/cad/%1.step").arg(number), .hash = QString::number(number)},
                      &analyses[number % analyses.size()]);
    for ([[maybe_unused]] const auto iteration : state) {
        const Cost cost =
            costOfCommand({"search-assembly", scratch / "query.step", "--library", scratch / "library.db"});
        state.counters = {{"search_s", cost.seconds}, {"search_MB", cost.peakMegabytes}};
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
    const Scratch scratch;
    qputenv("XDG_CACHE_HOME", QFile::encodeName(scratch / "cache"));
    const QStringList words = QCoreApplication::arguments();
    benchmark::SetDefaultTimeUnit(benchmark::kSecond);
    // The first argument is a folder of parts to vary. A second names a library to grow, and to keep.
    if (words.size() > 1)
        for (const int parts : {10'000, 100'000, 1'000'000})
            for (const char* command : {"duplicates", "patterns"})
                benchmark::RegisterBenchmark(command, commandsOnParts, words[1], words.value(2, scratch / "library.db"),
                                             QString(command))
                    ->Arg(parts)
                    ->Iterations(1);
    if (words.size() > 1)
        benchmark::RegisterBenchmark("faces", searchByFaces, words[1])->Arg(100'000)->Iterations(1);
    benchmark::RegisterBenchmark("assemblies", searchOnAssemblies)->Arg(1000)->Arg(10'000)->Iterations(1);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
