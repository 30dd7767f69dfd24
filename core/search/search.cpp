#include "core/search/search.h"

#include "core/base/archive.h"
#include "core/library/model_lookup.h"
#include "core/shape/face_match.h"

#include <QSet>

namespace cognate {
namespace {

/// A part may exceed the largest size by this many millimetres, so that rounding does not exclude one on the limit.
constexpr double sizeLimitSlack = 0.01;
/// This turns a code distance into a similarity. Any positive value gives the same order.
constexpr double costPerDigitStep = 0.1;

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
struct SearchSpace {
    const std::vector<LibraryEntry>& entries;
    const std::vector<ShapeDescriptor>& descriptors;
};

Indices passing(const SearchSpace& space, const SearchFilters& filters)
{
    constexpr double facetLoss = 0.995; // Sizes are measured on triangles, which fall short of a round face.
    const QStringList words = filters.text.simplified().split(' ', Qt::SkipEmptyParts);
    const QSet<QString> within =
        filters.within ? QSet<QString>(filters.within->begin(), filters.within->end()) : QSet<QString>();
    return filtered(indicesOf(space.entries), [&](int i) {
        const LibraryEntry& entry = space.entries[i];
        const auto size = [&] { return static_cast<double>(space.descriptors[i].size[0]); };
        return (filters.smallest == 0 || size() > filters.smallest * facetLoss) &&
               (filters.largest == 0 || size() < filters.largest + sizeLimitSlack) &&
               (!filters.kind || entry.kind == *filters.kind) &&
               (filters.folder.isEmpty() || isInFolder(entry.path, filters.folder)) &&
               (!filters.within || within.contains(entry.path)) && allOf(words, [&](const QString& word) {
                   return entry.path.contains(word, Qt::CaseInsensitive) ||
                          entry.name.contains(word, Qt::CaseInsensitive);
               });
    });
}

/// Among codes that are equally near, the nearer shape comes first.
Ranking rankByCode(const SearchSpace& space, const Indices& candidates, const Query& query, const Analysis* subject)
{
    const TechnologyCode wanted = subject != nullptr ? subject->descriptor.code.overriddenBy(query.code) : query.code;
    if (subject != nullptr && wanted == TechnologyCode())
        throw Error(SearchText::tr("A mesh has no code of its own. Set some of its digits, or search by shape."));
    Ranking ranking;
    for (const int i : candidates)
        if (const int distance = codeDistance(wanted, space.descriptors[i].code);
            distance >= 0 && distance <= query.tolerance)
            ranking.emplace_back(i, 1 / (1 + costPerDigitStep * distance));
    if (subject != nullptr)
        sortBy(ranking, [&](const auto& entry) {
            return -shapeSimilarity(subject->descriptor, space.descriptors[entry.first], Preset::Shape);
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

/// Returns a function that finds the best match in the model with a given content hash. A pick that is a whole region
/// is matched by feature trees, and any other pick on the face graph.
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

/// Results, each with its index in the search space.
using Found = std::vector<std::pair<int, SearchResult>>;

Found searchIn(const Library& library, const SearchSpace& space, const Query& query, const Analysis* subject,
               const Progress& progress)
{
    const Indices candidates = passing(space, query.filters);
    std::map<int, Indices> matchedFaces;
    Ranking ranking;
    if (query.by == Query::By::Code) {
        ranking = rankByCode(space, candidates, query, subject);
    } else if (query.by == Query::By::Part) {
        if (query.preset == Preset::SameFeatures && !subject->descriptor.hasFaces)
            throw Error(SearchText::tr("A mesh has no features to compare. Search by its shape instead."));
        ranking = rankByShape(subject->descriptor, space.descriptors, candidates, query.preset, query.top);
    } else {
        const auto bestIn = matcherFor(library, query, *subject);
        for (int done = 0; const int i : candidates) {
            progress.throwIfCancelled();
            progress.report({done++, sizeOf(candidates), space.entries[i].path});
            if (const auto match = space.descriptors[i].hasFaces ? bestIn(space.entries[i].hash) : std::nullopt) {
                ranking.emplace_back(i, match->similarity);
                matchedFaces[i] = match->fileFaces;
            }
        }
        ranking = bestOf(std::move(ranking), query.top);
    }

    return mapped(ranking, [&](const std::pair<int, double>& ranked) {
        const ShapeDescriptor& found = space.descriptors[ranked.first];
        return std::pair(ranked.first,
                         SearchResult{space.entries[ranked.first], ranked.second,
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
    // A part is listed once per assembly that uses it. Ask for enough rows that `top` distinct parts remain, even if
    // the best ones are the most used.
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
    for (const auto& [place, result] : searchIn(library, {entries, index.partDescriptors}, everyUse, subject, {}))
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
    const Found files = searchIn(library, {index.entries, index.descriptors}, query, subject, progress);
    if (query.insideAssemblies && query.by != Query::By::Faces)
        return withPartsInside(library, index, query, subject, files);
    return mapped(files, &Found::value_type::second);
}

} // namespace cognate
