#include "app/cli/assembly/assembly_search_command.h"
#include "app/cli/part_report.h"
#include "app/cli/tolerance_arguments.h"
#include "core/analysis/component_analysis.h"
#include "core/assembly/assembly_json.h"
#include "core/assembly/bill_of_materials.h"
#include "core/assembly/vocabulary.h"
#include "core/io/output_file.h"
#include "core/library/model_lookup.h"
#include "core/search/assemblies/assembly_search.h"
#include "core/search/assemblies/assembly_store.h"
#include "core/worker/assembly_tasks.h"

#include <QFileInfo>
#include <QJsonArray>

namespace cognate::cli {
namespace {

void printAssembly(const Assembly& assembly, const Output& out)
{
    Table parts{{"Quantity", "Part", "Class", "Kind", "Volume", "Components"}};
    for (const BillLine& line : billOfMaterials(assembly))
        parts.push_back({QString::number(line.components.size()), line.name + (line.mirrored ? " (other hand)" : ""),
                         keyword(line.kind), keyword(assembly.components[line.components.front()].variety),
                         volumeText(assembly.definitions[line.definition].volume), idList(line.components)});
    out.table(parts);
    out.line();

    const auto labelOf = [&](int component) {
        return QString::number(component + 1) + ' ' + nameOf(assembly.components[component]);
    };
    Table joints{{"Between", "And", "Joint", "Contacts"}};
    for (const Joint& joint : assembly.joints) {
        QStringList contacts;
        for (const Contact& contact : joint.contacts)
            contacts << nameOf(contact);
        contacts.removeDuplicates();
        joints.push_back({labelOf(joint.between[0]), labelOf(joint.between[1]), nameOf(joint), contacts.join(", ")});
    }
    out.table(joints);
    out.line(assembly.joints.empty() ? "No two parts touch. A larger --tolerance bridges gaps." : "");

    Table interferences{{"Between", "And", "Interference", "At"}};
    for (const Joint& joint : assembly.joints)
        if (const Interference& found = joint.interference; found.exists())
            interferences.push_back(
                {labelOf(joint.between[0]), labelOf(joint.between[1]), describe(found),
                 QStringList{formatLength(found.place.x), formatLength(found.place.y), formatLength(found.place.z)}
                     .join(", ")});
    if (interferences.size() > 1) {
        out.table(interferences);
        out.line();
    }

    Table patterns{{"Pattern", "Part", "Components"}};
    for (const Arrangement& pattern : assembly.arrangements)
        patterns.push_back({describe(pattern), nameOf(assembly.components[pattern.components.front()]),
                            idList(sortedUnique(pattern.components))});
    out.table(patterns);
    out.line();
}

/// Each correction has the form "ID=CLASS" or "ID=auto".
void correctClasses(const Library& library, const Assembly& assembly, const QStringList& corrections)
{
    const auto changes = mapped(corrections, [&](const QString& correction) {
        const int component = correction.section('=', 0, 0).toInt() - 1;
        const QString word = correction.section('=', 1);
        if (component < 0 || component >= sizeOf(assembly.components))
            throw Error(QString(R"("%1" must be like 3=gear, with a component from 1 to %2.)")
                            .arg(correction, QString::number(assembly.components.size())));
        return std::pair(component, word == "auto" ? std::nullopt : std::optional(componentClassFromKeyword(word)));
    });
    for (const auto& [component, kind] : changes)
        storeClass(library, assembly.definitionOf(component).geometry, kind);
}

Exit runAssembly(const Arguments& arguments, const Output& out)
{
    Tolerances tolerances = tolerancesFrom(arguments);
    std::optional<Library> library;
    if (arguments.has("set-class") || arguments.has("csv"))
        std::ignore = arguments.operands(1, 1);
    if (arguments.has("library") || arguments.has("set-class"))
        library.emplace(arguments.libraryPath());
    tolerances.merge(library ? storedTolerances(*library) : Tolerances());
    const ContactOptions options = contactOptionsFor(tolerances);

    return forEachFile(arguments, out, [&](const QString& file, Worker& worker) {
        auto [assembly, missing] = worker.run(AnalyseAssembly{QFileInfo(file).absoluteFilePath(), options});
        requireAssembly(assembly);
        if (arguments.has("set-class"))
            correctClasses(*library, assembly, arguments.requiredText("set-class").split(','));
        if (library)
            assembly = withUserClasses(*library, std::move(assembly));

        if (arguments.has("csv")) {
            requireOtherFile(arguments.requiredText("csv"), {file});
            writeWholeFile(arguments.text("csv"), billOfMaterialsCsv(assembly));
        }
        const QStringList missingNames(missing.begin(), missing.end());
        QJsonObject json = assemblyJson(assembly, arguments.has("harmonics"));
        json["file"] = file;
        json["missing_files"] = QJsonArray::fromStringList(missingNames);
        out.record(json);
        out.line(file);
        if (!missing.empty())
            out.line("These files of the assembly are missing. Put them beside it: " + missingNames.join(", "));
        printAssembly(assembly, out);
    });
}

Exit runWhereUsed(const Arguments& arguments, const Output& out)
{
    const Library library(arguments.libraryPath());
    const int component = arguments.whole("component", 0, 1) - 1;
    return forEachFile(arguments, out, [&](const QString& file, Worker& worker) {
        Analysis part = analysisOfFile(library, file, worker);
        if (component >= 0)
            part = partOf(part, component);
        else if (!part.assembly.isEmpty())
            throw Error(R"(This is an assembly. Name one of its parts with --component, or use "search-assembly )"
                        R"(--preset contains".)");
        QJsonArray uses;
        Table rows{{"Quantity", "Assembly"}};
        for (const PartUse& use : usesOfPart(library, part.info.volume, part.info.area, part.descriptor)) {
            uses.append(
                QJsonObject{{"file", use.assembly.path}, {"count", use.count}, {"component", use.component + 1}});
            rows.push_back({QString::number(use.count), use.assembly.path});
        }
        out.record({{"file", file}, {"used_in", uses}});
        out.line(file);
        out.table(rows);
        out.line(uses.isEmpty() ? "No assembly of the library uses it." : "");
    });
}

} // namespace

std::vector<Command> assemblyCommands()
{
    const Command assembly{
        "assembly",
        "FILE...",
        "Show the parts, joints and repeated parts of assemblies.",
        QList<QCommandLineOption>{{"csv", "Write the bill of materials.", "CSV"},
                                  {"harmonics", "With --json: add each part's 544 shape values."},
                                  {"library", "Apply the classes and tolerances that were set in this library.", "LIB"},
                                  {"set-class",
                                   "Correct the class of a component's part, and keep that. \"auto\" takes it back.",
                                   "ID=CLASS,..."}} +
            toleranceOptions() + limitOptions(),
        {"assembly gearbox.step", "assembly gearbox.step --json --harmonics > gearbox.json",
         "assembly gearbox.step --set-class 4=gear"},
        runAssembly};
    const Command whereUsed{
        "where-used",
        "FILE...",
        "List the assemblies of a library that use a part.",
        QList<QCommandLineOption>{libraryOption(), {"component", "This part of FILE, which is an assembly.", "ID"}} +
            limitOptions(),
        {"where-used shaft.step", "where-used gearbox.step --component 4"},
        runWhereUsed};
    return {assembly, searchAssemblyCommand(), whereUsed};
}

} // namespace cognate::cli
