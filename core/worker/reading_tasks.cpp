#include "core/worker/reading_tasks.h"

#include "core/base/file_path.h"
#include "core/io/model_reader.h"
#include "core/io/step/step_writer.h"
#include "core/model/excerpt.h"
#include "core/model/planar_curves.h"
#include "core/worker/task.h"

namespace cognate {
namespace {

/// In a profile of large assemblies, reading ends at about this percentage of the time, and the solids at the next.
constexpr int percentAfterReading = 50;
constexpr int percentAfterSolids = 85;

Analysis analyseFile(const AnalyseFile& task)
{
    const Progress& progress = progressOfTask();
    std::variant<Model, Mesh> shape = shapeAt(task.path, progress.reportingTo([&](const Progress::Step& step) {
        progress.report({percentAfterReading * step.done / std::max<qint64>(step.total, 1), 100});
    }));
    const Model* model = std::get_if<Model>(&shape);
    if (model == nullptr)
        return analyse(std::get<Mesh>(std::move(shape)), task.detail);
    if (task.detail != Detail::Info)
        storePlanarCurves(model->shape);
    qint64 ready = 0;
    Analysis analysis = analyse(*model, task.detail, task.contacts, [&](const ReadyPart& part, int count) {
        progress.report({.done = percentAfterReading + (percentAfterSolids - percentAfterReading) * ++ready / count,
                         .total = 100,
                         .preview = task.previewsParts ? archive::pack(part) : QByteArray()});
    });
    analysis.mesh = withoutCopies(std::move(analysis.mesh));
    return analysis;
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
