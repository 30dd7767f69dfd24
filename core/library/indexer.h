#pragma once

#include "core/library/library.h"
#include "core/library/worker/worker.h"

namespace cognate {

struct IndexOptions {
    int jobs = defaultWorkerCount();
    WorkerOptions worker;
    bool retryFailed = false; ///< Read files that failed again, although they have not changed.
};

struct IndexReport {
    int indexed = 0;
    int unchanged = 0;
    int removed = 0;
    std::vector<FileRecord> failed; ///< In this run, or in an earlier one and unchanged since.
    QStringList offline;            ///< Folders of the library that are out of reach. Their files stay.
    bool cancelled = false;
};

/// Adds folders to a library, creating it if need be, and brings it up to date with them. With no folders it does so
/// for all that it has. Each file is stored as soon as it is read, so a run that is cancelled or killed is resumed by
/// the next. Throws an Error, before anything is written, if a folder that is named does not exist.
IndexReport indexFolders(const QString& libraryPath, const QStringList& folders, const IndexOptions& options = {},
                         const Progress& progress = {});

} // namespace cognate
