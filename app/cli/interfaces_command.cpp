#include "app/cli/command.h"
#include "app/cli/part_report.h"
#include "app/cli/terminal_progress.h"
#include "core/features/feature_json.h"
#include "core/library/model_lookup.h"
#include "core/search/library_mining.h"

namespace cognate::cli {
namespace {

QJsonObject interfaceJson(const SharedInterface& shared)
{
    QJsonArray instances;
    for (const InterfaceInstance& instance : shared.instances)
        instances.append(QJsonObject{{"file", instance.file},
                                     {"faces", toIds(instance.interface.fileFaces)},
                                     {"sizes", describe(instance.interface)}});
    QJsonArray holes;
    for (const Vec3& place : shared.typical.layout)
        holes.append(QJsonArray{place.x, place.y});
    const StandardInterface* standard = shared.typical.standard;
    return {{"id", shared.id},
            {"title", shared.title()},
            {"standard", standard != nullptr ? QJsonValue(keyword(*standard)) : QJsonValue()},
            {"sizes", describe(shared.typical)},
            {"holes", holes},
            {"models", shared.designs},
            {"instances", instances}};
}

void printInstancesOf(const SharedInterface& shared, const Output& out)
{
    Table rows{{"File", "Sizes", "Faces"}};
    for (const InterfaceInstance& instance : shared.instances)
        rows.push_back({instance.file, describe(instance.interface), idList(instance.interface.fileFaces)});
    out.record(interfaceJson(shared));
    out.line(shared.title());
    out.table(rows);
}

Exit runInterfaces(const Arguments& arguments, const Output& out)
{
    const QStringList ids = arguments.operands(0, 1);
    const Library library(arguments.libraryPath());
    warnOfOutdatedFiles(outdatedFileCount(library));
    const std::vector<SharedInterface> all = loadInterfaces(library, TerminalProgress());
    if (!ids.isEmpty()) {
        const auto found = std::ranges::find(all, ids.front(), &SharedInterface::id);
        if (found == all.end())
            throw Error(
                QString(R"(The library has no interface %1. "interfaces --all" lists the ids.)").arg(ids.front()));
        printInstancesOf(*found, out);
        return Exit::Done;
    }

    Table rows{{"Id", "Parts", "Interface", "Holes"}};
    for (const SharedInterface& shared : all)
        if (shared.recurs() || arguments.has("all")) {
            out.record(interfaceJson(shared));
            rows.push_back({shared.id, QString::number(shared.designs),
                            shared.typical.standard != nullptr ? shared.title() : "", describe(shared.typical)});
        }
    out.table(rows);
    if (rows.size() == 1)
        out.line("No two parts share an interface.");
    return Exit::Done;
}

} // namespace

Command interfacesCommand()
{
    return {"interfaces",
            "[ID]",
            "List the groups of mounting holes that several parts have, or the parts with one of them.",
            {libraryOption(), {"all", "Also those that only one part has."}},
            {"interfaces --library team.db", "interfaces 3f9a1c07be"},
            runInterfaces};
}

} // namespace cognate::cli
