#include "app/cli/command.h"
#include "app/cli/terminal_progress.h"
#include "core/io/input_file.h"
#include "core/io/output_file.h"
#include "core/library/indexer.h"
#include "core/upkeep/user_data.h"
#include "core/upkeep/verification.h"

#include <QJsonArray>

namespace cognate::cli {
namespace {

Exit runVerify(const Arguments& arguments, const Output& out)
{
    arguments.requireNoOperands();
    const Library library(arguments.libraryPath());
    Verification result = verifyLibrary(library, TerminalProgress());
    const qsizetype damaged = result.damagedContent.size();
    if (arguments.has("repair") && damaged > 0) {
        dropDamagedModels(library, result);
        indexFolders(arguments.libraryPath(), {}, {}, TerminalProgress());
        result = verifyLibrary(library, TerminalProgress());
    }
    out.record({{"sound", result.faults.isEmpty()},
                {"models", result.models},
                {"repaired", damaged - result.damagedContent.size()},
                {"faults", QJsonArray::fromStringList(result.faults)}});
    for (const QString& fault : result.faults)
        out.line(fault);
    out.line(result.faults.isEmpty() ? QString("The library is sound. Models checked: %1").arg(result.models)
                                     : QString("Faults: %1").arg(result.faults.size()));
    return result.faults.isEmpty() ? Exit::Done : Exit::Refused;
}

Exit runExportData(const Arguments& arguments, const Output& out)
{
    arguments.requireNoOperands();
    const QString output = arguments.requiredText("output");
    requireOtherFile(output, {arguments.libraryPath()});
    writeWholeFile(output, exportUserData(Library(arguments.libraryPath())));
    out.record({{"output", output}});
    out.line("Wrote " + output);
    return Exit::Done;
}

Exit runImportData(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(1, 1).front();
    const QByteArray json = aboutFile(file, [&] { return readFile(file); });
    const Library library(arguments.libraryPath(), Library::IfMissing::Create);
    const bool replace = arguments.has("replace");
    const ImportReport report = aboutFile(
        file, [&] { return importUserData(library, json, replace ? OnConflict::Replace : OnConflict::Keep); });
    out.record({{"added", report.added}, {"unchanged", report.unchanged}, {"conflicts", report.conflicts}});
    out.line(QString("%1 added, %2 there already, %3 different and %4")
                 .arg(report.added)
                 .arg(report.unchanged)
                 .arg(report.conflicts)
                 .arg(replace ? "replaced" : "left as they were"));
    return Exit::Done;
}

Exit runMerge(const Arguments& arguments, const Output& out)
{
    const auto [indexed, offline] = mergeShards(arguments.operands(1), arguments.libraryPath(), TerminalProgress());
    out.record({{"indexed", indexed}, {"offline", QJsonArray::fromStringList(offline)}});
    for (const QString& folder : offline)
        out.line(folder + ": The folder is out of reach. Its files stay in the library.");
    out.line(QString("%1 files merged").arg(indexed));
    return Exit::Done;
}

} // namespace

std::vector<Command> upkeepCommands()
{
    return {{"verify",
             "",
             "Check a library for damage.",
             {libraryOption(), {"repair", "Read the files again whose stored models are damaged."}},
             {"verify --library team.db", "verify --repair"},
             runVerify},
            {"export-data",
             "",
             "Write your own data as JSON: folders, corrections, notes, codes, classes, searches and features.",
             {libraryOption(), {"output", "The file to write.", "JSON"}},
             {"export-data --library team.db --output team.json"},
             runExportData},
            {"import-data",
             "FILE",
             "Add exported data to a library, creating it if need be.",
             {libraryOption(), {"replace", "Where both have an item but differ, take the file's."}},
             {"import-data team.json --library new.db"},
             runImportData},
            {"merge",
             "SHARD...",
             "Join the shards that \"index --shard\" made into a library.",
             {libraryOption()},
             {"merge shard-1.db shard-2.db shard-3.db --library team.db"},
             runMerge}};
}

} // namespace cognate::cli
