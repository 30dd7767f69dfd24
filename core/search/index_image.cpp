#include "core/search/index_image.h"

#include "core/base/archive.h"

#include <cstring>

namespace cognate {
namespace {

static_assert(std::is_trivially_copyable_v<ShapeDescriptor>);

/// An image is the descriptors, the texts, the rows, the rows' order by fingerprint, and then this. It comes last so
/// that the descriptors can be written as they are read.
struct Trailer {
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

    void write(const Database& database)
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
        m_out.write(m_texts);
        writeItems(m_out, m_rows.data(), m_rows.size());
        writeItems(m_out, byGeometry.data(), byGeometry.size());
        writeItems(m_out, &trailer, 1);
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
        writeItems(m_out, &descriptor, 1);
    }

    [[nodiscard]] QByteArrayView textOf(int row, IndexImage::Text which) const
    {
        return textAt(m_texts, m_rows[row], which);
    }

    QIODevice& m_out;
    const Progress& m_progress;
    int m_expected = 0;
    QByteArray m_texts;
    std::vector<IndexImage::Row> m_rows;
};

} // namespace

// If the library changes meanwhile, the image is newer than its label, and is only made once more.
IndexImage::IndexImage(const Library& library, const Progress& progress)
    : m_revision(library.database().value("SELECT token FROM revision").toByteArray()),
      m_image(library, "index",
              m_revision + archive::pack(std::array{sizeof(ShapeDescriptor), sizeof(Row), sizeof(Trailer)}),
              [&](QIODevice& out) { ImageWriter(out, progress).write(library.database()); })
{
    std::span<char> bytes = m_image.bytes();
    Trailer trailer;
    std::memcpy(&trailer, bytes.last(sizeof trailer).data(), sizeof trailer);
    m_fileCount = trailer.files;
    m_staleCount = trailer.stale;
    m_descriptors = takeItems<ShapeDescriptor>(bytes, trailer.rows);
    m_texts = takeItems<const char>(bytes, trailer.textBytes);
    m_rows = takeItems<const Row>(bytes, trailer.rows);
    m_byGeometry = takeItems<const qint32>(bytes, trailer.rows);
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

} // namespace cognate
