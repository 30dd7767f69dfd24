#include "core/io/model_reader.h"

#include "core/base/error.h"
#include "core/io/brep_reader.h"
#include "core/io/fcstd/document_model.h"
#include "core/io/iges_reader.h"
#include "core/io/input_file.h"
#include "core/io/sewing.h"
#include "core/io/step_reader.h"

#include <QCoreApplication>

#include <TopExp_Explorer.hxx>

namespace cognate {

Model readModel(const QString& path)
{
    silenceOpenCascade();
    const QByteArray head = readFile(path, 256);
    Model model;
    if (isFreeCadFile(path))
        model = readFreeCad(path);
    else if (head.contains("CASCADE Topology"))
        model.shape = readBrep(readFile(path));
    else if (head.size() > 80 && head[72] == 'S' && head.mid(73, 7).trimmed().toInt() == 1)
        model = readIges(readFile(path));
    else
        return readStep(path);
    if (model.shape.IsNull() || !TopExp_Explorer(model.shape, TopAbs_FACE).More())
        throw Error(QCoreApplication::translate(
            "ModelReader", "The file has no geometry: no solid or surface. Save it again with its bodies."));
    return withSolidsClosed(std::move(model));
}

} // namespace cognate
