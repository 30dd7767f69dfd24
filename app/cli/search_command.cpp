#include "app/cli/command.h"
#include "app/cli/filter_arguments.h"
#include "app/cli/part_report.h"
#include "app/cli/terminal_progress.h"
#include "core/features/description.h"
#include "core/features/feature_json.h"
#include "core/io/output_file.h"
#include "core/library/model_lookup.h"
#include "core/search/adaptable.h"
#include "core/search/export/results_csv.h"
#include "core/search/search_store.h"

#include <QJsonDocument>

namespace cognate::cli {
namespace {

Query savedQuery(const Library& library, const QString& name)
{
    const std::map<QString, Query> saved = savedQueries(library);
    if (!saved.contains(name))
        throw Error(QString(R"(The library has no saved search "%1". "search --list-saved" lists them.)").arg(name));
    return saved.at(name);
}

/// A saved query or the default one, changed by the options that are given.
Query queryFrom(const Arguments& arguments, const Library& library)
{
    Query query = arguments.has("saved") ? savedQuery(library, arguments.text("saved")) : Query();
    if (arguments.has("faces") && (arguments.has("code") || arguments.has("by-code")))
        throw UsageError("Search by --faces or by code, not by both.");
    if (arguments.has("faces")) {
        query.by = Query::By::Faces;
        query.faces = arguments.faces("faces");
    }
    if (arguments.has("code") || arguments.has("by-code"))
        query.by = Query::By::Code;
    if (arguments.has("code"))
        query.code = TechnologyCode::fromText(arguments.text("code"));
    for (const Preset preset : allPresets)
        if (arguments.has("preset") &&
            arguments.choice("preset", {"shape", "size", "features", "rough"}) == keyword(preset))
            query.preset = preset;
    query.sameSizes |= arguments.has("same-sizes");
    query.insideAssemblies |= arguments.has("components");
    query.component = arguments.whole("component", query.component + 1, 1) - 1;
    query.tolerance = arguments.whole("tolerance", query.tolerance, 0, 81);
    query.top = arguments.whole("top", query.top, 1);

    query.filters = filtersFrom(arguments, query.filters);
    if (arguments.has("text"))
        query.filters.text = arguments.text("text");
    return query;
}

QString textOfFileless(const Query& query)
{
    return query.by == Query::By::Code ? query.code.text() : query.filters.features;
}

class Searcher {
public:
    explicit Searcher(const Library& library) : m_library(library), m_index(loadSearchIndex(library))
    {
        requireSearchable(library, m_index);
        warnOfOutdatedFiles(m_index.staleCount());
    }

    std::vector<SearchResult> run(const Query& query, bool adaptable = false)
    {
        std::optional<Analysis> subject;
        if (!query.file.isEmpty())
            subject = withUserData(m_library, analysisOfFile(m_library, query.file, m_worker), query.component);
        if (adaptable)
            return adaptableParts(m_library, m_index, query, subject.value(), TerminalProgress());
        return search(m_library, m_index, query, subject ? &*subject : nullptr, TerminalProgress());
    }

private:
    const Library& m_library;
    SearchIndex m_index;
    Worker m_worker;
};

void printResults(const QString& file, const Query& query, const std::vector<SearchResult>& results, const Output& out)
{
    QJsonArray list;
    Table rows{{"Similarity", "File", "Size " + unitSymbol(),
                std::array{"Most alike in", "Faces", "Code", "Features"}.at(static_cast<size_t>(query.by))}};
    for (const SearchResult& result : results) {
        QJsonObject json{{"file", result.entry.path},
                         {"similarity", result.similarity},
                         {"name", result.entry.name},
                         {"kind", keyword(result.entry.kind)},
                         {"size", toJson({result.size[0], result.size[1], result.size[2]})},
                         {"code", result.code.text()}};
        QString why = result.code.text();
        if (query.by == Query::By::Faces) {
            json["faces"] = toIds(result.fileFaces);
            why = idList(result.fileFaces) + ": " + result.matched;
        } else if (query.by == Query::By::Description) {
            json["faces"] = toIds(result.fileFaces);
            why = result.matched;
        } else if (query.by == Query::By::Part) {
            QJsonObject reasons;
            for (const Reason& reason : result.reasons)
                reasons[keyword(reason.aspect)] = reason.similarity;
            json["reasons"] = reasons;
            why = QString("%1, %2").arg(keyword(result.reasons.at(0).aspect), keyword(result.reasons.at(1).aspect));
        }
        if (!result.matched.isEmpty())
            json["matched"] = result.matched;
        QString where = result.entry.path;
        if (result.mark != Mark::None) {
            json["mark"] = keyword(result.mark);
            where += QString(" (%1)").arg(keyword(result.mark));
        }
        if (query.insideAssemblies)
            json["used_in"] = QJsonArray::fromStringList(result.usedIn);
        if (result.component >= 0) {
            json["component"] = result.component + 1;
            where += QString(", component %1 %2").arg(QString::number(result.component + 1), result.entry.name);
        }
        list.append(json);
        rows.push_back(
            {QString::number(result.similarity, 'f', 3), where,
             QString("%1 × %2 × %3")
                 .arg(formatLength(result.size[0]), formatLength(result.size[1]), formatLength(result.size[2])),
             why});
    }
    out.record({{"file", file.isEmpty() ? QJsonValue() : QJsonValue(file)}, {"results", list}});
    out.line(file.isEmpty() ? (query.by == Query::By::Code ? "Code " : "") + textOfFileless(query) : file);
    out.table(rows);
    out.line(results.empty() ? "Nothing matches." : "");
}

Exit manageSaved(const Arguments& arguments, const Library& library, const Output& out)
{
    if (arguments.has("delete-saved")) {
        savedQuery(library, arguments.text("delete-saved"));
        deleteQuery(library, arguments.text("delete-saved"));
    }
    Table rows{{"Name", "Query"}};
    for (const auto& [name, query] : savedQueries(library)) {
        out.record({{"name", name}, {"query", QJsonDocument::fromJson(queryToJson(query)).object()}});
        rows.push_back({name, query.file.isEmpty() ? textOfFileless(query) : query.file});
    }
    out.table(rows);
    return Exit::Done;
}

Exit runSearch(const Arguments& arguments, const Output& out)
{
    const Library library(arguments.libraryPath());
    if (arguments.has("list-saved") || arguments.has("delete-saved"))
        return manageSaved(arguments, library, out);
    Query query = queryFrom(arguments, library);
    const bool needsFile =
        !arguments.has("saved") && !arguments.has("code") && (!arguments.has("has") || query.by != Query::By::Part);
    const bool single = arguments.has("faces") || arguments.has("csv") || arguments.has("save");
    QStringList files = arguments.operands(needsFile ? 1 : 0, single ? 1 : std::numeric_limits<int>::max());
    if (files.isEmpty())
        files << query.file;
    if (files.front().isEmpty() && query.by == Query::By::Part)
        query.by = Query::By::Description;
    const QString csv = csvPathFrom(arguments);

    if (arguments.has("adaptable") && (query.by != Query::By::Part || arguments.has("save")))
        throw UsageError("--adaptable takes a whole FILE, and cannot be saved.");

    Searcher searcher(library);
    if (arguments.has("within")) {
        const auto earlier = mapped(searcher.run(savedQuery(library, arguments.text("within"))),
                                    [](const SearchResult& result) { return result.entry.path; });
        query.filters.within = QStringList(earlier.begin(), earlier.end());
    }
    Exit exit = Exit::Done;
    for (const QString& file : files)
        try {
            query.file = file.isEmpty() ? file : libraryPathOf(file);
            const std::vector<SearchResult> results = searcher.run(query, arguments.has("adaptable"));
            if (!csv.isEmpty())
                writeWholeFile(csv, resultsCsv(results));
            if (arguments.has("save"))
                saveQuery(library, arguments.text("save"), query);
            printResults(file, query, results, out);
        } catch (const Error& error) {
            out.refusal(error.message(), file.isEmpty() ? QString() : file);
            exit = Exit::Refused;
        }
    return exit;
}

} // namespace

Command searchCommand()
{
    return {"search",
            "[FILE...]",
            "Find the parts that are like a part or a mesh, that hold some faces of it, or that have a code or some "
            "features.",
            QList<QCommandLineOption>{
                libraryOption(),
                {"top", "How many results to give (20).", "N"},
                {"preset", "shape (any size), size (shape and size), features, or rough (ignores details) (shape).",
                 "NAME"},
                {"adaptable", "Only single parts that have a counterpart for each face of FILE, a plain shape."},
                {"components", "Also find the parts inside assemblies."},
                {"component", "Search with this part of FILE, which is an assembly.", "ID"},
                {"faces", "Find these faces of FILE in other parts.", "IDS"},
                {"same-sizes",
                 "With --faces: only where they have the same sizes. Holes must lie alike and take the same screws."},
                {"code", "Find parts by group-technology code, with * for any digit. With FILE, * is FILE's digit.",
                 "DIGITS"},
                {"by-code", "Find the parts with FILE's code."},
                {"tolerance", "With a code: the sum of digit differences to allow (0).", "N"},
                {"text", "Only results with all these words in their path or name.", "WORDS"},
                {"within", "Only among the results of this saved search.", "NAME"},
                {"csv", "Also write the results to this file.", "CSV"},
                {"save", "Keep this search in the library.", "NAME"},
                {"saved", "Run a saved search, changed by any other options.", "NAME"},
                {"list-saved", "List the saved searches."},
                {"delete-saved", "Delete a saved search.", "NAME"}} +
                filterOptions() + limitOptions(),
            {"search bracket.step --top 5", "search scan.stl --preset size --kind part",
             "search mount.step --faces 7-11 --same-sizes",
             "search --has \"at least 4 M3 holes, sheet of 1.5, under 100 mm\"",
             "search --code \"1*0**\" --tolerance 1 --csv shafts.csv"},
            runSearch};
}

} // namespace cognate::cli
