#include "core/worker/history_tasks.h"

#include "core/features/recognition.h"
#include "core/io/linked_files.h"
#include "core/io/output_file.h"
#include "core/model/face_graph_builder.h"
#include "core/model/meshing.h"
#include "core/reuse/history/document/writing.h"
#include "core/reuse/history/labels.h"
#include "core/worker/task.h"

#include <BRepBuilderAPI_Copy.hxx>

namespace cognate {
namespace {

struct HistoryText {
    Q_DECLARE_TR_FUNCTIONS(History)
};

/// The last history is kept, because writing follows its review.
const history::Rebuilt& rebuiltFor(const Rebuild& task, const Model& model)
{
    static TopoDS_Shape lastShape;
    static QByteArray lastKey;
    static history::Rebuilt last;

    const QByteArray key = archive::pack(Rebuild{.tree = task.tree, .mayReread = task.mayReread});
    if (key != lastKey || !lastShape.IsSame(model.shape) || (task.partial && last.replay.steps.empty())) {
        FaceGraph graph = buildFaceGraph(model.shape);
        FeatureTree tree = task.tree.piecesOfFace.size() == graph.faces.size() ? task.tree : recogniseFeatures(graph);
        last = history::rebuild(model.shape, layoutOf(std::move(graph), std::move(tree)),
                                {task.mayReread, task.partial}, progressOfTask());
        lastShape = model.shape;
        lastKey = key;
    }
    return last;
}

void addMeshes(PartHistory& result, const history::Rebuilt& rebuilt)
{
    FaceGraph before;
    for (const int index : indicesOf(result.steps)) {
        progressOfTask().report({index, sizeOf(result.steps), HistoryText::tr("Drawing the steps")});
        const Model model{BRepBuilderAPI_Copy(rebuilt.replay.solids[index], false).Shape()};
        FaceGraph graph = buildFaceGraph(model.shape);
        PartHistory::Step& step = result.steps[index];
        step.mesh = placed(buildMesh(model, graph), rebuilt.target->frame);
        step.newFaces = filtered(indicesOf(graph.fileFaces), [&](int piece) {
            const Face& face = graph.faces[graph.fileFaces[piece].merged];
            // A face that a step has only trimmed lies on its old surface, and near its old place.
            return !anyOf(before.faces, [&](const Face& old) {
                return sameSurface(old.surface, face.surface) && anyOf(old.samples, [&](const Sample& sample) {
                           return distance(sample.point, face.centroid) < std::sqrt(face.area) + std::sqrt(old.area);
                       });
            });
        });
        before = std::move(graph);
    }
}

PartHistory rebuildFile(const Rebuild& task)
{
    const Model model = modelAt(task.path);
    if (!task.output.isEmpty())
        requireOtherFile(task.output, linkedFilesOf(task.path) << task.path);
    const history::Rebuilt& rebuilt = rebuiltFor(task, model);
    const PartLayout& part = rebuilt.part;
    PartHistory result{.tree = part.tree,
                       .isReread = rebuilt.isReread,
                       .isExact = rebuilt.isExact,
                       .isProven = rebuilt.isProven(),
                       .inTheWay = part.fileFacesOf(rebuilt.inTheWay),
                       .surplus = rebuilt.deviation.surplus,
                       .refusal = history::refusalOf(rebuilt)};
    const history::Steps& steps = rebuilt.replay.steps;
    const std::vector<QString> labels = history::labelsOf(steps, part);
    for (const int index : indicesOf(steps))
        result.steps.push_back(
            {steps[index].operation, labels[index], part.fileFacesOf(steps[index].faces), steps[index].improvised});
    if (task.wantsMeshes)
        addMeshes(result, rebuilt);
    if (!task.output.isEmpty() && !steps.empty() && (rebuilt.isExact || task.partial)) {
        progressOfTask().report({.current = HistoryText::tr("FreeCAD is making the document")});

        const history::WrittenDocument document =
            history::writeDocument(rebuilt, model.name, task.output, task.freeCad);
        result.written = true;
        result.sizes = document.sizes;
        result.notes = document.notes;
    }
    return result;
}

} // namespace

TaskTable historyTasks()
{
    return {handlerOf(rebuildFile)};
}

} // namespace cognate
