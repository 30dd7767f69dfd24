#include "tests/assembly/mechanisms.h"

#include "core/assembly/understanding.h"
#include "core/io/step/step_writer.h"

#include <QDir>

namespace cognate::tests {

Model assemblyModel(const Shapes& parts)
{
    return {.shape = together(parts), .kind = ModelKind::Assembly};
}

Assembly understood(const Shapes& parts)
{
    return understandAssembly(breakDown(assemblyModel(parts)));
}

QString putAssembly(const QString& path, const Shapes& parts)
{
    QDir().mkpath(QFileInfo(path).path());
    writeStep(assemblyModel(parts), path);
    return path;
}

} // namespace cognate::tests
