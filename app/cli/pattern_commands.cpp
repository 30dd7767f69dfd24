#include "app/cli/command.h"
#include "app/cli/mining_arguments.h"
#include "app/cli/part_report.h"
#include "app/cli/terminal_progress.h"
#include "core/base/units.h"
#include "core/features/feature_json.h"
#include "core/features/keywords.h"
#include "core/patterns/pattern_text.h"
#include "core/patterns/region_title.h"
#include "core/search/export/html_catalogue.h"
#include "core/search/export/json_export.h"

#include <QFileInfo>

namespace cognate::cli {
namespace {

QJsonArray instancesJson(const Catalogue& catalogue, const Indices& instances)
{
    QJsonArray list;
    for (const int index : instances) {
        const Instance& instance = catalogue.instances[index];
        list.append(QJsonObject{{"file", catalogue.models[instance.model].file},
                                {"faces", toIds(instance.fileFaces)},
                                {"context", keyword(instance.region.context)}});
    }
    return list;
}

QString verdictWord(const Pattern& pattern)
{
    return std::array{"kept", "too-rare", "too-common"}.at(static_cast<size_t>(pattern.verdict));
}

QJsonObject patternJson(const Catalogue& catalogue, const Pattern& pattern)
{
    QJsonArray parts;
    for (const Pattern& part : pattern.parts)
        if (part.isListed() || pattern.anchor.sort == Anchor::Sort::Compound)
            parts.append(part.anchor.id());
    const Indices hidden =
        filtered(pattern.instances, [&](int instance) { return catalogue.instances[instance].hidden; });
    return {{"id", pattern.anchor.id()},
            {"sort", keyword(pattern.anchor.sort)},
            {"title", pattern.title},
            {"sizes", sizesText(catalogue, pattern)},
            {"name", pattern.notes.name},
            {"functions", pattern.notes.functions},
            {"fields", pattern.notes.fields},
            {"notes", pattern.notes.notes},
            {"hidden", pattern.notes.hidden},
            {"frequency", pattern.frequency},
            {"models", pattern.models},
            {"information", pattern.information},
            {"verdict", verdictWord(pattern)},
            {"parts", parts},
            {"instances", instancesJson(catalogue, catalogue.shownInstances(pattern))},
            {"hidden_instances", instancesJson(catalogue, hidden)}};
}

void printFilters(const Catalogue& catalogue, const Output& out)
{
    const FilterCounts counts = countFiltered(catalogue);
    out.line(QString("Regions: %1, of which %2 too simple, %3 not recognised and %4 of no definite shape.")
                 .arg(counts.regions)
                 .arg(counts.tooSimple)
                 .arg(counts.unrecognised)
                 .arg(counts.indefinite));
    out.line(QString("Candidate patterns: %1, of which %2 too rare and %3 too common.")
                 .arg(counts.candidates)
                 .arg(counts.tooRare)
                 .arg(counts.tooCommon));
}

void printInstances(const Catalogue& catalogue, const Pattern& pattern, const Output& out)
{
    Table rows{{"File", "Context", "Faces"}};
    for (const int index : catalogue.shownInstances(pattern)) {
        const Instance& instance = catalogue.instances[index];
        rows.push_back(
            {catalogue.models[instance.model].file, keyword(instance.region.context), idList(instance.fileFaces)});
    }
    out.line(pattern.name());
    for (const auto& [label, text] : {std::pair{"Functions: ", pattern.notes.functions},
                                      {"Fields of use: ", pattern.notes.fields},
                                      {"Notes: ", pattern.notes.notes}})
        if (!text.isEmpty())
            out.line(label + text);
    out.line(QString("Information: %1 bits").arg(pattern.information, 0, 'f', 1));
    out.table(rows);

    Table variants{{"Id", "Instances", "Variant"}};
    for (const Pattern& part : pattern.parts)
        if (pattern.anchor.sort == Anchor::Sort::Coarse &&
            (part.notes != PatternNotes() || (pattern.parts.size() > 1 && part.frequency > 1)))
            variants.push_back(
                {part.anchor.id(), QString::number(part.frequency), variantName(catalogue, pattern, part)});
    out.table(variants);
}

/// The clustering as data: its leaves, and its merges in order.
QJsonObject dendrogramJson(const Catalogue& catalogue, const Output& out)
{
    QJsonArray leaves;
    QStringList titles;
    for (const Indices& leaf : catalogue.dendrogram.leaves) {
        titles << regionTitle(catalogue.instances[leaf.front()].tree);
        leaves.append(QJsonObject{{"id", leaves.size() + 1}, {"title", titles.back()}, {"frequency", sizeOf(leaf)}});
    }
    QJsonArray merges;
    Table rows{{"Id", "Spread", "Joins"}};
    const auto nameOf = [&](int node) {
        return node < titles.size() ? '"' + titles[node] + '"' : QString::number(node + 1);
    };
    for (const Merge& merge : catalogue.dendrogram.merges) {
        const qsizetype id = leaves.size() + merges.size() + 1;
        merges.append(QJsonObject{{"id", id}, {"joins", toIds({merge.first, merge.second})}, {"spread", merge.spread}});
        rows.push_back({QString::number(id), QString::number(merge.spread, 'f', 3),
                        nameOf(merge.first) + " + " + nameOf(merge.second)});
    }
    out.table(rows);
    return {{"leaves", leaves}, {"merges", merges}};
}

Exit runPatterns(const Arguments& arguments, const Output& out)
{
    const QStringList ids = arguments.operands(0, 1);
    const Catalogue catalogue = catalogueFor(Library(arguments.libraryPath()), arguments);
    if (arguments.has("dendrogram")) {
        out.record(dendrogramJson(catalogue, out));
        return Exit::Done;
    }
    if (!ids.isEmpty()) {
        const Pattern& pattern = requirePattern(catalogue, ids.front());
        out.record(patternJson(catalogue, pattern));
        printInstances(catalogue, pattern, out);
        return Exit::Done;
    }

    Table rows{{"Id", "Instances", "Parts", "Pattern", "Sizes " + unitSymbol()}};
    for (const Pattern* pattern : selectPatterns(catalogue, arguments)) {
        out.record(patternJson(catalogue, *pattern));
        const QString remark =
            pattern->isListed() ? "" : " [" + (pattern->notes.hidden ? "hidden" : verdictWord(*pattern)) + ']';
        rows.push_back({pattern->anchor.id(), QString::number(pattern->frequency), QString::number(pattern->models),
                        pattern->name() + remark, sizesText(catalogue, *pattern)});
    }
    out.table(rows);
    out.line(rows.size() > 1 ? "" : "No pattern was found.");
    printFilters(catalogue, out);
    return Exit::Done;
}

Exit runRegions(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(0, 1).value(0);
    const Catalogue catalogue = catalogueFor(Library(arguments.libraryPath()), arguments);
    const QString path = libraryPathOf(file);
    if (!file.isEmpty() && !anyOf(catalogue.models, [&](const MinedModel& model) { return model.file == path; }))
        throw Error(QString("%1 is not in the library. Index its folder first.").arg(file));
    const auto isInFile = [&](int instance) {
        return catalogue.models[catalogue.instances[instance].model].file == path;
    };

    Table rows{{"Reusability", "Complexity", "Matches", "Region"}};
    for (const RegionKind* kind : catalogue.rankedKinds()) {
        const Instance& first = catalogue.instances[kind->instances.front()];
        const bool reusable = kind->reusability >= catalogue.options.minimumReusability &&
                              catalogue.verdictOn(first) != RegionVerdict::Unrecognised;
        if (file.isEmpty() ? !reusable && !arguments.has("all") : !anyOf(kind->instances, isInFile))
            continue;
        const QString title = regionTitle(first.tree);
        out.record({{"title", title},
                    {"complexity", kind->complexity},
                    {"frequency", sizeOf(kind->instances)},
                    {"reusability", kind->reusability},
                    {"instances", instancesJson(catalogue, file.isEmpty() ? kind->instances
                                                                          : filtered(kind->instances, isInFile))}});
        rows.push_back({QString::number(kind->reusability), QString::number(kind->complexity),
                        QString::number(kind->instances.size()), title});
    }
    out.table(rows);
    out.line(QString("%1 of the library's %2 kinds of region.").arg(rows.size() - 1).arg(catalogue.kinds.size()));
    return Exit::Done;
}

Exit runExport(const Arguments& arguments, const Output& out)
{
    const QString output = arguments.requiredText("output");
    const bool html = arguments.choice("format", {"html", "json"}) == "html";
    if (html && !output.endsWith(".html", Qt::CaseInsensitive) && !output.endsWith(".htm", Qt::CaseInsensitive))
        throw UsageError("--output must end in .html. For JSON and STEP files in a folder, add --format json.");
    const Library library(arguments.libraryPath());
    const Catalogue catalogue = catalogueFor(library, arguments);
    auto patterns = mapped(arguments.operands(0), [&](const QString& id) { return &requirePattern(catalogue, id); });
    if (patterns.empty())
        patterns = selectPatterns(catalogue, arguments);

    ExportReport report{.patterns = sizeOf(patterns)};
    if (html)
        exportAsHtml(library, catalogue, patterns, output, TerminalProgress());
    else
        report = exportAsJson(library, catalogue, patterns, output, {}, TerminalProgress());
    for (const QString& reason : report.skipped)
        out.line("No STEP file for an instance in " + reason);
    out.record({{"output", QFileInfo(output).absoluteFilePath()},
                {"patterns", report.patterns},
                {"step_files", report.instances},
                {"skipped", QJsonArray::fromStringList(report.skipped)}});
    out.line(QString("Patterns written to %1: %2").arg(output, QString::number(report.patterns)));
    return Exit::Done;
}

} // namespace

Command patternsCommand()
{
    return {"patterns",
            "[ID]",
            "List the design patterns that recur in a library, or the instances of one.",
            miningOptions() + selectionOptions()
                << QCommandLineOption("dendrogram", "Print the steps of the clustering instead."),
            {"patterns --library team.db", "patterns --find \"connector and electrical\"",
             "patterns --level fine --preset paper --json", "patterns 3f9a1c07be"},
            runPatterns};
}

Command regionsCommand()
{
    return {"regions",
            "[FILE]",
            "List a library's reusable regions by kind, or all regions of one of its files.",
            miningOptions() << QCommandLineOption("all", "Also the kinds that are too simple or too rare."),
            {"regions --library team.db", "regions bracket.step --library team.db"},
            runRegions};
}

Command exportCommand()
{
    return {"export",
            "[ID...]",
            "Write patterns as an HTML catalogue, or as JSON with a STEP file for each instance.",
            QList<QCommandLineOption>{{"output", "The page to write, or the folder for JSON.", "PATH"},
                                      {"format", "html or json (html).", "FORMAT"}} +
                miningOptions() + selectionOptions() + limitOptions(),
            {"export --output patterns.html", "export --format json --output patterns --find bearing"},
            runExport};
}

} // namespace cognate::cli
