#include "core/search/search.h"

#include "core/base/archive.h"
#include "core/library/model_lookup.h"
#include "core/shape/face_match.h"

#include <QSet>

namespace cognate {
namespace {

struct SearchText {
    Q_DECLARE_TR_FUNCTIONS(Search)
};

using Ranking = std::vector<std::pair<int, double>>;

Ranking bestOf(Ranking all, int top)
{
    const auto last = all.begin() + std::clamp(top, 0, sizeOf(all));
    std::partial_sort(all.begin(), last, all.end(), [](const auto& a, const auto& b) {
        return std::tie(b.second, a.first) < std::tie(a.second, b.first);
    });
    all.erase(last, all.end());
    return all;
}

/// What a search chooses among: the files of the library, or the parts inside them.
struct Shelf {
    const std::vector<LibraryEntry>& entries;
    const std::vector<ShapeDescriptor>& descriptors;
};

Indices passing(const Shelf& shelf, const SearchFilters& filters)
{
    constexpr double facetLoss = 0.995; // Sizes are measured on triangles, which fall short of a round face.
    const QStringList words = filters.text.simplified().split(' ', Qt::SkipEmptyParts);
    const QSet<QString> within =
        filters.within ? QSet<QString>(filters.within->begin(), filters.within->end()) : QSet<QString>();
    return filtered(indicesOf(shelf.entries), [&](int i) {
        const LibraryEntry& entry = shelf.entries[i];
        const auto size = [&] { return static_cast<double>(shelf.descriptors[i].size[0]); };
        return (filters.smallest == 0 || size() > filters.smallest * facetLoss) &&
               (filters.largest == 0 || size() < filters.largest + 0.01) &&
               (!filters.kind || entry.kind == *filters.kind) &&
               (filters.folder.isEmpty() || isInFolder(entry.path, filters.folder)) &&
               (!filters.within || within.contains(entry.path)) && allOf(words, [&](const QString& word) {
                   return entry.path.contains(word, Qt::CaseInsensitive) ||
                          entry.name.contains(word, Qt::CaseInsensitive);
               });
    });
}

/// Among codes that are equally near, the nearer shape comes first.
Ranking rankByCode(const Shelf& shelf, const Indices& candidates, const Query& query, const Analysis* subject)
{
    const TechnologyCode wanted = subject != nullptr ? subject->descriptor.code.overriddenBy(query.code) : query.code;
    if (subject != nullptr && wanted == TechnologyCode())
        throw Error(SearchText::tr("A mesh has no code of its own. Set some of its digits, or search by shape."));
    Ranking ranking;
    for (const int i : candidates)
        if (const int distance = codeDistance(wanted, shelf.descriptors[i].code);
            distance >= 0 && distance <= query.tolerance)
            ranking.emplace_back(i, 1 / (1 + 0.1 * distance));
    if (subject != nullptr)
        sortBy(ranking, [&](const auto& entry) {
            return -shapeSimilarity(subject->descriptor, shelf.descriptors[entry.first], Preset::Shape);
        });
    sortBy(ranking, [](const auto& entry) { return -entry.second; });
    ranking.resize(std::clamp(query.top, 0, sizeOf(ranking)));
    return ranking;
}

void requireFaces(const Analysis& subject, const Indices& faces)
{
    const int count = sizeOf(subject.graph.fileFaces);
    if (count == 0)
        throw Error(SearchText::tr("A mesh has no faces to pick. Search with the whole of it."));
    if (faces.empty())
        throw Error(SearchText::tr("No face is picked. Pick a face, a feature or a region."));
    for (const int face : faces)
        if (face < 0 || face >= count)
            throw Error(SearchText::tr("There is no face %1: the model's faces are 1 to %2.").arg(face + 1).arg(count));
}

/// Gives the best match in the model with some content hash: by trees for a whole region, or else on the face graph.
std::function<std::optional<FaceMatch>(const QString&)> matcherFor(const Library& library, const Query& query,
                                                                   const Analysis& subject)
{
    requireFaces(subject, query.faces);
    if (const std::optional<Region> region = regionPicked(subject.tree, query.faces))
        return [&library, matcher = RegionMatcher(subject.tree, *region, query.sameSizes)](const QString& hash) {
            return matcher.bestIn(correctedTreeOf(library, hash));
        };
    return [&library, matcher = FaceMatcher(subject.graph, query.faces, query.sameSizes)](
               const QString& hash) -> std::optional<FaceMatch> {
        const QVariant faceGraph = library.database().value("SELECT graph FROM sketches WHERE hash = ?", {hash});
        return faceGraph.isValid() ? matcher.bestIn(archive::unpack<FaceGraph>(faceGraph.toByteArray())) : std::nullopt;
    };
}

/// Results, each with its place on the shelf.
using Found = std::vector<std::pair<int, SearchResult>>;

Found searchShelf(const Library& library, const Shelf& shelf, const Query& query, const Analysis* subject,
                  const Progress& progress)
{
    const Indices candidates = passing(shelf, query.filters);
    std::map<int, Indices> matchedFaces;
    Ranking ranking;
    if (query.by == Query::By::Code) {
        ranking = rankByCode(shelf, candidates, query, subject);
    } else if (query.by == Query::By::Part) {
        if (query.preset == Preset::SameFeatures && !subject->descriptor.hasFaces)
            throw Error(SearchText::tr("A mesh has no features to compare. Search by its shape instead."));
        ranking = rankByShape(subject->descriptor, shelf.descriptors, candidates, query.preset, query.top);
    } else {
        const auto bestIn = matcherFor(library, query, *subject);
        for (int done = 0; const int i : candidates) {
            progress.throwIfCancelled();
            progress.report({done++, sizeOf(candidates), shelf.entries[i].path});
            if (const auto match = shelf.descriptors[i].hasFaces ? bestIn(shelf.entries[i].hash) : std::nullopt) {
                ranking.emplace_back(i, match->similarity);
                matchedFaces[i] = match->fileFaces;
            }
        }
        ranking = bestOf(std::move(ranking), query.top);
    }

    return mapped(ranking, [&](const std::pair<int, double>& ranked) {
        const ShapeDescriptor& found = shelf.descriptors[ranked.first];
        return std::pair(ranked.first,
                         SearchResult{shelf.entries[ranked.first], ranked.second,
                                      query.by == Query::By::Part ? reasonsFor(subject->descriptor, found, query.preset)
                                                                  : std::vector<Reason>(),
                                      matchedFaces[ranked.first], found.code, found.size});
    });
}

/// A part is one result however many assemblies use it, and its own file stands for it if there is one.
std::vector<SearchResult> withPartsInside(const Library& library, const SearchIndex& index, const Query& query,
                                          const Analysis* subject, const Found& files)
{
    std::map<QByteArray, QStringList> users;
    const auto entries = mapped(index.parts, [&](const IndexedPart& part) {
        const LibraryEntry& assembly = index.entries[part.entry];
        users[part.geometry] << assembly.path;
        return LibraryEntry{assembly.path, assembly.hash, ModelKind::Part, part.name};
    });
    // Enough uses that the top is among them, even if they are uses of the most used parts.
    Indices uses = mapped(users, [](const auto& part) { return sizeOf(part.second); });
    std::sort(uses.rbegin(), uses.rend());
    uses.resize(std::min<size_t>(uses.size(), files.size() + query.top));
    Query everyUse = query;
    everyUse.top = std::accumulate(uses.begin(), uses.end(), 0);
    QSet<QByteArray> listed;
    std::vector<SearchResult> results;
    for (const auto& [entry, result] : files) {
        listed << index.geometries[entry];
        results.emplace_back(result).usedIn = users[index.geometries[entry]];
    }
    for (const auto& [place, result] : searchShelf(library, {entries, index.partDescriptors}, everyUse, subject, {}))
        if (const IndexedPart& part = index.parts[place]; !listed.contains(part.geometry)) {
            listed << part.geometry;
            results.emplace_back(result).usedIn = users[part.geometry];
            results.back().component = part.component;
            results.back().geometry = part.geometry;
        }
    sortBy(results, [](const SearchResult& result) { return -result.similarity; });
    results.resize(std::clamp(query.top, 0, sizeOf(results)));
    return results;
}

} // namespace

Ranking rankByShape(const ShapeDescriptor& wanted, const std::vector<ShapeDescriptor>& descriptors,
                    const Indices& candidates, Preset preset, int top)
{
    Ranking ranking = bestOf(
        mapped(candidates, [&](int i) { return std::pair(i, shapeSimilarity(wanted, descriptors[i], preset)); }), top);
    std::erase_if(ranking, [](const auto& entry) { return entry.second == 0; });
    return ranking;
}

std::vector<SearchResult> search(const Library& library, const SearchIndex& index, const Query& query,
                                 const Analysis* subject, const Progress& progress)
{
    requireSearchable(library, index);
    if (subject == nullptr && query.by != Query::By::Code)
        throw Error(SearchText::tr("The search needs a model. Choose a file."));
    const Found files = searchShelf(library, {index.entries, index.descriptors}, query, subject, progress);
    if (query.insideAssemblies && query.by != Query::By::Faces)
        return withPartsInside(library, index, query, subject, files);
    return mapped(files, &Found::value_type::second);
}

} // namespace cognate
