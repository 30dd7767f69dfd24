#include "core/search/search_index.h"

#include "core/analysis/component_analysis.h"
#include "core/base/archive.h"
#include "core/library/correction_store.h"
#include "core/search/search_store.h"

namespace cognate {
namespace {

void loadParts(const Library& library, SearchIndex& index)
{
    for (const Database::Row& row : library.database().rows("SELECT path, component, name, geometry, descriptor FROM "
                                                            "parts JOIN files USING (hash) ORDER BY path, component")) {
        const int entry = index.entryAt(row[0].toString());
        if (entry < 0)
            continue;
        index.parts.push_back({entry, row[1].toInt(), row[2].toString(), row[3].toByteArray()});
        index.partDescriptors.push_back(archive::unpack<ShapeDescriptor>(row[4].toByteArray()));
    }
}

} // namespace

int SearchIndex::entryAt(const QString& path) const
{
    // The entries are in SQLite's order, which compares the bytes of UTF-8.
    const auto file = std::partition_point(entries.begin(), entries.end(), [bytes = path.toUtf8()](const auto& other) {
        return other.path.toUtf8() < bytes;
    });
    return file == entries.end() || file->path != path ? -1 : static_cast<int>(file - entries.begin());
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
    if (index.entries.empty() && index.stale > 0)
        throw Error(
            QCoreApplication::translate("Search", "The library %1 was indexed by an older Cognate. Index it again.")
                .arg(library.database().path()));
    if (index.entries.empty())
        throw Error(
            QCoreApplication::translate("Search", "The library %1 is empty. Add a folder with CAD files to it first.")
                .arg(library.database().path()));
}

SearchIndex loadSearchIndex(const Library& library, const Progress& progress)
{
    SearchIndex index;
    const int files = library.database().value("SELECT count(*) FROM files WHERE error = ''").toInt();
    index.entries.reserve(files);
    index.geometries.reserve(files);
    index.descriptors.reserve(files);
    const auto add = [&](const Database::Row& row) {
        progress.throwIfCancelled();
        index.entries.push_back(entryFrom(row));
        index.geometries.push_back(row[7].toByteArray());
        ShapeDescriptor& descriptor =
            index.descriptors.emplace_back(archive::unpack<ShapeDescriptor>(row[4].toByteArray()));
        if (auto corrected = row[5].toBool() ? library.analysis(row[1].toString()) : std::nullopt)
            descriptor = withUserData(library, std::move(*corrected)).descriptor;
        else if (!row[6].isNull())
            descriptor.code = descriptor.code.overriddenBy(TechnologyCode::fromText(row[6].toString()));
    };
    library.database().forEachRow("SELECT path, hash, kind, name, descriptor, steps IS NOT NULL, digits, geometry "
                                  "FROM files JOIN models USING (hash) JOIN descriptors USING (hash) "
                                  "LEFT JOIN corrections USING (geometry) LEFT JOIN codes USING (geometry) "
                                  "WHERE error = '' AND models.version = ? ORDER BY path",
                                  {analysisVersion}, add);
    loadParts(library, index);
    index.stale = std::max(files - sizeOf(index.entries), 0);
    return index;
}

} // namespace cognate
