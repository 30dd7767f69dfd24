#include "app/cli/adaptation_report.h"
#include "core/reuse/adapt/quick_shape.h"

#include <QRegularExpression>

namespace cognate::cli {
namespace {

Exit runAdapt(const Arguments& arguments, const Output& out)
{
    const QStringList files = arguments.operands(2, 2);
    AdaptationRequest request = requestFrom(arguments, files[0], files[1]);
    request.alternative = arguments.whole("alternative", 1, 1) - 1;
    request.parametric = !arguments.has("plain");
    for (const QString& id : arguments.texts("skip"))
        request.skipped.push_back(id);
    for (const QString& pair : arguments.texts("pair")) {
        const QRegularExpressionMatch faces = QRegularExpression(R"(^(\d{1,7}):(\d{0,7})$)").match(pair);
        if (!faces.hasMatch())
            throw UsageError(QString("--pair takes two face ids such as 3:14, not \"%1\".").arg(pair));
        request.pairs.push_back({faces.captured(1).toInt() - 1, faces.captured(2).toInt() - 1});
    }
    return review(arguments, out, request, arguments.text("output"));
}

Exit runResize(const Arguments& arguments, const Output& out)
{
    // "--set a=1 b=2" and "--free x y" need not repeat the option.
    const QStringList operands = arguments.operands(1);
    std::ignore = arguments.requiredText("set");
    AdaptationRequest request = requestFrom(arguments, {}, operands.front());
    for (const QString& word : operands.sliced(1))
        if (word.lastIndexOf('=') > 0)
            addSetting(request, word);
        else if (arguments.has("free"))
            request.freed.push_back(word);
        else
            throw UsageError(QString("\"%1\" is one file too many.").arg(word));
    return review(arguments, out, request, arguments.requiredText("output"));
}

Exit runDimensions(const Arguments& arguments, const Output& out)
{
    return forEachFile(arguments, out, [&](const QString& file, Worker& worker) {
        const PartDimensions listed = worker.run(knowledgeOf(arguments, file, worker));
        QJsonArray all;
        Table rows{{"Dimension", "Value", "Source", ""}};
        for (const Dimension& one : listed.dimensions) {
            all << QJsonObject{{"id", one.id},
                               {"type", keyword(one.type)},
                               {"value", one.value},
                               {"faces", idsOfFaces(one.fileFaces())},
                               {"feature", one.feature == noFeature ? QJsonValue() : one.feature + 1},
                               {"source", keyword(one.source)},
                               {"label", jsonLabel(one)}};
            // A document's own diameter is set by its radius, under its one id.
            const bool own = one.source != DimensionSource::Inferred && one.isDiameter;
            rows.push_back({shownId(one), own ? formatLength(one.value) : formatValue(one, one.value),
                            keyword(one.source), own ? jsonLabel(one) : one.label});
        }
        out.record({{"file", file}, {"dimensions", all}, {"interfaces", holeGroupsJson(listed.holeGroups)}});
        out.line(file);
        out.table(rows);
        printHoleGroups(listed.holeGroups, out);
        out.line();
    });
}

Exit runShape(const Arguments& arguments, const Output& out)
{
    const QStringList words = arguments.operands(2);
    const QString output = arguments.requiredText("output");
    const double volume = Worker().run(WriteQuickShape{words.front(), mapped(words.sliced(1), lengthIn), output});
    out.record({{"output", output}, {"volume", volume}});
    out.line("Wrote " + output);
    return Exit::Done;
}

} // namespace

std::vector<Command> adaptationCommands()
{
    QStringList shapes;
    for (const QuickShapeKind& kind : quickShapeKinds())
        shapes << QString("shape %1 %2 --output query.step")
                      .arg(kind.keyword, kind.sizeNames.join('|').toUpper().replace(' ', '_').replace('|', ' '));
    return {{"adapt",
             "QUERY CANDIDATE",
             "Give a detailed part the sizes of a plain one.",
             reviewOptions() +
                 QList<QCommandLineOption>{
                     {"alternative", "Take another of the symmetric pairings.", "N"},
                     {"pair", "Pair a face of the query with one of the candidate, or with none.", "ID:[ID]"},
                     {"skip", "Leave a dimension as it is.", "ID"},
                     {"plain", "Report on a FreeCAD document as on a plain solid."}},
             {"adapt sketch.step bracket.step", "adapt sketch.step bracket.FCStd --output new.FCStd"},
             runAdapt},
            {"dimensions",
             "FILE...",
             "List the dimensions that can be set.",
             limitOptions() << QCommandLineOption("library", "Use this library's corrections and interfaces.", "LIB"),
             {"dimensions bracket.step"},
             runDimensions},
            {"resize",
             "FILE",
             "Give a part other sizes, and keep its details.",
             reviewOptions(),
             {"resize plate.step --set size.x=140 --output longer.step",
              "resize nut.step --set size.x=19 --free size.y --output larger.step",
              "resize bracket.step --set thickness=4 --set diameter.12=M4 --output stronger.step"},
             runResize},
            editCommand(),
            {"shape",
             "KIND SIZE...",
             "Write a plain shape, to search and adapt with.",
             {{"output", "The STEP file to write.", "OUT"}},
             shapes,
             runShape}};
}

} // namespace cognate::cli
