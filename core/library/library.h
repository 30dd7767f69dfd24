#pragma once

#include "core/analysis/analysis.h"
#include "core/library/database.h"

#include <QStringList>

#include <optional>

namespace cognate {

/// A file as it was when it was last read.
struct FileRecord {
    QString path;
    qint64 size = 0;
    qint64 modified = 0; ///< It counts milliseconds since the epoch.
    QString hash;        ///< The hash of its content. It is empty if the file could not be opened.
    int version = analysisVersion;
    QString error;      ///< Why it could not be indexed. It is empty for an indexed file.
    QStringList linked; ///< The files that an assembly takes its parts from. Its size, date and hash cover them too.
    QString encoding;   ///< The encoding that its folder set for its names. It is empty if that was guessed.
};

/// An indexed file.
struct LibraryEntry {
    QString path;
    QString hash;
    ModelKind kind = ModelKind::Part;
    QString name;

    bool operator==(const LibraryEntry&) const = default;
};

/// Reads a database row that begins with a path, a hash, a kind and a name.
LibraryEntry entryFrom(const Database::Row& row);

/// The folders that a user has added, their files, and what was derived from them. One object serves one thread; any
/// number may be open on one file. Every method throws an Error if the file cannot be read or written.
///
/// An account that may not write to the file still reads it, and its own data goes elsewhere: see reader_data.h.
class Library {
public:
    enum class IfMissing : std::uint8_t { Refuse, Create };

    explicit Library(const QString& path, IfMissing ifMissing = IfMissing::Refuse);

    [[nodiscard]] const Database& database() const { return m_database; }
    /// Throws an Error if this account may only read the library. Whatever changes its folders or files calls this.
    void requireWritable() const;

    [[nodiscard]] QStringList folders() const;
    void addFolder(const QString& folder) const;
    /// Removes a folder and those of its files that no other folder holds, and returns their number. The user's own
    /// data on them stays.
    int removeFolder(const QString& folder) const; // NOLINT(modernize-use-nodiscard): the count is incidental

    /// Returns the mount points that files were found under.
    [[nodiscard]] QStringList drives() const;
    void addDrives(const QStringList& drives) const;

    /// Returns all files, also the failed ones. A file whose analysis has been lost has version 0.
    [[nodiscard]] std::vector<FileRecord> files() const;
    [[nodiscard]] std::vector<FileRecord> failures() const;
    [[nodiscard]] std::vector<LibraryEntry> entries() const;
    /// Records a file, together with the analysis of its content if the library lacks that.
    void store(const FileRecord& file, const Analysis* analysis = nullptr) const;
    /// Records a file without an analysis. The caller provides the transaction.
    void record(const FileRecord& file) const;
    /// Forgets files, and all derived data that no file needs any more.
    void forget(const QStringList& paths) const;

    // These look derived data up by content hash. What an older analysis left counts as absent.
    [[nodiscard]] bool hasAnalysis(const QString& hash) const;
    [[nodiscard]] std::optional<Analysis> analysis(const QString& hash) const;
    [[nodiscard]] std::optional<Mesh> mesh(const QString& hash) const;
    [[nodiscard]] Assembly assembly(const QString& hash) const;

private:
    Database m_database;
};

/// Returns the path of the library in the user's data folder.
QString defaultLibraryPath();

/// Returns the path by which a library knows a folder or a file. It is absolute, and links to folders are resolved.
QString libraryPathOf(const QString& path);

/// Tells whether a path lies somewhere below a folder.
bool isInFolder(const QString& path, const QString& folder);

const char* keyword(ModelKind kind);
std::optional<ModelKind> modelKindFromKeyword(const QString& word);

} // namespace cognate
