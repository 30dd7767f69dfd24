#include "core/search/index_image.h"

#include "core/base/archive.h"
#include "core/base/logging.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>

#include <cstring>

namespace cognate {
namespace {

/// The image of fewer files is made in about 30 ms, which is not worth a file in the cache.
constexpr int fewestFilesToKeep = 2000;

static_assert(std::is_trivially_copyable_v<ShapeDescriptor>);

/// An image is the descriptors, the texts, the rows, the rows' order by fingerprint, and then this. It comes last so
/// that the descriptors can be written as they are read. The byte order is the machine's own.
struct Trailer {
    std::array<qint32, 4> layout{analysisVersion, sizeof(ShapeDescriptor), sizeof(IndexImage::Row), sizeof(Trailer)};
    std::array<char, 32> revision{};
    qint64 textBytes = 0;
    qint32 rows = 0;
    qint32 files = 0;
    qint32 stale = 0;
};

QByteArrayView textAt(QByteArrayView texts, const IndexImage::Row& row, IndexImage::Text which)
{
    const auto* length = row.lengths.begin() + static_cast<int>(which);
    const qint64 start = std::accumulate(row.lengths.begin(), length, row.text);
    return start < 0 || *length < 0 || start + *length > texts.size() ? QByteArrayView() : texts.sliced(start, *length);
}

class ImageWriter {
public:
    ImageWriter(QIODevice& out, const Progress& progress) : m_out(out), m_progress(progress) {}

    void write(const Database& database, const QByteArray& revision)
    {
        m_expected = database.value("SELECT count(*) FROM files WHERE error = ''").toInt();
        database.forEachRow(
            "SELECT path, hash, name, geometry, descriptor, kind FROM files JOIN models USING (hash) JOIN descriptors "
            "USING (hash) WHERE error = '' AND models.version = ? ORDER BY path",
            {analysisVersion}, [&](const Database::Row& row) {
                add(row, {.file = sizeOf(m_rows),
                          .kind = modelKindFromKeyword(row[5].toString()).value_or(ModelKind::Part)});
            });
        Trailer trailer{.files = sizeOf(m_rows), .stale = std::max(m_expected - sizeOf(m_rows), 0)};
        int file = 0;
        database.forEachRow("SELECT '', '', name, geometry, descriptor, component, path FROM parts CROSS JOIN files "
                            "USING (hash) ORDER BY path, component",
                            {}, [&](const Database::Row& row) {
                                const QByteArray path = row[6].toByteArray();
                                while (file < trailer.files && textOf(file, IndexImage::Text::Path) < path)
                                    ++file;
                                if (file < trailer.files && textOf(file, IndexImage::Text::Path) == path)
                                    add(row, {.file = file, .component = row[5].toInt()});
                            });

        Indices byGeometry = indicesOf(m_rows);
        sortBy(byGeometry, [&](int row) { return textOf(row, IndexImage::Text::Geometry); });
        while ((m_rows.size() * sizeof(ShapeDescriptor) + m_texts.size()) % alignof(IndexImage::Row) != 0)
            m_texts += '\0';
        trailer.textBytes = m_texts.size();
        trailer.rows = sizeOf(m_rows);
        std::ranges::copy(revision.left(trailer.revision.size()), trailer.revision.begin());
        m_out.write(m_texts);
        put(m_rows.data(), m_rows.size());
        put(byGeometry.data(), byGeometry.size());
        put(&trailer, 1);
    }

private:
    /// The first columns are the texts and the descriptor.
    void add(const Database::Row& columns, IndexImage::Row row)
    {
        m_progress.throwIfCancelled();
        if (constexpr int rowsPerReport = 5000; m_rows.size() % rowsPerReport == rowsPerReport - 1)
            m_progress.report({std::min(sizeOf(m_rows), m_expected), m_expected, columns[0].toString()});
        row.text = m_texts.size();
        for (const int text : indicesOf(row.lengths)) {
            const QByteArray bytes = columns[text].toByteArray();
            row.lengths.at(text) = sizeOf(bytes);
            m_texts += bytes;
        }
        m_rows.push_back(row);
        const auto descriptor = archive::unpack<ShapeDescriptor>(columns[4].toByteArray());
        put(&descriptor, 1);
    }

    [[nodiscard]] QByteArrayView textOf(int row, IndexImage::Text which) const
    {
        return textAt(m_texts, m_rows[row], which);
    }

    template <class Item>
    void put(const Item* items, size_t count)
    {
        m_out.write(reinterpret_cast<const char*>(items), static_cast<qint64>(count) * qint64{sizeof(Item)});
    }

    QIODevice& m_out;
    const Progress& m_progress;
    int m_expected = 0;
    QByteArray m_texts;
    std::vector<IndexImage::Row> m_rows;
};

template <class Item>
std::span<Item> takeFrom(std::span<char>& bytes, qint64 count)
{
    const std::span taken(reinterpret_cast<Item*>(bytes.data()), count);
    bytes = bytes.subspan(taken.size_bytes());
    return taken;
}

} // namespace

IndexImage::IndexImage(const Library& library, const Progress& progress)
{
    const Database& database = library.database();
    // If the library changes meanwhile, the image is newer than its label, and is only made once more.
    const QByteArray revision = database.value("SELECT token FROM revision").toByteArray();
    const QString path = indexImagePathOf(library);
    if (map(path, revision))
        return;
    if (database.value("SELECT count(*) FROM files").toInt() >= fewestFilesToKeep) {
        QDir().mkpath(QFileInfo(path).path());
        if (QSaveFile file(path); file.open(QIODevice::WriteOnly)) {
            ImageWriter(file, progress).write(database, revision);
            if (file.commit() && map(path, revision))
                return;
        }
        qCDebug(logging::files) << path << "cannot be written, so the descriptors are loaded for each search";
    }
    QBuffer memory(&m_bytes);
    memory.open(QIODevice::WriteOnly);
    ImageWriter(memory, progress).write(database, revision);
    adopt({m_bytes.data(), static_cast<size_t>(m_bytes.size())}, revision);
}

IndexImage::~IndexImage() = default;

bool IndexImage::map(const QString& path, const QByteArray& revision)
{
    m_file = std::make_unique<QFile>(path);
    uchar* bytes =
        m_file->open(QIODevice::ReadOnly) ? m_file->map(0, m_file->size(), QFile::MapPrivateOption) : nullptr;
    if (bytes == nullptr || !adopt({reinterpret_cast<char*>(bytes), static_cast<size_t>(m_file->size())}, revision))
        m_file.reset();
    return m_file != nullptr;
}

bool IndexImage::adopt(std::span<char> bytes, const QByteArray& revision)
{
    Trailer trailer;
    if (bytes.size() < sizeof trailer)
        return false;
    std::memcpy(&trailer, bytes.last(sizeof trailer).data(), sizeof trailer);
    constexpr size_t bytesPerRow = sizeof(ShapeDescriptor) + sizeof(Row) + sizeof(qint32);
    if (trailer.layout != Trailer().layout || !std::ranges::equal(trailer.revision, revision) ||
        bytes.size() != trailer.rows * bytesPerRow + trailer.textBytes + sizeof trailer)
        return false;
    m_fileCount = trailer.files;
    m_staleCount = trailer.stale;
    m_descriptors = takeFrom<ShapeDescriptor>(bytes, trailer.rows);
    m_texts = takeFrom<const char>(bytes, trailer.textBytes);
    m_rows = takeFrom<const Row>(bytes, trailer.rows);
    m_byGeometry = takeFrom<const qint32>(bytes, trailer.rows);
    return true;
}

QByteArrayView IndexImage::textOf(int row, Text which) const
{
    return textAt(m_texts, m_rows[row], which);
}

Indices IndexImage::rowsWith(QByteArrayView geometry) const
{
    const auto geometryOf = [&](int row) { return textOf(row, Text::Geometry); };
    Indices found;
    for (auto row = std::partition_point(m_byGeometry.begin(), m_byGeometry.end(),
                                         [&](int other) { return geometryOf(other) < geometry; });
         row != m_byGeometry.end() && geometryOf(*row) == geometry; ++row)
        found.push_back(*row);
    return found;
}

QString indexImagePathOf(const Library& library)
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/cognate/search/" +
           QCryptographicHash::hash(library.database().path().toUtf8(), QCryptographicHash::Md5).toHex();
}

} // namespace cognate
