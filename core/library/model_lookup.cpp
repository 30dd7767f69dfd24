#include "core/library/model_lookup.h"

#include "core/base/archive.h"
#include "core/base/file_path.h"
#include "core/io/content_hash.h"
#include "core/library/correction_store.h"
#include "core/library/tolerances.h"

namespace cognate {
namespace {

/// Returns the hash of a file's content. The recorded hash serves if the size and date are unchanged, or if the file is
/// out of reach.
QString currentHash(const Library& library, const QString& path)
{
    const FileStatus file = statusOfFile(path);
    const QVariant unchanged =
        library.database().value("SELECT hash FROM files WHERE path = ? AND size = ? AND modified = ? AND error = ''",
                                 {libraryPathOf(path), file.size, file.modified});
    if (unchanged.isValid())
        return unchanged.toString();
    return file.exists ? hashOfFile(path) : recordedHashOf(library, libraryPathOf(path));
}

} // namespace

FeatureTree correctedTreeFrom(const Library& library, const Database::Row& row)
{
    if (const auto analysis = row[2].isNull() ? std::nullopt : library.analysis(row[1].toString()))
        return replayCorrections(*analysis, correctionsFromJson(row[2].toByteArray())).tree;
    return archive::unpack<FeatureTree>(row[0].toByteArray());
}

Analysis analysisOfFile(const Library& library, const QString& path, Worker& worker, const Progress& progress)
{
    // A component is read anew, so that its faces and features are numbered as every edit of it will number them.
    if (auto known = addressIn(path).component < 0 ? library.analysis(currentHash(library, path)) : std::nullopt)
        return std::move(*known);
    return worker.analyse(path, Detail::Everything, progress, contactOptionsFor(storedTolerances(library)));
}

FeatureTree correctedTreeOf(const Library& library, const QString& hash)
{
    const auto rows = library.database().rows(
        "SELECT tree, hash, steps FROM models LEFT JOIN corrections USING (geometry) WHERE hash = ? AND version = ?",
        {hash, analysisVersion});
    return rows.empty() ? FeatureTree() : correctedTreeFrom(library, rows.front());
}

FaceGraph graphWithoutSamplesOf(const Library& library, const QString& hash)
{
    const QVariant graph = library.database().value("SELECT graph FROM sketches WHERE hash = ?", {hash});
    return graph.isValid() ? archive::unpack<FaceGraph>(graph.toByteArray()) : FaceGraph();
}

Indices facesOfPart(const Library& library, const QString& hash, int component)
{
    return archive::unpack<Indices>(
        library.database()
            .value("SELECT faces FROM parts WHERE hash = ? AND component = ?", {hash, component})
            .toByteArray());
}

QString recordedHashOf(const Library& library, const QString& path)
{
    return library.database().value("SELECT hash FROM files WHERE path = ?", {path}).toString();
}

int outdatedFileCount(const Library& library)
{
    return library.database()
        .value("SELECT count(*) FROM files JOIN models USING (hash) WHERE error = '' AND models.version != ?",
               {analysisVersion})
        .toInt();
}

std::optional<Mesh> meshOfFile(const Library& library, const QString& path)
{
    return library.mesh(recordedHashOf(library, path));
}

Assembly assemblyOfFile(const Library& library, const QString& path)
{
    return library.assembly(recordedHashOf(library, libraryPathOf(path)));
}

} // namespace cognate
