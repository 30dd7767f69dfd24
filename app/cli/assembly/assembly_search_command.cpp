#include "app/cli/assembly/assembly_search_command.h"

#include "app/cli/assembly/query_arguments.h"
#include "app/cli/terminal_progress.h"
#include "core/library/model_lookup.h"
#include "core/search/assemblies/assembly_search.h"
#include "core/search/assemblies/assembly_store.h"

#include <QJsonArray>

#include <span>

namespace cognate::cli {
namespace {

AssemblyQuery savedAssemblyQuery(const Library& library, const QString& name)
{
    const auto saved = savedAssemblyQueries(library);
    if (!saved.contains(name))
        throw Error(
            QString(R"(The library has no saved search "%1". "search-assembly --list-saved" lists them.)").arg(name));
    return saved.at(name);
}

Exit manageSavedAssemblyQueries(const Arguments& arguments, const Library& library, const Output& out)
{
    if (arguments.has("delete-saved")) {
        savedAssemblyQuery(library, arguments.text("delete-saved"));
        deleteAssemblyQuery(library, arguments.text("delete-saved"));
    }
    Table rows{{"Name", "Query"}};
    for (const auto& [name, query] : savedAssemblyQueries(library)) {
        out.record({{"name", name}, {"query", assemblyQueryToJson(query)}});
        rows.push_back({name, query.file.isEmpty() ? "a sketch" : query.file});
    }
    out.table(rows);
    return Exit::Done;
}

std::vector<AssemblyResult> bestAssemblies(const Library& library, const AssemblyQuery& query, Worker& worker)
{
    Assembly subject;
    if (!query.file.isEmpty())
        subject = withUserClasses(library, analysisOfFile(library, query.file, worker).assembly);
    std::vector<AssemblyResult> results = searchAssemblies(library, query, subject, TerminalProgress());
    results.resize(std::min(sizeOf(results), query.top));
    return results;
}

QJsonObject matchJson(const AssemblyMatch& match, const MeasureWeights& weights)
{
    QJsonArray pairs;
    for (const auto& [q, t] : match.pairs)
        pairs.append(QJsonArray{q + 1, t + 1});
    QJsonObject measures;
    for (const Measure measure : allMeasures) {
        const std::optional<double> value = match.measures.at(static_cast<size_t>(measure));
        measures[keyword(measure)] = value ? *value : QJsonValue();
    }
    QJsonObject json{{"pairs", pairs},
                     {"measures", measures},
                     {"query_coverage", match.queryCoverage},
                     {"target_coverage", match.targetCoverage},
                     {"exact", match.exact}};
    for (const Extent extent : allExtents)
        json[keyword(extent)] = match.similarity(extent, weights);
    return json;
}

void printAssemblies(const QString& file, const AssemblyQuery& query, const std::vector<AssemblyResult>& results,
                     const Output& out)
{
    QJsonArray list;
    Table rows{{"Global", "Partial", "Local", "Parts", "Of", "Proven best", "File"}};
    for (const AssemblyResult& result : results) {
        const AssemblyMatch& best = result.matches.front();
        QJsonArray others;
        for (const AssemblyMatch& other : std::span(result.matches).subspan(1))
            others.append(matchJson(other, query.weights));
        QJsonObject json = matchJson(best, query.weights);
        json["file"] = result.entry.path;
        json["name"] = result.entry.name;
        json["other_matches"] = others;
        list.append(json);

        QStringList& row = rows.emplace_back();
        for (const Extent extent : allExtents)
            row << QString::number(best.similarity(extent, query.weights), 'f', 3);
        row << QString::number(best.pairs.size()) << QString::number(result.componentCount)
            << (best.exact ? "yes" : "no") << result.entry.path;
    }
    out.record({{"file", file.isEmpty() ? QJsonValue() : QJsonValue(file)}, {"results", list}});
    out.line(file.isEmpty() ? "The sketch" : file);
    out.table(rows);
    out.line(results.empty() ? "Nothing matches." : "");
}

Exit runAssemblySearch(const Arguments& arguments, const Output& out)
{
    const Library library(arguments.libraryPath());
    if (arguments.has("list-saved") || arguments.has("delete-saved"))
        return manageSavedAssemblyQueries(arguments, library, out);
    const bool saved = arguments.has("saved");
    const bool drawn = arguments.has("sketch");
    const bool single = saved || arguments.has("components") || arguments.has("save");
    QStringList files = arguments.operands(saved || drawn ? 0 : 1, drawn    ? 0
                                                                   : single ? 1
                                                                            : std::numeric_limits<int>::max());
    AssemblyQuery query =
        changedBy(arguments, saved ? savedAssemblyQuery(library, arguments.text("saved")) : AssemblyQuery());
    if (files.isEmpty())
        files << query.file;

    Worker worker;
    if (arguments.has("within")) {
        const auto earlier =
            mapped(bestAssemblies(library, savedAssemblyQuery(library, arguments.text("within")), worker),
                   [](const AssemblyResult& result) { return result.entry.path; });
        query.filters.within = QStringList(earlier.begin(), earlier.end());
    }
    Exit exit = Exit::Done;
    for (const QString& file : files)
        try {
            query.file = file.isEmpty() ? file : libraryPathOf(file);
            const std::vector<AssemblyResult> results = bestAssemblies(library, query, worker);
            if (arguments.has("save"))
                saveAssemblyQuery(library, arguments.requiredText("save"), query);
            printAssemblies(file, query, results, out);
        } catch (const Error& error) {
            out.refusal(error.message(), file.isEmpty() ? QString() : file);
            exit = Exit::Refused;
        }
    return exit;
}

} // namespace

Command searchAssemblyCommand()
{
    return {
        "search-assembly",
        "[FILE...]",
        "Find the assemblies that are like one, contain it, or share a mechanism with it.",
        QList{libraryOption()} + assemblyQueryOptions() +
            QList<QCommandLineOption>{{"within", "Only among the results of this saved search.", "NAME"},
                                      {"save", "Keep this search in the library.", "NAME"},
                                      {"saved", "Run a saved search, changed by any other options.", "NAME"},
                                      {"list-saved", "List the saved searches for assemblies."},
                                      {"delete-saved", "Delete a saved search.", "NAME"}} +
            limitOptions(),
        {"search-assembly gearbox.step --top 5", "search-assembly spindle.step --components 6-15 --preset contains",
         R"(search-assembly --sketch keyed.json   # {"parts": ["shaft", "gear", "key"], "joints": [[1, 2], [1, 3]]})"},
        runAssemblySearch};
}

} // namespace cognate::cli
