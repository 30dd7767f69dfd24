#include "core/reuse/history/plan/planning.h"

#include "core/base/logging.h"
#include "core/reuse/history/plan/merging.h"
#include "core/reuse/history/plan/pass_steps.h"
#include "core/reuse/history/plan/peeling.h"
#include "core/reuse/history/plan/trimming.h"

#include <map>

namespace cognate::history {
namespace {

/// The tree says that a plain boss, pocket or primary shape is one sweep. Any further step for it is improvised.
void markPatchwork(Passes& passes, const PartLayout& part)
{
    std::map<int, Indices> passesOfMember;
    for (const int index : indicesOf(passes))
        passesOfMember[passes[index].member].push_back(index);
    for (const auto& [member, own] : passesOfMember) {
        const Feature& feature = part.tree.features[part.members[member].feature];
        const bool isOneSweep =
            contains(std::array{FeatureType::Primary, FeatureType::Boss, FeatureType::Pocket}, feature.type) &&
            feature.form != Form::Combined && feature.style <= Style::Ball;
        const int main = maxBy(own, [&](int index) { return passes[index].faces.size(); });
        for (const int index : own)
            passes[index].improvised = passes[index].improvised || (isOneSweep && index != main);
    }
}

} // namespace

Plan planFor(const Target& target, const PartLayout& part, const Brief& brief, const Progress& progress)
{
    Evidence evidence(target, part, brief.blends, brief.leftOut);
    for (const Sample& spot : brief.troubleSpots)
        evidence.probeAround(spot);
    Indices leftOut;
    for (const Indices& faces : brief.leftOut)
        append(leftOut, faces);
    const std::vector<Recipe> recipes = recipesOf(target, part, brief.blends, leftOut);
    SweepSpaces spaces(target, brief.blends, evidence);

    // Trimming probes the faces of each tool. What it finds there can call for other tools.
    constexpr int mostRounds = 4;
    Plan plan;
    Passes passes;
    for (int round = 0; round < mostRounds && !plan.isSound && plan.unmade.empty(); ++round) {
        progress.throwIfCancelled();
        const Peeled peeled = peel(recipes, evidence, spaces, brief.boldness);
        passes = trimmed(peeled.passes, evidence, sizeOf(target.graph.faces));
        const auto wrong = filtered(evidence.probes(), [&](const Probe& probe) {
            return leavesMaterialAt(passes, probe.point) != probe.material;
        });
        plan.unmade = peeled.unmade;
        plan.isSound = wrong.empty() && !passes.empty();
        qCDebug(logging::reuse) << "planned" << peeled.passes.size() << "tools, kept" << passes.size()
                                << "; unmade faces" << plan.unmade << ";" << wrong.size() << "of"
                                << evidence.probes().size() << "probes are wrong";
    }
    markPatchwork(passes, part);
    if (plan.isSound)
        passes = merged(std::move(passes), target, part, evidence,
                        sizeOf(sortedUnique(mapped(brief.blends, &EdgeBlend::size))));
    plan.steps = stepsOf(passes, target, evidence);
    return plan;
}

} // namespace cognate::history
