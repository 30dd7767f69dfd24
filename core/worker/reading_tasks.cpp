#include "core/worker/reading_tasks.h"

#include "core/base/file_path.h"
#include "core/io/model_reader.h"
#include "core/io/step/step_writer.h"
#include "core/model/excerpt.h"
#include "core/worker/task.h"

namespace cognate {
namespace {

Analysis analyseFile(const AnalyseFile& task)
{
    std::variant<Model, Mesh> shape = shapeAt(task.path);
    if (const Model* model = std::get_if<Model>(&shape))
        return analyse(*model, task.detail, task.contacts);
    return analyse(std::get<Mesh>(std::move(shape)), task.detail);
}

std::vector<QString> writeExcerpts(const WriteExcerpts& task)
{
    const Model model = addressIn(task.path).component < 0 ? readModel(task.path) : modelAt(task.path);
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
