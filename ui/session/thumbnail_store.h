#pragma once

#include <QImage>

/// Thumbnails as files in the user's cache folder. They are kept outside the library, so that an account that only
/// reads it has them too, and so that drawing never waits for the lock of an index.
namespace cognate::ui {

/// The key must tell all that the picture depends on. Null if there is none.
QImage storedThumbnail(const QByteArray& key);
/// A full disk only costs the drawing next time, so this never fails.
void storeThumbnail(const QByteArray& key, const QImage& picture);

/// Removes the oldest pictures until the rest take no more than this.
void pruneThumbnails(qint64 mostBytes);

QString thumbnailFolder();

} // namespace cognate::ui
