#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"

#include <map>

namespace cognate {

/// What lies in some folders now.
struct FolderScan {
    std::map<QString, FileRecord> files; ///< By path, which is the same by whichever link a file was reached.
    QStringList closed;                  ///< Subfolders that could not be looked into.
    QStringList drives;                  ///< The mount points that the files lie under.
};

/// Follows links to folders, and enters each folder once. Hidden files and folders are left out.
FolderScan scanFolders(const QStringList& folders, const Progress& progress = {});

bool isReachable(const QString& folder);

/// The library's folders that are out of reach, and the drives under its files that are no longer mounted. Such a drive
/// leaves an empty folder behind, which must not be taken for one whose files were deleted.
QStringList offlinePlaces(const Library& library);

/// Whether a path is one of some places, or lies below one.
bool isInAny(const QString& path, const QStringList& places);

} // namespace cognate
