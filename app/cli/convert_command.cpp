#include "app/cli/command.h"
#include "core/search/export/model_export.h"

namespace cognate::cli {
namespace {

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

Command convertCommand()
{
    return {"convert",
            "FILE",
            "Write a model, or some of its faces, as STEP, STL or glTF.",
            QList<QCommandLineOption>{{"output", "The file to write: .step, .stl or .glb.", "OUT"},
                                      {"faces", "Only these faces.", "IDS"}} +
                limitOptions(),
            {"convert bracket.igs --output bracket.step", "convert pump.step --faces 1-42 --output cover.stl"},
            runConvert};
}

} // namespace cognate::cli
