#include "ui/session/thumbnail_store.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>
#include <QTemporaryFile>

namespace cognate::ui {
namespace {

QString pathOfThumbnail(const QByteArray& key)
{
    return thumbnailFolder() + '/' + QCryptographicHash::hash(key, QCryptographicHash::Sha1).toHex() + ".png";
}

} // namespace

QString thumbnailFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/cognate/thumbnails";
}

QImage storedThumbnail(const QByteArray& key)
{
    return QImage(pathOfThumbnail(key), "PNG");
}

void storeThumbnail(const QByteArray& key, const QImage& picture)
{
    QDir().mkpath(thumbnailFolder());
    QFile::remove(pathOfThumbnail(key)); // It is there only if it is damaged.
    if (QTemporaryFile file(pathOfThumbnail(key)); file.open() && picture.save(&file, "PNG"))
        file.setAutoRemove(!file.rename(pathOfThumbnail(key)));
}

void pruneThumbnails(qint64 mostBytes)
{
    qint64 kept = 0;
    for (const QFileInfo& file : QDir(thumbnailFolder()).entryInfoList(QDir::Files, QDir::Time))
        if ((kept += file.size()) > mostBytes)
            QFile::remove(file.filePath());
}

} // namespace cognate::ui
