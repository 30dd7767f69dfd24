#include "app/cli/adaptation_report.h"
#include "app/cli/terminal_progress.h"
#include "core/library/correction_store.h"
#include "core/library/model_lookup.h"
#include "core/worker/history_tasks.h"

#include <QFileInfo>

namespace cognate::cli {
namespace {

/// The ids are those of the tree that `features` prints.
QJsonArray featureIdsOf(const Indices& fileFaces, const Indices& owners)
{
    return idsOfFaces(sortedUnique(mapped(fileFaces, [&](int face) { return owners[face]; })));
}

QJsonObject historyJson(const PartHistory& history, const Indices& owners)
{
    QJsonArray steps;
    for (const PartHistory::Step& step : history.steps)
        steps << QJsonObject{{"operation", keyword(step.operation)},
                             {"label", step.label},
                             {"features", featureIdsOf(step.fileFaces, owners)},
                             {"improvised", step.improvised}};
    QJsonArray sizes;
    for (const history::NamedSize& size : history.sizes)
        sizes << QJsonObject{{"name", size.alias}, {"label", size.label}, {"value", size.value}};
    return {{"steps", steps},
            {"exact", history.isExact},
            {"proven", history.isProven},
            {"reread", history.isReread},
            {"missing", QJsonObject{{"features", featureIdsOf(history.inTheWay, owners)},
                                    {"faces", idsOfFaces(history.inTheWay)}}},
            {"sizes", sizes},
            {"notes", QJsonArray::fromStringList({history.notes.begin(), history.notes.end()})}};
}

void printHistory(const PartHistory& history, const Output& out)
{
    Table steps{{"Step", "Operation", "Makes", ""}};
    for (const PartHistory::Step& step : history.steps)
        steps.push_back(
            {QString::number(steps.size()), keyword(step.operation), step.label, step.improvised ? "improvised" : ""});
    out.table(steps);
    out.line();
    if (!history.sizes.empty()) {
        Table sizes{{"Size", "Value", ""}};
        for (const history::NamedSize& size : history.sizes)
            sizes.push_back({size.alias, QString::number(size.value), size.label});
        out.table(sizes);
        out.line();
    }
    if (history.isReread)
        out.line("Another reading of the part works better than its tree. With --library, that becomes its tree.");
    out.line(history.isProven  ? "The tree is proven: these steps give the part."
             : history.isExact ? "These steps give the part, but those marked as improvised go against its tree."
                               : history.refusal);
    for (const QString& note : history.notes)
        out.line(note);
}

Exit runRebuild(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(1, 1).front();
    const QString output = arguments.text("output");
    if (arguments.has("output") && !isNamedAsFreeCad(output))
        throw UsageError("--output names a FreeCAD document, which ends in .FCStd.");
    std::optional<Library> library;
    if (arguments.has("library"))
        library.emplace(arguments.libraryPath());

    Worker worker;
    const TerminalProgress progress;
    return aboutFile(file, [&] {
        const Analysis analysis =
            library ? analysisOfFile(*library, file, worker, progress) : worker.analyse(file, Detail::Tree, progress);
        CorrectedTree known =
            replayCorrections(analysis, library ? storedCorrections(*library, analysis.geometry) : Corrections());
        const PartHistory history =
            worker.run(Rebuild{.path = QFileInfo(file).absoluteFilePath(),
                               .tree = known.tree,
                               .mayReread = known.corrections.empty(),
                               .partial = arguments.has("partial"),
                               .output = output,
                               .freeCad = {arguments.text("freecad"), std::max(readingLimits().seconds * 2 / 3, 1)}},
                       progress);
        if (history.steps.empty() && arguments.has("partial"))
            throw Error(history.refusal);
        if (!history.isExact && !arguments.has("partial"))
            throw Error(history.refusal + " --partial gives what can be made.");
        if (history.isReread && library) {
            storeCorrections(*library, libraryPathOf(file), analysis.geometry, {rereadingAs(history.tree)});
            known.tree = history.tree;
        }
        QJsonObject record = historyJson(history, known.tree.ownerOfFileFaces());
        record["file"] = file;
        record["output"] = history.written ? QJsonValue(output) : QJsonValue();
        out.record(record);
        printHistory(history, out);
        out.line(history.written ? "Wrote " + output : "Nothing was written; --output does that.");
        return Exit::Done;
    });
}

} // namespace

Command rebuildCommand()
{
    return {"rebuild",
            "FILE",
            "Replay a part's feature tree, and write it as an editable FreeCAD history.",
            QList<QCommandLineOption>{
                {"output", "The FreeCAD document to write.", "OUT.FCStd"},
                {"partial", "If the part cannot be made exactly, give what can be made."},
                {"library", "Use this library's corrections, and keep a better reading in it.", "LIB"},
                {"freecad", "The FreeCAD that makes the document.", "PROGRAM"}} +
                limitOptions(),
            {"rebuild bracket.step", "rebuild bracket.step --output bracket.FCStd"},
            runRebuild};
}

} // namespace cognate::cli
