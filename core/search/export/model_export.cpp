#include "core/search/export/model_export.h"

#include "core/io/mesh_writer.h"
#include "core/io/output_file.h"

#include <QFileInfo>

namespace cognate {
namespace {

struct ModelExportText {
    Q_DECLARE_TR_FUNCTIONS(ModelExport)
};

} // namespace

void exportModel(const QString& file, const Analysis& model, const Indices& fileFaces, const QString& output,
                 const Progress& progress)
{
    requireOtherFile(output, {file});
    const QString suffix = QFileInfo(output).suffix().toLower();
    const Indices faces = fileFaces.empty() ? indicesOf(model.mesh.faces) : fileFaces;
    for (const int face : faces)
        if (face >= sizeOf(model.mesh.faces))
            throw Error(ModelExportText::tr("There is no face %1: the model's faces are 1 to %2.")
                            .arg(face + 1)
                            .arg(model.mesh.faces.size()));

    if (suffix == "stl" || suffix == "glb") {
        writeWholeFile(output, encodeMesh(model.mesh, faces, suffix == "stl" ? FileFormat::Stl : FileFormat::Glb));
    } else if (suffix == "step" || suffix == "stp") {
        const Excerpt excerpt{faces, model.info.name, QFileInfo(output).absoluteFilePath()};
        if (const QString failure = Worker().writeExcerpts(file, {excerpt}, progress).front(); !failure.isEmpty())
            throw Error(failure);
    } else {
        throw Error(
            ModelExportText::tr("%1 names no format that can be written. End it in .step, .stl or .glb.").arg(output));
    }
}

} // namespace cognate
