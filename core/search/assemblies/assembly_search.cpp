#include "core/search/assemblies/assembly_search.h"

#include "core/base/archive.h"
#include "core/search/assemblies/assembly_store.h"

namespace cognate {
namespace {

struct AssemblySearchText {
    Q_DECLARE_TR_FUNCTIONS(Assembly)
};

MatchGraph queryGraphOf(const AssemblyQuery& query, const Assembly& subject)
{
    const bool drawn = query.file.isEmpty();
    if (!drawn)
        requireAssembly(subject);
    for (const int component : query.components)
        if (!drawn && (component < 0 || component >= sizeOf(subject.components)))
            throw Error(AssemblySearchText::tr("There is no component %1: the assembly's components are 1 to %2.")
                            .arg(component + 1)
                            .arg(subject.components.size()));
    const bool withoutFasteners = query.criteria.ignoreFasteners;
    MatchGraph graph = drawn ? matchGraphOf(query.abstractQuery, withoutFasteners)
                             : matchGraphOf(subject, query.components, withoutFasteners);
    if (graph.nodes.size() < 2)
        throw Error(withoutFasteners
                        ? AssemblySearchText::tr("The query has fewer than two parts besides its fasteners. Add "
                                                 "parts to it, or do not ignore fasteners.")
                        : AssemblySearchText::tr("The query has fewer than two parts. Add parts to it, or use the "
                                                 "search for parts."));
    return graph;
}

bool passes(const AssemblyFilters& filters, const QString& path, const ArrangementCounts& counts)
{
    return (filters.folder.isEmpty() || isInFolder(path, filters.folder)) &&
           (!filters.within || filters.within->contains(path)) && allOf(indicesOf(counts), [&](int type) {
               return counts.at(type) >= filters.fewestPatterns.at(type) &&
                      counts.at(type) <= filters.mostPatterns.at(type);
           });
}

} // namespace

void requireAssembly(const Assembly& assembly)
{
    if (assembly.isEmpty())
        throw Error(AssemblySearchText::tr("This is a single part, not an assembly. Use the search for parts "
                                           "(\"search\" on the command line), which also looks inside assemblies."));
}

std::vector<AssemblyResult> searchAssemblies(const Library& library, const AssemblyQuery& query,
                                             const Assembly& subject, const Progress& progress)
{
    const MatchGraph wanted = queryGraphOf(query, subject);
    const auto rows = library.database().rows("SELECT path, hash, kind, name, patterns FROM files JOIN models USING "
                                              "(hash) JOIN assemblies USING (hash) WHERE error = '' AND "
                                              "models.version = ? ORDER BY path",
                                              {analysisVersion});
    if (rows.empty())
        throw Error(AssemblySearchText::tr("The library %1 has no assemblies, or an older Cognate indexed it. Index a "
                                           "folder with assemblies.")
                        .arg(library.database().path()));

    std::vector<AssemblyResult> results;
    for (int done = 0; const Database::Row& row : rows) {
        const LibraryEntry entry{row[0].toString(), row[1].toString(),
                                 modelKindFromKeyword(row[2].toString()).value_or(ModelKind::Part), row[3].toString()};
        progress.throwIfCancelled();
        progress.report({done++, sizeOf(rows), entry.path});
        if (!passes(query.filters, entry.path, archive::unpack<ArrangementCounts>(row[4].toByteArray())))
            continue;
        const Assembly target = withUserClasses(library, library.assembly(entry.hash));
        auto matches =
            matchAssemblies(wanted, matchGraphOf(target, {}, query.criteria.ignoreFasteners), query.criteria);
        if (!matches.empty())
            results.push_back({entry, sizeOf(target.components), std::move(matches)});
    }
    rankAssemblies(results, query.ranking, query.weights);
    return results;
}

void rankAssemblies(std::vector<AssemblyResult>& results, Extent ranking, const MeasureWeights& weights)
{
    // The matches within one assembly are always ordered by partial similarity, which counts their size. By local
    // similarity, a tiny but perfect match would come first.
    for (AssemblyResult& result : results)
        sortBy(result.matches,
               [&](const AssemblyMatch& m) { return -sortKey(m.similarity(Extent::Partial, weights)); });
    sortBy(results, [&](const AssemblyResult& result) {
        const AssemblyMatch& best = result.matches.front();
        return std::tuple(-sortKey(best.similarity(ranking, weights)),
                          -sortKey(best.similarity(Extent::Global, weights)), result.entry.path);
    });
}

} // namespace cognate
