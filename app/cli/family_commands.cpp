#include "app/cli/command.h"
#include "app/cli/filter_arguments.h"
#include "app/cli/terminal_progress.h"
#include "core/io/output_file.h"
#include "core/search/export/results_csv.h"

#include <QJsonArray>

namespace cognate::cli {
namespace {

QString markedPath(const QString& path, const Marks& marks)
{
    return marks.of(path) == Mark::None ? path : QString("%1 (%2)").arg(path, keyword(marks.of(path)));
}

Exit runDuplicates(const Arguments& arguments, const Output& out)
{
    arguments.requireNoOperands();
    const QString csv = csvPathFrom(arguments);
    const Library library(arguments.libraryPath());
    const Marks marks(library);
    const std::vector<DuplicateGroup> groups = findDuplicates(library, loadSearchIndex(library), TerminalProgress());
    if (!csv.isEmpty())
        writeWholeFile(csv, duplicatesCsv(groups, marks));
    for (const DuplicateGroup& group : groups) {
        QJsonArray files;
        out.line(keyword(group.relation));
        for (const LibraryEntry& entry : group.entries) {
            files.append(entry.path);
            out.line("  " + markedPath(entry.path, marks));
        }
        out.record({{"relation", keyword(group.relation)}, {"files", files}});
    }
    out.line(QString("Groups of duplicates: %1").arg(groups.size()));
    return Exit::Done;
}

void printFamily(const FamilyTable& family, const Marks& marks, const Output& out)
{
    QJsonArray titles;
    Table rows{{"File"}};
    for (const FamilyTable::Column& column : family.columns) {
        titles.append(column.title());
        rows.front() << column.title();
    }
    QJsonArray members;
    for (const int member : indicesOf(family.members)) {
        const QString& path = family.members[member].path;
        QJsonArray values;
        rows.push_back({markedPath(path, marks)});
        for (const FamilyTable::Column& column : family.columns) {
            values.append(column.values[member] ? QJsonValue(*column.values[member]) : QJsonValue());
            rows.back() << column.textAt(member);
        }
        members.append(QJsonObject{{"file", path}, {"mark", keyword(marks.of(path))}, {"values", values}});
    }
    out.record({{"sizes", titles}, {"members", members}});
    out.table(rows);
    out.line();
}

Exit runFamilies(const Arguments& arguments, const Output& out)
{
    const QString csv = csvPathFrom(arguments);
    const Library library(arguments.libraryPath());
    const SearchIndex index = loadSearchIndex(library);
    requireSearchable(library, index);
    warnOfOutdatedFiles(index.staleCount());
    const Indices wanted = mapped(arguments.operands(0), [&](const QString& file) {
        const int entry = index.entryAt(libraryPathOf(file));
        if (entry < 0)
            throw Error(file + " is not a model of the library. Index its folder first.");
        return entry;
    });

    std::vector<FamilyTable> tables;
    for (const ModelFamily& family : findFamilies(library, index, index.files(), TerminalProgress()))
        if (wanted.empty() || anyOf(wanted, [&](int entry) { return contains(family.members, entry); }))
            tables.push_back(tableOf(library, index, family));
    const Marks marks(library);
    if (!csv.isEmpty())
        writeWholeFile(csv, familiesCsv(tables, marks));
    for (const FamilyTable& table : tables)
        printFamily(table, marks, out);
    out.line(QString("Families: %1").arg(tables.size()));
    return Exit::Done;
}

Exit runMark(const Arguments& arguments, const Output& out)
{
    const QStringList files = arguments.operands(1);
    std::ignore = arguments.requiredText("as");
    const Mark mark = markFromKeyword(arguments.choice("as", {"preferred", "obsolete", "none"}));
    const Library library(arguments.libraryPath());
    library.database().transaction([&] {
        for (const QString& file : files)
            storeMark(library, libraryPathOf(file), mark);
    });
    for (const QString& file : files) {
        out.record({{"file", file}, {"mark", keyword(mark)}});
        out.line(file + ": " + keyword(mark));
    }
    return Exit::Done;
}

} // namespace

Command duplicatesCommand()
{
    return {"duplicates",
            "",
            "List the groups of identical, mirrored and scaled parts in a library.",
            {libraryOption(), {"csv", "Also write the groups to this file.", "CSV"}},
            {"duplicates --library team.db", "duplicates --csv copies.csv"},
            runDuplicates};
}

Command familiesCommand()
{
    return {"families",
            "[FILE...]",
            "List the families of near copies, revisions and size variants, or those of some files, with the sizes in "
            "which their members differ.",
            {libraryOption(), {"csv", "Also write the tables to this file.", "CSV"}},
            {"families --csv families.csv", "families cad/bracket.step"},
            runFamilies};
}

Command markCommand()
{
    return {"mark",
            "FILE...",
            "Mark models of a library as preferred or obsolete.",
            {libraryOption(), {"as", "preferred, obsolete or none.", "MARK"}},
            {"mark cad/bracket-v3.step --as preferred", "mark cad/old/*.step --as obsolete"},
            runMark};
}

} // namespace cognate::cli
