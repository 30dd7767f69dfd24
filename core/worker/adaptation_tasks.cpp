#include "core/worker/adaptation_tasks.h"

#include "core/features/description.h"
#include "core/io/fcstd/external_links.h"
#include "core/io/linked_files.h"
#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "core/model/meshing.h"
#include "core/reuse/adapt/adapter.h"
#include "core/reuse/adapt/freecad/regeneration.h"
#include "core/reuse/adapt/quick_shape.h"
#include "core/reuse/verification.h"
#include "core/worker/task.h"

#include <QTemporaryDir>

namespace cognate {
namespace {

/// FreeCAD's result agrees with the preview if its sizes and centroids do within this many millimetres. Chosen by
/// trial.
constexpr double previewSlack = 0.02;

struct AdaptationText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

DimensionedPart partAt(const QString& path, bool withDocument)
{
    return dimensioned(modelAt(path), withDocument && isFreeCadFile(path) ? path : QString());
}

Dimensions listDimensions(const ListDimensions& task)
{
    return partAt(task.path, true).dimensions();
}

/// Throws an Error unless the regenerated solid is valid and has every changed dimension. Promoting a dimension
/// measures it on the solid, so one that the faces did not follow is missing from the promoted dimensions.
void requireChangesMade(const DimensionedPart& built, const Adaptation& report)
{
    if (const QString fault = faultOfSolid(built.model.shape); !fault.isEmpty())
        throw Error(fault);
    for (const Change& change : report.changes) {
        const Dimension& targeted = change.target.dimension;
        const auto isMade = [&](const PromotedDimension& own) {
            const Dimension& now = own.dimension;
            return now.id == targeted.id && sameLength(now.value, change.target.value) &&
                   now.from.fileFaces.empty() <= targeted.from.fileFaces.empty() &&
                   now.to.fileFaces.empty() <= targeted.to.fileFaces.empty();
        };
        if (change.state == Change::State::Made && !anyOf(built.parametrics->dimensions, isMade))
            throw Error(AdaptationText::tr("The faces of the regenerated solid do not follow %1.").arg(targeted.id));
    }
}

QString differenceBetween(const DimensionedPart& built, const std::optional<ResizedSolid>& preview)
{
    if (!preview)
        return AdaptationText::tr("There was no preview to compare it with.");
    const FaceGraph& a = built.layout.graph;
    const FaceGraph& b = preview->graph;
    const Vec3 sizes = exactSizesOf(built.model.shape);
    if (distance(sizes, exactSizesOf(preview->shape)) > previewSlack)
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

void writeDocument(const Adapt& task, const DimensionedPart& candidate, const AdaptedPart& adapted,
                   AdaptationOutcome& outcome)
{
    const QDir source = QFileInfo(task.request.candidate).absoluteDir();
    RegeneratedDocument document;
    DimensionedPart built;
    const QString failure = failureOf([&] {
        document = regenerate(task.request.candidate, candidate.parametrics->parameters, adapted.parameterChanges,
                              task.freeCad);
        const QTemporaryDir scratch;
        const QString trial = scratch.filePath("trial.FCStd");
        writeWholeFile(trial, relocated(document.content, source, scratch.path()));
        built = dimensioned(readModel(trial), trial);
        requireChangesMade(built, adapted.report);
    });
    if (!failure.isEmpty())
        throw Error(AdaptationText::tr(
                        "%1 You can write the plain solid as STEP instead, without the sketches and the history.")
                        .arg(failure));
    outcome.documentNotes = document.notes;
    outcome.difference = differenceBetween(built, adapted.solid);
    if (task.wantsMesh)
        outcome.mesh = buildMesh(built.model, built.layout.graph);
    outcome.written = outcome.difference.isEmpty() || task.acceptsDifference;
    if (outcome.written)
        writeWholeFile(task.output, relocated(document.content, source, QFileInfo(task.output).absoluteDir()));
}

AdaptationOutcome adaptFiles(const Adapt& task)
{
    AdaptationRequest request = task.request;
    if (!task.output.isEmpty()) {
        requireOtherFile(task.output, {request.query, request.candidate});
        requireOtherFile(task.output, linkedFilesOf(request.candidate));
        request.parametric = isNamedAsFreeCad(task.output);
    }
    const DimensionedPart candidate = partAt(request.candidate, true);
    if (isNamedAsFreeCad(task.output) && !candidate.parametrics)
        throw Error(
            AdaptationText::tr("%1 is no FreeCAD document, so the result cannot be one. Name a STEP file instead.")
                .arg(request.candidate));
    const std::optional query = request.query.isEmpty() ? std::nullopt : std::optional(partAt(request.query, false));
    const AdaptedPart adapted = adapt(query ? &query->layout : nullptr, candidate, request);

    AdaptationOutcome outcome{adapted.report};
    if (!outcome.report.refusal.isEmpty())
        return outcome;
    if (isNamedAsFreeCad(task.output)) {
        writeDocument(task, candidate, adapted, outcome);
    } else if (adapted.solid) {
        const Model result{
            .shape = adapted.solid->shape, .name = candidate.model.name, .faceColours = candidate.model.faceColours};
        if (!task.output.isEmpty())
            writeStep(result, task.output);
        outcome.written = !task.output.isEmpty();
        if (task.wantsMesh)
            outcome.mesh = buildMesh(result, adapted.solid->graph);
    }
    return outcome;
}

double writeQuickShape(const WriteQuickShape& task)
{
    const Model model{quickShape(task.kind, task.sizes)};
    if (const QString fault = invalidityOf(model.shape); !fault.isEmpty())
        throw Error(fault);
    writeStep(model, task.output);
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
