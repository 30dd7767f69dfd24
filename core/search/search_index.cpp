#include "core/search/search_index.h"

#include "core/analysis/component_analysis.h"
#include "core/library/correction_store.h"
#include "core/search/search_store.h"

namespace cognate {
namespace {

using Text = IndexImage::Text;

Indices rangeOf(int first, int end)
{
    Indices range(end - first);
    std::iota(range.begin(), range.end(), first);
    return range;
}

} // namespace

Indices SearchIndex::files() const
{
    return rangeOf(0, m_image->fileCount());
}

Indices SearchIndex::parts() const
{
    return rangeOf(m_image->fileCount(), sizeOf(m_image->rows()));
}

Indices SearchIndex::partsIn(int file) const
{
    const std::span rows = m_image->rows();
    const auto firstOf = [&](int owner) {
        const auto isBefore = [&](const IndexImage::Row& part) { return part.file < owner; };
        return static_cast<int>(std::partition_point(rows.begin() + m_image->fileCount(), rows.end(), isBefore) -
                                rows.begin());
    };
    return rangeOf(firstOf(file), firstOf(file + 1));
}

LibraryEntry SearchIndex::entry(int entry) const
{
    const IndexImage::Row& row = m_image->rows()[entry];
    return {QString::fromUtf8(m_image->textOf(row.file, Text::Path)),
            QString::fromUtf8(m_image->textOf(row.file, Text::Hash)), row.kind,
            QString::fromUtf8(m_image->textOf(entry, Text::Name))};
}

QByteArray SearchIndex::geometry(int entry) const
{
    return m_image->textOf(entry, Text::Geometry).toByteArray();
}

QStringList SearchIndex::usersOf(const QByteArray& geometry) const
{
    QStringList paths;
    for (const int row : m_image->rowsWith(geometry))
        if (component(row) >= 0)
            paths << entry(row).path;
    return paths;
}

int SearchIndex::entryAt(const QString& path) const
{
    // The files are in SQLite's order, which compares the bytes of UTF-8.
    const QByteArray wanted = path.toUtf8();
    const std::span files = m_image->rows().first(m_image->fileCount());
    const auto found = std::partition_point(files.begin(), files.end(), [&](const IndexImage::Row& row) {
        return m_image->textOf(row.file, Text::Path) < wanted;
    });
    return found == files.end() || m_image->textOf(found->file, Text::Path) != wanted ? -1 : found->file;
}

Analysis withUserData(const Library& library, Analysis analysis)
{
    if (const Corrections corrections = storedCorrections(library, analysis.geometry); !corrections.empty()) {
        analysis.tree = replayCorrections(analysis, corrections).tree;
        describeFeatures(analysis.descriptor, analysis.graph, analysis.tree);
    }
    analysis.descriptor.code = analysis.descriptor.code.overriddenBy(storedDigits(library, analysis.geometry));
    return analysis;
}

Analysis withUserData(const Library& library, Analysis whole, int component)
{
    whole = withUserData(library, std::move(whole));
    return component < 0 ? whole : partOf(whole, component);
}

void requireSearchable(const Library& library, const SearchIndex& index)
{
    if (index.isEmpty() && index.staleCount() > 0)
        throw Error(
            QCoreApplication::translate("Search", "The library %1 was indexed by an older Cognate. Index it again.")
                .arg(library.database().path()));
    if (index.isEmpty())
        throw Error(
            QCoreApplication::translate("Search", "The library %1 is empty. Add a folder with CAD files to it first.")
                .arg(library.database().path()));
}

SearchIndex loadSearchIndex(const Library& library, const Progress& progress)
{
    const auto image = std::make_shared<const IndexImage>(library, progress);
    const SearchIndex index(image);
    for (const Database::Row& changed :
         library.database().rows("SELECT geometry FROM corrections UNION SELECT geometry FROM codes")) {
        progress.throwIfCancelled();
        const QByteArray geometry = changed[0].toByteArray();
        for (const int file : filtered(image->rowsWith(geometry), [&](int row) { return index.component(row) < 0; })) {
            ShapeDescriptor& descriptor = image->descriptors()[file];
            if (storedCorrections(library, geometry).empty())
                descriptor.code = descriptor.code.overriddenBy(storedDigits(library, geometry));
            else if (std::optional<Analysis> analysis = library.analysis(index.entry(file).hash))
                descriptor = withUserData(library, std::move(*analysis)).descriptor;
        }
    }
    return SearchIndex(image);
}

} // namespace cognate
