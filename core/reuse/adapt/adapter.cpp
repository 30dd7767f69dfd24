#include "core/reuse/adapt/adapter.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/features/recognition.h"
#include "core/io/input_file.h"
#include "core/model/face_graph_builder.h"
#include "core/reuse/adapt/compromise.h"
#include "core/reuse/adapt/feature_dimensions.h"
#include "core/reuse/adapt/findings.h"
#include "core/reuse/adapt/freecad/document_change.h"
#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/adapt/target_dimensions.h"
#include "core/reuse/edit/editing.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/review/member_difference.h"

#include <QCoreApplication>

#include <Standard_Failure.hxx>

#include <map>

namespace cognate {
namespace {

struct AdapterText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

using State = Change::State;
/// Why a target is unmet, by its id.
using Reasons = std::map<QString, QString>;

/// A lock on any face of a feature holds all of it.
Indices withWholeFeatures(const PartLayout& part, Indices fileFaces)
{
    requireFaces(fileFaces, part);
    for (const int face : part.facesOf(fileFaces))
        if (part.featureAt(face).parent != noFeature)
            append(fileFaces, part.fileFacesOf(part.featureAt(face).faces));
    return sortedUnique(std::move(fileFaces));
}

/// The request for a part that has lost some features. A target that ended on one of them is dropped if it came from a
/// query, and is an Error if the user has typed it.
ResizeRequest carriedTo(const EditedPart& part, ResizeRequest resize)
{
    const Dimensions sizes = overallSizes(part.layout, exactSizesOf(part.model.shape));
    const auto carried = [&](const Dimension& dimension) {
        const auto size = std::ranges::find(sizes, dimension.id, &Dimension::id);
        return size != sizes.end() ? *size : carriedTo(part, dimension);
    };
    for (TargetDimension& target : resize.targets)
        if (const std::optional<Dimension> now = carried(target.dimension))
            target.dimension = *now;
        else if (resize.strict)
            throw Error(AdapterText::tr("\"%1\" ends on a feature that is removed. Undo one of the two.")
                            .arg(target.dimension.label));
        else
            target.dimension.id.clear();
    std::erase_if(resize.targets, [](const TargetDimension& target) { return target.dimension.id.isEmpty(); });
    resize.heldSizes = mapped(resize.heldSizes, [&](const Dimension& size) { return *carried(size); });
    resize.lockedFaces = part.imagesOf(resize.lockedFaces);
    resize.freedFaces = part.imagesOf(resize.freedFaces);
    for (HoleGroup& group : resize.holeGroups) {
        group.centre = part.imagesOf(group.centre);
        group.holes = filtered(mapped(group.holes, [&](const Indices& hole) { return part.imagesOf(hole); }),
                               [](const Indices& hole) { return !hole.empty(); });
    }
    std::erase_if(resize.holeGroups, [](const HoleGroup& group) { return group.holes.empty(); });
    return resize;
}

class Adapter {
public:
    Adapter(const DimensionedPart* query, const DimensionedPart& candidate, AdaptationRequest request)
        : m_candidate(candidate), m_layout(candidate.layout), m_request(std::move(request)),
          m_resizing(query == nullptr)
    {
        m_request.lockedFaces = withWholeFeatures(m_layout, m_request.lockedFaces);
        for (const FeatureEdit& edit : m_request.edits)
            requireFaces(edit.fileFaces, m_layout);
        report().holeGroups = holeGroupsOf(m_layout, {m_request.freed, m_request.kept, m_request.recurring});
        report().parametric = candidate.parametrics && m_request.parametric && m_request.edits.empty();
        m_asked = m_resizing ? QueryRequest{resizeRequestOfSettings(candidate, m_request)}
                             : requestOfQuery(*query, candidate, m_request, report());
        m_asked.resize.holeGroups = mapped(report().holeGroups, [this](HoleGroup group) {
            // Only the user's own choice outweighs what a query says of the holes.
            group.held = group.held && ((group.chosen && !m_resizing) || !isPlacedByTargets(group));
            return group;
        });
        if (!m_resizing)
            report().holeGroups = m_asked.resize.holeGroups;
    }

    AdaptedPart run() &&
    {
        const std::vector<Change> ofQueryAlone = std::exchange(report().changes, {});
        if (report().parametric)
            changeDocument(m_candidate, m_request, m_asked.resize, m_adapted);
        else
            changeSolid();
        append(report().changes, ofQueryAlone);
        refuseUnlessMet();
        if (m_adapted.result && report().refusal.isEmpty()) {
            compareWithQuery();
            addFindings(report(), m_candidate, *m_adapted.result, m_request);
        }
        if (!report().refusal.isEmpty()) {
            qCDebug(logging::reuse) << "request refused:" << report().refusal;
            m_adapted.result.reset();
            report().features.clear();
            report().warnings.clear();
        }
        return std::move(m_adapted);
    }

private:
    [[nodiscard]] Adaptation& report() { return m_adapted.report; }

    /// Whether the request itself says where two holes of a group are to be. Holding them together would then refuse
    /// the very thing that was asked for.
    [[nodiscard]] bool isPlacedByTargets(const HoleGroup& group) const
    {
        const auto isPlaced = [&](const Indices& hole) {
            return anyOf(m_asked.resize.targets, [&](const TargetDimension& target) {
                return target.dimension.type == DimensionType::Distance &&
                       anyOf(target.dimension.fileFaces(), [&](int face) { return contains(hole, face); });
            });
        };
        const int holes = countOf(group.holes, isPlaced);
        return holes > 1 || (holes == 1 && !group.centre.empty() && isPlaced(group.centre));
    }

    /// The edit that gives an array's dimension or a bore's diameter its value, if the target is one of those.
    [[nodiscard]] std::optional<FeatureEdit> editFor(const TargetDimension& target, bool withBores) const
    {
        const Dimension& dimension = target.dimension;
        FeatureEdit edit{FeatureEdit::Kind::Repeat, {dimension.id.section('.', 1).toInt() - 1}};
        switch (dimension.role) {
        case DimensionRole::Count: edit.count = static_cast<int>(target.value); return edit;
        case DimensionRole::Pitch: edit.pitch = target.value; return edit;
        case DimensionRole::PitchAcross: edit.pitchAcross = target.value; return edit;
        case DimensionRole::Circle: edit.circle = target.value; return edit;
        default: break;
        }
        const Indices faces = m_layout.facesOf(dimension.from.fileFaces);
        if (!withBores || dimension.type != DimensionType::Radius || faces.empty() ||
            !allOf(faces, [&](int face) { return isBore(m_layout, face); }))
            return {};
        return FeatureEdit{
            .kind = FeatureEdit::Kind::Hole, .fileFaces = dimension.from.fileFaces, .diameter = 2 * target.value};
    }

    /// Takes the targets that are edits out of a request. Those of one array become one edit.
    FeatureEdits takeEdits(ResizeRequest& resize, bool withBores) const
    {
        FeatureEdits edits;
        std::erase_if(resize.targets, [&](const TargetDimension& target) {
            const std::optional<FeatureEdit> edit = editFor(target, withBores);
            if (!edit || !target.changes())
                return edit.has_value();
            const auto known = std::ranges::find_if(edits, [&](const FeatureEdit& other) {
                return other.kind == FeatureEdit::Kind::Repeat && edit->kind == other.kind &&
                       m_layout.ownerOf(m_layout.facesOf(other.fileFaces).front()) == target.dimension.feature;
            });
            FeatureEdit& merged = known != edits.end() ? *known : edits.emplace_back(*edit);
            merged.count = std::max(merged.count, edit->count);
            for (double FeatureEdit::*size : {&FeatureEdit::pitch, &FeatureEdit::pitchAcross, &FeatureEdit::circle})
                merged.*size = std::max(merged.*size, (*edit).*size);
            return true;
        });
        return edits;
    }

    /// A bore is drilled after the rest has found its place, so that its size moves nothing. It is solved with the rest
    /// only if that fails, or if a radius has been freed to make way for it.
    void changeSolid()
    {
        const bool drillsApart = m_resizing && m_asked.resize.freedFaces.empty();
        changeSolid(drillsApart);
        const auto isBoreTarget = [this](const TargetDimension& target) {
            return editFor(target, true) && !editFor(target, false);
        };
        const bool isMixed = anyOf(m_asked.resize.targets, isBoreTarget) &&
                             (!allOf(m_asked.resize.targets, isBoreTarget) || !m_request.freed.empty());
        if (m_adapted.result || !m_resizing || !isMixed)
            return;
        AdaptedPart failed = m_adapted;
        report().changes.clear();
        report().refusal.clear();
        changeSolid(!drillsApart);
        if (!m_adapted.result)
            m_adapted = std::move(failed);
    }

    void changeSolid(bool drillsApart)
    {
        ResizeRequest resize = m_asked.resize;
        for (TargetDimension& target : resize.targets)
            if (contains(m_request.skipped, target.dimension.id))
                target.value = target.dimension.value;
        const auto isRemoval = [](const FeatureEdit& edit) { return edit.kind == FeatureEdit::Kind::Remove; };
        const FeatureEdits removals = filtered(m_request.edits, isRemoval);
        FeatureEdits others = takeEdits(resize, drillsApart);
        append(others, filtered(m_request.edits, std::not_fn(isRemoval)));

        EditedPart part = uneditedPart(m_candidate.model, m_layout);
        Reasons reasons;
        const bool sized = removals.empty() ? reshapedLikeQuery(part) || resized(part, resize, reasons)
                                            : edit(part, removals) && resized(part, carriedTo(part, resize), reasons);
        const bool made = sized && edit(part, others);
        for (const TargetDimension& target : m_asked.resize.targets)
            list(target, reasons[target.dimension.id]);
        if (made)
            m_adapted.result = std::move(part);
    }

    bool edit(EditedPart& part, const FeatureEdits& edits)
    {
        try {
            for (const FeatureEdit& one : edits)
                part = edited(m_layout, part, one);
            return true;
        } catch (const Error& error) {
            report().refusal = error.message();
            return false;
        }
    }

    /// A query of like topology describes every face, which no set of dimensions does. If the faces cannot go there,
    /// the dimensions are tried after all.
    bool reshapedLikeQuery(EditedPart& part) const
    {
        if (!m_request.kept.empty() || m_asked.borders.empty())
            return false;
        try {
            ResizedSolid solid = ResizableSolid(part.model.shape, part.layout)
                                     .resized({.surfaces = m_asked.surfaces, .borders = m_asked.borders});
            part = successorOf(part, solid.shape, std::move(solid.graph));
            return true;
        } catch (const Error& error) {
            qCDebug(logging::reuse) << "taking the query's surfaces failed:" << error.message();
        } catch (const Standard_Failure& failure) {
            qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
        }
        return false;
    }

    bool resized(EditedPart& part, const ResizeRequest& resize, Reasons& reasons)
    {
        if (m_resizing && !anyOf(resize.targets, std::mem_fn(&TargetDimension::changes)))
            return true;
        const ResizableSolid solid(part.model.shape, part.layout);
        Compromise found = m_resizing ? allOrNothing(solid, resize) : bestCompromise(solid, resize);
        for (const int target : indicesOf(resize.targets))
            reasons.emplace(resize.targets[target].dimension.id, found.reasons[target]);
        report().toFree = found.toFree;
        if (!found.solid)
            return false;
        if (found.solid->tilted)
            report().notes.push_back(AdapterText::tr("Slanted faces take other angles."));
        part = successorOf(part, found.solid->shape, std::move(found.solid->graph));
        return true;
    }

    void list(const TargetDimension& target, const QString& reason)
    {
        if (anyOf(report().changes,
                  [&](const Change& known) { return known.target.dimension.id == target.dimension.id; }))
            return;
        if (contains(m_request.skipped, target.dimension.id))
            report().changes.push_back({target, State::Skipped});
        else if (target.changes())
            report().changes.push_back({target, reason.isEmpty() ? State::Made : State::Unmet, reason});
    }

    void refuseUnlessMet()
    {
        std::vector<Change>& changes = report().changes;
        const auto unmet = std::ranges::find(changes, State::Unmet, &Change::state);
        const bool triedSomething = anyOf(m_asked.resize.targets, std::mem_fn(&TargetDimension::changes));
        const bool madeNothing = std::ranges::find(changes, State::Made, &Change::state) == changes.end();
        if (report().refusal.isEmpty() && triedSomething && unmet != changes.end() && (m_resizing || madeNothing))
            report().refusal = refusalOf(*unmet);
    }

    /// Dimensions need not fix every face of a query. So unless the report already says that the result differs from
    /// the query, each paired face is measured against its partner.
    void compareWithQuery()
    {
        const auto isAmended = [](const Change& change) { return change.state != State::Made; };
        if (!m_request.settings.empty() || !m_request.edits.empty() || anyOf(report().changes, isAmended))
            return;
        const EditedPart& result = *m_adapted.result;
        const auto faceOf = [&](const WantedSurface& wanted) -> const Face& {
            const Indices images = result.imagesOf(m_layout.tree.piecesOfFace[wanted.face]);
            return result.layout.graph.faces[result.layout.facesOf(images).at(0)];
        };
        const auto present = filtered(m_asked.surfaces, [&](const WantedSurface& wanted) {
            return !result.imagesOf(m_layout.tree.piecesOfFace[wanted.face]).empty();
        });
        const Vec3 shift = commonShiftOf(mapped(present, [&](const WantedSurface& wanted) {
            return SurfacePair{wanted.surface, faceOf(wanted).surface};
        }));
        for (const WantedSurface& wanted : present) {
            const int face = wanted.face;
            if (allOf(faceOf(wanted).samples, [&](const Sample& sample) {
                    return std::abs(wanted.surface.heightOf(sample.point - shift)) < tolerance::concentric;
                }))
                continue;
            report().changes.push_back(
                {{{.id = "query.shape", .label = AdapterText::tr("The query's shape")}},
                 State::Unmet,
                 AdapterText::tr("The result departs from it, for example at %1.").arg(nameFace(m_layout, face))});
            return;
        }
    }

    const DimensionedPart& m_candidate;
    const PartLayout& m_layout;
    AdaptationRequest m_request;
    bool m_resizing;
    AdaptedPart m_adapted;
    QueryRequest m_asked;
};

} // namespace

QString refusalOf(const Change& unmet)
{
    const Dimension& dimension = unmet.target.dimension;
    return AdapterText::tr("\"%1\" cannot be %2. %3")
        .arg(dimension.label, formatValue(dimension, unmet.target.value), unmet.reason);
}

DimensionedPart dimensioned(Model model, const QString& document, FeatureTree corrected)
{
    FaceGraph graph = buildFaceGraph(model.shape);
    FeatureTree tree =
        corrected.piecesOfFace.size() == graph.faces.size() ? std::move(corrected) : recogniseFeatures(graph);
    DimensionedPart part{std::move(model), layoutOf(std::move(graph), std::move(tree))};
    const Dimensions sizes = overallSizes(part.layout, exactSizesOf(part.model.shape));
    part.dimensions = sizes;
    if (!document.isEmpty()) {
        part.parametrics = promoteDimensions(parseDocument(ZipArchive(readFile(document))), part.layout);
        for (const PromotedDimension& own : part.parametrics->dimensions)
            if (!own.isImplied)
                part.dimensions.push_back(own.dimension);
    }
    append(part.dimensions, featureDimensions(part.layout, sizes));
    return part;
}

AdaptedPart adapt(const DimensionedPart* query, const DimensionedPart& candidate, const AdaptationRequest& request)
{
    return Adapter(query, candidate, request).run();
}

} // namespace cognate
