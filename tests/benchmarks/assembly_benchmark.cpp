// Usage: assembly_benchmark [FOLDER [PAIRS]]. The folder's STEP files are read in this process, so they must be
// sound; without one, a spindle and a flange stand in. The exact distance is so slow that only a random PAIRS (10) of
// each file's pairs are given to it.

#include "core/analysis/analysis.h"
#include "core/assembly/contact/contact_detection.h"
#include "core/assembly/contact/joints.h"
#include "core/assembly/match/matching.h"
#include "core/io/model_reader.h"
#include "core/shape/comparison/frames.h"
#include "tests/assembly/mechanisms.h"
#include "tests/benchmarks/timing.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDirIterator>
#include <QTemporaryDir>

#include <BRepBndLib.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <Message_ProgressIndicator.hxx>
#include <TopExp_Explorer.hxx>

#include <benchmark/benchmark.h>

#include <clocale>
#include <ctime>
#include <map>
#include <random>
#include <sys/resource.h>

namespace cognate::tests {
namespace {

/// Of the processor, which other programs disturb less than the clock.
/// A distance that is given up counts with the time that it had, and not toward the agreement.
class Patience : public Message_ProgressIndicator {
public:
    bool UserBreak() override { return m_deadline.hasExpired(); }

private:
    void Show(const Message_ProgressScope&, const bool) override {}

    QDeadlineTimer m_deadline{std::chrono::seconds(5)};
};

struct ContactTally {
    int pairs = 0;
    int tried = 0;
    int compared = 0;
    int agreed = 0;
    double exactSeconds = 0;    ///< On the pairs that were tried.
    double ownSeconds = 0;      ///< On the same, one by one and with their trees.
    double allExactSeconds = 0; ///< Scaled up from those to all pairs.
    double allOwnSeconds = 0;
};

/// The solid of each use, or a null shape for loose faces.
Shapes solidsOf(const Model& model, const Breakdown& breakdown)
{
    const TopTools_IndexedMapOfShape faces = fileFacesOf(model.shape);
    std::map<int, Shape> byFirstFace;
    for (TopExp_Explorer solid(model.shape, TopAbs_SOLID); solid.More(); solid.Next())
        if (const TopExp_Explorer face(solid.Current(), TopAbs_FACE); face.More())
            byFirstFace[faces.FindIndex(face.Current()) - 1] = solid.Current();
    return mapped(breakdown.uses, [&](const Breakdown::Use& use) { return byFirstFace[use.fileFaces.front()]; });
}

Pairs pairsWithOverlappingBoxes(const Shapes& solids, double tolerance)
{
    const auto boxes = mapped(solids, [&](const Shape& solid) {
        Bnd_Box box;
        if (!solid.IsNull())
            BRepBndLib::Add(solid, box);
        box.Enlarge(tolerance);
        return box;
    });
    Pairs pairs;
    for (const int b : indicesOf(solids))
        for (int a = 0; a < b; ++a)
            if (!boxes[a].IsOut(boxes[b]))
                pairs.emplace_back(a, b);
    return pairs;
}

void tallyContacts(const QString& file, int mostPairs, ContactTally& tally)
{
    const ContactOptions options{.clearance = 0, .workingGap = 0};
    const Model model = readModel(file);
    const Breakdown breakdown = breakDown(model);
    const Shapes solids = solidsOf(model, breakdown);
    std::vector<Joint> joints;
    tally.allOwnSeconds += processorSecondsOf([&] { joints = findJoints(breakdown, options); });

    Pairs pairs = pairsWithOverlappingBoxes(solids, options.tolerance);
    const int count = sizeOf(pairs);
    std::shuffle(pairs.begin(), pairs.end(), std::mt19937(1));
    pairs.resize(std::min(count, mostPairs));
    tally.pairs += count;
    tally.tried += sizeOf(pairs);
    std::map<int, ContactBody> bodies;
    for (const auto& pair : pairs) {
        const Breakdown::Use& first = breakdown.uses[pair.first];
        const Breakdown::Use& second = breakdown.uses[pair.second];
        tally.ownSeconds += processorSecondsOf([&] {
            const auto bodyOf = [&](const Breakdown::Use& use) -> const ContactBody& {
                return bodies.try_emplace(use.solid, breakdown.solids[use.solid]).first->second;
            };
            const auto [small, large] = std::minmax(first, second, [&](const auto& a, const auto& b) {
                return bodyOf(a).box().diagonal() < bodyOf(b).box().diagonal();
            });
            benchmark::DoNotOptimize(
                meetingOf(bodyOf(large), bodyOf(small), inverseOf(large.pose) * small.pose, options));
        });

        BRepExtrema_DistShapeShape exact;
        const double seconds = processorSecondsOf([&] {
            exact.LoadS1(solids[pair.first]);
            exact.LoadS2(solids[pair.second]);
            exact.Perform(Patience().Start());
        });
        tally.exactSeconds += seconds;
        tally.allExactSeconds += seconds * count / sizeOf(pairs);
        if (!exact.IsDone())
            continue;
        const bool joined = anyOf(joints, [&](const Joint& joint) {
            return joint.between == std::array{pair.first, pair.second};
        });
        ++tally.compared;
        if (joined == (exact.Value() <= options.tolerance))
            ++tally.agreed;
        else
            qInfo("%s: %d and %d are %g apart, and %s", qPrintable(file), pair.first + 1, pair.second + 1,
                  exact.Value(), joined ? "joined" : "not joined");
    }
}

void contactsAgainstExactDistance(benchmark::State& state, const QString& folder, int mostPairs)
{
    ContactTally tally;
    for ([[maybe_unused]] const auto iteration : state)
        for (QDirIterator walk(folder, {"*.step", "*.stp"}, QDir::Files, QDirIterator::Subdirectories); walk.hasNext();)
            tallyContacts(walk.next(), mostPairs, tally);
    state.counters = {{"pairs", 1.0 * tally.pairs},
                      {"tried", 1.0 * tally.tried},
                      {"compared", 1.0 * tally.compared},
                      {"agreement", 1.0 * tally.agreed / tally.compared},
                      {"exact:own_tried", tally.exactSeconds / tally.ownSeconds},
                      {"exact:own_all", tally.allExactSeconds / tally.allOwnSeconds},
                      {"own_all_s", tally.allOwnSeconds}};
}

/// From the file to the match with itself.
double secondsForTiles(const QString& file, benchmark::State& state)
{
    return processorSecondsOf([&] {
        const Assembly assembly = analyse(readModel(file)).assembly;
        const MatchGraph graph = matchGraphOf(assembly, {}, false);
        const std::vector<AssemblyMatch> matches = matchAssemblies(graph, graph, {});
        if (matches.empty() || matches.front().similarity(Extent::Global) < 1 - 1e-9 || !matches.front().exact)
            state.SkipWithError("The assembly does not match itself.");
    });
}

void largeAgainstSmall(benchmark::State& state, const QString& folder)
{
    const QString smallFile = putAssembly(folder + "/small.step", screwedTiles(50));
    const QString largeFile = putAssembly(folder + "/large.step", screwedTiles(500));
    double small = 0;
    double large = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        small += secondsForTiles(smallFile, state);
        large += secondsForTiles(largeFile, state);
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters = {{"200_parts_s", {small, benchmark::Counter::kAvgIterations}},
                      {"2000:200", large / small},
                      {"peak_MB", static_cast<double>(usage.ru_maxrss) / 1024}};
}

} // namespace
} // namespace cognate::tests

int main(int argc, char* argv[])
{
    using namespace cognate::tests;
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    const QTemporaryDir scratch;
    const QString folder = argc > 1 ? QFile::decodeName(argv[1]) : scratch.filePath("mechanisms");
    if (argc == 1) {
        putAssembly(folder + "/spindle.step", spindle());
        putAssembly(folder + "/flange.step", boltedFlange(6));
    }

    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("large against small", largeAgainstSmall, scratch.path())->Iterations(2);
    benchmark::RegisterBenchmark("contacts against exact distance", contactsAgainstExactDistance, folder,
                                 argc > 2 ? QByteArray(argv[2]).toInt() : 10)
        ->Iterations(1);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
