#include "core/reuse/adapt/adapter.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/features/recognition.h"
#include "core/io/input_file.h"
#include "core/model/face_graph_builder.h"
#include "core/reuse/adapt/compromise.h"
#include "core/reuse/adapt/freecad/chains.h"
#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/target_dimensions.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct AdapterText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

using State = Change::State;

class Adapter {
public:
    Adapter(const PartLayout* query, const DimensionedPart& candidate, const AdaptationRequest& request)
        : m_candidate(candidate), m_request(request), m_solid(candidate.model.shape, candidate.layout),
          m_resize(query != nullptr ? resizeRequestOfQuery(*query, candidate, request, m_result.report)
                                    : resizeRequestOfSettings(candidate, request)),
          m_resizing(query == nullptr)
    {
    }

    AdaptedPart run() &&
    {
        Adaptation& report = m_result.report;
        report.parametric = m_candidate.parametrics && m_request.parametric;
        std::vector<Change> ofQueryAlone = std::exchange(report.changes, {});
        if (report.parametric)
            changeDocument();
        else
            changeSolid();
        append(report.changes, ofQueryAlone);

        const auto first = [&](State state) {
            return std::find_if(report.changes.begin(), report.changes.end(),
                                [&](const Change& change) { return change.state == state; });
        };
        const auto unmet = first(State::Unmet);
        const bool triedSomething = anyOf(m_resize.targets, std::mem_fn(&TargetDimension::changes));
        if (triedSomething && unmet != report.changes.end() &&
            (m_resizing || first(State::Made) == report.changes.end())) {
            const TargetDimension& target = unmet->target;
            report.refusal =
                AdapterText::tr("\"%1\" cannot be %2. %3")
                    .arg(target.dimension.label, formatValue(target.dimension.type, target.value), unmet->reason);
            m_result.solid.reset();
            qCDebug(logging::reuse) << "request refused:" << report.refusal;
        }
        if (m_result.solid)
            addConsequences(*m_result.solid);
        return std::move(m_result);
    }

private:
    void list(const TargetDimension& target, const QString& reason)
    {
        if (contains(m_request.skipped, target.dimension.id))
            m_result.report.changes.push_back({target, State::Skipped});
        else if (target.changes())
            m_result.report.changes.push_back({target, reason.isEmpty() ? State::Made : State::Unmet, reason});
    }

    void changeSolid()
    {
        ResizeRequest resize = m_resize;
        for (TargetDimension& target : resize.targets)
            if (contains(m_request.skipped, target.dimension.id))
                target.value = target.dimension.value;
        Compromise found = m_resizing ? allOrNothing(m_solid, resize) : bestCompromise(m_solid, resize);
        for (const int target : indicesOf(m_resize.targets))
            list(m_resize.targets[target], found.reasons[target]);
        m_result.solid = std::move(found.solid);
    }

    /// The table shows the document's own dimensions, so those are what the user unticks, types and locks.
    void changeDocument()
    {
        const Parametrics& parametrics = *m_candidate.parametrics;
        TargetDimensions targets = m_resize.targets;
        append(targets, mapped(m_resize.heldSizes, [](const Dimension& size) {
                   return TargetDimension{size, size.value};
               }));
        Indices held;
        for (const PromotedDimension& own : parametrics.dimensions) {
            const auto isLocked = [&](int face) { return contains(m_request.lockedFaces, face); };
            const Dimension& dimension = own.dimension;
            const bool locked = anyOf(dimension.from.fileFaces, isLocked) &&
                                (dimension.type == DimensionType::Radius || anyOf(dimension.to.fileFaces, isLocked));
            if (locked || contains(m_request.skipped, dimension.id))
                held.push_back(own.parameter);
        }
        const ParameterChanges found = meetTargets(parametrics, m_candidate.layout, targets, held);
        const std::vector<double> unhindered =
            held.empty() ? found.changes : meetTargets(parametrics, m_candidate.layout, targets, {}).changes;
        m_result.parameterChanges = found.changes;

        ResizeRequest preview{.lockedFaces = m_request.lockedFaces};
        for (const PromotedDimension& own : parametrics.dimensions) {
            const TargetDimension target{own.dimension, own.dimension.value + own.gain * found.changes[own.parameter]};
            if (!own.isImplied)
                list(contains(held, own.parameter) && contains(m_request.skipped, own.dimension.id)
                         ? TargetDimension{own.dimension, own.dimension.value + own.gain * unhindered[own.parameter]}
                         : target,
                     {});
            if (isMeasurableOnSolid(own.dimension))
                preview.preferences.push_back(target);
        }
        for (const int target : indicesOf(targets))
            if (found.reasons[target].isEmpty() && targets[target].changes() &&
                isMeasurableOnSolid(targets[target].dimension))
                preview.targets.push_back(targets[target]);
        try {
            m_result.solid = m_solid.resized(preview);
        } catch (const Error& error) {
            m_result.report.notes.push_back(
                AdapterText::tr("There is no preview, but FreeCAD may still build it. %1").arg(error.message()));
        }
        for (const int index : indicesOf(targets)) {
            // A target that no chain of the document's dimensions controls may still be met, as the foot of a slope is
            // through its angle.
            const TargetDimension& target = targets[index];
            if (!found.reasons[index].isEmpty() &&
                !(m_result.solid && isMeasurableOnSolid(target.dimension) &&
                  sameLength(measure(target.dimension, m_result.solid->graph), target.value)))
                m_result.report.changes.push_back({target, State::Unmet, found.reasons[index]});
        }
    }

    /// Whether the plain solid has what a document's dimension is measured on.
    [[nodiscard]] bool isMeasurableOnSolid(const Dimension& dimension) const
    {
        const auto isFlat = [&](const DimensionEnd& end) {
            return !end.fileFaces.empty() && surfaceOf(m_candidate.layout.graph, end.fileFaces.front()).isPlane();
        };
        return dimension.type == DimensionType::Angle ? isFlat(dimension.from) && isFlat(dimension.to)
                                                      : !dimension.fileFaces().empty();
    }

    void addConsequences(const ResizedSolid& solid)
    {
        Adaptation& report = m_result.report;
        if (solid.lostSymmetry)
            report.notes.push_back(AdapterText::tr("The part loses a symmetry that it had."));
        if (solid.tilted)
            report.notes.push_back(AdapterText::tr("Slanted faces take other angles."));
        if (report.parametric)
            return;
        const auto follow = [&](const Dimension& dimension, double now) {
            const auto isListed = [&](const Change& change) {
                const Dimension& other = change.target.dimension;
                return other.id == dimension.id ||
                       (other.type == DimensionType::Radius && other.type == dimension.type &&
                        contains(other.from.fileFaces, dimension.from.fileFaces.front()));
            };
            if (!sameLength(dimension.value, now) && !anyOf(report.changes, isListed))
                report.changes.push_back({{dimension, now}, State::Follows});
        };
        // Adapting to a query changes nearly every distance, so only changed radii are worth listing.
        const Vec3 sizes = m_resizing ? exactSizesOf(solid.shape) : Vec3{};
        for (const Dimension& one : m_resizing ? m_candidate.dimensions() : radiiByFeature(m_candidate.layout))
            if (one.source == DimensionSource::Inferred)
                follow(one, one.isOverallSize() ? dot(sizes, one.direction) : measure(one, solid.graph));
    }

    const DimensionedPart& m_candidate;
    const AdaptationRequest& m_request;
    ResizableSolid m_solid;
    AdaptedPart m_result;
    ResizeRequest m_resize;
    bool m_resizing;
};

} // namespace

Dimensions DimensionedPart::dimensions() const
{
    const Dimensions sizes = overallSizes(layout, exactSizesOf(model.shape));
    Dimensions all = sizes;
    if (parametrics)
        for (const PromotedDimension& own : parametrics->dimensions)
            if (!own.isImplied)
                all.push_back(own.dimension);
    append(all, inferDimensions(layout, sizes));
    return all;
}

DimensionedPart dimensioned(Model model, const QString& document)
{
    FaceGraph graph = buildFaceGraph(model.shape);
    FeatureTree tree = recogniseFeatures(graph);
    DimensionedPart part{std::move(model), layoutOf(std::move(graph), std::move(tree))};
    if (!document.isEmpty())
        part.parametrics = promoteDimensions(parseDocument(ZipArchive(readFile(document))), part.layout);
    return part;
}

AdaptedPart adapt(const PartLayout* query, const DimensionedPart& candidate, const AdaptationRequest& request)
{
    return Adapter(query, candidate, request).run();
}

} // namespace cognate
