#include "tests/assembly/mechanisms.h"

#include "core/assembly/assembly_analysis.h"
#include "core/io/step/step_writer.h"

#include <QDir>

namespace cognate::tests {

Model assemblyModel(const Shapes& parts)
{
    return {.shape = together(parts), .kind = ModelKind::Assembly};
}

Assembly analysed(const Shapes& parts)
{
    return analyseAssembly(breakDown(assemblyModel(parts)));
}

QString putAssembly(const QString& path, const Shapes& parts)
{
    QDir().mkpath(QFileInfo(path).path());
    writeStep(assemblyModel(parts), path);
    return path;
}

} // namespace cognate::tests
