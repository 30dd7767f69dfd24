// Usage: history_benchmark [FOLDER]. It replays the STEP files in the folder, or the sample parts. Each counter is a
// ratio of a replay, with its planning and its comparison, to opening the same part, timed alongside.

#include "core/analysis/analysis.h"
#include "core/base/error.h"
#include "core/io/model_reader.h"
#include "core/reuse/history/rebuilding.h"
#include "tests/benchmarks/timing.h"

#include <benchmark/benchmark.h>

namespace cognate {
namespace {

using tests::processorSecondsOf;

void replaysAgainstOpening(benchmark::State& state, const QStringList& files)
{
    std::map<std::string, std::vector<double>> ratios;
    for ([[maybe_unused]] const auto iteration : state)
        for (const QString& file : files)
            try {
                Analysis analysis;
                const double opening =
                    processorSecondsOf([&] { analysis = analyse(readModel(file), Detail::Everything); });
                const Model model = readModel(file);
                bool isExact = false;
                const double replay = processorSecondsOf([&] {
                    isExact = history::rebuild(model.shape, layoutOf(analysis.graph, analysis.tree), {}).isExact;
                });
                for (const char* kind : {"all", isExact ? "exact" : "refused"})
                    ratios[kind].push_back(replay / opening);
            } catch (const Error&) {
                state.counters["not_one_solid"].value += 1;
            }
    for (auto& [kind, all] : ratios) {
        std::ranges::sort(all);
        state.counters[kind + "_count"] = sizeOf(all);
        state.counters[kind + "_median"] = all[all.size() / 2];
        state.counters[kind + "_worst"] = all.back();
    }
}

} // namespace
} // namespace cognate

int main(int argc, char* argv[])
{
    return cognate::tests::runOnParts(argc, argv, "replays against opening", cognate::replaysAgainstOpening);
}
