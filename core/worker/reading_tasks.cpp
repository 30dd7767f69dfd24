#include "core/worker/reading_tasks.h"

#include "core/io/model_reader.h"
#include "core/io/step/step_writer.h"
#include "core/model/excerpt.h"
#include "core/worker/task.h"

namespace cognate {
namespace {

Analysis analyseFile(const AnalyseFile& task)
{
    return std::visit([&](auto shape) { return analyse(std::move(shape), task.detail); }, readShape(task.path));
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
