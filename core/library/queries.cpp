#include "core/library/queries.h"

#include "core/base/archive.h"
#include "core/io/input_file.h"
#include "core/io/linked_files.h"
#include "core/library/correction_store.h"
#include "core/library/curation_store.h"
#include "core/patterns/mining.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFile>
#include <QFileInfo>

#include <set>

namespace cognate {
namespace {

QString recordedHash(const Library& library, const QString& path)
{
    return library.database().value("SELECT hash FROM files WHERE path = ?", {libraryPathOf(path)}).toString();
}

/// A file with the size and date that the library knows is not even opened, and one that is out of reach cannot be.
QString currentHash(const Library& library, const QString& path)
{
    const QFileInfo file(path);
    const QVariant unchanged =
        library.database().value("SELECT hash FROM files WHERE path = ? AND size = ? AND modified = ? AND error = ''",
                                 {libraryPathOf(path), file.size(), file.lastModified().toMSecsSinceEpoch()});
    return unchanged.isValid() ? unchanged.toString() : file.exists() ? hashOfFile(path) : recordedHash(library, path);
}

/// From a row that begins with a model's tree, its hash and its corrections.
FeatureTree treeFrom(const Library& library, const Database::Row& row)
{
    if (const auto analysis = row[2].isNull() ? std::nullopt : library.analysis(row[1].toString()))
        return replayCorrections(*analysis, correctionsFromJson(row[2].toByteArray())).tree;
    return archive::unpack<FeatureTree>(row[0].toByteArray());
}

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
            models.push_back({row[3].toString(), row[4].toByteArray(), treeFrom(library, row)});
        });
    markSharedParts(library, models);
    return minePatterns(std::move(models), options, clusterer, progress);
}

Catalogue loadCatalogue(const Library& library, const MiningOptions& options, const Progress& progress)
{
    TreeClusterer clusterer;
    return curated(mineLibrary(library, options, clusterer, progress), storedCuration(library));
}

Analysis analysisOfFile(const Library& library, const QString& path, Worker& worker, const Progress& progress)
{
    if (auto known = library.analysis(currentHash(library, path)))
        return std::move(*known);
    return worker.analyse(path, Detail::Everything, progress);
}

FeatureTree correctedTreeOf(const Library& library, const QString& hash)
{
    const auto rows = library.database().rows(
        "SELECT tree, hash, steps FROM models LEFT JOIN corrections USING (geometry) WHERE hash = ? AND version = ?",
        {hash, analysisVersion});
    return rows.empty() ? FeatureTree() : treeFrom(library, rows.front());
}

std::optional<Mesh> meshOfFile(const Library& library, const QString& path)
{
    return library.mesh(library.database().value("SELECT hash FROM files WHERE path = ?", {path}).toString());
}

Assembly assemblyOfFile(const Library& library, const QString& path)
{
    return library.assembly(recordedHash(library, path));
}

QString hashOfFile(const QString& path)
{
    return hashOfFiles(path, linkedFilesOf(path));
}

QString hashOfFiles(const QString& path, const QStringList& linked)
{
    QCryptographicHash hash(QCryptographicHash::Blake2b_256);
    hash.addData(readFile(path));
    for (const QString& name : linked)
        if (QFile other(name); QFileInfo(name).isFile() && other.open(QIODevice::ReadOnly))
            hash.addData(&other);
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace cognate
