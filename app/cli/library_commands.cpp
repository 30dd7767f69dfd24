#include "app/cli/command.h"
#include "app/cli/encoding_arguments.h"
#include "app/cli/filter_arguments.h"
#include "app/cli/terminal_progress.h"
#include "app/cli/tolerance_arguments.h"
#include "core/base/file_path.h"
#include "core/base/units.h"
#include "core/library/folder_encodings.h"
#include "core/library/folder_scan.h"
#include "core/library/indexer.h"
#include "core/library/marks.h"
#include "core/library/up_axes.h"
#include "core/search/listing.h"
#include "resources/samples/sample_library.h"

#include <QDateTime>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonArray>

#include <thread>

namespace cognate::cli {
namespace {

std::optional<Shard> shardFrom(const Arguments& arguments)
{
    if (!arguments.has("shard"))
        return std::nullopt;
    const Shard shard{arguments.text("shard").section('/', 0, 0).toInt(),
                      arguments.text("shard").section('/', 1).toInt()};
    if (shard.number < 1 || shard.number > shard.count)
        throw UsageError("--shard takes I/N with I from 1 to N, such as 2/8.");
    if (!arguments.has("library") || arguments.has("watch"))
        throw UsageError("A shard needs a --library of its own, and cannot be watched.");
    return shard;
}

void printIndexReport(const IndexReport& report, const Output& out)
{
    if (report.cancelled)
        throw Error(
            QString("Cancelled after %1 files, which are kept. Run the command again to go on.").arg(report.indexed));

    QJsonArray failed;
    for (const FileRecord& file : report.failed) {
        failed.append(QJsonObject{{"file", file.path}, {"error", file.error}});
        out.line(file.path + ": " + file.error);
    }
    for (const QString& folder : report.offline)
        out.line(folder + ": The folder is out of reach. Its files stay in the library.");
    out.record({{"indexed", report.indexed},
                {"unchanged", report.unchanged},
                {"removed", report.removed},
                {"failed", failed},
                {"offline", QJsonArray::fromStringList(report.offline)}});
    out.line(QString("%1 indexed, %2 unchanged, %3 removed, %4 failed")
                 .arg(report.indexed)
                 .arg(report.unchanged)
                 .arg(report.removed)
                 .arg(failed.size()));
}

Exit runIndex(const Arguments& arguments, const Output& out)
{
    IndexOptions options{.jobs = arguments.whole("jobs", defaultWorkerCount(), 1, 256),
                         .retryFailed = arguments.has("retry"),
                         .shard = shardFrom(arguments),
                         .encodings = encodingsFrom(arguments),
                         .tolerances = tolerancesFrom(arguments)};
    const QString path = arguments.libraryPath();
    printIndexReport(indexFolders(path, arguments.operands(0), options, TerminalProgress()), out);
    options.retryFailed = false;
    options.encodings.clear();
    options.tolerances.clear();
    while (arguments.has("watch")) {
        QElapsedTimer look;
        look.start();
        if (isBehindItsFolders(Library(path)))
            printIndexReport(indexFolders(path, {}, options, TerminalProgress()), out);
        else
            std::this_thread::sleep_for(watchingPause(std::chrono::milliseconds(look.elapsed())));
    }
    return Exit::Done;
}

Exit runList(const Arguments& arguments, const Output& out)
{
    const QStringList words = arguments.operands(0);
    const Library library(arguments.libraryPath());
    const auto matches = [&](const QString& text) {
        return allOf(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    if (arguments.has("failed")) {
        for (const FileRecord& file :
             filtered(library.failures(), [&](const FileRecord& failure) { return matches(failure.path); })) {
            out.record({{"file", file.path}, {"error", file.error}});
            out.line(file.path + ": " + file.error);
        }
        return Exit::Done;
    }
    Listing listing{.filters = filtersFrom(arguments), .reversed = arguments.has("reverse"), .readsWholePaths = true};
    listing.filters.text = words.join(' ');
    const QStringList orders{"folder", "name", "size", "date"};
    listing.order = static_cast<Listing::Order>(orders.indexOf(arguments.choice("sort", orders)));
    const std::vector<ListedModel> models = listModels(library);
    Indices chosen = selectModels(library, models, listing, TerminalProgress());
    if (!arguments.has("sort") && !listing.reversed) // Scripts rely on the order of the paths' bytes.
        chosen = sortedUnique(chosen);
    const Marks marks(library);
    Table rows{{"File", "Kind", "Name", "Size", "Modified", "Mark"}};
    for (const int index : chosen) {
        const auto& [entry, size, modified] = models[index];
        const QDateTime date = QDateTime::fromMSecsSinceEpoch(modified, Qt::UTC);
        const Mark mark = marks.of(entry.path);
        out.record({{"file", entry.path},
                    {"kind", keyword(entry.kind)},
                    {"name", entry.name},
                    {"size", QJsonArray{size[0], size[1], size[2]}},
                    {"modified", date.toString(Qt::ISODate)},
                    {"mark", keyword(mark)}});
        rows.push_back({entry.path, keyword(entry.kind), entry.name, extentText(size[0], size[1], size[2]),
                        date.date().toString(Qt::ISODate), mark == Mark::None ? "" : keyword(mark)});
    }
    out.table(rows);
    return Exit::Done;
}

Exit runFolders(const Arguments& arguments, const Output& out)
{
    const QStringList given = arguments.has("up") ? arguments.operands(1) : arguments.operands(0, 0);
    const Library library(arguments.libraryPath());
    for (const QString& folder : given) {
        if (!statusOfFile(folder).isFolder)
            throw Error(folder + " is not a folder. Check its path.");
        storeUpAxis(library, libraryPathOf(folder), upAxisFromKeyword(arguments.choice("up", {"automatic", "z", "y"})));
    }
    const UpAxes upAxes(library);
    if (arguments.has("remove"))
        library.removeFolder(libraryPathOf(arguments.requiredText("remove")));
    applyEncodings(library);
    const std::vector<LibraryEntry> entries = library.entries();
    const QStringList offlineFolders = offlinePlaces(library);
    Table rows{{"Folder", "Files", "State", "Encoding", "Up"}};
    for (const QString& folder : library.folders()) {
        const int files = countOf(entries, [&](const LibraryEntry& entry) { return isInFolder(entry.path, folder); });
        const bool offline = offlineFolders.contains(folder);
        const QString encoding = keyword(encodingInFolder(folder));
        out.record({{"folder", folder},
                    {"files", files},
                    {"offline", offline},
                    {"encoding", encoding},
                    {"up", keyword(upAxes.at(folder))}});
        rows.push_back(
            {folder, QString::number(files), offline ? "offline" : "ok", encoding, keyword(upAxes.at(folder))});
    }
    out.table(rows);
    return Exit::Done;
}

Exit runSamples(const Arguments& arguments, const Output& out)
{
    const QString folder =
        QFileInfo(arguments.operands(0, 1).value(0, samples::defaultSampleFolder())).absoluteFilePath();
    const int files = samples::writeSampleLibrary(folder, TerminalProgress());
    out.record({{"folder", folder}, {"files", files}});
    out.line(QString("%1 sample models are in %2").arg(files).arg(folder));
    return Exit::Done;
}

} // namespace

Command indexCommand()
{
    return {"index",
            "[FOLDER...]",
            "Add folders to a library, or bring it up to date with those it has.",
            QList<QCommandLineOption>{libraryOption(),
                                      {"jobs", "How many files to read at once (one for each core, at most 8).", "N"},
                                      {"retry", "Read the files that failed again, although they have not changed."},
                                      {"watch", "Go on, and take in changes as they come, until Ctrl+C."},
                                      {"shard", "Index only one share of the files, for \"merge\".", "I/N"},
                                      encodingOption()} +
                toleranceOptions() + limitOptions(),
            {"index ~/cad /mnt/projects --library team.db", "index --library team.db --retry --time-limit 900",
             "index ~/cad/taipei --encoding big5"},
            runIndex};
}

Command listCommand()
{
    return {"list",
            "[WORD...]",
            "List a library's files, or those with all the words in their path or name.",
            QList<QCommandLineOption>{libraryOption(),
                                      {"failed", "List the files that could not be read, with the causes."},
                                      {"sort", "folder, name, size or date.", "ORDER"},
                                      {"reverse", "List the last, the largest or the newest first."}} +
                filterOptions(),
            {"list --library team.db", "list motor bracket", "list --kind part --sort date --reverse", "list --failed"},
            runList};
}

Command foldersCommand()
{
    return {"folders",
            "[FOLDER...]",
            "List a library's folders, remove one, or say which way is up in some.",
            {libraryOption(),
             {"remove", "Take this folder and its files out of the library. The files themselves stay.", "FOLDER"},
             {"up", "The axis that points up in the files of each FOLDER: y, z or automatic.", "AXIS"}},
            {"folders", "folders --remove ~/cad/old", "folders ~/cad/solidworks --up y"},
            runFolders};
}

Command samplesCommand()
{
    return {"samples",
            "[FOLDER]",
            "Write the sample models into a folder.",
            {},
            {"samples demo", "index demo --library demo.db"},
            runSamples};
}

} // namespace cognate::cli
