#pragma once

#include "core/base/progress.h"
#include "core/io/file_format.h"
#include "core/library/library.h"

#include <map>

namespace cognate {

/// What lies in some folders now.
struct FolderScan {
    std::map<QString, FileRecord> files; ///< The key is the path, with links to folders resolved.
    QStringList closed;                  ///< Subfolders that could not be looked into.
    QStringList drives;                  ///< The mount points that the files lie under.
};

/// Finds the wanted files in some folders and their subfolders, also those whose names are not UTF-8. It follows links
/// to folders, and enters each folder once. Hidden files and folders are left out.
FolderScan scanFolders(const QStringList& folders, const Progress& progress = {},
                       const std::function<bool(const QString&)>& isWanted = mayHoldModel);

/// Tells whether a folder exists and this account may list it.
bool isReachable(const QString& folder);

/// Returns the library's folders that are out of reach, and the drives under its files that are no longer mounted. Such
/// a drive leaves an empty folder behind, which must not be taken for one whose files were deleted.
QStringList offlinePlaces(const Library& library);

/// Tells whether a path is one of some places, or lies below one.
bool isInAny(const QString& path, const QStringList& places);

} // namespace cognate
