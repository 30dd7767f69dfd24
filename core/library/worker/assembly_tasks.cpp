#include "core/library/worker/assembly_tasks.h"

#include "core/assembly/understanding.h"
#include "core/io/mesh_reader.h"
#include "core/io/model_reader.h"
#include "core/library/worker/task.h"

namespace cognate {
namespace {

UnderstandAssembly::Result understandFile(const UnderstandAssembly& task)
{
    if (isMeshFile(task.path))
        return {};
    const Model model = readModel(task.path);
    return {hasSeveralParts(model) ? understandAssembly(breakDown(model), task.options) : Assembly(),
            model.missingFiles};
}

} // namespace

TaskTable assemblyTasks()
{
    return {handlerOf(understandFile)};
}

} // namespace cognate
