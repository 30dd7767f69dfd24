#pragma once

#include <QByteArray>
#include <QIODevice>
#include <QString>

#include <functional>
#include <memory>
#include <span>

class QFile;

namespace cognate {

class Library;

/// A block of bytes that is made from a library and used as it lies. A large library's block is kept in the user's
/// cache and mapped into memory, so that it needs no loading. The byte order is the machine's own.
class CachedImage {
public:
    using Writer = std::function<void(QIODevice&)>;

    /// The block is written again unless the one in the cache is whole and has the same `label`, which must cover all
    /// that it depends on.
    CachedImage(const Library& library, const char* name, const QByteArray& label, const Writer& write);
    ~CachedImage();
    CachedImage(const CachedImage&) = delete;
    CachedImage& operator=(const CachedImage&) = delete;

    /// A change to them stays in this process.
    [[nodiscard]] std::span<char> bytes() const { return m_bytes; }

private:
    bool map(const QString& path, const QByteArray& label);

    std::unique_ptr<QFile> m_file;
    QByteArray m_unkept; ///< The block, unless it is mapped from the file.
    std::span<char> m_bytes;
};

/// Returns where one of a library's images is kept, if the library is large enough for that.
QString imagePathOf(const Library& library, const char* name);

template <class Item>
void writeItems(QIODevice& out, const Item* items, size_t count)
{
    out.write(reinterpret_cast<const char*>(items), static_cast<qint64>(count) * qint64{sizeof(Item)});
}

/// Cuts some items off the front of an image.
template <class Item>
std::span<Item> takeItems(std::span<char>& bytes, qint64 count)
{
    const std::span taken(reinterpret_cast<Item*>(bytes.data()), count);
    bytes = bytes.subspan(taken.size_bytes());
    return taken;
}

} // namespace cognate
