#include "app/cli/command.h"
#include "app/cli/part_report.h"
#include "core/library/correction_store.h"
#include "core/library/model_lookup.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>

namespace cognate::cli {
namespace {

Corrections readCorrections(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(QString("%1 cannot be opened (%2).").arg(path, file.errorString()));
    return aboutFile(path, [&] { return correctionsFromJson(file.readAll()); });
}

Exit runCorrect(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(1, 1).front();
    const QString path = libraryPathOf(file);
    const Corrections added = arguments.has("apply") ? readCorrections(arguments.text("apply")) : Corrections();
    const Library library(arguments.libraryPath());
    Worker worker;
    const Analysis analysis = aboutFile(file, [&] { return analysisOfFile(library, file, worker); });

    const Corrections stored = storedCorrections(library, analysis.geometry);
    Corrections kept = arguments.has("reset") ? Corrections() : stored;
    if (arguments.has("undo") && !kept.empty())
        kept.pop_back();
    CorrectedTree result = replayCorrections(analysis, kept);
    for (const int index : indicesOf(added))
        try {
            result.tree = corrected(result.tree, analysis.graph, added[index]);
        } catch (const Error& error) {
            throw Error(QString("Correction %1 cannot be made on %2, so nothing was changed. %3")
                            .arg(QString::number(index + 1), file, error.message()));
        }
    append(kept, added);
    if (kept != stored)
        storeCorrections(library, path, analysis.geometry, kept);
    if (arguments.has("dismiss-outdated"))
        dismissOutdatedCorrections(library, path, analysis.geometry);

    const Corrections outdated = outdatedCorrections(library, path, analysis.geometry);
    const auto asJson = [](const Corrections& corrections) {
        return QJsonDocument::fromJson(correctionsToJson(corrections)).array();
    };
    QJsonObject json = treeJson(file, analysis.graph, result.tree);
    json["applied"] = asJson(kept);
    json["outdated"] = asJson(outdated);
    out.record(json);
    printTree(result.tree, out);
    out.line();
    out.line("Corrections: " + correctionsToJson(kept));
    if (!outdated.empty())
        out.line("Outdated, because the geometry has changed: " + correctionsToJson(outdated));
    return Exit::Done;
}

} // namespace

Command correctCommand()
{
    return {"correct",
            "FILE",
            "Correct the feature tree of a file, or show its corrections.",
            QList<QCommandLineOption>{
                libraryOption(),
                {"apply", "Add the corrections in this file: all of them, or none if one is refused.", "JSON"},
                {"undo", "Take back the last correction."},
                {"reset", "Go back to the automatic tree."},
                {"dismiss-outdated", "Stop listing the corrections that were made to an earlier geometry."}} +
                limitOptions(),
            {R"(correct bracket.step --apply fix.json   # [{"action": "retype", "faces": [12], "type": "slot"}])",
             "correct bracket.step --reset"},
            runCorrect};
}

} // namespace cognate::cli
