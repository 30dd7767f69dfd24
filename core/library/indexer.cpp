#include "core/library/indexer.h"

#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/base/logging.h"
#include "core/base/parallel.h"
#include "core/io/content_hash.h"
#include "core/io/linked_files.h"
#include "core/library/folder_encodings.h"
#include "core/library/folder_scan.h"
#include "core/library/kept_fingerprints.h"
#include "core/worker/worker.h"

#include <QCoreApplication>
#include <QScopeGuard>
#include <QSet>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace cognate {
namespace {

/// A new file shows up about as soon as its author looks for it, and small folders are still polled for next to
/// nothing.
constexpr std::chrono::seconds shortestWatchingPause(2);
/// A pause lasts at least this many times as long as the look before it, which keeps watching to 2% of the time.
constexpr int pausePerLook = 50;
/// A commit that waits for one reader keeps all new readers out. So it gives way after this time, and then tries again.
constexpr std::chrono::seconds commitPatience(1);
/// SQLite lets a waiting reader try every 100 ms, so each of them gets in during this pause.
constexpr std::chrono::milliseconds pauseForReaders(200);

/// Repeats a step until no other program's lock is in its way. A slow reader delays the indexing, but never ends it.
template <class Step>
auto despiteLocks(const Progress& progress, Step step)
{
    for (;; std::this_thread::sleep_for(pauseForReaders))
        try {
            return step();
        } catch (const DatabaseBusy&) {
            qCDebug(logging::files) << "The library is locked by another program, so the step is tried again";
            progress.throwIfCancelled();
        }
}

/// An assembly that is spread over files has changed when any of them has.
FileRecord withLinks(FileRecord file, const QStringList& linked)
{
    file.linked = linked;
    for (const QString& path : linked)
        if (const FileStatus other = statusOfFile(path); other.exists) {
            file.size += other.size;
            file.modified = std::max(file.modified, other.modified);
        }
    return file;
}

/// How some folders differ from what the library knows of them.
struct Backlog {
    std::vector<FileRecord> pending;
    std::map<QString, FileRecord> known;
    std::vector<const FileRecord*> current;
    QStringList gone;
    QStringList offline;
    QStringList drives;
};

Backlog backlogOf(const Library& library, const QStringList& folders, const std::optional<Shard>& shard,
                  const Progress& progress)
{
    Backlog backlog{.offline = offlinePlaces(library)};
    for (const FileRecord& file : library.files())
        backlog.known.emplace_hint(backlog.known.end(), file.path, file);
    // A file that a link led to may lie in none of the folders, and is known to be gone only when all are searched.
    const bool searchesAll = allOf(library.folders(), [&](const QString& folder) {
        return folders.contains(folder) && !backlog.offline.contains(folder);
    });
    FolderScan scan = scanFolders(folders, progress);
    backlog.offline << scan.closed;
    backlog.offline.removeDuplicates();
    backlog.drives = scan.drives;
    if (shard)
        std::erase_if(scan.files, [&](const auto& entry) { return !shard->holds(entry.first); });

    for (const auto& [path, file] : scan.files) {
        const auto known = backlog.known.find(path);
        const FileRecord* old = known == backlog.known.end() ? nullptr : &known->second;
        if (const FileRecord now = withLinks(file, old != nullptr ? old->linked : QStringList());
            old != nullptr && old->size == now.size && old->modified == now.modified &&
            old->version == analysisVersion && old->encoding == encodingToRecord(path))
            backlog.current.push_back(old);
        else
            backlog.pending.push_back(file);
    }
    for (const auto& entry : backlog.known)
        if (const QString& path = entry.first;
            !scan.files.contains(path) && (searchesAll || isInAny(path, folders)) && !isInAny(path, backlog.offline))
            backlog.gone << path;
    return backlog;
}

/// Lets one thread read some content while the others with the same wait for its result.
class ContentClaims {
public:
    [[nodiscard]] auto claim(const QString& hash)
    {
        std::unique_lock lock(m_mutex);
        m_released.wait(lock, [&] { return !m_claimed.contains(hash); });
        m_claimed << hash;
        return qScopeGuard([this, hash] {
            const std::scoped_lock release(m_mutex);
            m_claimed.remove(hash);
            m_released.notify_all();
        });
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_released;
    QSet<QString> m_claimed;
};

class IndexRun {
public:
    IndexRun(const Library& library, const IndexOptions& options, const Progress& progress)
        : m_library(library), m_options(options), m_progress(progress),
          m_contacts(contactOptionsFor(storedTolerances(library)))
    {
    }

    void run(const QStringList& folders, IndexReport& report)
    {
        Backlog backlog = backlogOf(m_library, folders, m_options.shard, m_progress);
        report.offline = backlog.offline;
        m_library.addDrives(backlog.drives);
        // A file that could not even be opened is always tried again: mending its permissions leaves its date as it
        // was.
        for (const FileRecord* file : backlog.current)
            if (file->error.isEmpty())
                ++report.unchanged;
            else if (const FileStatus now = statusOfFile(file->path); file->hash.isEmpty() || m_options.retryFailed)
                backlog.pending.push_back({file->path, now.size, now.modified});
            else
                report.failed.push_back(*file);
        readAll(backlog, report);

        // Files are forgotten last, so that one that has moved finds its analysis still there.
        if (!backlog.gone.isEmpty() || !backlog.pending.empty())
            despiteLocks(m_progress, [&] { m_library.forget(backlog.gone); });
        report.removed = sizeOf(backlog.gone);
    }

private:
    void readAll(Backlog& backlog, IndexReport& report)
    {
        // Large files go first, so that no worker is left alone with one at the end.
        std::vector<FileRecord>& pending = backlog.pending;
        sortBy(pending, [](const FileRecord& file) { return -file.size; });
        std::mutex mutex;
        std::atomic_int started = 0;
        int done = 0;
        inParallel(std::min(m_options.jobs, sizeOf(pending)), m_progress, [&] {
            const Library library(m_library.database().path());
            library.database().waitForLocksAtMost(commitPatience);
            WorkerOptions options = m_options.worker;
            options.threads = m_options.jobs;
            Worker worker(options);
            for (int next = started++; next < sizeOf(pending); next = started++) {
                m_progress.throwIfCancelled();
                FileRecord& file = pending[next];
                const auto announce = [&](const Progress::Step& within) {
                    const QString share =
                        within.total > 0 ? QString(" (%1%)").arg(100 * within.done / within.total) : "";
                    const std::scoped_lock lock(mutex);
                    m_progress.report({done, sizeOf(pending), file.path + share});
                };
                announce({});
                read(file, library, worker, m_progress.reportingTo(announce));

                const std::scoped_lock lock(mutex);
                const auto old = backlog.known.find(file.path);
                ++done;
                if (!file.error.isEmpty())
                    report.failed.push_back(file);
                else if (old != backlog.known.end() && old->second.hash == file.hash &&
                         old->second.version == file.version && old->second.error.isEmpty())
                    ++report.unchanged;
                else
                    ++report.indexed;
            }
        });
    }

    void read(FileRecord& file, const Library& library, Worker& worker, const Progress& reading)
    {
        // An error in reading the file is recorded with it. An error of the library ends the run.
        const auto attempt = [&](const auto& step) {
            try {
                step();
            } catch (const Error& error) {
                qCDebug(logging::files) << file.path << "is refused:" << error.message();
                file.error = error.message();
            }
        };
        file = withLinks(file, linkedFilesOf(file.path));
        file.encoding = encodingToRecord(file.path);
        attempt([&] { file.hash = hashOfFiles(file.path, file.linked); });
        const auto claim = m_claims.claim(file.hash);
        std::optional<Analysis> analysis;
        if (file.error.isEmpty() && !despiteLocks(m_progress, [&] { return library.hasAnalysis(file.hash); })) {
            qCDebug(logging::files) << file.path << "is read, because no analysis of this version has its content";
            worker.start();
            attempt([&] { analysis = worker.analyse(file.path, Detail::Everything, reading, m_contacts); });
        }
        despiteLocks(m_progress, [&] {
            if (analysis)
                keepFingerprints(library, file.hash, *analysis);
            library.store(file, analysis ? &*analysis : nullptr);
        });
    }

    const Library& m_library;
    const IndexOptions& m_options;
    const Progress& m_progress;
    ContactOptions m_contacts;
    ContentClaims m_claims;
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
    library.requireWritable();
    for (const FolderEncoding& choice : options.encodings)
        if (!options.shard && !(library.folders() + named).contains(choice.folder))
            throw Error(
                QCoreApplication::translate(
                    "Indexer", "%1 is not one of the library's folders. Add it, to give it an encoding of its own.")
                    .arg(choice.folder));
    beginShard(library, options.shard);
    for (const QString& folder : named)
        library.addFolder(folder);
    for (const FolderEncoding& choice : options.encodings)
        storeEncoding(library, choice);
    applyEncodings(library);
    if (!options.tolerances.empty())
        storeTolerances(library, options.tolerances);

    IndexReport report;
    try {
        IndexRun(library, options, progress).run(named.isEmpty() ? library.folders() : named, report);
        if (options.shard)
            finishShard(library, report.offline);
    } catch (const Cancelled&) {
        report.cancelled = true;
    }
    sortBy(report.failed, &FileRecord::path);
    return report;
}

bool isBehindItsFolders(const Library& library, const Progress& progress)
{
    const Backlog backlog = backlogOf(library, library.folders(), std::nullopt, progress);
    return !backlog.pending.empty() || !backlog.gone.isEmpty();
}

std::chrono::milliseconds watchingPause(std::chrono::milliseconds lastLook)
{
    return std::max<std::chrono::milliseconds>(shortestWatchingPause, pausePerLook * lastLook);
}

} // namespace cognate
