#include "core/reuse/edit/boolean_step.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/model/face_graph_builder.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct BooleanStepText {
    Q_DECLARE_TR_FUNCTIONS(Editing)
};

/// The allowances of one attempt, in millimetres: the gap that counts as closed, and how far a tool reaches past the
/// face that it has to cross. Booleans fail on near coincidences, which other allowances seldom meet again.
constexpr std::array<std::pair<double, double>, 3> stepSlacks{{{1e-5, 0.011}, {3e-4, 0.053}, {2e-3, 0.19}}};
/// A computed volume is off by up to this share of itself where faces are curved. Chosen by trial.
constexpr double volumeNoise = 1e-4;

FaceOrigin originOfNewFace(const EditedPart& part, const FaceGraph& graph, int fileFace,
                           const std::vector<ExpectedFace>& expected)
{
    const Surface& surface = graph.faces[graph.fileFaces[fileFace].merged].surface;
    const auto nearestOf = [&](const std::vector<ExpectedFace>& faces) {
        return maxBy(faces,
                     [&](const ExpectedFace& face) {
                         return -distance(face.centroid, graph.fileFaces[fileFace].centroid);
                     })
            .origin;
    };
    const auto isOnIt = [&](const ExpectedFace& face) {
        return surface.kind == SurfaceKind::Freeform ? face.surface.kind == surface.kind
                                                     : sameSurface(face.surface, surface);
    };
    if (const auto fitting = filtered(expected, isOnIt); !fitting.empty())
        return nearestOf(fitting);
    const auto old = mapped(indicesOf(part.layout.graph.faces), [&](int face) {
        return ExpectedFace{part.layout.surfaceAt(face), part.layout.graph.faces[face].centroid,
                            part.origins[part.layout.tree.piecesOfFace[face].front()]};
    });
    if (const auto fitting = filtered(old, isOnIt); !fitting.empty())
        return nearestOf(fitting);
    FaceOrigin origin = nearestOf(expected.empty() ? old : expected);
    origin.isNew = true;
    return origin;
}

EditedPart attemptStep(const EditedPart& part, const EditedPart& base, const pieces::AnalysedModel& analysed,
                       const BooleanStep& step, double fuzz)
{
    const auto volumeOf = [](const TopoDS_Shape& solid) { return pieces::volumeOf(solid).amount; };
    pieces::Edit edit(analysed);
    const double before = volumeOf(edit.shape());
    const QString failed = BooleanStepText::tr("The faces could not be joined into a solid.");
    if (!edit.cut(step.cutting, fuzz))
        throw Error(failed);
    const double between = step.cutting.empty() ? before : volumeOf(edit.shape());
    if (!edit.fuse(step.adding, fuzz))
        throw Error(failed);
    if (const QString fault = invalidityOf(edit.shape()); !fault.isEmpty())
        throw Error(fault);
    // A Boolean can drop a tool, or half the part, and still give a valid solid.
    const auto isPlausible = [&](double change, const pieces::Shapes& tools) {
        return change > -volumeNoise * before &&
               change < (1 + tolerance::relative) * sumOf(tools, volumeOf) + volumeNoise * before;
    };
    if (!isPlausible(before - between, step.cutting) ||
        (!step.adding.empty() && !isPlausible(volumeOf(edit.shape()) - between, step.adding)))
        throw Error(failed);
    edit.tidy(step.vanishing);
    return resultOf(edit, part, base, step.expected);
}

} // namespace

pieces::AnalysedModel analysedModelOf(const EditedPart& part)
{
    return {part.model, part.layout.graph, part.layout.tree};
}

EditedPart afterBooleans(const EditedPart& part, const EditedPart& base,
                         const std::function<BooleanStep(double)>& stepFor)
{
    const pieces::AnalysedModel analysed = analysedModelOf(part);
    QString cause;
    for (const auto& [fuzz, overlap] : stepSlacks)
        try {
            return attemptStep(part, base, analysed, stepFor(overlap), fuzz);
        } catch (const Error& error) {
            qCDebug(logging::reuse) << "Booleans with fuzz" << fuzz << "failed:" << error.message();
            cause = cause.isEmpty() ? error.message() : cause;
        } catch (const Standard_Failure& failure) {
            qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
        }
    throw Error(cause.isEmpty() ? BooleanStepText::tr("The faces could not be joined into a solid.") : cause);
}

EditedPart resultOf(const pieces::Edit& edit, const EditedPart& part, const EditedPart& base,
                    const std::vector<ExpectedFace>& expected)
{
    const pieces::Reshaped result = edit.result();
    FaceGraph graph = buildFaceGraph(result.model.shape);
    const auto origins = mapped(indicesOf(result.origins), [&](int face) {
        return result.origins[face] == pieces::newFace ? originOfNewFace(part, graph, face, expected)
                                                       : part.origins[result.origins[face]];
    });
    return successorOf(base, result.model.shape, std::move(graph), origins);
}

} // namespace cognate
