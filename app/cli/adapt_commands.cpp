#include "app/cli/command.h"
#include "core/reuse/adapt/quick_shape.h"
#include "core/worker/adaptation_tasks.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace cognate::cli {
namespace {

QJsonArray idsOfFaces(const Indices& fileFaces)
{
    QJsonArray ids;
    for (const int face : fileFaces)
        ids << face + 1;
    return ids;
}

double lengthIn(const QString& text)
{
    const std::optional<double> value = parseLength(text, LengthUnit::Millimetre);
    if (!value)
        throw UsageError(QString("\"%1\" is not a number.").arg(text));
    return *value;
}

AdaptationRequest requestFrom(const Arguments& arguments, const QString& query, const QString& candidate)
{
    AdaptationRequest request{.query = query, .candidate = candidate};
    for (const QString& setting : arguments.texts("set")) {
        const qsizetype equals = setting.lastIndexOf('=');
        if (equals < 1)
            throw UsageError(QString("--set takes ID=VALUE, not \"%1\".").arg(setting));
        request.settings.push_back({setting.first(equals), lengthIn(setting.sliced(equals + 1))});
    }
    if (arguments.has("lock"))
        request.lockedFaces = arguments.faces("lock");
    return request;
}

Exit report(const Arguments& arguments, const Output& out, const AdaptationRequest& request, const QString& output)
{
    const AdaptationOutcome outcome =
        Worker().run(Adapt{.request = request,
                           .output = output,
                           .acceptsDifference = !arguments.has("as-previewed"),
                           .freeCad = {arguments.text("freecad"), std::max(readingLimits().seconds * 2 / 3, 1)}});
    const Adaptation& result = outcome.report;
    if (!result.refusal.isEmpty())
        throw Error(request.candidate + ": " + result.refusal);
    if (!output.isEmpty() && !outcome.written)
        throw Error("FreeCAD built another solid than the preview, so nothing was written. " + outcome.difference);

    QJsonArray pairs;
    for (const FacePair& pair : result.pairs)
        for (const int own : pair.query)
            for (const int partner : pair.candidate)
                pairs << QJsonArray{own + 1, partner + 1};
    QJsonArray changes;
    QJsonArray unmet;
    Table made{{"Dimension", "From", "To", ""}};
    QStringList remarks;
    for (const auto& [target, state, reason] : result.changes) {
        const Dimension& dimension = target.dimension;
        const QString wanted = formatValue(dimension.type, target.value);
        if (state == Change::State::Unmet) {
            unmet << QJsonObject{
                {"dimension", dimension.id}, {"label", dimension.label}, {"wanted", target.value}, {"reason", reason}};
            remarks << QString("Not met: %1 = %2. %3").arg(dimension.id, wanted, reason);
        } else if (state != Change::State::Skipped) {
            changes << QJsonObject{{"dimension", dimension.id},
                                   {"label", dimension.label},
                                   {"from", dimension.value},
                                   {"to", target.value},
                                   {"faces", idsOfFaces(dimension.fileFaces())},
                                   {"follows", state == Change::State::Follows}};
            made.push_back({dimension.id, formatValue(dimension.type, dimension.value), wanted, dimension.label});
        }
    }
    QStringList notes(result.notes.begin(), result.notes.end());
    notes << QStringList(outcome.documentNotes.begin(), outcome.documentNotes.end());
    if (!outcome.difference.isEmpty())
        notes << "FreeCAD built another solid than the preview. " + outcome.difference;
    if (result.alternatives > 1)
        remarks << QString("This is alternative %1 of %2; see --alternative.")
                       .arg(request.alternative + 1)
                       .arg(result.alternatives);

    out.record({{"pairs", pairs},
                {"changes", changes},
                {"unmet", unmet},
                {"alternatives", result.alternatives},
                {"parametric", result.parametric},
                {"notes", QJsonArray::fromStringList(notes)},
                {"output", outcome.written ? QJsonValue(output) : QJsonValue()}});
    out.table(made);
    for (const QString& remark : remarks + notes)
        out.line(remark);
    out.line(outcome.written ? "Wrote " + output : "Nothing was written; --output does that.");
    return Exit::Done;
}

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
    return report(arguments, out, request, arguments.text("output"));
}

Exit runResize(const Arguments& arguments, const Output& out)
{
    // "--set a=1 b=2" and "--free x y" need not repeat the option.
    const QStringList operands = arguments.operands(1);
    std::ignore = arguments.requiredText("set");
    AdaptationRequest request = requestFrom(arguments, {}, operands.front());
    for (const QString& id : arguments.texts("free"))
        request.freed.push_back(id);
    for (const QString& word : operands.sliced(1))
        if (const qsizetype equals = word.lastIndexOf('='); equals > 0)
            request.settings.push_back({word.first(equals), lengthIn(word.sliced(equals + 1))});
        else if (arguments.has("free"))
            request.freed.push_back(word);
        else
            throw UsageError(QString("\"%1\" is one file too many.").arg(word));
    return report(arguments, out, request, arguments.requiredText("output"));
}

Exit runDimensions(const Arguments& arguments, const Output& out)
{
    return forEachFile(arguments, out, [&](const QString& file, Worker& worker) {
        QJsonArray all;
        Table rows{{"Dimension", "Value", "Source", ""}};
        for (const Dimension& one : worker.run(ListDimensions{file})) {
            all << QJsonObject{{"id", one.id},
                               {"type", keyword(one.type)},
                               {"value", one.value},
                               {"faces", idsOfFaces(one.fileFaces())},
                               {"source", keyword(one.source)},
                               {"label", one.label}};
            rows.push_back({one.id, formatValue(one.type, one.value), keyword(one.source), one.label});
        }
        out.record({{"file", file}, {"dimensions", all}});
        out.line(file);
        out.table(rows);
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

QList<QCommandLineOption> reviewOptions()
{
    return QList<QCommandLineOption>{{"output", "The new file: STEP, or .FCStd if the part is one.", "OUT"},
                                     {"set", "Give a dimension a value, in millimetres or degrees.", "ID=VALUE"},
                                     {"lock", "The features with these faces keep their shape and size.", "IDS"},
                                     {"freecad", "The FreeCAD that regenerates a document.", "PROGRAM"},
                                     {"as-previewed", "Refuse a FreeCAD document that comes out unlike the preview."}} +
           limitOptions();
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
             limitOptions(),
             {"dimensions bracket.step"},
             runDimensions},
            {"resize",
             "FILE",
             "Give a part other sizes, and keep its details.",
             reviewOptions() << QCommandLineOption("free", "Let an overall size or a radius change as it must.", "ID"),
             {"resize plate.step --set size.x=140 --output longer.step",
              "resize nut.step --set size.x=19 --free size.y --output larger.step"},
             runResize},
            {"shape",
             "KIND SIZE...",
             "Write a plain shape, to search and adapt with.",
             {{"output", "The STEP file to write.", "OUT"}},
             shapes,
             runShape}};
}

} // namespace cognate::cli
