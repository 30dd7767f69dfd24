#include "core/worker/piece_tasks.h"

#include "core/io/mesh_writer.h"
#include "core/reuse/edit/region_editing.h"
#include "core/reuse/freeform/face_sampling.h"
#include "core/reuse/freeform/mesh_pasting.h"
#include "core/reuse/freeform/mesh_sampling.h"
#include "core/reuse/freeform/pasting.h"
#include "core/reuse/transplant/lifting.h"
#include "core/reuse/transplant/placing.h"
#include "core/reuse/verification.h"
#include "core/worker/loaded_file.h"
#include "core/worker/task.h"

#include <QFileInfo>

namespace cognate {
namespace pieces {
namespace {

struct PieceTaskText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

const AnalysedModel& exactIn(const LoadedFile& file)
{
    if (!file.exact())
        throw Error(PieceTaskText::tr(
            "The file has triangles or points, but no faces. Regions need exact geometry, such as STEP."));
    return *file.exact();
}

void requireSuffix(const QString& output, const QStringList& suffixes)
{
    if (!output.isEmpty() && !suffixes.contains(QFileInfo(output).suffix().toLower()))
        throw Error(PieceTaskText::tr("The result cannot be written as %1. End its name in .%2.")
                        .arg(output, suffixes.front()));
}

/// The last region is kept, because one preview after another asks for it.
const Piece& pieceFrom(const RegionSource& region)
{
    static std::tuple<std::shared_ptr<const LoadedFile>, RegionSource, Piece> last;
    const std::shared_ptr<const LoadedFile> file = loadedFile(region.file);
    if (file != std::get<0>(last) || region != std::get<1>(last))
        namingFile(region.file, [&] {
            last = {file, region,
                    withSizes(liftRegion(exactIn(*file), region.fileFaces, region.flipped), region.sizes)};
        });
    return std::get<2>(last);
}

PieceReview delivered(const Reshaped& reshaped, const PlacementFrame& frame, const QString& output)
{
    requireSuffix(output, {"step", "stp"});
    if (!output.isEmpty())
        writeVerifiedStep(reshaped.model, output);
    return {output.isEmpty() ? meshOfCopy(reshaped.model) : Mesh(), reshaped.origins, frame, reshaped.volumeChange,
            reshaped.warnings};
}

PieceReview delivered(const ReshapedMesh& reshaped, const QString& output)
{
    requireSuffix(output, {"stl"});
    if (!output.isEmpty())
        writeStl(reshaped.mesh, output);
    return {output.isEmpty() ? reshaped.mesh : Mesh(), {0}, reshaped.frame, reshaped.volumeChange, reshaped.warnings};
}

OpenedFile perform(const OpenFile& task)
{
    const std::shared_ptr<const LoadedFile> file = loadedFile(task.file);
    if (!task.toShow)
        return {};
    if (file->exact())
        return {OpenedFile::Kind::Exact, file->mesh(), file->exact()->graph};
    return {file->points().empty() ? OpenedFile::Kind::Triangles : OpenedFile::Kind::Points, file->mesh()};
}

LiftedRegion perform(const LiftRegion& task)
{
    return {meshOfCopy({.shape = compoundOf(mapped(pieceFrom(task.region).lumps, &Lump::solid))}),
            sizesOfRegion(exactIn(*loadedFile(task.region.file)), task.region.fileFaces)};
}

PieceReview perform(const PlaceRegion& task)
{
    const Destination& to = task.destination;
    const Piece& piece = pieceFrom(task.region);
    const std::shared_ptr<const LoadedFile> file = loadedFile(to.target);
    PieceReview review;
    namingFile(to.target, [&] {
        const AnalysedModel& target = exactIn(*file);
        const FacePlacement placement = placementAt(target, to.site);
        review = delivered(placePiece(piece, target, placement, to.site.scale), placement.frame, to.output);
    });
    return review;
}

HeightSamples heightSamplesIn(const LoadedFile& file, const ScanSurface& task)
{
    if (!file.points().empty())
        return sampleCloud(file.points(), task.window);
    if (!file.exact())
        return (task.window.isSet() ? sampleWindow(file.mesh(), task.window) : sampleFaces(file.mesh(), {0}, {1, 0, 0}))
            .heightSamples;
    if (task.fileFaces.empty() && !task.window.isSet())
        throw Error(PieceTaskText::tr("Choose a face, or a rectangle on the part."));
    return sampleModel(*file.exact(), file.mesh(), task.fileFaces, task.window);
}

Scan perform(const ScanSurface& task)
{
    const std::shared_ptr<const LoadedFile> file = loadedFile(task.file);
    Scan scan;
    namingFile(task.file, [&] { scan = scanOf(heightSamplesIn(*file, task), task.grid); });
    return scan;
}

PieceReview perform(const PasteRelief& task)
{
    const Destination& to = task.destination;
    const std::shared_ptr<const LoadedFile> file = loadedFile(to.target);
    PieceReview review;
    namingFile(to.target, [&] {
        if (!file->points().empty())
            throw Error(PieceTaskText::tr("The file has only points. Make a mesh of them to paste on."));
        if (!file->exact()) {
            review = delivered(pasteOnMesh(task.relief, file->mesh(), to.site, task.gain), to.output);
            return;
        }
        const FacePlacement placement = placementAt(*file->exact(), to.site);
        review = delivered(pasteOnSolid(task.relief, *file->exact(), file->mesh(), placement, to.site.scale, task.gain),
                           placement.frame, to.output);
    });
    return review;
}

template <Task T>
typename T::Result answerTo(const T& task)
{
    typename T::Result answer;
    answer.refusal = failureOf([&] { answer.value = perform(task); });
    return answer;
}

} // namespace
} // namespace pieces

TaskTable pieceTasks()
{
    using namespace pieces;
    return {handlerOf(answerTo<OpenFile>), handlerOf(answerTo<LiftRegion>), handlerOf(answerTo<PlaceRegion>),
            handlerOf(answerTo<ScanSurface>), handlerOf(answerTo<PasteRelief>)};
}

} // namespace cognate
