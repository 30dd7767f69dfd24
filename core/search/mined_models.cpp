#include "core/search/mined_models.h"

#include "core/base/archive.h"
#include "core/library/model_lookup.h"
#include "core/patterns/revisions.h"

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
        for (const int face : faces)
            tree.repeatedRoots.push_back(rootOf(tree.features, owners[face]));
        tree.repeatedRoots = sortedUnique(std::move(tree.repeatedRoots));
    }
}

} // namespace

std::vector<MinedModel> modelsToMine(const Library& library, const Progress& progress)
{
    std::vector<MinedModel> models;
    library.database().forEachRow(
        "SELECT tree, hash, steps, path, geometry, descriptor FROM models CROSS JOIN files USING (hash) LEFT JOIN "
        "descriptors USING (hash) LEFT JOIN corrections USING (geometry) WHERE error = '' AND models.version = ?",
        {analysisVersion}, [&](const Database::Row& row) {
            progress.throwIfCancelled();
            models.push_back({row[3].toString(), row[4].toByteArray(), correctedTreeFrom(library, row)});
            if (!row[5].isNull())
                models.back().size = archive::unpack<ShapeDescriptor>(row[5].toByteArray()).size;
        });
    sortBy(models, &MinedModel::file);
    markSharedParts(library, models);
    markRevisions(models, progress);
    return models;
}

} // namespace cognate
