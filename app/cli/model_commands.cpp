#include "app/cli/command.h"
#include "core/search/export/model_export.h"
#include "core/shape/measurement.h"

namespace cognate::cli {
namespace {

Exit runMeasure(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(1, 1).front();
    const Indices faces = arguments.faces("faces");
    if (faces.size() > 2)
        throw UsageError("--faces takes one face or two.");
    const FaceGraph graph = aboutFile(file, [&] { return Worker().analyse(file, Detail::Tree).graph; });
    if (faces.back() >= sizeOf(graph.fileFaces))
        throw Error(
            QString("%1 has no face %2. \"features\" lists its faces.").arg(file, QString::number(faces.back() + 1)));
    std::vector<Measurement> found;
    if (faces.size() == 1)
        found = measureFace(graph, faces[0]);
    else if (const std::optional<Measurement> between = measureBetween(graph, faces[0], faces[1]))
        found = {*between};
    else
        throw Error(file + ": A freeform face has no plane, axis or centre to measure from. Choose another.");

    QJsonObject json{{"file", file}};
    for (const Measurement& measurement : found) {
        json[keyword(measurement.kind)] = measurement.value;
        out.line(describe(measurement));
    }
    out.record(json);
    return Exit::Done;
}

Exit runConvert(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(1, 1).front();
    const QString output = arguments.requiredText("output");
    const Indices faces = arguments.has("faces") ? arguments.faces("faces") : Indices();
    aboutFile(file, [&] { exportModel(file, Worker().analyse(file, Detail::Everything), faces, output); });
    out.record({{"file", file}, {"output", output}});
    out.line("Wrote " + output);
    return Exit::Done;
}

} // namespace

std::vector<Command> modelCommands()
{
    return {{"measure",
             "FILE",
             "Measure a face, or the distance or angle between two.",
             limitOptions() << QCommandLineOption("faces", "One face or two.", "IDS"),
             {"measure bracket.step --faces 7", "measure bracket.step --faces 7,9 --units in"},
             runMeasure},
            {"convert",
             "FILE",
             "Write a model, or some of its faces, as STEP, STL or glTF.",
             QList<QCommandLineOption>{{"output", "The file to write: .step, .stl or .glb.", "OUT"},
                                       {"faces", "Only these faces.", "IDS"}} +
                 limitOptions(),
             {"convert bracket.igs --output bracket.step", "convert pump.step --faces 1-42 --output cover.stl"},
             runConvert}};
}

} // namespace cognate::cli
