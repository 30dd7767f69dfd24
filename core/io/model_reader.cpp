#include "core/io/model_reader.h"

#include "core/io/step_reader.h"

namespace cognate {

Model readModel(const QString& path)
{
    return readStep(path);
}

} // namespace cognate
