#include "core/library/indexer.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/io/file_format.h"
#include "core/io/step_reader.h"
#include "core/library/queries.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDirIterator>

#include <map>
#include <mutex>

namespace cognate {
namespace {

using RecordsByPath = std::map<QString, FileRecord>;

bool isReachable(const QString& folder)
{
    const QFileInfo info(folder);
    return info.isDir() && info.isReadable();
}

RecordsByPath scan(const QStringList& folders, const Progress& progress)
{
    RecordsByPath found;
    for (const QString& folder : folders)
        for (QDirIterator walk(folder, modelFilePatterns(), QDir::Files,
                               QDirIterator::Subdirectories | QDirIterator::FollowSymlinks);
             walk.hasNext();) {
            progress.throwIfCancelled();
            const QFileInfo file = walk.nextFileInfo();
            const QString path = libraryPathOf(file.filePath()); // The same by whichever link it was reached.
            found[path] = {path, file.size(), file.lastModified().toMSecsSinceEpoch()};
        }
    return found;
}

/// An assembly that is spread over files has changed when any of them has.
FileRecord withLinks(FileRecord file, const QStringList& linked)
{
    file.linked = linked;
    for (const QString& path : linked)
        if (const QFileInfo other(path); other.exists()) {
            file.size += other.size();
            file.modified = std::max(file.modified, other.lastModified().toMSecsSinceEpoch());
        }
    return file;
}

class IndexRun {
public:
    IndexRun(const Library& library, const IndexOptions& options, const Progress& progress)
        : m_library(library), m_options(options), m_progress(progress)
    {
        for (const FileRecord& file : library.files())
            m_known[file.path] = file;
    }

    void run(const QStringList& folders, IndexReport& report)
    {
        const RecordsByPath present = scan(folders, m_progress);
        std::vector<FileRecord> pending;
        for (const auto& [path, file] : present)
            if (const FileRecord* old = knownAs(path); !isUpToDate(old, file))
                pending.push_back(file);
            else if (old->error.isEmpty())
                ++report.unchanged;
            else
                report.failed.push_back(*old);
        readAll(std::move(pending), report);

        // Only now, so that a file that has moved finds its analysis still there. One that a link led to may lie in
        // none of the folders, and is known to be gone only when they have all been searched.
        const bool searchedAll =
            allOf(m_library.folders(), [&](const QString& folder) { return folders.contains(folder); });
        QStringList gone;
        for (const auto& entry : m_known)
            if (!present.contains(entry.first) &&
                (searchedAll || anyOf(folders, [&](const QString& folder) { return isInFolder(entry.first, folder); })))
                gone << entry.first;
        if (!gone.isEmpty() || m_started > 0)
            m_library.forget(gone);
        report.removed = sizeOf(gone);
    }

private:
    [[nodiscard]] const FileRecord* knownAs(const QString& path) const
    {
        const auto known = m_known.find(path);
        return known == m_known.end() ? nullptr : &known->second;
    }

    /// A file that could not even be opened is always tried again: mending its permissions leaves its date as it was.
    [[nodiscard]] bool isUpToDate(const FileRecord* old, const FileRecord& file) const
    {
        if (old == nullptr)
            return false;
        const FileRecord now = withLinks(file, old->linked);
        return old->size == now.size && old->modified == now.modified && old->version == analysisVersion &&
               !old->hash.isEmpty() && (old->error.isEmpty() || !m_options.retryFailed);
    }

    void readAll(std::vector<FileRecord> pending, IndexReport& report)
    {
        // Large files first, so that no worker is left alone with one at the end.
        sortBy(pending, [](const FileRecord& file) { return -file.size; });
        std::mutex mutex;
        int done = 0;
        inParallel(std::min(m_options.jobs, sizeOf(pending)), m_progress, [&] {
            const Library library(m_library.database().path());
            Worker worker(m_options.worker);
            for (int next = m_started++; next < sizeOf(pending); next = m_started++) {
                m_progress.throwIfCancelled();
                FileRecord& file = pending[next];
                {
                    const std::scoped_lock lock(mutex);
                    m_progress.report({done, sizeOf(pending), file.path});
                }
                read(file, library, worker);

                const std::scoped_lock lock(mutex);
                const FileRecord* old = knownAs(file.path);
                ++done;
                if (!file.error.isEmpty())
                    report.failed.push_back(file);
                else if (old != nullptr && old->hash == file.hash && old->version == file.version &&
                         old->error.isEmpty())
                    ++report.unchanged;
                else
                    ++report.indexed;
            }
        });
    }

    void read(FileRecord& file, const Library& library, Worker& worker) const
    {
        // What goes wrong with the file is its own affair. What goes wrong with the library ends the run.
        const auto attempt = [&](const auto& step) {
            try {
                step();
            } catch (const Error& error) {
                file.error = error.message();
            }
        };
        std::optional<Analysis> analysis;
        file = withLinks(file, linkedFilesOf(file.path));
        attempt([&] { file.hash = hashOfFile(file.path); });
        if (file.error.isEmpty() && !library.hasAnalysis(file.hash)) {
            worker.start();
            attempt([&] { analysis = worker.analyse(file.path, Detail::Everything, m_progress); });
        }
        library.store(file, analysis ? &*analysis : nullptr);
    }

    const Library& m_library;
    const IndexOptions& m_options;
    const Progress& m_progress;
    RecordsByPath m_known;
    std::atomic_int m_started = 0;
};

} // namespace

IndexReport indexFolders(const QString& libraryPath, const QStringList& folders, const IndexOptions& options,
                         const Progress& progress)
{
    QStringList named;
    for (const QString& folder : folders) {
        if (!isReachable(folder))
            throw Error(QCoreApplication::translate("Indexer", "%1 is not a folder that can be read. Check its path "
                                                               "and permissions, and that its drive is connected.")
                            .arg(folder));
        named << libraryPathOf(folder);
    }
    const Library library(libraryPath, folders.isEmpty() ? Library::IfMissing::Refuse : Library::IfMissing::Create);
    for (const QString& folder : named)
        library.addFolder(folder);

    IndexReport report;
    QStringList reachable;
    for (const QString& folder : named.isEmpty() ? library.folders() : named)
        (isReachable(folder) ? reachable : report.offline) << folder;
    try {
        IndexRun(library, options, progress).run(reachable, report);
    } catch (const Cancelled&) {
        report.cancelled = true;
    }
    sortBy(report.failed, &FileRecord::path);
    return report;
}

} // namespace cognate
