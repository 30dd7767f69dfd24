#include "core/worker/assembly_tasks.h"

#include "core/assembly/assembly_analysis.h"
#include "core/io/model_reader.h"
#include "core/worker/task.h"

namespace cognate {
namespace {

AnalyseAssembly::Result analyseAssemblyFile(const AnalyseAssembly& task)
{
    const auto shape = shapeAt(task.path);
    if (std::holds_alternative<Mesh>(shape))
        return {};
    const auto& model = std::get<Model>(shape);
    return {hasSeveralParts(model) ? analyseAssembly(breakDown(model), task.options) : Assembly(), model.missingFiles};
}

} // namespace

TaskTable assemblyTasks()
{
    return {handlerOf(analyseAssemblyFile)};
}

} // namespace cognate
