#include "core/reuse/adapt/adapter.h"

#include "core/base/error.h"
#include "core/features/recognition.h"
#include "core/io/input_file.h"
#include "core/model/face_graph_builder.h"
#include "core/reuse/adapt/compromise.h"
#include "core/reuse/adapt/freecad/chains.h"
#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/wish_list.h"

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
          m_demands(query != nullptr ? demandsOfQuery(*query, candidate, request, m_result.report)
                                     : demandsOfResizing(candidate, request)),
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
        const bool triedSomething = anyOf(m_demands.wishes, std::mem_fn(&Wish::changes));
        if (triedSomething && unmet != report.changes.end() &&
            (m_resizing || first(State::Made) == report.changes.end())) {
            const Wish& wish = unmet->wish;
            report.refusal = AdapterText::tr("%1 cannot be %2. %3")
                                 .arg(wish.dimension.id, formatValue(wish.dimension.type, wish.value), unmet->reason);
            m_result.solid.reset();
        }
        if (m_result.solid)
            addConsequences(*m_result.solid);
        return std::move(m_result);
    }

private:
    void list(const Wish& wish, const QString& reason)
    {
        if (contains(m_request.skipped, wish.dimension.id))
            m_result.report.changes.push_back({wish, State::Skipped});
        else if (wish.changes())
            m_result.report.changes.push_back({wish, reason.isEmpty() ? State::Made : State::Unmet, reason});
    }

    void changeSolid()
    {
        Demands demands = m_demands;
        for (Wish& wish : demands.wishes)
            if (contains(m_request.skipped, wish.dimension.id))
                wish.value = wish.dimension.value;
        Compromise found = m_resizing ? allOrNothing(m_solid, demands) : bestCompromise(m_solid, demands);
        for (const int wish : indicesOf(m_demands.wishes))
            list(m_demands.wishes[wish], found.reasons[wish]);
        m_result.solid = std::move(found.solid);
    }

    /// The table shows the document's own dimensions, so those are what the user unticks, types and locks.
    void changeDocument()
    {
        const Parametrics& parametrics = *m_candidate.parametrics;
        Wishes wishes = m_demands.wishes;
        append(wishes, mapped(m_demands.heldSizes, [](const Dimension& size) { return Wish{size, size.value}; }));
        Indices held;
        for (const PromotedDimension& own : parametrics.dimensions) {
            const auto isLocked = [&](int face) { return contains(m_request.lockedFaces, face); };
            const Dimension& dimension = own.dimension;
            const bool locked = anyOf(dimension.from.fileFaces, isLocked) &&
                                (dimension.type == DimensionType::Radius || anyOf(dimension.to.fileFaces, isLocked));
            if (locked || contains(m_request.skipped, dimension.id))
                held.push_back(own.parameter);
        }
        const ParameterChanges found = meetWishes(parametrics, m_candidate.layout, wishes, held);
        const std::vector<double> unhindered =
            held.empty() ? found.changes : meetWishes(parametrics, m_candidate.layout, wishes, {}).changes;
        m_result.parameterChanges = found.changes;

        Demands preview{.lockedFaces = m_request.lockedFaces};
        for (const PromotedDimension& own : parametrics.dimensions) {
            const Wish wish{own.dimension, own.dimension.value + own.gain * found.changes[own.parameter]};
            if (!own.echo)
                list(contains(held, own.parameter) && contains(m_request.skipped, own.dimension.id)
                         ? Wish{own.dimension, own.dimension.value + own.gain * unhindered[own.parameter]}
                         : wish,
                     {});
            if (isFelt(own.dimension))
                preview.preferences.push_back(wish);
        }
        for (const int wish : indicesOf(wishes))
            if (!found.reasons[wish].isEmpty())
                m_result.report.changes.push_back({wishes[wish], State::Unmet, found.reasons[wish]});
            else if (wishes[wish].changes() && isFelt(wishes[wish].dimension))
                preview.wishes.push_back(wishes[wish]);
        try {
            m_result.solid = m_solid.resized(preview);
        } catch (const Error& error) {
            m_result.report.notes.push_back(
                AdapterText::tr("There is no preview, but FreeCAD may still build it. %1").arg(error.message()));
        }
    }

    /// Whether the plain solid has what a document's dimension is measured on.
    [[nodiscard]] bool isFelt(const Dimension& dimension) const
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
                const Dimension& other = change.wish.dimension;
                return other.id == dimension.id ||
                       (other.type == DimensionType::Radius && other.type == dimension.type &&
                        contains(other.from.fileFaces, dimension.from.fileFaces.front()));
            };
            if (!sameLength(dimension.value, now) && !anyOf(report.changes, isListed))
                report.changes.push_back({{dimension, now}, State::Follows});
        };
        if (m_resizing && m_demands.heldSizes.size() < 3) {
            const Vec3 sizes = exactSizesOf(solid.shape);
            for (const Dimension& size : overallSizes(m_candidate.layout, exactSizesOf(m_candidate.model.shape)))
                follow(size, dot(sizes, size.direction));
        }
        for (const Dimension& radius : radiiByFeature(m_candidate.layout))
            follow(radius, measure(radius, solid.graph));
    }

    const DimensionedPart& m_candidate;
    const AdaptationRequest& m_request;
    ResizableSolid m_solid;
    AdaptedPart m_result;
    Demands m_demands;
    bool m_resizing;
};

} // namespace

Dimensions DimensionedPart::dimensions() const
{
    const Dimensions sizes = overallSizes(layout, exactSizesOf(model.shape));
    Dimensions all = sizes;
    if (parametrics)
        for (const PromotedDimension& own : parametrics->dimensions)
            if (!own.echo)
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
