#include "core/search/search.h"

#include "core/features/description.h"
#include "core/library/model_lookup.h"
#include "core/search/families/preferred_first.h"
#include "core/search/shortlist.h"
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

Indices passing(const SearchIndex& index, Indices entries, const SearchFilters& filters)
{
    const EntryFilter filter(filters);
    if (filters != SearchFilters{.features = filters.features})
        std::erase_if(entries, [&](int i) { return !filter.admits(index.entry(i), index.descriptor(i).size[0]); });
    return entries;
}

/// Among codes that are equally near, the nearer shape comes first.
Ranking rankByCode(const SearchIndex& index, const Indices& candidates, const Query& query, const Analysis* subject)
{
    const TechnologyCode wanted = subject != nullptr ? subject->descriptor.code.overriddenBy(query.code) : query.code;
    if (subject != nullptr && wanted == TechnologyCode())
        throw Error(SearchText::tr("A mesh has no code of its own. Set some of its digits, or search by shape."));
    Ranking ranking;
    for (const int i : candidates)
        if (const int distance = codeDistance(wanted, index.descriptor(i).code);
            distance >= 0 && distance <= query.tolerance)
            ranking.emplace_back(i, 1 / (1 + costPerDigitStep * distance +
                                         costPerUnsetDigit * unsetDigits(wanted, index.descriptor(i).code)));
    if (subject != nullptr)
        sortBy(ranking, [&](const auto& entry) {
            return -shapeSimilarity(subject->descriptor, index.descriptor(entry.first), Preset::Shape);
        });
    sortBy(ranking, [](const auto& entry) { return -entry.second; });
    ranking.resize(std::clamp(query.top, 0, sizeOf(ranking)));
    return ranking;
}

/// Results, each with its entry in the index.
using Found = std::vector<std::pair<int, SearchResult>>;

/// Keeps the candidates that have a body with the typed features, and returns what each has of them.
std::map<int, FoundFaces> keepDescribed(const Library& library, const SearchIndex& index, const FeatureQuery& wanted,
                                        Indices& candidates, const Progress& progress)
{
    std::erase_if(candidates, [&](int i) { return !wanted.admitsLength(index.descriptor(i).size[0]); });
    std::map<int, FoundFaces> described;
    if (!wanted.asksForFeatures())
        return described;
    QString loaded;
    FeatureTree tree;
    std::vector<Indices> children;
    for (int done = 0; const int i : candidates) {
        progress.throwIfCancelled();
        progress.report({done++, sizeOf(candidates), index.entry(i).path});
        if (const QString hash = index.entry(i).hash; std::exchange(loaded, hash) != hash) {
            tree = correctedTreeOf(library, hash);
            children = childrenOf(tree.features);
        }
        Indices roots = filtered(indicesOf(tree.features), [&](int f) { return tree.features[f].parent == noFeature; });
        if (index.component(i) >= 0 && !roots.empty())
            roots = {rootOf(tree.features,
                            tree.ownerOfFileFaces().at(facesOfPart(library, loaded, index.component(i)).at(0)))};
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

SearchResult resultAt(const SearchIndex& index, int place, double similarity)
{
    return {.entry = index.entry(place),
            .similarity = similarity,
            .code = index.descriptor(place).code,
            .size = index.descriptor(place).size,
            .component = index.component(place),
            .geometry = index.component(place) < 0 ? QByteArray() : index.geometry(place)};
}

Found searchIn(const Library& library, const SearchIndex& index, Indices entries, const Query& query,
               const Analysis* subject, const Progress& progress)
{
    Indices candidates = passing(index, std::move(entries), query.filters);
    std::map<int, FoundFaces> described =
        keepDescribed(library, index, FeatureQuery(query.filters.features), candidates, progress);
    Ranking ranking;
    if (query.by == Query::By::Code) {
        ranking = rankByCode(index, candidates, query, subject);
    } else if (query.by == Query::By::Part) {
        if (query.preset == Preset::SameFeatures && !subject->descriptor.hasFaces)
            throw Error(SearchText::tr("A mesh has no features to compare. Search by its shape instead."));
        ranking = rankByShape(subject->descriptor, index.descriptors(), candidates, query.preset, query.top);
    } else {
        ranking = bestOf(mapped(candidates, [](int i) { return std::pair(i, 1.0); }), query.top);
    }

    return mapped(ranking, [&](const std::pair<int, double>& ranked) {
        SearchResult result = resultAt(index, ranked.first, ranked.second);
        if (query.by == Query::By::Part)
            result.reasons = reasonsFor(subject->descriptor, index.descriptor(ranked.first), query.preset);
        if (query.by == Query::By::Description)
            result.fileFaces = described[ranked.first].fileFaces;
        result.matched = described[ranked.first].sizes;
        return std::pair(ranked.first, result);
    });
}

/// Returns the part of an assembly that has a face, or else the file itself.
int holderOf(const Library& library, const SearchIndex& index, int file, int fileFace)
{
    const QString hash = index.entry(file).hash;
    for (const int part : index.partsIn(file))
        if (contains(facesOfPart(library, hash, index.component(part)), fileFace))
            return part;
    return file;
}

/// A part is one result however many assemblies use it, and its own file stands for it if there is one.
class DistinctResults {
public:
    /// Returns whether that makes one more result.
    bool add(int entry, const QByteArray& geometry, SearchResult result)
    {
        const auto [first, isNew] = m_firstWith.try_emplace(geometry, entry);
        if (!isNew && result.component >= 0)
            return false;
        const bool replaces = !isNew && m_results[first->second].component >= 0;
        if (replaces)
            m_results.erase(std::exchange(first->second, entry));
        m_results[entry] = std::move(result);
        return !replaces;
    }

    [[nodiscard]] std::vector<SearchResult> inOrderOfEntries() const
    {
        return mapped(m_results, [](const auto& entry) { return entry.second; });
    }

private:
    std::map<int, SearchResult> m_results;
    std::map<QByteArray, int> m_firstWith;
};

std::vector<SearchResult> searchByFaces(const Library& library, const SearchIndex& index, const Query& query,
                                        const Analysis& subject, const Progress& progress)
{
    const PickMatcher matcher(subject, query.faces, query.sameSizes);
    Indices candidates =
        filtered(passing(index, index.files(), query.filters), [&](int i) { return index.descriptor(i).hasFaces; });
    keepDescribed(library, index, FeatureQuery(query.filters.features), candidates, progress);
    Shortlist shortlist(library, index, matcher, candidates, query.top, progress);
    DistinctResults distinct;
    while (const std::optional<int> file = shortlist.next()) {
        progress.throwIfCancelled();
        progress.report({shortlist.step().done, shortlist.step().total, index.entry(*file).path});
        for (const FoundFaces& match : matcher.matchesIn(library, index.entry(*file).hash)) {
            const int holder =
                query.insideAssemblies ? holderOf(library, index, *file, match.fileFaces.front()) : *file;
            SearchResult result = resultAt(index, holder, match.similarity);
            result.fileFaces = match.fileFaces;
            result.matched = match.sizes;
            if (holder != *file)
                result.usedIn = index.usersOf(result.geometry);
            if (distinct.add(holder, index.geometry(holder), std::move(result)))
                shortlist.noteResult(match.similarity);
            if (holder == *file)
                break;
        }
    }
    std::vector<SearchResult> results = distinct.inOrderOfEntries();
    sortBy(results, [](const SearchResult& result) { return -result.similarity; });
    results.resize(std::clamp(query.top, 0, sizeOf(results)));
    return results;
}

/// A part is one result however many assemblies use it, and its own file stands for it if there is one.
std::vector<SearchResult> withPartsInside(const Library& library, const SearchIndex& index, const Query& query,
                                          const Analysis* subject, const Found& files)
{
    QSet<QByteArray> listed;
    std::vector<SearchResult> results;
    for (const auto& [file, result] : files) {
        listed << index.geometry(file);
        results.emplace_back(result).usedIn = index.usersOf(index.geometry(file));
    }
    // A part is ranked once for each assembly that uses it, so the list is lengthened until it has enough of them.
    Query everyUse = query;
    for (bool mayBeMore = true; mayBeMore && sizeOf(results) - sizeOf(files) < query.top;) {
        constexpr qint64 growth = 8;
        everyUse.top = static_cast<int>(std::min<qint64>(growth * everyUse.top, sizeOf(index.descriptors())));
        const Found parts = searchIn(library, index, index.parts(), everyUse, subject, {});
        for (const auto& [part, result] : parts)
            if (!listed.contains(result.geometry)) {
                listed << result.geometry;
                results.emplace_back(result).usedIn = index.usersOf(result.geometry);
            }
        mayBeMore = sizeOf(parts) == everyUse.top;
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
    const Found files = searchIn(library, index, index.files(), query, subject, progress);
    if (query.insideAssemblies)
        return withPartsInside(library, index, query, subject, files);
    return mapped(files, &Found::value_type::second);
}

} // namespace

Ranking rankByShape(const ShapeDescriptor& wanted, std::span<const ShapeDescriptor> descriptors,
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
