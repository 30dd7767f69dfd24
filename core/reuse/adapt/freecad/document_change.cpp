#include "core/reuse/adapt/freecad/document_change.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/reuse/adapt/findings.h"
#include "core/reuse/adapt/freecad/chains.h"
#include "core/reuse/adapt/pairing.h"
#include "core/reuse/adapt/solid/resizable_solid.h"
#include "core/reuse/edit/editing.h"
#include "core/reuse/intent/array_shape.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>

#include <Standard_Failure.hxx>

namespace cognate {
namespace {

struct DocumentText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

using State = Change::State;

/// Whether the plain solid has what a document's dimension is measured on.
bool isMeasurableOnSolid(const PartLayout& part, const Dimension& dimension)
{
    const auto isFlat = [&](const DimensionEnd& end) {
        return !end.fileFaces.empty() && surfaceOf(part.graph, end.fileFaces.front()).isPlane();
    };
    if (dimension.type == DimensionType::Angle)
        return isFlat(dimension.from) && isFlat(dimension.to);
    return !dimension.isOfArray() && !dimension.fileFaces().empty();
}

/// The value that a size of the request has on a result. A document's own dimensions are not measured here, because
/// they may end on datums, and are promoted anew instead.
std::optional<double> measuredOn(const EditedPart& result, const Dimension& dimension)
{
    return dimension.source == DimensionSource::Inferred ? valueOn(result, dimension) : std::nullopt;
}

class DocumentChange {
public:
    DocumentChange(const DimensionedPart& candidate, const AdaptationRequest& request, const ResizeRequest& resize,
                   AdaptedPart& adapted)
        : m_candidate(candidate), m_parametrics(*candidate.parametrics), m_request(request), m_adapted(adapted),
          m_targets(resize.targets)
    {
        // An overall size stays, unless one of the document's own dimensions has been set: FreeCAD would not hold it.
        const bool setsOwn = anyOf(m_targets, [](const TargetDimension& target) {
            return target.dimension.source != DimensionSource::Inferred;
        });
        for (const Dimension& size : setsOwn ? Dimensions() : resize.heldSizes)
            m_targets.push_back({size, size.value});
    }

    void run()
    {
        const Indices held = heldParameters();
        const ParameterChanges found = meetTargets(m_parametrics, m_candidate.layout, m_targets, held);
        m_adapted.parameterChanges = found.changes;
        listOwn(found.changes, held);
        try {
            m_adapted.result = previewOf(found);
        } catch (const Error& error) {
            lackPreview(error.message());
        } catch (const Standard_Failure& failure) {
            qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
            lackPreview({});
        }
        for (const int index : indicesOf(m_targets)) {
            // A target that no chain of the document's dimensions controls may still be met, as the foot of a slope is
            // through its angle. One that asks for no change may still be broken by the others.
            const TargetDimension& target = m_targets[index];
            const std::optional<double> value =
                m_adapted.result ? measuredOn(*m_adapted.result, target.dimension) : std::nullopt;
            if (value ? sameLength(*value, target.value) : found.reasons[index].isEmpty())
                m_adapted.promised.push_back(target);
            else
                m_adapted.report.changes.push_back(
                    {target, State::Unmet,
                     found.reasons[index].isEmpty()
                         ? DocumentText::tr("No dimension of the document, nor a chain of them, sets it.")
                         : found.reasons[index]});
        }
    }

private:
    /// The table shows the document's own dimensions, so those are what the user unticks, types and locks.
    [[nodiscard]] Indices heldParameters() const
    {
        Indices held;
        for (const PromotedDimension& own : m_parametrics.dimensions) {
            const auto isLocked = [&](int face) { return contains(m_request.lockedFaces, face); };
            if (anyOf(own.dimension.fileFaces(), isLocked) || contains(m_request.skipped, own.dimension.id))
                held.push_back(own.parameter);
        }
        return held;
    }

    static TargetDimension after(const PromotedDimension& own, const std::vector<double>& changes)
    {
        return {own.dimension, own.dimension.value + own.gain * changes[own.parameter]};
    }

    void listOwn(const std::vector<double>& changes, const Indices& held)
    {
        const std::vector<double> unhindered =
            held.empty() ? changes : meetTargets(m_parametrics, m_candidate.layout, m_targets, {}).changes;
        for (const PromotedDimension& own : m_parametrics.dimensions)
            if (!own.isImplied && contains(m_request.skipped, own.dimension.id))
                m_adapted.report.changes.push_back({after(own, unhindered), State::Skipped});
            else if (!own.isImplied && after(own, changes).changes())
                m_adapted.report.changes.push_back({after(own, changes)});
    }

    [[nodiscard]] EditedPart previewOf(const ParameterChanges& found) const
    {
        const PartLayout& layout = m_candidate.layout;
        ResizeRequest preview{.preferredSurfaces = predictedSurfaces(m_parametrics, layout, found.changes)};
        for (const PromotedDimension& own : m_parametrics.dimensions) {
            const TargetDimension target = after(own, found.changes);
            if (isMeasurableOnSolid(layout, own.dimension))
                preview.preferences.push_back(target);
            else if (target.changes() && own.dimension.type == DimensionType::Angle &&
                     own.dimension.fileFaces().empty())
                throw Error(DocumentText::tr("Cognate cannot tell which faces \"%1\" moves.").arg(own.dimension.label));
        }
        for (const int index : indicesOf(m_targets))
            if (const TargetDimension& target = m_targets[index];
                found.reasons[index].isEmpty() && target.changes() && isMeasurableOnSolid(layout, target.dimension))
                preview.targets.push_back(target);
        const EditedPart original = uneditedPart(m_candidate.model, layout);
        ResizedSolid solid = ResizableSolid(original.model.shape, layout).resized(preview);
        EditedPart part = successorOf(original, solid.shape, std::move(solid.graph));
        for (const PromotedDimension& own : m_parametrics.dimensions)
            if (const TargetDimension count = after(own, found.changes);
                own.dimension.role == DimensionRole::Count && count.changes())
                part = edited(layout, part, recountOf(part.layout, count));
        return part;
    }

    /// A row that is given by its length keeps that, and one that is given by its step keeps its pitch.
    [[nodiscard]] FeatureEdit recountOf(const PartLayout& part, const TargetDimension& count) const
    {
        const Dimension& dimension = count.dimension;
        const ArrayShape shape = dimension.feature == noFeature ? ArrayShape() : arrayShapeOf(part, dimension.feature);
        if (sizeOf(shape.members) != std::lround(dimension.value))
            throw Error(DocumentText::tr("Cognate cannot tell which faces \"%1\" moves.").arg(dimension.label));
        FeatureEdit edit{.kind = FeatureEdit::Kind::Repeat,
                         .fileFaces = dimension.from.fileFaces,
                         .count = static_cast<int>(std::lround(count.value))};
        const QString length = dimension.id.section('.', 0, 0) + ".Length";
        if (shape.kind == ArrayShape::Kind::Row && edit.count > 1 &&
            contains(mapped(m_candidate.dimensions, &Dimension::id), length))
            edit.pitch = shape.runs.front().pitch() * (dimension.value - 1) / (edit.count - 1);
        return edit;
    }

    void lackPreview(const QString& reason)
    {
        m_adapted.report.notes.push_back(
            DocumentText::tr("There is no preview, but FreeCAD may still build it. %1").arg(reason).trimmed());
    }

    const DimensionedPart& m_candidate;
    const Parametrics& m_parametrics;
    const AdaptationRequest& m_request;
    AdaptedPart& m_adapted;
    TargetDimensions m_targets;
};

/// Promoting a dimension measures it on the solid, so one that the faces did not follow is missing from the promoted
/// dimensions.
void requireChangesMade(const DimensionedPart& built, const Adaptation& report)
{
    for (const Change& change : report.changes) {
        const Dimension& targeted = change.target.dimension;
        const auto isMade = [&](const PromotedDimension& own) {
            const Dimension& now = own.dimension;
            return now.id == targeted.id && sameLength(now.value, change.target.value) &&
                   now.from.fileFaces.empty() <= targeted.from.fileFaces.empty() &&
                   now.to.fileFaces.empty() <= targeted.to.fileFaces.empty();
        };
        if (change.state == State::Made && !anyOf(built.parametrics->dimensions, isMade))
            throw Error(DocumentText::tr("The faces of the regenerated solid do not follow %1.").arg(targeted.id));
    }
}

/// Traces the faces of a regenerated solid through the state of the part that is most like it.
EditedPart tracedThrough(const EditedPart& like, const DimensionedPart& built)
{
    const Indices twins = twinsInPlace(built.layout, like.layout);
    const auto origins = mapped(built.layout.graph.fileFaces, [&](const FileFace& piece) {
        const int twin = twins[piece.merged];
        const int nearest = maxBy(indicesOf(like.layout.graph.faces), [&](int face) {
            return -distance(like.layout.graph.faces[face].centroid, piece.centroid);
        });
        return FaceOrigin{like.layout.tree.piecesOfFace[twin == unpaired ? nearest : twin].front(), 0,
                          twin == unpaired};
    });
    return successorOf(like, onlySolidOf(built.model.shape), built.layout.graph, origins);
}

} // namespace

void changeDocument(const DimensionedPart& candidate, const AdaptationRequest& request, const ResizeRequest& resize,
                    AdaptedPart& adapted)
{
    DocumentChange(candidate, request, resize, adapted).run();
}

void takeRegenerated(const DimensionedPart& built, const DimensionedPart& candidate, const AdaptationRequest& request,
                     AdaptedPart& adapted)
{
    if (const QString fault = faultOfSolid(built.model.shape); !fault.isEmpty())
        throw Error(fault);
    Adaptation& report = adapted.report;
    requireChangesMade(built, report);
    adapted.result = tracedThrough(adapted.result.value_or(uneditedPart(candidate.model, candidate.layout)), built);
    for (const TargetDimension& target : adapted.promised) {
        if (target.dimension.source != DimensionSource::Inferred)
            continue;
        if (const std::optional<double> value = valueOn(*adapted.result, target.dimension); !value)
            report.changes.push_back(
                {target, State::Unmet, DocumentText::tr("FreeCAD has built the part without those faces.")});
        else if (!sameLength(*value, target.value))
            report.changes.push_back(
                {target, State::Unmet,
                 DocumentText::tr("FreeCAD has made it %1.").arg(formatValue(target.dimension, *value))});
    }
    addFindings(report, candidate, *adapted.result, request);
    if (const auto unmet = std::ranges::find(report.changes, State::Unmet, &Change::state);
        request.query.isEmpty() && unmet != report.changes.end())
        report.refusal = refusalOf(*unmet);
}

} // namespace cognate
