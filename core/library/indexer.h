#pragma once

#include "core/io/text_encoding.h"
#include "core/library/library.h"
#include "core/library/shards.h"
#include "core/library/tolerances.h"
#include "core/worker/worker.h"

namespace cognate {

struct IndexOptions {
    int jobs = defaultWorkerCount();
    WorkerOptions worker;
    bool retryFailed = false;   ///< Read files that failed again, although they have not changed.
    std::optional<Shard> shard; ///< Take only this share of the files, into a library that is to be merged.
    /// These are stored first. A library keeps its other encodings, but a shard has only those of its last run.
    std::vector<FolderEncoding> encodings;
    Tolerances tolerances; ///< These are stored first too.
};

struct IndexReport {
    int indexed = 0;
    int unchanged = 0;
    int removed = 0;
    std::vector<FileRecord> failed; ///< These failed in this run, or earlier and have not changed since.
    QStringList offline;            ///< Folders and drives that are out of reach. Their files stay.
    bool cancelled = false;
};

/// Adds folders to a library, creating it if need be, and brings it up to date with them. With no folders it does so
/// for all that it has. Each file is stored as soon as it is read, so a run that is cancelled or killed is resumed by
/// the next. Throws an Error, before anything is written, if a folder that is named does not exist.
IndexReport indexFolders(const QString& libraryPath, const QStringList& folders, const IndexOptions& options = {},
                         const Progress& progress = {});

/// Tells whether files have come, gone or changed since the library was indexed. It opens none of them, and writes
/// nothing.
///
/// Folders are watched by asking this again and again: a network drive tells nobody what other machines change on it.
bool isBehindItsFolders(const Library& library, const Progress& progress = {});

/// Returns how long to wait before asking again, so that watching takes only a small share of the time.
std::chrono::milliseconds watchingPause(std::chrono::milliseconds lastLook);

} // namespace cognate
