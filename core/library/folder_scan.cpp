#include "core/library/folder_scan.h"

#include "core/base/file_path.h"
#include "core/base/logging.h"

#include <QFileInfo>
#include <QSet>

#include <climits>
#include <filesystem>
#include <memory>
#include <mntent.h>

namespace cognate {
namespace {

/// Lists the mount points. QStorageInfo would ask each drive for its size, and hang on one whose server is away.
QStringList mountPoints()
{
    QStringList points;
    const std::unique_ptr<FILE, int (*)(FILE*)> table(setmntent("/proc/self/mounts", "r"), endmntent);
    std::array<char, size_t{2} * PATH_MAX> line{}; // A line holds the path of a device and that of its mount point.
    for (mntent mount{}; table && getmntent_r(table.get(), &mount, line.data(), line.size()) != nullptr;)
        points << pathFromBytes(mount.mnt_dir);
    return points;
}

bool isEmptyOrMissing(const QString& folder)
{
    std::error_code failure;
    return std::filesystem::is_empty(bytesOfPath(folder).toStdString(), failure) || failure;
}

} // namespace

FolderScan scanFolders(const QStringList& folders, const Progress& progress,
                       const std::function<bool(const QString&)>& isWanted)
{
    FolderScan scan;
    QSet<QString> entered;
    for (QStringList waiting = folders; !waiting.isEmpty();) {
        const QString folder = canonicalPath(waiting.takeLast());
        if (folder.isEmpty() || entered.contains(folder))
            continue;
        entered << folder;
        std::error_code failure;
        for (std::filesystem::directory_iterator entry(bytesOfPath(folder).toStdString(), failure), end;
             !failure && entry != end; entry.increment(failure)) {
            progress.throwIfCancelled();
            if (entry->path().filename().native().starts_with('.'))
                continue;
            const QString path = pathFromBytes(entry->path().c_str());
            std::error_code brokenLink;
            if (entry->is_directory(brokenLink))
                waiting << path;
            else if (entry->is_regular_file(brokenLink) && isWanted(path))
                if (const FileStatus file = statusOfFile(path); file.exists)
                    scan.files[path] = {path, file.size, file.modified};
        }
        if (failure || !isReachable(folder)) {
            qCDebug(logging::files) << folder << "cannot be listed:" << failure.message().c_str();
            scan.closed << folder;
        }
    }
    for (const QString& drive : mountPoints())
        if (const auto first = scan.files.lower_bound(drive + '/');
            drive != "/" && first != scan.files.end() && isInFolder(first->first, drive))
            scan.drives << drive;
    return scan;
}

bool isReachable(const QString& folder)
{
    const PathForQt path(folder);
    const QFileInfo info(path.name());
    return info.isDir() && info.isReadable() && info.isExecutable();
}

QStringList offlinePlaces(const Library& library)
{
    QStringList places;
    const QStringList mounted = mountPoints();
    for (const QString& drive : library.drives())
        if (!mounted.contains(drive) && isEmptyOrMissing(drive))
            places << drive;
    const QStringList drives = places;
    for (const QString& folder : library.folders())
        if (!places.contains(folder) && (isInAny(folder, drives) || !isReachable(folder)))
            places << folder;
    return places;
}

bool isInAny(const QString& path, const QStringList& places)
{
    return anyOf(places, [&](const QString& place) { return path == place || isInFolder(path, place); });
}

} // namespace cognate
