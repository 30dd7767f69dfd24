#include "app/cli/command.h"
#include "app/cli/part_report.h"
#include "core/features/feature_colours.h"
#include "core/io/output_file.h"
#include "core/library/correction_store.h"
#include "core/library/model_lookup.h"
#include "core/model/reading_notes.h"

#include <QFileInfo>
#include <QJsonArray>

namespace cognate::cli {
namespace {

Exit runInfo(const Arguments& arguments, const Output& out)
{
    Table rows{{"File", "Kind", "Name", "Solids", "Faces", "Volume", "Area"}};
    const Exit exit = forEachFile(arguments, out, [&](const QString& file, Worker& worker) {
        const ModelInfo info = worker.analyse(file, Detail::Info).info;
        const QStringList missing(info.missingFiles.begin(), info.missingFiles.end());
        out.record({{"file", file},
                    {"kind", keyword(info.kind)},
                    {"name", info.name},
                    {"units", info.units},
                    {"volume", info.volume},
                    {"area", info.area},
                    {"solids", info.solids},
                    {"face_count", info.faces},
                    {"missing_files", QJsonArray::fromStringList(missing)},
                    {"dropped_faces", info.droppedFaces},
                    {"invalid_solids", info.invalidSolids},
                    {"notes", QJsonArray::fromStringList(notesOn(info))}});
        for (const QString& note : notesOn(info))
            out.line(file + ": " + note);
        rows.push_back({file, keyword(info.kind), info.name, QString::number(info.solids), QString::number(info.faces),
                        volumeText(info.volume), areaText(info.area)});
    });
    out.table(rows);
    return exit;
}

Exit runFeatures(const Arguments& arguments, const Output& out)
{
    std::optional<Library> library;
    if (arguments.has("library"))
        library.emplace(arguments.libraryPath());
    return forEachFile(arguments, out, [&](const QString& file, Worker& worker) {
        const Analysis analysis = library ? analysisOfFile(*library, file, worker) : worker.analyse(file, Detail::Tree);
        const CorrectedTree result =
            replayCorrections(analysis, library ? storedCorrections(*library, analysis.geometry) : Corrections());
        const int outdated =
            library ? sizeOf(outdatedCorrections(*library, libraryPathOf(file), analysis.geometry)) : 0;

        QJsonObject json = treeJson(file, analysis.graph, result.tree);
        json["corrections"] = sizeOf(result.corrections);
        json["outdated_corrections"] = outdated;
        json["notes"] = QJsonArray::fromStringList(notesOn(analysis.info));
        out.record(json);
        out.line(file);
        for (const QString& note : notesOn(analysis.info))
            out.line(note);
        if (outdated > 0)
            out.line(QString("Corrections that are outdated, because the geometry has changed: %1").arg(outdated));
        for (const QString& reason : result.skipped)
            out.line("A correction is not in effect: " + reason);
        printTree(result.tree, out);
        out.line();
    });
}

Exit runPicture(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(1, 1).front();
    const QString output = arguments.requiredText("output");
    const int size = arguments.whole("size", 512, 16, 4096);
    const Indices faces = arguments.has("faces") ? arguments.faces("faces") : Indices();
    if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(file))
        throw Error(QString("%1 is the model itself. Give the picture another name.").arg(output));

    Worker worker;
    const Analysis analysis = aboutFile(file, [&] { return worker.analyse(file, Detail::Everything); });
    const Mesh& mesh = analysis.mesh;
    if (!faces.empty() && faces.back() >= sizeOf(mesh.faces))
        throw Error(QString("%1 has no face %2: its faces are 1 to %3.")
                        .arg(file)
                        .arg(faces.back() + 1)
                        .arg(mesh.faces.size()));
    const Image image =
        faces.empty()
            ? render(mesh, analysis.tree.features.empty() ? ownColours(mesh) : coloursByFeature(analysis.tree),
                     overviewCamera(mesh), size, size)
            : render(mesh, highlighting(mesh, faces), closeUpCamera(mesh, faces, {}), size, size);
    writeWholeFile(output, encodePng(image));
    out.record({{"file", file}, {"output", output}});
    return Exit::Done;
}

} // namespace

Command infoCommand()
{
    return {"info",
            "FILE...",
            "Show the name, volume and area of CAD files.",
            limitOptions(),
            {"info bracket.step", "info *.step --json"},
            runInfo};
}

Command featuresCommand()
{
    return {"features",
            "FILE...",
            "Show the feature tree and the candidate regions of CAD files.",
            limitOptions() << QCommandLineOption("library", "Apply the corrections that this library holds.", "LIB"),
            {"features bracket.step", "features bracket.step --library team.db --json"},
            runFeatures};
}

Command pictureCommand()
{
    return {"picture",
            "FILE",
            "Draw a CAD file as a PNG, coloured by feature.",
            QList<QCommandLineOption>{{"output", "The picture to write.", "PNG"},
                                      {"faces", "Show these faces instead, close up.", "IDS"},
                                      {"size", "Its width and height (512).", "PIXELS"}} +
                limitOptions(),
            {"picture bracket.step --output bracket.png", "picture bracket.step --faces 7-10 --output holes.png"},
            runPicture};
}

} // namespace cognate::cli
