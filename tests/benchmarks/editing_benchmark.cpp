// Usage: editing_benchmark [FOLDER]. It previews edits of the STEP files in the folder, or of the sample parts. Each
// counter is a ratio of a preview, with its review and its mesh, to opening the same part, timed alongside.

#include "core/analysis/analysis.h"
#include "core/base/error.h"
#include "core/io/model_reader.h"
#include "core/model/meshing.h"
#include "core/reuse/adapt/adapter.h"
#include "core/reuse/edit/hole_shape.h"
#include "core/reuse/intent/members.h"
#include "tests/benchmarks/timing.h"

#include <BRepBuilderAPI_Copy.hxx>

#include <benchmark/benchmark.h>

#include <span>

namespace cognate {
namespace {

using tests::processorSecondsOf;

/// The longest overall size grows by a tenth. The first hole for a screw takes the next size, moves, and goes.
std::map<std::string, AdaptationRequest> editsOf(const DimensionedPart& part)
{
    const Dimension longest = maxBy(std::span(part.dimensions).first(3), &Dimension::value);
    std::map<std::string, AdaptationRequest> edits{{"longer", {.settings = {{longest.id, 1.1 * longest.value}}}}};
    const PartLayout& layout = part.layout;
    for (const Member& member : layout.members) {
        const auto hole =
            layout.tree.features[member.feature].type == FeatureType::Hole ? holeShapeOf(layout, member) : std::nullopt;
        const auto& screws = standards::metricScrews;
        if (!hole || !hole->screw || hole->screw->diameter >= screws.back().diameter)
            continue;
        const Screw next = *std::ranges::upper_bound(screws, hole->screw->diameter, {}, &Screw::diameter);
        const Indices faces = layout.fileFacesOf(hole->bores);
        edits["screw"].edits = {{.kind = FeatureEdit::Kind::Hole, .fileFaces = faces, .screw = next.size}};
        edits["move"].edits = {
            {FeatureEdit::Kind::Move, faces, layout.triadOn(hole->axis.direction)[1] * (hole->radius / 2)}};
        edits["remove"].edits = {{FeatureEdit::Kind::Remove, faces}};
        break;
    }
    return edits;
}

void previewsAgainstOpening(benchmark::State& state, const QStringList& files)
{
    std::map<std::string, std::vector<double>> ratios;
    for ([[maybe_unused]] const auto iteration : state)
        for (const QString& file : files)
            try {
                const double opening =
                    processorSecondsOf([&] { benchmark::DoNotOptimize(analyse(readModel(file), Detail::Everything)); });
                const DimensionedPart part = dimensioned(readModel(file));
                for (const auto& [kind, request] : editsOf(part)) {
                    bool made = false;
                    const double preview = processorSecondsOf([&, &asked = request] {
                        const AdaptedPart adapted = adapt(nullptr, part, asked);
                        made = adapted.result.has_value();
                        if (made)
                            benchmark::DoNotOptimize(
                                buildMesh({BRepBuilderAPI_Copy(adapted.result->model.shape, false).Shape()},
                                          adapted.result->layout.graph));
                    });
                    ratios[made ? kind : "refusal"].push_back(preview / opening);
                }
            } catch (const Error&) {
                state.counters["not_one_solid"].value += 1;
            }
    for (auto& [kind, all] : ratios) {
        std::ranges::sort(all);
        state.counters[kind + "_count"] = sizeOf(all);
        state.counters[kind + "_median"] = all[all.size() / 2];
        state.counters[kind + "_within_3"] = countOf(all, [](double ratio) { return ratio <= 3; });
        state.counters[kind + "_worst"] = all.back();
    }
}

} // namespace
} // namespace cognate

int main(int argc, char* argv[])
{
    return cognate::tests::runOnParts(argc, argv, "previews against opening", cognate::previewsAgainstOpening);
}
