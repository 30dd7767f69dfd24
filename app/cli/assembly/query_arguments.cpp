#include "app/cli/assembly/query_arguments.h"

#include "core/assembly/vocabulary.h"
#include "core/library/library.h"

#include <QFile>
#include <QJsonDocument>
#include <QRegularExpression>

namespace cognate::cli {
namespace {

template <class Values>
QStringList keywordsOf(const Values& values)
{
    const auto words = mapped(values, [](auto value) { return QString(keyword(value)); });
    return {words.begin(), words.end()};
}

template <class Values>
auto chosenAmong(const Arguments& arguments, const QString& option, const Values& values)
{
    return values.at(keywordsOf(values).indexOf(arguments.choice(option, keywordsOf(values))));
}

/// Reads "name=value,name=value", and gives `take` the place of each name among `names` and its value.
void readSettings(const Arguments& arguments, const QString& option, const QStringList& names, const QString& example,
                  const std::function<bool(qsizetype, const QString&)>& take)
{
    if (!arguments.has(option))
        return;
    for (const QString& setting : arguments.text(option).split(','))
        if (const qsizetype name = names.indexOf(setting.section('=', 0, 0));
            name < 0 || !take(name, setting.section('=', 1)))
            throw UsageError(QString("--%1 takes values such as %2, for: %3.").arg(option, example, names.join(", ")));
}

AbstractQuery readAbstractQuery(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(QString("%1 cannot be opened (%2).").arg(path, file.errorString()));
    return aboutFile(path, [&] {
        const QJsonObject json = QJsonDocument::fromJson(file.readAll()).object();
        if (!json["parts"].isArray())
            throw Error(R"(A sketch is JSON such as {"parts": ["shaft", "gear", "key"], "joints": [[1, 2], [1, 3]]}.)");
        return abstractQueryFromJson(json);
    });
}

void readCriteria(const Arguments& arguments, MatchCriteria& criteria)
{
    if (arguments.has("parts-by")) {
        QStringList words = arguments.text("parts-by").split(',');
        criteria.byShape = words.removeAll("shape") > 0;
        criteria.bySize = words.removeAll("size") > 0;
        criteria.byClass = words.removeAll("class") > 0;
        criteria.byPattern = words.removeAll("pattern") > 0;
        if (!words.isEmpty())
            throw UsageError("--parts-by takes some of shape, size, class and pattern, with commas between them.");
    }
    if (arguments.has("joints-by"))
        criteria.joints = chosenAmong(arguments, "joints-by", allJointCriteria);
    criteria.shapeWithin = arguments.number("shape-within", criteria.shapeWithin, 0, 2);
    criteria.volumeWithin = arguments.number("volume-within", criteria.volumeWithin, 0, 1);
    criteria.areaWithin = arguments.number("area-within", criteria.areaWithin, 0, 1);
    criteria.bySize |= arguments.has("volume-within") || arguments.has("area-within");
    criteria.ignoreFasteners |= arguments.has("ignore-fasteners");
    criteria.disconnected |= arguments.has("disconnected");
    criteria.queryCoverage = arguments.number("query-coverage", criteria.queryCoverage, 0, 1);
    criteria.targetCoverage = arguments.number("target-coverage", criteria.targetCoverage, 0, 1);
    criteria.budget = arguments.whole("budget", criteria.budget, 0);
}

} // namespace

QList<QCommandLineOption> assemblyQueryOptions()
{
    return {{"top", "How many results to give (20).", "N"},
            {"preset", "similar, same-product, contains, or mechanism (same classes, any shape) (similar).", "NAME"},
            {"rank", "global (alike as wholes), partial (holds the query), or local (matched parts alone).", "KIND"},
            {"components", "Search with these components of FILE only.", "IDS"},
            {"sketch", "Search with a drawn mechanism instead of a file.", "JSON"},
            {"parts-by", "What parts must share: some of shape, size, class, pattern (shape).", "LIST"},
            {"joints-by", "What joints must share: contact, joint-freedom or contact-freedom (joint-freedom).", "KIND"},
            {"shape-within", "How far shapes may differ, from 0 to about 1 (0.45).", "N"},
            {"volume-within", "The share by which volumes may differ (0.05).", "SHARE"},
            {"area-within", "The share by which areas may differ (0.05).", "SHARE"},
            {"ignore-fasteners", "Leave out screws, nuts and circlips."},
            {"disconnected", "Match parts without their neighbours too, such as planets or balls."},
            {"query-coverage", "The least share of the query's parts that must match (0).", "SHARE"},
            {"target-coverage", "The least share of a result's parts that must match (0).", "SHARE"},
            {"weights", "From 0 to 1 (shape=1,joint=1,position=1,structure=0.3).", "LIST"},
            {"patterns", "Only results with so many patterns, such as linear=0,circular-rotation=1-3.", "LIST"},
            {"folder", "Only results in this folder.", "FOLDER"},
            {"budget", "Steps of exact search for each comparison (300000).", "N"}};
}

AssemblyQuery changedBy(const Arguments& arguments, AssemblyQuery query)
{
    if (arguments.has("sketch")) {
        query = withPreset(std::move(query), AssemblyPreset::ContainsThis);
        query.file.clear();
        query.abstractQuery = readAbstractQuery(arguments.text("sketch"));
    }
    if (arguments.has("preset"))
        query = withPreset(std::move(query), chosenAmong(arguments, "preset", allAssemblyPresets));
    if (arguments.has("rank"))
        query.ranking = chosenAmong(arguments, "rank", allExtents);
    if (arguments.has("components"))
        query.components = arguments.faces("components");
    if (arguments.has("folder"))
        query.filters.folder = libraryPathOf(arguments.requiredText("folder"));
    query.top = arguments.whole("top", query.top, 1);
    readCriteria(arguments, query.criteria);

    readSettings(arguments, "weights", keywordsOf(allMeasures), "shape=0.5,structure=0",
                 [&](qsizetype measure, const QString& text) {
                     bool isNumber = false;
                     const double weight = query.weights.at(measure) = text.toDouble(&isNumber);
                     return isNumber && weight >= 0 && weight <= 1;
                 });
    readSettings(arguments, "patterns", keywordsOf(allArrangementTypes()), "linear=0,reflection=1-3",
                 [&](qsizetype type, const QString& text) {
                     const auto range = QRegularExpression(R"(^(\d{1,4})(?:-(\d{1,4}))?$)").match(text);
                     const int fewest = query.filters.fewestPatterns.at(type) = range.captured(1).toInt();
                     const int most = query.filters.mostPatterns.at(type) =
                         range.captured(range.lastCapturedIndex()).toInt();
                     return range.hasMatch() && fewest <= most;
                 });
    return query;
}

} // namespace cognate::cli
