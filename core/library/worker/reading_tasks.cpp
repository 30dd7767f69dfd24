#include "core/library/worker/reading_tasks.h"

#include "core/io/mesh_reader.h"
#include "core/io/model_reader.h"
#include "core/io/step_writer.h"
#include "core/library/worker/task.h"
#include "core/model/excerpt.h"

namespace cognate {
namespace {

Analysis analyseFile(const AnalyseFile& task)
{
    return isMeshFile(task.path) ? analyse(readMesh(task.path), task.detail)
                                 : analyse(readModel(task.path), task.detail);
}

std::vector<QString> writeExcerpts(const WriteExcerpts& task)
{
    const Model model = readModel(task.path);
    return mapped(task.excerpts, [&](const Excerpt& excerpt) {
        return failureOf([&] { writeStep(excerptOf(model, excerpt.fileFaces, excerpt.name), excerpt.output); });
    });
}

} // namespace

TaskTable readingTasks()
{
    return {handlerOf(analyseFile), handlerOf(writeExcerpts)};
}

} // namespace cognate
