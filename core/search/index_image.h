#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"
#include "core/search/cached_image.h"

namespace cognate {

/// What search needs of every file and of every part inside the assemblies, as one CachedImage. It holds derived data
/// only, and is made again whenever the library's revision has changed.
class IndexImage {
public:
    /// A file, or a part inside one. The files come first, by path. The parts follow, by file and component.
    struct Row {
        qint64 text = 0;                 ///< Where its texts start. They follow each other.
        std::array<qint32, 4> lengths{}; ///< The bytes of each Text.
        qint32 file = 0;                 ///< The row of the file, which for a file is its own.
        qint32 component = -1;
        ModelKind kind = ModelKind::Part;
    };
    /// A part has no path and no hash of its own.
    enum class Text : std::uint8_t { Path, Hash, Name, Geometry };

    IndexImage(const Library& library, const Progress& progress);

    /// The token that the library had when this was made.
    [[nodiscard]] const QByteArray& revision() const { return m_revision; }
    [[nodiscard]] int fileCount() const { return m_fileCount; }
    /// Files that are left out until the library is indexed again.
    [[nodiscard]] int staleCount() const { return m_staleCount; }
    [[nodiscard]] std::span<const Row> rows() const { return m_rows; }
    /// One for each row. A change to them stays in this process.
    [[nodiscard]] std::span<ShapeDescriptor> descriptors() const { return m_descriptors; }
    /// It is in UTF-8.
    [[nodiscard]] QByteArrayView textOf(int row, Text which) const;
    /// Returns the rows that have a fingerprint, in rising order.
    [[nodiscard]] Indices rowsWith(QByteArrayView geometry) const;

private:
    QByteArray m_revision;
    CachedImage m_image;
    int m_fileCount = 0;
    int m_staleCount = 0;
    std::span<const Row> m_rows;
    std::span<ShapeDescriptor> m_descriptors;
    std::span<const qint32> m_byGeometry;
    QByteArrayView m_texts;
};

} // namespace cognate
