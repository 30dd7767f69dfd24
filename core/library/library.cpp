#include "core/library/library.h"

#include "core/base/archive.h"
#include "core/base/file_path.h"
#include "core/interfaces/interface_match.h"
#include "core/library/folder_encodings.h"
#include "core/library/reader_data.h"
#include "core/library/schema.h"
#include "core/shape/face_match.h"

#include <QDir>
#include <QStandardPaths>

#include <map>

namespace cognate {
namespace {

struct LibraryText {
    Q_DECLARE_TR_FUNCTIONS(Library)
};

QString checkedPath(const QString& path, Library::IfMissing ifMissing)
{
    const QFileInfo file(path);
    if (file.isDir() || path.isEmpty())
        throw Error(LibraryText::tr("%1 is a folder, but a library is a single file. Give a file name.").arg(path));
    if (file.exists())
        return file.absoluteFilePath();
    if (ifMissing == Library::IfMissing::Refuse)
        throw Error(LibraryText::tr("There is no library at %1. Index a folder to make one.").arg(path));
    if (path == defaultLibraryPath())
        QDir().mkpath(file.absolutePath());
    if (!file.dir().exists())
        throw Error(LibraryText::tr("The library %1 cannot be created, because its folder does not exist. Create the "
                                    "folder, or choose another.")
                        .arg(path));
    return file.absoluteFilePath();
}

/// This is zlib's fastest level, because indexing waits for it.
constexpr int compressionLevel = 1;

template <class T>
QByteArray compressed(const T& value)
{
    return qCompress(archive::pack(value), compressionLevel);
}

template <class T>
T expanded(const QVariant& blob)
{
    return archive::unpack<T>(qUncompress(blob.toByteArray()));
}

FileRecord recordOf(const Database::Row& row)
{
    return {row[0].toString(), row[1].toLongLong(), row[2].toLongLong(),
            row[3].toString(), row[4].toInt(),      row[5].toString()};
}

/// Returns a row for each different part of an assembly. A part is known by its first component.
std::vector<QVariantList> partRowsOf(const QString& hash, const Assembly& assembly)
{
    return mapped(assembly.usesOfDefinitions(), [&](const Indices& uses) {
        const Component& first = assembly.components[uses.front()];
        const PartDefinition& part = assembly.definitions[first.definition];
        return QVariantList{hash,
                            uses.front(),
                            QString(part.geometry),
                            first.name,
                            sizeOf(uses),
                            part.volume,
                            part.area,
                            archive::pack(first.fileFaces),
                            archive::pack(part.descriptor)};
    });
}

QVariantList digestRowOf(const QString& hash, const Analysis& analysis)
{
    std::vector<HoleView> holes = matchableViewsOf(analysis.graph);
    for (HoleView& view : holes)
        for (HoleSite& site : view.sites)
            site.faces.clear();
    return {hash, archive::pack(holes), archive::pack(regionDigestsOf(analysis.tree)),
            archive::pack(pairDigestsOf(analysis.graph))};
}

} // namespace

LibraryEntry entryFrom(const Database::Row& row)
{
    return {row[0].toString(), row[1].toString(), modelKindFromKeyword(row[2].toString()).value_or(ModelKind::Part),
            row[3].toString()};
}

Library::Library(const QString& path, IfMissing ifMissing) : m_database(checkedPath(path, ifMissing))
{
    prepareSchema(m_database);
    if (m_database.isReadOnly())
        overlayReaderData(m_database);
    applyEncodings(*this);
}

void Library::requireWritable() const
{
    if (m_database.isReadOnly())
        throw Error(LibraryText::tr("The library %1 is not writable for you, so only its owner can index it or change "
                                    "its folders. Ask its owner, or use a library of your own.")
                        .arg(m_database.path()));
}

QStringList Library::folders() const
{
    QStringList paths;
    for (const Database::Row& row : m_database.rows("SELECT path FROM folders ORDER BY path"))
        paths << row[0].toString();
    return paths;
}

void Library::addFolder(const QString& folder) const
{
    requireWritable();
    m_database.run("INSERT OR IGNORE INTO folders VALUES (?)", {folder});
}

int Library::removeFolder(const QString& folder) const
{
    requireWritable();
    QStringList others = folders();
    if (others.removeAll(folder) == 0)
        throw Error(LibraryText::tr("%1 is not one of the library's folders.").arg(folder));
    QStringList leaving;
    for (const FileRecord& file : files())
        if (!anyOf(others, [&](const QString& other) { return isInFolder(file.path, other); }))
            leaving << file.path;
    m_database.transaction([&] {
        forget(leaving);
        m_database.run("DELETE FROM folders WHERE path = ?", {folder});
        m_database.run("DELETE FROM folder_encodings WHERE path = ?", {folder});
    });
    return sizeOf(leaving);
}

QStringList Library::drives() const
{
    QStringList paths;
    for (const Database::Row& row : m_database.rows("SELECT path FROM drives ORDER BY path"))
        paths << row[0].toString();
    return paths;
}

void Library::addDrives(const QStringList& drives) const
{
    const QStringList known = this->drives();
    for (const QString& drive : drives)
        if (!known.contains(drive))
            m_database.run("INSERT OR IGNORE INTO drives VALUES (?)", {drive});
}

std::vector<FileRecord> Library::files() const
{
    std::map<QString, QStringList> linked;
    for (const Database::Row& row : m_database.rows("SELECT path, linked FROM linked_files"))
        linked[row[0].toString()] << row[1].toString();
    std::vector<FileRecord> records;
    m_database.forEachRow(
        "SELECT path, size, modified, hash, iif(error != '' OR hash IN (SELECT hash FROM models), "
        "version, 0), error, encoding FROM files LEFT JOIN file_encodings USING (path) ORDER BY path",
        {}, [&](const Database::Row& row) { records.emplace_back(recordOf(row)).encoding = row[6].toString(); });
    for (FileRecord& record : records)
        if (const auto links = linked.find(record.path); links != linked.end())
            record.linked = links->second;
    return records;
}

std::vector<FileRecord> Library::failures() const
{
    return mapped(
        m_database.rows("SELECT path, size, modified, hash, version, error FROM files WHERE error != '' ORDER BY path"),
        recordOf);
}

std::vector<LibraryEntry> Library::entries() const
{
    return mapped(
        m_database.rows(
            "SELECT path, hash, kind, name FROM files JOIN models USING (hash) WHERE error = '' ORDER BY path"),
        entryFrom);
}

void Library::store(const FileRecord& file, const Analysis* analysis) const
{
    QVariantList model;
    QVariantList shape;
    QVariantList faceGraph;
    QVariantList digest;
    QVariantList assembly;
    std::vector<QVariantList> parts;
    if (analysis != nullptr) { // It is packed before the write lock is taken.
        model = {file.hash,
                 analysisVersion,
                 QString(analysis->geometry),
                 keyword(analysis->info.kind),
                 analysis->info.name,
                 archive::pack(analysis->info),
                 archive::pack(analysis->tree)};
        shape = {file.hash, compressed(withoutCopies(analysis->mesh)), compressed(analysis->graph)};
        faceGraph = {file.hash, archive::pack(withoutSamples(analysis->graph))};
        digest = digestRowOf(file.hash, *analysis);
        assembly = {file.hash, archive::pack(analysis->assembly.arrangementCounts()), compressed(analysis->assembly)};
        parts = partRowsOf(file.hash, analysis->assembly);
    }
    m_database.transaction([&] {
        if (analysis != nullptr) {
            m_database.run("INSERT OR REPLACE INTO models VALUES (?, ?, ?, ?, ?, ?, ?)", model);
            m_database.run("INSERT OR REPLACE INTO shapes VALUES (?, ?, ?)", shape);
            m_database.run("INSERT OR REPLACE INTO sketches VALUES (?, ?)", faceGraph);
            m_database.run("INSERT OR REPLACE INTO digests VALUES (?, ?, ?, ?)", digest);
            m_database.run("INSERT OR REPLACE INTO descriptors VALUES (?, ?)",
                           {file.hash, archive::pack(analysis->descriptor)});
            m_database.run("DELETE FROM parts WHERE hash = ?", {file.hash});
            for (const QVariantList& part : parts)
                m_database.run("INSERT INTO parts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", part);
            if (!parts.empty())
                m_database.run("INSERT OR REPLACE INTO assemblies VALUES (?, ?, ?)", assembly);
        }
        record(file);
    });
}

void Library::record(const FileRecord& file) const
{
    m_database.run("DELETE FROM linked_files WHERE path = ?", {file.path});
    for (const QString& linked : file.linked)
        m_database.run("INSERT INTO linked_files VALUES (?, ?)", {file.path, linked});
    m_database.run("DELETE FROM file_encodings WHERE path = ?", {file.path});
    if (!file.encoding.isEmpty())
        m_database.run("INSERT INTO file_encodings VALUES (?, ?)", {file.path, file.encoding});
    // A file that has moved takes its outdated corrections along.
    if (!file.hash.isEmpty() && !m_database.value("SELECT 1 FROM files WHERE path = ?", {file.path}).isValid())
        m_database.run("INSERT OR IGNORE INTO corrected_files SELECT ?, geometry FROM files JOIN corrected_files "
                       "USING (path) WHERE hash = ?",
                       {file.path, file.hash});
    m_database.run("INSERT OR REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?)",
                   {file.path, file.size, file.modified, file.hash, file.version, file.error});
    // A corrected part that turns up under a new path is known there too, for the day that it changes.
    m_database.run("INSERT OR IGNORE INTO corrected_files SELECT ?, geometry FROM models JOIN corrections USING "
                   "(geometry) WHERE hash = ?",
                   {file.path, file.hash});
}

void Library::forget(const QStringList& paths) const
{
    m_database.transaction([&] {
        for (const QString& path : paths)
            m_database.run("DELETE FROM files WHERE path = ?", {path});
        for (const QByteArray table : tablesByContent)
            m_database.run("DELETE FROM " + table + " WHERE hash NOT IN (SELECT hash FROM files)");
        // "0" follows "/", so this is the range of the paths below a drive.
        m_database.run("DELETE FROM drives WHERE NOT EXISTS (SELECT 1 FROM files WHERE files.path BETWEEN drives.path "
                       "|| '/' AND drives.path || '0')");
        m_database.run("DELETE FROM linked_files WHERE path NOT IN (SELECT path FROM files)");
        m_database.run("DELETE FROM file_encodings WHERE path NOT IN (SELECT path FROM files)");
    });
}

bool Library::hasAnalysis(const QString& hash) const
{
    return m_database.value("SELECT 1 FROM models WHERE hash = ? AND version = ?", {hash, analysisVersion}).isValid();
}

std::optional<Analysis> Library::analysis(const QString& hash) const
{
    const auto rows = m_database.rows("SELECT info, geometry, graph, tree, mesh, descriptor FROM models JOIN shapes "
                                      "USING (hash) JOIN descriptors USING (hash) WHERE hash = ? AND version = ?",
                                      {hash, analysisVersion});
    if (rows.empty())
        return std::nullopt;
    const Database::Row& row = rows.front();
    return Analysis{archive::unpack<ModelInfo>(row[0].toByteArray()),
                    row[1].toByteArray(),
                    expanded<FaceGraph>(row[2]),
                    archive::unpack<FeatureTree>(row[3].toByteArray()),
                    withCopies(expanded<Mesh>(row[4])),
                    archive::unpack<ShapeDescriptor>(row[5].toByteArray()),
                    assembly(hash)};
}

std::optional<Mesh> Library::mesh(const QString& hash) const
{
    const QVariant blob = m_database.value(
        "SELECT mesh FROM models JOIN shapes USING (hash) WHERE hash = ? AND version = ?", {hash, analysisVersion});
    return blob.isValid() ? std::optional(withCopies(expanded<Mesh>(blob))) : std::nullopt;
}

Assembly Library::assembly(const QString& hash) const
{
    const QVariant blob =
        m_database.value("SELECT assembly FROM models JOIN assemblies USING (hash) WHERE hash = ? AND version = ?",
                         {hash, analysisVersion});
    return blob.isValid() ? expanded<Assembly>(blob) : Assembly();
}

QString defaultLibraryPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/cognate/library.db";
}

QString libraryPathOf(const QString& path)
{
    const QString absolute = QDir::cleanPath(QDir(canonicalPath(".")).filePath(path));
    if (statusOfFile(absolute).isFolder)
        return canonicalPath(absolute);
    const QFileInfo file(pathFromBytes(bytesOfPath(absolute)));
    const QString folder = canonicalPath(file.path());
    return folder.isEmpty() ? file.filePath() : QDir(folder).filePath(file.fileName());
}

bool isInFolder(const QString& path, const QString& folder)
{
    return path.startsWith(folder.endsWith('/') ? folder : folder + '/');
}

const char* keyword(ModelKind kind)
{
    return std::array{"part", "assembly", "mesh"}.at(static_cast<size_t>(kind));
}

std::optional<ModelKind> modelKindFromKeyword(const QString& word)
{
    for (const ModelKind kind : {ModelKind::Part, ModelKind::Assembly, ModelKind::Mesh})
        if (word == keyword(kind))
            return kind;
    return std::nullopt;
}

} // namespace cognate
