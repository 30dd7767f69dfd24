#include "core/search/search.h"

#include "core/features/description.h"
#include "core/library/model_lookup.h"
#include "core/search/face_search.h"
#include "core/search/families/preferred_first.h"
#include "core/search/typed/feature_query.h"

#include <QSet>

namespace cognate {
namespace {

/// This turns a code distance into a similarity. Any positive value gives the same order.
constexpr double costPerDigitStep = 0.1;
/// A part whose digit is unset may be what is wanted. It comes after those that are, and before those that are not.
constexpr double costPerUnsetDigit = 0.03;

/// A preferred part is looked for this far beyond the last result, since it may be the least alike of a large family.
constexpr int reachOfMarks = 100;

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
    const std::vector<IndexedPart>* parts = nullptr; ///< Null for the files.
};

Indices passing(const SearchSpace& space, const SearchFilters& filters)
{
    const EntryFilter filter(filters);
    return filtered(indicesOf(space.entries),
                    [&](int i) { return filter.admits(space.entries[i], space.descriptors[i].size[0]); });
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
            ranking.emplace_back(i, 1 / (1 + costPerDigitStep * distance +
                                         costPerUnsetDigit * unsetDigits(wanted, space.descriptors[i].code)));
    if (subject != nullptr)
        sortBy(ranking, [&](const auto& entry) {
            return -shapeSimilarity(subject->descriptor, space.descriptors[entry.first], Preset::Shape);
        });
    sortBy(ranking, [](const auto& entry) { return -entry.second; });
    ranking.resize(std::clamp(query.top, 0, sizeOf(ranking)));
    return ranking;
}

/// Results, each with its index in the search space.
using Found = std::vector<std::pair<int, SearchResult>>;

/// Keeps the candidates that have a body with the typed features, and returns what each has of them.
std::map<int, FoundFaces> keepDescribed(const Library& library, const SearchSpace& space, const FeatureQuery& wanted,
                                        Indices& candidates, const Progress& progress)
{
    std::erase_if(candidates, [&](int i) { return !wanted.admitsLength(space.descriptors[i].size[0]); });
    std::map<int, FoundFaces> described;
    if (!wanted.asksForFeatures())
        return described;
    QString loaded;
    FeatureTree tree;
    std::vector<Indices> children;
    for (int done = 0; const int i : candidates) {
        progress.throwIfCancelled();
        progress.report({done++, sizeOf(candidates), space.entries[i].path});
        if (const QString& hash = space.entries[i].hash; std::exchange(loaded, hash) != hash) {
            tree = correctedTreeOf(library, hash);
            children = childrenOf(tree.features);
        }
        Indices roots = filtered(indicesOf(tree.features), [&](int f) { return tree.features[f].parent == noFeature; });
        if (space.parts != nullptr && !roots.empty())
            roots = {rootOf(tree.features, tree.ownerOfFileFaces().at(
                                               facesOfPart(library, loaded, (*space.parts)[i].component).at(0)))};
        for (const int root : roots)
            if (const std::optional<Indices> features = wanted.matchIn(tree.features, children, root)) {
                const Indices details = filtered(*features, [&](int feature) { return feature != root; });
                described[i] = {tree.fileFacesOf(details), 1, describeSome(tree.features, *features)};
                break;
            }
    }
    std::erase_if(candidates, [&](int i) { return !described.contains(i); });
    return described;
}

SearchResult resultAt(const SearchSpace& space, int place, double similarity)
{
    return {.entry = space.entries[place],
            .similarity = similarity,
            .code = space.descriptors[place].code,
            .size = space.descriptors[place].size};
}

Found searchIn(const Library& library, const SearchSpace& space, const Query& query, const Analysis* subject,
               const Progress& progress)
{
    Indices candidates = passing(space, query.filters);
    std::map<int, FoundFaces> described =
        keepDescribed(library, space, FeatureQuery(query.filters.features), candidates, progress);
    Ranking ranking;
    if (query.by == Query::By::Code) {
        ranking = rankByCode(space, candidates, query, subject);
    } else if (query.by == Query::By::Part) {
        if (query.preset == Preset::SameFeatures && !subject->descriptor.hasFaces)
            throw Error(SearchText::tr("A mesh has no features to compare. Search by its shape instead."));
        ranking = rankByShape(subject->descriptor, space.descriptors, candidates, query.preset, query.top);
    } else {
        ranking = bestOf(mapped(candidates, [](int i) { return std::pair(i, 1.0); }), query.top);
    }

    return mapped(ranking, [&](const std::pair<int, double>& ranked) {
        SearchResult result = resultAt(space, ranked.first, ranked.second);
        if (query.by == Query::By::Part)
            result.reasons = reasonsFor(subject->descriptor, space.descriptors[ranked.first], query.preset);
        if (query.by == Query::By::Description)
            result.fileFaces = described[ranked.first].fileFaces;
        result.matched = described[ranked.first].sizes;
        return std::pair(ranked.first, result);
    });
}

/// Makes a result of the part of an assembly that holds its faces, if the file has parts.
void narrowToItsPart(const Library& library, const SearchIndex& index, int entry, SearchResult& result)
{
    for (auto part = std::ranges::lower_bound(index.parts, entry, {}, &IndexedPart::entry);
         part != index.parts.end() && part->entry == entry; ++part)
        if (contains(facesOfPart(library, result.entry.hash, part->component), result.fileFaces.front())) {
            const ShapeDescriptor& descriptor = index.partDescriptors[part - index.parts.begin()];
            result.entry = {result.entry.path, result.entry.hash, ModelKind::Part, part->name};
            result.code = descriptor.code;
            result.size = descriptor.size;
            result.component = part->component;
            result.geometry = part->geometry;
            return;
        }
}

std::vector<SearchResult> searchByFaces(const Library& library, const SearchIndex& index, const Query& query,
                                        const Analysis& subject, const Progress& progress)
{
    const PickMatcher matcher(subject, query.faces, query.sameSizes);
    const SearchSpace space{index.entries, index.descriptors};
    Indices candidates = filtered(passing(space, query.filters), [&](int i) { return index.descriptors[i].hasFaces; });
    keepDescribed(library, space, FeatureQuery(query.filters.features), candidates, progress);
    std::vector<SearchResult> results;
    QSet<QByteArray> ownFiles;
    for (int done = 0; const int i : candidates) {
        progress.throwIfCancelled();
        progress.report({done++, sizeOf(candidates), index.entries[i].path});
        for (const FoundFaces& match : matcher.matchesIn(library, index.entries[i].hash)) {
            SearchResult& result = results.emplace_back(resultAt(space, i, match.similarity));
            result.fileFaces = match.fileFaces;
            result.matched = match.sizes;
            if (query.insideAssemblies)
                narrowToItsPart(library, index, i, result);
            if (result.component < 0) {
                ownFiles << index.geometries[i];
                break;
            }
        }
    }
    // A part is one result however many assemblies use it, and its own file stands for it if there is one.
    std::map<QByteArray, QStringList> users;
    for (const SearchResult& result : results)
        if (result.component >= 0)
            users[result.geometry] << result.entry.path;
    std::erase_if(results, [&](const SearchResult& result) {
        return result.component >= 0 &&
               (ownFiles.contains(result.geometry) || users[result.geometry].front() != result.entry.path);
    });
    for (SearchResult& result : results)
        result.usedIn = users[result.geometry];
    sortBy(results, [](const SearchResult& result) { return -result.similarity; });
    results.resize(std::clamp(query.top, 0, sizeOf(results)));
    return results;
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
    for (const auto& [place, result] :
         searchIn(library, {entries, index.partDescriptors, &index.parts}, everyUse, subject, {}))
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

std::vector<SearchResult> bestResults(const Library& library, const SearchIndex& index, const Query& query,
                                      const Analysis* subject, const Progress& progress)
{
    if (query.by == Query::By::Faces)
        return searchByFaces(library, index, query, *subject, progress);
    const Found files = searchIn(library, {index.entries, index.descriptors}, query, subject, progress);
    if (query.insideAssemblies)
        return withPartsInside(library, index, query, subject, files);
    return mapped(files, &Found::value_type::second);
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
    if (subject == nullptr && query.by != Query::By::Code && query.by != Query::By::Description)
        throw Error(SearchText::tr("The search needs a model. Choose a file."));
    const Marks marks(library);
    Query wider = query;
    wider.top += marks.isEmpty() ? 0 : reachOfMarks;
    std::vector<SearchResult> results = bestResults(library, index, wider, subject, progress);
    putPreferredFirst(library, index, marks, results);
    results.resize(std::clamp(query.top, 0, sizeOf(results)));
    return results;
}

} // namespace cognate
