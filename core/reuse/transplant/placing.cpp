#include "core/reuse/transplant/placing.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/reuse/transplant/collisions.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>

namespace cognate::pieces {
namespace {

struct PlacingText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

// Unless its comment derives it, each value below was chosen by trial.

/// The error of a computed change of volume, as a share of the target's volume, on a flat and on a curved target face.
constexpr double volumeNoiseOnPlane = 1e-7;
constexpr double volumeNoiseOnCurve = 1e-4;

/// The allowances of one attempt, in millimetres. Booleans fail on near coincidences, which an attempt with other
/// allowances seldom meets again.
struct Slack {
    double fuzz = 0;
    double overlap = 0;
    double lift = 0; ///< Raises the piece off a curved face, which a level edge would touch in one point.
};

constexpr std::array slacks{Slack{1e-5, 0.053, 0}, Slack{3e-4, 0.131, 0.003}, Slack{2e-3, 0.29, 0.02}};

/// The share by which a change of volume may exceed the volume of the tools.
constexpr double volumeTolerance = 0.0037;

double totalVolume(const Shapes& solids)
{
    return sumOf(solids, [](const TopoDS_Shape& solid) { return volumeOf(solid).amount; });
}

Reshaped attempt(const Piece& lifted, const AnalysedModel& target, FacePlacement placement, double scale,
                 const Slack& slack)
{
    if (!placement.targetFace.isFlat())
        placement.frame.origin += placement.frame.up * slack.lift;
    const Piece piece = moved(lifted, {}, placement.frame, scale);
    const Tools tools = fitted(piece, target, placement, slack.overlap);
    qCDebug(logging::reuse) << "placing with fuzz" << slack.fuzz << "and overlap" << slack.overlap << ":"
                            << tools.cutting.size() << "cutting and" << tools.adding.size() << "adding tools";
    const QString failed = PlacingText::tr("The piece could not be joined to the target.");

    Edit edit(target);
    const double before = volumeOf(edit.shape()).amount;
    if (!edit.cut(tools.cutting, slack.fuzz))
        throw Error(failed);
    const double removed = before - volumeOf(edit.shape()).amount;
    if (!edit.fuse(tools.adding, slack.fuzz))
        throw Error(failed);
    const double added = volumeOf(edit.shape()).amount - before + removed;
    if (const QString fault = invalidityOf(edit.shape()); !fault.isEmpty())
        throw Error(fault);
    const std::vector<QString> warnings = collisionsOf(piece, tools, target, placement, edit.touchedFaces());

    // A Boolean can drop a tool, or half the target, and still give a valid solid.
    const double noise = before * (placement.targetFace.isFlat() ? volumeNoiseOnPlane : volumeNoiseOnCurve);
    const auto isPlausible = [&](double change, const Shapes& solids) {
        const double most = totalVolume(solids);
        qCDebug(logging::reuse) << "the volume changes by" << change << "with tools of" << most << "and noise of"
                                << noise;
        return change > -noise && change < most * (1 + volumeTolerance) + noise;
    };
    if (!isPlausible(removed, tools.cutting) || !isPlausible(added, tools.adding))
        throw Error(failed);

    edit.tidy();
    Reshaped reshaped = edit.result();
    const Indices newFaces = newFacesAmong(reshaped.origins);
    if (newFaces.empty())
        throw Error(PlacingText::tr("The piece changes nothing here."));
    // On a plane the new faces are the source's, which were checked when they were lifted.
    if (!placement.targetFace.isFlat() && crossEachOther(fileFacesOf(reshaped.model.shape), newFaces))
        throw Error(PlacingText::tr("Faces of the result would pass through each other."));
    reshaped.volumeChange = added - removed;
    reshaped.warnings = warnings;
    return reshaped;
}

} // namespace

Reshaped placePiece(const Piece& piece, const AnalysedModel& target, const FacePlacement& placement, double scale)
{
    QString cause;
    for (const Slack& slack : slacks)
        try {
            return attempt(piece, target, placement, scale, slack);
        } catch (const Error& error) {
            qCDebug(logging::reuse) << "placing failed:" << error.message();
            cause = cause.isEmpty() ? error.message() : cause;
            requireValidTarget(target);
        } catch (const Standard_Failure& failure) {
            qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
            requireValidTarget(target);
        }
    throw Error(PlacingText::tr("%1 Move, turn or scale the piece.")
                    .arg(cause.isEmpty() ? PlacingText::tr("The piece could not be joined to the target.") : cause));
}

} // namespace cognate::pieces
