#include "core/reuse/adapt/findings.h"

#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/adapt/solid/resizable_solid.h"
#include "core/reuse/edit/editing.h"
#include "core/reuse/intent/array_shape.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/review/feature_changes.h"
#include "core/reuse/review/warnings.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct FindingText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

std::optional<double> arrayValueOn(const PartLayout& part, const Dimension& dimension)
{
    const ArrayShape shape = arrayShapeOf(part, dimension.feature);
    if (dimension.role == DimensionRole::Count)
        return sizeOf(shape.members);
    if (dimension.role == DimensionRole::Circle && shape.kind == ArrayShape::Kind::Circle)
        return shape.diameter;
    for (const ArrayShape::Run& run : shape.runs)
        if (dimension.role != DimensionRole::Circle && parallel(run.direction, dimension.direction) && run.pitch() > 0)
            return run.pitch();
    return {};
}

/// The faces of the graph that the changes which were made are about.
Indices facesOfChanges(const PartLayout& part, const std::vector<Change>& changes)
{
    Indices faces;
    for (const auto& [target, state, reason] : changes) {
        if (state != Change::State::Made)
            continue;
        const Dimension& dimension = target.dimension;
        if (dimension.feature == noFeature)
            append(faces, part.facesOf(dimension.fileFaces()));
        else
            append(faces, part.tree.features[dimension.feature].faces);
        for (const int face : dimension.role == DimensionRole::Thickness ? indicesOf(part.graph.faces) : Indices())
            if (contains(std::array{Style::Bend, Style::Flange, Style::Hem}, part.featureAt(face).style))
                faces.push_back(face);
    }
    return faces;
}

/// Lists each removal and each move as a change of its own, since no dimension need show them.
void addEdits(std::vector<Change>& changes, const PartLayout& part, const EditedPart& result,
              const std::vector<MemberDifference>& differences, const FeatureEdits& edits)
{
    for (const FeatureEdit& edit : edits) {
        const int first = edit.fileFaces.front();
        const int feature = part.ownerOf(part.graph.fileFaces[first].merged);
        const QString name = featureName(part.tree.features[feature]);
        Dimension dimension{.from = {DimensionEnd::Kind::Face, edit.fileFaces, part.graph.fileFaces[first].centroid},
                            .feature = feature};
        double value = 0;
        if (edit.kind == FeatureEdit::Kind::Move) {
            value = norm(differences[part.memberOfFace[part.graph.fileFaces[first].merged]].shift);
            value = edit.fromSides.empty() ? norm(edit.by) : value;
            dimension.id = QString("move.%1").arg(first + 1);
            dimension.label = FindingText::tr("Move of %1").arg(name);
            dimension.role = DimensionRole::Position;
        } else if (edit.kind == FeatureEdit::Kind::Remove || edit.count > 0) {
            dimension.id = QString("count.%1").arg(first + 1);
            dimension.label = FindingText::tr("Count of %1").arg(name);
            dimension.type = DimensionType::Count;
            dimension.role = DimensionRole::Count;
            const bool isLoneBore = part.tree.features[feature].parent == noFeature;
            dimension.value = sizeOf(part.membersOf(feature));
            value = isLoneBore ? 0 : sizeOf(result.layout.membersOf(feature));
        } else {
            continue;
        }
        const auto isSame = [&](const Change& change) {
            const Dimension& other = change.target.dimension;
            return other.role == DimensionRole::Count && dimension.role == other.role && other.feature == feature;
        };
        if (!anyOf(changes, isSame))
            changes.push_back({{dimension, value}});
    }
}

void addFollowers(std::vector<Change>& changes, const DimensionedPart& candidate, const EditedPart& result,
                  const AdaptationRequest& request)
{
    const PartLayout& part = candidate.layout;
    Indices edited;
    for (const FeatureEdit& edit : request.edits)
        if (edit.kind == FeatureEdit::Kind::Hole || edit.kind == FeatureEdit::Kind::Repeat)
            append(edited, mapped(facesAskedFor(part, edit), [&](int face) { return part.ownerOf(face); }));
    const Vec3 sizes = request.query.isEmpty() ? exactSizesOf(result.model.shape) : Vec3{};
    for (const Dimension& one : candidate.dimensions) {
        const auto isListed = [&](const Change& change) {
            const Dimension& other = change.target.dimension;
            return other.id == one.id || (one.isOfArray() && other.role == one.role && other.feature == one.feature) ||
                   (other.type == DimensionType::Radius && other.type == one.type &&
                    contains(other.from.fileFaces, one.from.fileFaces.front()));
        };
        // Adapting to a query changes nearly every distance, and the list of features tells of those.
        const bool isTelling = request.query.isEmpty() || one.type == DimensionType::Radius || one.isOfArray();
        if (one.source != DimensionSource::Inferred || !isTelling || anyOf(changes, isListed))
            continue;
        const std::optional<double> now = one.isOverallSize() ? dot(sizes, one.direction) : valueOn(result, one);
        const bool asked = contains(edited, one.feature) && one.role != DimensionRole::Position;
        if (now && !sameLength(*now, one.value))
            changes.push_back({{one, std::abs(*now)}, asked ? Change::State::Made : Change::State::Follows});
    }
}

/// A through hole still goes through, so it may become longer or shorter.
QString breachOfLock(const PartLayout& part, const std::vector<MemberDifference>& differences, const Indices& locked)
{
    for (const int face : part.facesOf(locked)) {
        const Feature& feature = part.featureAt(face);
        const MemberDifference& own = differences[part.memberOfFace[face]];
        const bool grewOnly = isPassage(feature) && !own.resized[1] && !own.resized[2] && own.radii.empty() &&
                              norm(across(own.shift, own.axes[0])) < tolerance::concentric;
        if (feature.parent != noFeature && (own.removed || !own.met.empty() || (own.differs() && !grewOnly)))
            return FindingText::tr("%1 is locked, and would have to change.").arg(nameFace(part, face));
    }
    return {};
}

} // namespace

std::optional<Dimension> carriedTo(const EditedPart& part, Dimension dimension)
{
    for (DimensionEnd* end : {&dimension.from, &dimension.to}) {
        Indices images;
        for (const int face : end->fileFaces) {
            const Indices own = part.imagesOf({face});
            if (own.empty() && end->kind == DimensionEnd::Kind::Edge)
                return {};
            append(images, end->kind == DimensionEnd::Kind::Edge ? Indices{own.front()} : own);
        }
        if (images.empty() && !end->fileFaces.empty())
            return {};
        end->fileFaces = std::move(images);
    }
    return dimension;
}

std::optional<double> valueOn(const EditedPart& result, const Dimension& dimension)
{
    if (dimension.isOverallSize())
        return dot(exactSizesOf(result.model.shape), dimension.direction);
    if (dimension.isOfArray())
        return arrayValueOn(result.layout, dimension);
    const std::optional<Dimension> carried = carriedTo(result, dimension);
    return carried ? std::optional(measure(*carried, result.layout.graph)) : std::nullopt;
}

void addFindings(Adaptation& report, const DimensionedPart& candidate, const EditedPart& result,
                 const AdaptationRequest& request)
{
    const PartLayout& part = candidate.layout;
    Indices asked = facesOfChanges(part, report.changes);
    for (const FeatureEdit& edit : request.edits)
        append(asked, facesAskedFor(part, edit));
    const EditedPart original = uneditedPart(candidate.model, part);
    const std::vector<MemberDifference> differences = differencesOf(original, result);
    report.features = featureChangesOf(original, result, differences, sortedUnique(asked));
    report.warnings = warningsOf(original, result, differences, report.holeGroups);
    report.origins = mapped(result.origins, &FaceOrigin::fileFace);
    report.refusal = breachOfLock(part, differences, request.lockedFaces);
    addEdits(report.changes, part, result, differences, request.edits);
    if (!report.parametric)
        addFollowers(report.changes, candidate, result, request);
}

} // namespace cognate
