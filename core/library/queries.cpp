#include "core/library/queries.h"

#include "core/base/archive.h"
#include "core/io/file_format.h"
#include "core/library/correction_store.h"
#include "core/library/curation_store.h"
#include "core/patterns/mining.h"

#include <QCryptographicHash>
#include <QFile>

namespace cognate {
namespace {

QString recordedHash(const Library& library, const QString& path)
{
    return library.database().value("SELECT hash FROM files WHERE path = ?", {libraryPathOf(path)}).toString();
}

} // namespace

Catalogue mineLibrary(const Library& library, const MiningOptions& options, const Progress& progress)
{
    std::vector<MinedModel> models;
    for (const Database::Row& row :
         library.database().rows("SELECT path, geometry, tree, hash, steps FROM files JOIN models USING (hash) LEFT "
                                 "JOIN corrections USING (geometry) "
                                 "WHERE error = '' AND models.version = ?",
                                 {analysisVersion})) {
        progress.throwIfCancelled();
        MinedModel model{row[0].toString(), row[1].toByteArray(), archive::unpack<FeatureTree>(row[2].toByteArray())};
        if (const auto analysis = row[4].isNull() ? std::nullopt : library.analysis(row[3].toString()))
            model.tree = replayCorrections(*analysis, correctionsFromJson(row[4].toByteArray())).tree;
        models.push_back(std::move(model));
    }
    return minePatterns(std::move(models), options, progress);
}

Catalogue loadCatalogue(const Library& library, const MiningOptions& options, const Progress& progress)
{
    return curated(mineLibrary(library, options, progress), storedCuration(library));
}

Analysis analysisOfFile(const Library& library, const QString& path, Worker& worker, const Progress& progress)
{
    if (auto known = library.analysis(QFileInfo::exists(path) ? hashOfFile(path) : recordedHash(library, path)))
        return std::move(*known);
    return worker.analyse(path, Detail::Everything, progress);
}

std::optional<Mesh> meshOfFile(const Library& library, const QString& path)
{
    return library.mesh(library.database().value("SELECT hash FROM files WHERE path = ?", {path}).toString());
}

QString hashOfFile(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Blake2b_256);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) || !hash.addData(&file)) {
        requireStepFile(path); // It names the usual causes.
        throw Error(QCoreApplication::translate("Library", "The file cannot be read to its end (%1). Check its drive.")
                        .arg(file.errorString()));
    }
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace cognate
