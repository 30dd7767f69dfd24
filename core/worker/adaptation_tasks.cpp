#include "core/worker/adaptation_tasks.h"

#include "core/base/language.h"
#include "core/base/units.h"
#include "core/features/recognition.h"
#include "core/io/fcstd/external_links.h"
#include "core/io/linked_files.h"
#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/model/face_graph_builder.h"
#include "core/model/meshing.h"
#include "core/reuse/adapt/adapter.h"
#include "core/reuse/adapt/freecad/document_change.h"
#include "core/reuse/adapt/freecad/regeneration.h"
#include "core/reuse/adapt/quick_shape.h"
#include "core/reuse/adapt/solid/resizable_solid.h"
#include "core/reuse/history/document/writing.h"
#include "core/reuse/verification.h"
#include "core/worker/task.h"

#include <QTemporaryDir>

#include <BRepBuilderAPI_Copy.hxx>

#include <deque>

namespace cognate {
namespace {

/// FreeCAD's result agrees with the preview if its sizes and centroids do within this many millimetres. Chosen by
/// trial.
constexpr double previewSlack = 0.02;

struct AdaptationText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

/// The last few parts are kept, because one preview after another asks for them. modelAt() gives the very same shape
/// for as long as a file is unchanged.
std::shared_ptr<const DimensionedPart> partAt(const QString& path, const FeatureTree& tree = {})
{
    constexpr size_t kept = 3;
    static std::deque<std::pair<QByteArray, std::shared_ptr<const DimensionedPart>>> recent;

    Model model = modelAt(path);
    // Labels are part of a dimension, and depend on the language and the unit.
    const QByteArray key = archive::pack(tree) + language().toUtf8() + unitSymbol().toUtf8();
    for (const auto& [known, part] : recent)
        if (known == key && part->model.shape.IsSame(model.shape))
            return part;
    recent.emplace_front(key, std::make_shared<DimensionedPart>(
                                  dimensioned(std::move(model), isFreeCadFile(path) ? path : QString(), tree)));
    recent.resize(std::min(recent.size(), kept));
    return recent.front().second;
}

PartDimensions listDimensions(const ListDimensions& task)
{
    const std::shared_ptr<const DimensionedPart> part = partAt(task.path, task.tree);
    return {part->dimensions, holeGroupsOf(part->layout, {.recurring = task.recurring})};
}

QString differenceBetween(const DimensionedPart& built, const std::optional<EditedPart>& preview)
{
    if (!preview)
        return AdaptationText::tr("There was no preview to compare it with.");
    const FaceGraph& a = built.layout.graph;
    const FaceGraph& b = preview->layout.graph;
    const Vec3 sizes = exactSizesOf(built.model.shape);
    if (distance(sizes, exactSizesOf(preview->model.shape)) > previewSlack)
        return AdaptationText::tr("Its overall size is %1 × %2 × %3.")
            .arg(formatLength(sizes.x), formatLength(sizes.y), formatLength(sizes.z));
    const Vec3 shift = a.centroid(indicesOf(a.faces)) - b.centroid(indicesOf(b.faces));
    const int differing = countOf(a.faces, [&](const Face& face) {
        return !anyOf(b.faces, [&](const Face& other) {
            return sameSize(face.area, other.area) && distance(face.centroid, other.centroid + shift) < previewSlack;
        });
    });
    return differing == 0 ? QString() : AdaptationText::tr("Some of its faces have other places or sizes.");
}

/// Returns how the regenerated solid differs from the preview.
QString regenerated(const Adapt& task, const DimensionedPart& candidate, AdaptedPart& adapted,
                    RegeneratedDocument& document)
{
    QString difference;
    const QString failure = failureOf([&] {
        document = regenerate(task.request.candidate, candidate.parametrics->parameters, adapted.parameterChanges,
                              task.freeCad);
        const QTemporaryDir scratch;
        const QString trial = scratch.filePath("trial.FCStd");
        writeWholeFile(trial,
                       relocated(document.content, QFileInfo(task.request.candidate).absoluteDir(), scratch.path()));
        const DimensionedPart built = dimensioned(readModel(trial), trial);
        difference = differenceBetween(built, adapted.result);
        takeRegenerated(built, candidate, task.request, adapted);
    });
    if (!failure.isEmpty())
        throw Error(AdaptationText::tr(
                        "%1 You can write the plain solid as STEP instead, without the sketches and the history.")
                        .arg(failure));
    return difference;
}

/// Meshing writes into the faces, and an edit shares those that it has not touched with the part that is kept.
Mesh meshOfResult(const EditedPart& result)
{
    Model copy = result.model;
    copy.shape = BRepBuilderAPI_Copy(copy.shape, false).Shape();
    return buildMesh(copy, result.layout.graph);
}

/// Returns the notes on the document. The features are recognised anew, since their labels hold their old sizes.
std::vector<QString> writeWithNewHistory(const Model& result, const Adapt& task)
{
    FaceGraph graph = buildFaceGraph(result.shape);
    FeatureTree tree = recogniseFeatures(graph);
    const history::Rebuilt rebuilt =
        history::rebuild(result.shape, layoutOf(std::move(graph), std::move(tree)), {}, progressOfTask());
    if (!rebuilt.isExact)
        throw Error(AdaptationText::tr("The result cannot be made editable. %1 Name a STEP file instead.")
                        .arg(history::refusalOf(rebuilt)));
    return history::writeDocument(rebuilt, result.name, task.output, task.freeCad).notes;
}

AdaptationOutcome adaptFiles(const Adapt& task)
{
    AdaptationRequest request = task.request;
    if (!task.output.isEmpty()) {
        requireOtherFile(task.output, {request.query, request.candidate});
        requireOtherFile(task.output, linkedFilesOf(request.candidate));
    }
    const std::shared_ptr<const DimensionedPart> candidate = partAt(request.candidate, task.tree);
    // Features are edited on the plain solid, which has lost the document's own history.
    const bool asDocument = isNamedAsFreeCad(task.output) && candidate->parametrics && request.edits.empty();
    if (!task.output.isEmpty())
        request.parametric = asDocument;
    const std::shared_ptr<const DimensionedPart> query = request.query.isEmpty() ? nullptr : partAt(request.query);
    AdaptedPart adapted = adapt(query.get(), *candidate, request);

    AdaptationOutcome outcome;
    RegeneratedDocument document;
    if (asDocument && adapted.report.refusal.isEmpty())
        outcome.difference = regenerated(task, *candidate, adapted, document);
    outcome.report = adapted.report;
    outcome.documentNotes = document.notes;
    if (!outcome.report.refusal.isEmpty() || !adapted.result)
        return outcome;
    outcome.written = !task.output.isEmpty() && (outcome.difference.isEmpty() || task.acceptsDifference);
    if (outcome.written && asDocument)
        writeWholeFile(task.output, relocated(document.content, QFileInfo(request.candidate).absoluteDir(),
                                              QFileInfo(task.output).absoluteDir()));
    else if (outcome.written && isNamedAsFreeCad(task.output))
        outcome.documentNotes = writeWithNewHistory(adapted.result->model, task);
    else if (outcome.written)
        writeVerifiedStep(adapted.result->model, task.output);
    if (task.wantsMesh)
        outcome.mesh = meshOfResult(*adapted.result);
    return outcome;
}

double writeQuickShape(const WriteQuickShape& task)
{
    const Model model{quickShape(task.kind, task.sizes)};
    if (const QString fault = invalidityOf(model.shape); !fault.isEmpty())
        throw Error(fault);
    writeVerifiedStep(model, task.output);
    return summarise(model).volume;
}

} // namespace

bool isNamedAsFreeCad(const QString& path)
{
    return path.endsWith(".FCStd", Qt::CaseInsensitive);
}

TaskTable adaptationTasks()
{
    return {handlerOf(listDimensions), handlerOf(adaptFiles), handlerOf(writeQuickShape)};
}

} // namespace cognate
