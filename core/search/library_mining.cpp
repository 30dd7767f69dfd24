#include "core/search/library_mining.h"

#include "core/base/archive.h"
#include "core/library/curation_store.h"
#include "core/library/model_lookup.h"
#include "core/patterns/mining.h"

#include <set>

namespace cognate {
namespace {

/// A part that several assemblies use, or that has a file of its own too, was still designed only once.
void markSharedParts(const Library& library, std::vector<MinedModel>& models)
{
    if (!library.database().value("SELECT 1 FROM parts LIMIT 1").isValid())
        return;
    std::set<QByteArray> counted;
    std::map<QString, FeatureTree*> treeAt;
    for (MinedModel& model : models) {
        counted.insert(model.geometry);
        treeAt[model.file] = &model.tree;
    }
    std::map<QString, Indices> sharedFaces;
    for (const Database::Row& row : library.database().rows(
             "SELECT path, geometry, faces FROM parts JOIN files USING (hash) ORDER BY path, component"))
        if (const QString path = row[0].toString();
            treeAt.contains(path) && !counted.insert(row[1].toByteArray()).second)
            append(sharedFaces[path], archive::unpack<Indices>(row[2].toByteArray()));
    for (const auto& [path, faces] : sharedFaces) {
        FeatureTree& tree = *treeAt[path];
        const Indices owners = tree.ownerOfFileFaces();
        for (const int face : faces) {
            int root = owners[face];
            while (tree.features[root].parent != noFeature)
                root = tree.features[root].parent;
            tree.repeatedRoots.push_back(root);
        }
        tree.repeatedRoots = sortedUnique(std::move(tree.repeatedRoots));
    }
}

} // namespace

Catalogue mineLibrary(const Library& library, const MiningOptions& options, TreeClusterer& clusterer,
                      const Progress& progress)
{
    std::vector<MinedModel> models;
    library.database().forEachRow(
        "SELECT tree, hash, steps, path, geometry FROM models CROSS JOIN files USING (hash) LEFT JOIN corrections "
        "USING (geometry) WHERE error = '' AND models.version = ?",
        {analysisVersion}, [&](const Database::Row& row) {
            progress.throwIfCancelled();
            models.push_back({row[3].toString(), row[4].toByteArray(), correctedTreeFrom(library, row)});
        });
    markSharedParts(library, models);
    return minePatterns(std::move(models), options, clusterer, progress);
}

Catalogue loadCatalogue(const Library& library, const MiningOptions& options, const Progress& progress)
{
    TreeClusterer clusterer;
    return curated(mineLibrary(library, options, clusterer, progress), storedCuration(library));
}

} // namespace cognate
