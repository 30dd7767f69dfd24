#include "core/reuse/history/plan/peeling.h"

#include "core/reuse/history/plan/tool_finder.h"

namespace cognate::history {
namespace {

/// A probe in the open weighs this share of a face.
constexpr double strayWeight = 0.01;

class Peeler {
public:
    Peeler(const std::vector<Recipe>& recipes, Evidence& evidence, SweepSpaces& spaces, double boldness)
        : m_recipes(recipes), m_evidence(evidence), m_spaces(spaces), m_boldness(boldness), m_finder(evidence)
    {
    }

    Peeled run() &&
    {
        const int root = sizeOf(m_recipes) - 1;
        Indices waiting = indicesOf(m_recipes);
        waiting.pop_back();
        bool hasRoot = false;
        const int mostPasses =
            static_cast<int>(sumOf(m_recipes, [](const Recipe& recipe) { return sizeOf(recipe.faces); })) + 1;
        while (sizeOf(m_finder.passes()) < mostPasses) {
            if (std::erase_if(waiting, [&](int recipe) { return takeWhole(m_recipes[recipe]); }) > 0)
                continue;
            std::erase_if(waiting, [&](int recipe) { return openFacesOf(m_recipes[recipe]).empty(); });
            if (takeBestPart(waiting))
                continue;
            if (!hasRoot && takeWhole(m_recipes[root]))
                hasRoot = true;
            else if (!takeBestPart({root}) && !takeLeftMaterial())
                break;
        }
        Peeled peeled{{m_finder.passes().rbegin(), m_finder.passes().rend()}};
        for (const Recipe& recipe : m_recipes)
            append(peeled.unmade, filtered(recipe.faces, [&](int face) {
                       return anyOf(m_evidence.probesUnder(face), [&](int probe) { return isUnmade(probe); });
                   }));
        return peeled;
    }

private:
    /// A face is made where a tool ends on it, from either side.
    bool isUnmade(int under) { return !m_finder.isSettled(under) && !m_finder.isSettled(partnerOf(under)); }

    Indices openFacesOf(const Recipe& recipe)
    {
        return filtered(recipe.faces, [&](int face) {
            return anyOf(m_evidence.probesUnder(face),
                         [&](int probe) { return recipe.adds == true ? !m_finder.isSettled(probe) : isUnmade(probe); });
        });
    }

    /// The probes on the tool's side of those faces that a sweep can make.
    template <class Test>
    Seeds seedsOn(const Indices& faces, const SweepSpace& space, bool adds, Test isWanted)
    {
        Seeds seeds;
        for (const int face : faces)
            for (const int under : m_evidence.probesUnder(face))
                if (space.canMake(face) && isWanted(under))
                    seeds.push_back({adds ? under : partnerOf(under), 1.0 / sizeOf(m_evidence.probesUnder(face))});
        return seeds;
    }

    /// Makes a member in one step, as its tree says.
    bool takeWhole(const Recipe& recipe)
    {
        for (const Sweep& sweep : recipe.sweeps) {
            SweepSpace* space = nullptr;
            for (const bool adds : {false, true}) {
                if (recipe.adds.value_or(adds) != adds)
                    continue;
                space = &m_spaces.of(sweep);
                if (!allOf(recipe.faces, [&](int face) { return space->canMake(face); }))
                    return false; // The sweeps that make most faces come first.
                const Seeds seeds = seedsOn(recipe.faces, *space, adds, [](int) { return true; });
                if (const Reach reach = m_finder.bestReach(*space, seeds, adds);
                    !seeds.empty() && reach.seeds.size() == seeds.size()) {
                    m_finder.take({m_finder.largestTool(reach), adds, recipe.faces, recipe.member, !recipe.adds});
                    return true;
                }
            }
        }
        return false;
    }

    /// Takes the step that makes most of what is left of some members.
    bool takeBestPart(const Indices& recipes)
    {
        Reach best;
        double bestWorth = 0;
        const Recipe* owner = nullptr;
        for (const int index : recipes) {
            const Recipe& recipe = m_recipes[index];
            const Indices faces = openFacesOf(recipe);
            for (const Sweep& sweep : recipe.sweeps)
                for (const bool adds : {false, true}) {
                    const double share = recipe.adds.value_or(adds) == adds ? 1 : m_boldness;
                    if (share * sizeOf(faces) <= bestWorth)
                        continue;
                    SweepSpace& space = m_spaces.of(sweep);
                    const Seeds seeds = seedsOn(faces, space, adds, [&](int under) {
                        return adds && recipe.adds == true ? !m_finder.isSettled(under) : isUnmade(under);
                    });
                    if (share * sumOf(seeds, &Seed::weight) <= bestWorth)
                        continue;
                    if (Reach reach = m_finder.bestReach(space, seeds, adds);
                        clearlyAbove(share * reach.weight(), bestWorth)) {
                        bestWorth = share * reach.weight();
                        best = std::move(reach);
                        owner = &recipe;
                    }
                }
        }
        if (owner)
            m_finder.take(
                {m_finder.largestTool(best), best.adds, facesOf(best), owner->member, owner->adds != best.adds});
        return owner != nullptr;
    }

    /// Adds material that no feature has brought, such as that under a pocket which leaves nothing of its plate's top.
    bool takeLeftMaterial()
    {
        Seeds seeds;
        for (const int probe : indicesOf(m_evidence.probes()))
            if (const Probe& one = m_evidence.probes()[probe];
                one.material && !m_finder.isSettled(probe) && (one.face == noFace || !isUnmade(probe)))
                seeds.push_back({probe, strayWeight});
        std::vector<SweepSpace*> spaces;
        for (const Pass& pass : m_finder.passes())
            if (!contains(spaces, &pass.tool.space()))
                spaces.insert(spaces.begin(), &pass.tool.space());
        Reach best;
        for (SweepSpace* space : seeds.empty() ? decltype(spaces)() : spaces)
            if (Reach reach = m_finder.bestReach(*space, seeds, true); reach.seeds.size() > best.seeds.size())
                best = std::move(reach);
        if (!best.seeds.empty())
            m_finder.take({m_finder.largestTool(best), true, {}, m_recipes.back().member, true});
        return !best.seeds.empty();
    }

    [[nodiscard]] Indices facesOf(const Reach& reach) const
    {
        return sortedUnique(
            mapped(reach.seeds, [&](const Seed& seed) { return m_evidence.probes()[seed.probe].face; }));
    }

    const std::vector<Recipe>& m_recipes;
    Evidence& m_evidence;
    SweepSpaces& m_spaces;
    double m_boldness;
    ToolFinder m_finder;
};

} // namespace

Peeled peel(const std::vector<Recipe>& recipes, Evidence& evidence, SweepSpaces& spaces, double boldness)
{
    return recipes.empty() ? Peeled() : Peeler(recipes, evidence, spaces, boldness).run();
}

} // namespace cognate::history
