#include "core/search/library_mining.h"

#include "core/interfaces/interface_finding.h"
#include "core/library/curation_store.h"
#include "core/library/model_lookup.h"
#include "core/patterns/mining.h"
#include "core/search/mined_models.h"

namespace cognate {

Catalogue mineLibrary(const Library& library, const MiningOptions& options, TreeClusterer& clusterer,
                      const Progress& progress)
{
    return minePatterns(modelsToMine(library, progress), options, clusterer, progress);
}

Catalogue loadCatalogue(const Library& library, const MiningOptions& options, const Progress& progress)
{
    TreeClusterer clusterer;
    return curated(mineLibrary(library, options, clusterer, progress), storedCuration(library));
}

std::vector<SharedInterface> loadInterfaces(const Library& library, const Progress& progress)
{
    const std::vector<MinedModel> models = modelsToMine(library, progress);
    std::vector<InterfaceInstance> instances;
    for (int done = 0; const MinedModel& model : models) {
        progress.throwIfCancelled();
        progress.report({done++, sizeOf(models), model.file});
        FaceGraph graph = graphWithoutSamplesOf(library, recordedHashOf(library, model.file));
        for (const int root : model.tree.repeatedRoots)
            if (const Indices& faces = model.tree.features[root].faces; !faces.empty() && !graph.faces.empty())
                graph.bodies[graph.faces[faces.front()].body].repeat = true;
        for (Interface& interface : findInterfaces(graph))
            instances.push_back({model.file, model.geometry, model.design, std::move(interface)});
    }
    return mineInterfaces(std::move(instances));
}

std::vector<HoleLayout> recurringLayouts(const Library& library, const Progress& progress)
{
    return mapped(filtered(loadInterfaces(library, progress), std::mem_fn(&SharedInterface::recurs)),
                  [](const SharedInterface& shared) { return shared.typical.layout; });
}

} // namespace cognate
