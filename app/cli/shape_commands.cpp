#include "app/cli/command.h"
#include "app/cli/part_report.h"
#include "core/features/feature_json.h"
#include "core/library/model_lookup.h"
#include "core/search/search_index.h"
#include "core/search/search_store.h"
#include "core/shape/comparison/comparison.h"

namespace cognate::cli {
namespace {

/// Analyses a file, and applies the users' data if --library is given.
Analysis shapeOf(const QString& file, const Arguments& arguments, Worker& worker)
{
    if (!arguments.has("library"))
        return worker.analyse(file, Detail::Everything);
    const Library library(arguments.libraryPath());
    return withUserData(library, analysisOfFile(library, file, worker));
}

Exit runCompare(const Arguments& arguments, const Output& out)
{
    const QStringList files = arguments.operands(2, 2);
    Worker worker;
    const auto shapes = mapped(
        files, [&](const QString& file) { return aboutFile(file, [&] { return shapeOf(file, arguments, worker); }); });
    const Analysis& a = shapes[0];
    const Analysis& b = shapes[1];
    const Comparison comparison = compareShapes({a.graph, a.tree, a.mesh}, {b.graph, b.tree, b.mesh});
    const double similarity = shapeSimilarity(a.descriptor, b.descriptor, Preset::Shape);

    QJsonArray differences;
    Table rows{{"Difference", files[0], files[1]}};
    for (const Difference& row : comparison.differences) {
        differences.append(QJsonObject{{"what", row.what},
                                       {"first", row.inQuery},
                                       {"second", row.inResult},
                                       {"first_faces", toIds(row.queryFaces)},
                                       {"second_faces", toIds(row.resultFaces)}});
        rows.push_back(
            {row.what, row.inQuery.isEmpty() ? "none" : row.inQuery, row.inResult.isEmpty() ? "none" : row.inResult});
    }
    if (!comparison.differingQueryFaces.empty() || !comparison.differingResultFaces.empty())
        rows.push_back({"Faces that differ", QString::number(comparison.differingQueryFaces.size()),
                        QString::number(comparison.differingResultFaces.size())});
    const Placement& alignment = comparison.alignment;
    out.record({{"files", QJsonArray::fromStringList(files)},
                {"similarity", similarity},
                {"relation", comparison.sameness ? QJsonValue(keyword(*comparison.sameness)) : QJsonValue()},
                {"alignment", QJsonObject{{"axes", QJsonArray{toJson(alignment.axes[0]), toJson(alignment.axes[1]),
                                                              toJson(alignment.axes[2])}},
                                          {"shift", toJson(alignment.shift)}}},
                {"first_faces", toIds(comparison.differingQueryFaces)},
                {"second_faces", toIds(comparison.differingResultFaces)},
                {"differences", differences}});
    out.line(QString("Similarity %1: %2")
                 .arg(similarity, 0, 'f', 3)
                 .arg(comparison.sameness ? keyword(*comparison.sameness) : "not copies"));
    out.table(rows);
    return Exit::Done;
}

void printCode(const QString& file, const TechnologyCode& code, const TechnologyCode& set, const Output& out)
{
    QJsonArray digits;
    Table rows{{"Digit", "Value", "Tells", "Meaning"}};
    for (const int position : indicesOf(code.digits)) {
        const std::int8_t value = code.digits.at(position);
        const bool known = value != TechnologyCode::any;
        const bool byUser = set.digits.at(position) != TechnologyCode::any;
        const QString meaning = known ? digitMeaning(code, position, value) : QString();
        digits.append(QJsonObject{{"value", known ? QJsonValue(value) : QJsonValue()},
                                  {"title", digitTitle(code, position)},
                                  {"meaning", meaning},
                                  {"set", byUser}});
        rows.push_back({QString::number(position + 1), code.text().at(position), digitTitle(code, position),
                        meaning + (byUser ? " (set)" : "")});
    }
    out.record({{"file", file}, {"code", code.text()}, {"digits", digits}});
    out.line(file + ": " + code.text());
    out.table(rows);
    out.line();
}

Exit runCode(const Arguments& arguments, const Output& out)
{
    const bool changes = arguments.has("set") || arguments.has("reset");
    const TechnologyCode given =
        arguments.has("set") ? TechnologyCode::fromText(arguments.text("set")) : TechnologyCode();
    std::optional<Library> library;
    if (changes || arguments.has("library"))
        library.emplace(arguments.libraryPath());
    return forEachFile(arguments, out, [&](const QString& file, Worker& worker) {
        if (!library)
            return printCode(file, worker.analyse(file, Detail::Everything).descriptor.code, {}, out);
        const Analysis analysis = analysisOfFile(*library, file, worker);
        const TechnologyCode set =
            (arguments.has("reset") ? TechnologyCode() : storedDigits(*library, analysis.geometry)).overriddenBy(given);
        if (changes)
            storeDigits(*library, analysis.geometry, set);
        printCode(file, withUserData(*library, analysis).descriptor.code, set, out);
    });
}

} // namespace

Command compareCommand()
{
    return {"compare",
            "FIRST SECOND",
            "Align two parts, and list their differences.",
            limitOptions() << QCommandLineOption("library", "Apply the corrections that this library holds.", "LIB"),
            {"compare bracket.step bracket-v2.step"},
            runCompare};
}

Command codeCommand()
{
    return {"code",
            "FILE...",
            "Show and explain the group-technology code of parts, or set its digits.",
            QList<QCommandLineOption>{{"library", "The library that keeps the digits that are set.", "LIB"},
                                      {"set", "Set these digits; * leaves one as it is.", "DIGITS"},
                                      {"reset", "Go back to the derived digits."}} +
                limitOptions(),
            {"code shaft.step", "code shaft.step --set \"******203\" --library team.db"},
            runCode};
}

} // namespace cognate::cli
