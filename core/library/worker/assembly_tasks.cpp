#include "core/library/worker/assembly_tasks.h"

#include "core/assembly/understanding.h"
#include "core/io/model_reader.h"
#include "core/library/worker/task.h"

namespace cognate {
namespace {

UnderstandAssembly::Result understandFile(const UnderstandAssembly& task)
{
    const auto shape = readShape(task.path);
    if (std::holds_alternative<Mesh>(shape))
        return {};
    const auto& model = std::get<Model>(shape);
    return {hasSeveralParts(model) ? understandAssembly(breakDown(model), task.options) : Assembly(),
            model.missingFiles};
}

} // namespace

TaskTable assemblyTasks()
{
    return {handlerOf(understandFile)};
}

} // namespace cognate
