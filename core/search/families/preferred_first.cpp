#include "core/search/families/preferred_first.h"

#include "core/search/families/families.h"

#include <map>

namespace cognate {

void putPreferredFirst(const Library& library, const SearchIndex& index, const Marks& marks,
                       std::vector<SearchResult>& results)
{
    std::map<int, int> placeOfEntry;
    for (const int place : indicesOf(results))
        if (SearchResult& result = results[place]; result.component < 0) {
            result.mark = marks.of(result.entry.path);
            placeOfEntry[index.entryAt(result.entry.path)] = place;
        }
    if (allOf(results, [](const SearchResult& result) { return result.mark == Mark::None; }))
        return;

    // The members of a family share out the places that they hold among themselves.
    for (const ModelFamily& family :
         findFamilies(library, index, mapped(placeOfEntry, [](const auto& known) { return known.first; }))) {
        const Indices places = sortedUnique(mapped(family.members, [&](int entry) { return placeOfEntry[entry]; }));
        std::vector<SearchResult> members = mapped(places, [&](int place) { return results[place]; });
        sortBy(members, &SearchResult::mark);
        for (const int rank : indicesOf(places))
            results[places[rank]] = std::move(members[rank]);
    }
}

} // namespace cognate
