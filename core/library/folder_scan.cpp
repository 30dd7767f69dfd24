#include "core/library/folder_scan.h"

#include "core/io/file_format.h"

#include <QDateTime>
#include <QDirIterator>
#include <QSet>

#include <memory>
#include <mntent.h>

namespace cognate {
namespace {

/// QStorageInfo would ask each drive for its size, and hang on one whose server is away.
QStringList mountPoints()
{
    QStringList points;
    const std::unique_ptr<FILE, int (*)(FILE*)> table(setmntent("/proc/self/mounts", "r"), endmntent);
    std::array<char, 8192> line{};
    for (mntent mount{}; table && getmntent_r(table.get(), &mount, line.data(), line.size()) != nullptr;)
        points << QFile::decodeName(mount.mnt_dir);
    return points;
}

} // namespace

FolderScan scanFolders(const QStringList& folders, const Progress& progress)
{
    FolderScan scan;
    QSet<QString> entered;
    for (QStringList waiting = folders; !waiting.isEmpty();) {
        const QString folder = QFileInfo(waiting.takeLast()).canonicalFilePath();
        if (folder.isEmpty() || entered.contains(folder))
            continue;
        entered << folder;
        if (!isReachable(folder))
            scan.closed << folder;
        for (QDirIterator walk(folder, QDir::AllEntries | QDir::NoDotAndDotDot); walk.hasNext();) {
            progress.throwIfCancelled();
            const QFileInfo entry = walk.nextFileInfo();
            if (const QString path = entry.filePath(); entry.isDir())
                waiting << path;
            else if (entry.isFile() && mayHoldModel(path))
                scan.files[path] = {path, entry.size(), entry.lastModified().toMSecsSinceEpoch()};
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
    const QFileInfo info(folder);
    return info.isDir() && info.isReadable() && info.isExecutable();
}

QStringList offlinePlaces(const Library& library)
{
    QStringList places;
    const QStringList mounted = mountPoints();
    for (const QString& drive : library.drives())
        if (!mounted.contains(drive) && QDir(drive).isEmpty())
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
