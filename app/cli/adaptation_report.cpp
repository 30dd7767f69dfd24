#include "app/cli/adaptation_report.h"

#include "core/library/correction_store.h"
#include "core/library/model_lookup.h"
#include "core/reuse/edit/screw_sizes.h"
#include "core/search/library_mining.h"

#include <QRegularExpression>

namespace cognate::cli {
namespace {

double jsonValue(const Dimension& dimension, double value)
{
    // Measured values carry the solver's last digits, which mean nothing.
    constexpr double perMillimetre = 1e6;
    return std::round((dimension.id.startsWith("diameter.") ? 2 * value : value) * perMillimetre) / perMillimetre;
}

QJsonArray textsJson(const std::vector<QString>& texts)
{
    return QJsonArray::fromStringList({texts.begin(), texts.end()});
}

QJsonArray pairsJson(const std::vector<FacePair>& pairs)
{
    QJsonArray all;
    for (const FacePair& pair : pairs)
        for (const int own : pair.query)
            for (const int partner : pair.candidate)
                all << QJsonArray{own + 1, partner + 1};
    return all;
}

QJsonObject reportJson(const Adaptation& report)
{
    QJsonArray changes;
    QJsonArray unmet;
    for (const auto& [target, state, reason] : report.changes) {
        const Dimension& dimension = target.dimension;
        if (state == Change::State::Unmet)
            unmet << QJsonObject{{"dimension", dimension.id},
                                 {"label", jsonLabel(dimension)},
                                 {"wanted", jsonValue(dimension, target.value)},
                                 {"reason", reason}};
        else if (state != Change::State::Skipped)
            changes << QJsonObject{{"dimension", dimension.id},
                                   {"label", jsonLabel(dimension)},
                                   {"from", jsonValue(dimension, dimension.value)},
                                   {"to", jsonValue(dimension, target.value)},
                                   {"faces", idsOfFaces(dimension.fileFaces())},
                                   {"follows", state == Change::State::Follows}};
    }
    QJsonArray features;
    for (const FeatureChange& change : report.features)
        features << QJsonObject{{"id", change.feature + 1},
                                {"label", change.name},
                                {"change", change.text},
                                {"asked", change.asked},
                                {"faces", idsOfFaces(sortedUnique(change.fileFaces))}};
    return {{"pairs", pairsJson(report.pairs)},
            {"changes", changes},
            {"unmet", unmet},
            {"features", features},
            {"interfaces", holeGroupsJson(report.holeGroups)},
            {"warnings", textsJson(report.warnings)},
            {"alternatives", report.alternatives},
            {"parametric", report.parametric}};
}

void printReport(const Adaptation& report, const Output& out)
{
    Table made{{"Dimension", "From", "To", ""}};
    for (const auto& [target, state, reason] : report.changes)
        if (const Dimension& one = target.dimension; state == Change::State::Made || state == Change::State::Follows)
            made.push_back({shownId(one), formatValue(one, one.value), formatValue(one, target.value), one.label});
    out.table(made);
    for (const bool asked : {true, false}) {
        Table rows{{asked ? "As asked" : "Not asked for", ""}};
        for (const FeatureChange& change : report.features)
            if (change.asked == asked)
                rows.push_back({change.name, change.text});
        if (rows.size() > 1) {
            out.line();
            out.table(rows);
        }
    }
    out.line();
    printHoleGroups(report.holeGroups, out);
    for (const auto& [target, state, reason] : report.changes)
        if (const Dimension& one = target.dimension; state == Change::State::Unmet)
            out.line(one.id.startsWith("query.")
                         ? QString("Not met: %1. %2").arg(one.label, reason)
                         : QString("Not met: %1 = %2 (%3). %4")
                               .arg(shownId(one), formatValue(one, target.value), one.label, reason));
    for (const QString& warning : report.warnings)
        out.line("Warning: " + warning);
}

} // namespace

QList<QCommandLineOption> reviewOptions()
{
    return QList<QCommandLineOption>{
               {"output", "The new file: STEP, or an editable FreeCAD document (.FCStd).", "OUT"},
               {"set", "Give a dimension a value, in millimetres or degrees. A hole also takes a size such as M4.",
                "ID=VALUE"},
               {"lock", "The features with these faces keep their shape, size and place.", "IDS"},
               {"free", "Let an interface, an overall size or a radius change as it must.", "ID"},
               {"keep", "Take a group of holes for an interface.", "ID"},
               {"library", "Use this library's corrections, and keep the spacings of holes that recur in it.", "LIB"},
               {"freecad", "The FreeCAD that regenerates a document.", "PROGRAM"},
               {"as-previewed", "Refuse a FreeCAD document that comes out unlike the preview."}} +
           limitOptions();
}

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

void addSetting(AdaptationRequest& request, const QString& word)
{
    const qsizetype equals = word.lastIndexOf('=');
    if (equals < 1)
        throw UsageError(QString("--set takes ID=VALUE, not \"%1\".").arg(word));
    const QString id = word.first(equals);
    const QString value = word.sliced(equals + 1);
    const QRegularExpressionMatch hole = QRegularExpression(R"(^(?:diameter|radius)\.(\d{1,7})$)").match(id);
    if (hole.hasMatch() && (value.startsWith('M', Qt::CaseInsensitive) || value.startsWith('#')))
        request.edits.push_back({.kind = FeatureEdit::Kind::Hole,
                                 .fileFaces = {hole.captured(1).toInt() - 1},
                                 .screw = requiredScrew(value).size});
    else
        request.settings.push_back({id, lengthIn(value)});
}

AdaptationRequest requestFrom(const Arguments& arguments, const QString& query, const QString& candidate)
{
    AdaptationRequest request{.query = query, .candidate = candidate};
    for (const QString& setting : arguments.texts("set"))
        addSetting(request, setting);
    for (const QString& id : arguments.texts("free"))
        request.freed.push_back(id);
    for (const QString& id : arguments.texts("keep"))
        request.kept.push_back(id);
    if (arguments.has("lock"))
        request.lockedFaces = arguments.faces("lock");
    return request;
}

ListDimensions knowledgeOf(const Arguments& arguments, const QString& file, Worker& worker)
{
    if (!arguments.has("library"))
        return {file};
    const Library library(arguments.libraryPath());
    const Analysis analysis = analysisOfFile(library, file, worker);
    return {file, replayCorrections(analysis, storedCorrections(library, analysis.geometry)).tree,
            recurringLayouts(library)};
}

QJsonArray holeGroupsJson(const HoleGroups& groups)
{
    QJsonArray all;
    for (const HoleGroup& group : groups)
        all << QJsonObject{{"id", group.id},
                           {"title", group.title},
                           {"kept", group.held},
                           {"reading", group.reading()},
                           {"faces", idsOfFaces(group.fileFaces())}};
    return all;
}

void printHoleGroups(const HoleGroups& groups, const Output& out)
{
    for (const HoleGroup& group : groups)
        out.line(QString("%1, %2. %3").arg(group.id, group.title, group.reading()));
}

QString shownId(const Dimension& dimension)
{
    return dimension.isDiameter && dimension.id.startsWith("radius.") ? "diameter." + dimension.id.section('.', 1)
                                                                      : dimension.id;
}

QString jsonLabel(const Dimension& dimension)
{
    return dimension.isDiameter && !dimension.id.startsWith("diameter.") ? dimension.label + ", as a radius"
                                                                         : dimension.label;
}

Exit review(const Arguments& arguments, const Output& out, AdaptationRequest request, const QString& output)
{
    Worker worker;
    const ListDimensions known = knowledgeOf(arguments, request.candidate, worker);
    request.recurring = known.recurring;
    const AdaptationOutcome outcome =
        worker.run(Adapt{.request = request,
                         .output = output,
                         .acceptsDifference = !arguments.has("as-previewed"),
                         .freeCad = {arguments.text("freecad"), std::max(readingLimits().seconds * 2 / 3, 1)},
                         .tree = known.tree});
    const Adaptation& report = outcome.report;
    if (!report.refusal.isEmpty())
        throw Error(request.candidate + ": " + report.refusal);
    if (!output.isEmpty() && !outcome.written)
        throw Error("FreeCAD built another solid than the preview, so nothing was written. " + outcome.difference);

    std::vector<QString> notes = report.notes;
    append(notes, outcome.documentNotes);
    if (!outcome.difference.isEmpty())
        notes.push_back("FreeCAD built another solid than the preview. " + outcome.difference);
    QJsonObject record = reportJson(report);
    record["notes"] = textsJson(notes);
    record["output"] = outcome.written ? QJsonValue(output) : QJsonValue();
    out.record(record);

    printReport(report, out);
    if (report.alternatives > 1)
        out.line(QString("This is alternative %1 of %2; see --alternative.")
                     .arg(request.alternative + 1)
                     .arg(report.alternatives));
    for (const QString& note : notes)
        out.line(note);
    out.line(outcome.written ? "Wrote " + output : "Nothing was written; --output does that.");
    return Exit::Done;
}

} // namespace cognate::cli
