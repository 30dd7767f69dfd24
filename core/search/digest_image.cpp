#include "core/search/digest_image.h"

namespace cognate {
namespace {

constexpr std::array digestColumns{"holes", "regions", "pairs"};

/// The digests of one kind lie together, so that a search touches only the memory that it needs. Their starts follow.
void writeDigests(QIODevice& out, const Library& library, const IndexImage& index, const Progress& progress)
{
    std::vector<qint64> starts{0};
    for (const QByteArray column : digestColumns)
        for (int file = 0; file < index.fileCount(); ++file) {
            progress.throwIfCancelled();
            if (constexpr int filesPerReport = 5000; starts.size() % filesPerReport == 0)
                progress.report({sizeOf(starts) / sizeOf(digestColumns), index.fileCount()});
            const QString hash = QString::fromUtf8(index.textOf(file, IndexImage::Text::Hash));
            const QByteArray digest =
                library.database().value("SELECT " + column + " FROM digests WHERE hash = ?", {hash}).toByteArray();
            out.write(digest);
            starts.push_back(starts.back() + digest.size());
        }
    out.write(QByteArray(-starts.back() & qint64{alignof(qint64) - 1}, '\0'));
    writeItems(out, starts.data(), starts.size());
}

} // namespace

DigestImage::DigestImage(const Library& library, const SearchIndex& index, const Progress& progress)
    : m_image(library, "digests", index.image().revision() + QByteArray::number(index.image().fileCount()),
              [&](QIODevice& out) { writeDigests(out, library, index.image(), progress); })
{
    const size_t count = digestColumns.size() * index.image().fileCount() + 1;
    std::span<char> tail = m_image.bytes().last(count * sizeof(qint64));
    m_starts = takeItems<const qint64>(tail, static_cast<qint64>(count));
}

QByteArrayView DigestImage::of(int file, Kind kind) const
{
    const size_t place = static_cast<size_t>(kind) * (m_starts.size() / digestColumns.size()) + file;
    return {m_image.bytes().data() + m_starts[place], m_starts[place + 1] - m_starts[place]};
}

} // namespace cognate
