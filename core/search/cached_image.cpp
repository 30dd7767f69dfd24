#include "core/search/cached_image.h"

#include "core/base/archive.h"
#include "core/base/logging.h"
#include "core/library/library.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>

namespace cognate {
namespace {

/// The image of fewer files is made in about 30 ms, which is not worth a file in the cache.
constexpr int fewestFilesToKeep = 2000;

/// A kept image ends with this, which is what shows that it is whole and current.
QByteArray sealOf(const QByteArray& label, qint64 size)
{
    return archive::pack(analysisVersion) + label + archive::pack(size);
}

} // namespace

CachedImage::CachedImage(const Library& library, const char* name, const QByteArray& label, const Writer& write)
{
    if (library.database().value("SELECT 1 FROM files LIMIT 1 OFFSET ?", {fewestFilesToKeep - 1}).isValid()) {
        const QString path = imagePathOf(library, name);
        if (map(path, label))
            return;
        QDir().mkpath(QFileInfo(path).path());
        if (QSaveFile file(path); file.open(QIODevice::WriteOnly)) {
            write(file);
            file.write(sealOf(label, file.pos()));
            if (file.commit() && map(path, label))
                return;
        }
        qCDebug(logging::files) << path << "cannot be written, so its content is loaded for each search";
    }
    QBuffer memory(&m_unkept);
    memory.open(QIODevice::WriteOnly);
    write(memory);
    m_bytes = {m_unkept.data(), static_cast<size_t>(m_unkept.size())};
}

CachedImage::~CachedImage() = default;

bool CachedImage::map(const QString& path, const QByteArray& label)
{
    auto file = std::make_unique<QFile>(path);
    const qint64 size = file->size() - sealOf(label, 0).size();
    if (size < 0 || !file->open(QIODevice::ReadOnly) || !file->seek(size) || file->readAll() != sealOf(label, size))
        return false;
    uchar* bytes = file->map(0, file->size(), QFile::MapPrivateOption);
    if (bytes == nullptr)
        return false;
    m_bytes = {reinterpret_cast<char*>(bytes), static_cast<size_t>(size)};
    m_file = std::move(file);
    return true;
}

QString imagePathOf(const Library& library, const char* name)
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/cognate/search/" +
           QCryptographicHash::hash(library.database().path().toUtf8(), QCryptographicHash::Md5).toHex() + '.' + name;
}

} // namespace cognate
