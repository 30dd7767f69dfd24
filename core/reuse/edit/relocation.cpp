#include "core/reuse/edit/relocation.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/edit/boolean_step.h"
#include "core/reuse/edit/removal.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/transplant/fitting.h"
#include "core/reuse/transplant/lifting.h"

#include <QCoreApplication>

#include <map>

namespace cognate {
namespace {

using pieces::FacePlacement;
using pieces::RegionInPlace;

struct RelocationText {
    Q_DECLARE_TR_FUNCTIONS(Editing)
};

/// A boss or a pocket is still itself if its area changes by less than this share, as it may on a curved face.
constexpr double mostAreaChange = 0.17;

bool isShift(const Relocation& relocation)
{
    return !relocation.isCopy && relocation.motion.axes == Placement().axes;
}

Surface movedBy(Surface surface, const Placement& motion)
{
    surface.axis = {motion(surface.axis.origin), motion.turn(surface.axis.direction)};
    return surface;
}

EditedPart shiftedInPlace(const EditedPart& part, const std::vector<Relocation>& relocations)
{
    std::vector<WantedSurface> surfaces;
    Indices loose;
    for (const Relocation& relocation : relocations) {
        // Blends are left to find their places between the faces that move and those that stay.
        const Indices firm =
            filtered(relocation.faces, [&](int face) { return !part.layout.featureAt(face).isBlend(); });
        for (const int face : firm)
            surfaces.push_back({face, movedBy(part.layout.surfaceAt(face), relocation.motion)});
        append(loose, relocation.faces);
        append(loose, blendsAlong(part.layout, firm));
    }
    return tweaked(part, surfaces, loose);
}

/// Moves features by their own solids. It works on a part whose faces are their own origins, so that each face of the
/// result can be traced to the face that it was.
class Replanting {
public:
    Replanting(const EditedPart& part, const std::vector<Relocation>& relocations, std::vector<Indices> removed)
        : m_part(uneditedPart(part.model, part.layout)), m_relocations(relocations), m_removed(std::move(removed))
    {
    }

    /// The result's origins refer to the part that was given.
    EditedPart run()
    {
        const pieces::AnalysedModel source = analysedModelOf(m_part);
        for (const Relocation& relocation : m_relocations) {
            if (!m_lifted.contains(relocation.faces))
                m_lifted.emplace(relocation.faces, lifted(source, relocation.faces));
            if (!relocation.isCopy)
                m_removed.push_back(relocation.faces);
        }
        const EditedPart closed = m_removed.empty() ? m_part : withoutFeatures(m_part, m_removed);
        const pieces::AnalysedModel target = analysedModelOf(closed);
        const auto placements = mapped(
            m_relocations, [&](const Relocation& relocation) { return placementOf(relocation, closed, target); });
        EditedPart planted = afterBooleans(closed, m_part, [&](double overlap) {
            BooleanStep step{.expected = expected()};
            for (const int index : indicesOf(m_relocations)) {
                const RegionInPlace& region = m_lifted.at(m_relocations[index].faces);
                const pieces::Tools tools = fitted(moved(region.piece, region.frame, placements[index].frame), target,
                                                   placements[index], overlap);
                append(step.cutting, tools.cutting);
                append(step.adding, tools.adding);
            }
            return step;
        });
        for (const int index : indicesOf(m_relocations))
            requireIntact(index, planted.layout, planted.origins);
        for (FaceOrigin& origin : planted.origins)
            origin.copy = origin.copy > 0 && m_relocations[origin.copy - 1].isCopy ? origin.copy : 0;
        return planted;
    }

private:
    [[nodiscard]] RegionInPlace lifted(const pieces::AnalysedModel& source, const Indices& faces) const
    {
        try {
            return pieces::regionInPlace(source, sortedUnique(m_part.layout.fileFacesOf(faces)));
        } catch (const Error& error) {
            qCDebug(logging::reuse) << "lifting failed:" << error.message();
            throw Error(RelocationText::tr("Its faces do not enclose a volume that could be placed elsewhere."));
        }
    }

    /// Each face of each feature at its new place. Its copy is the number of its relocation, from 1.
    [[nodiscard]] std::vector<ExpectedFace> expected() const
    {
        std::vector<ExpectedFace> faces;
        for (const int index : indicesOf(m_relocations))
            for (const Relocation& relocation = m_relocations[index]; const int face : relocation.faces)
                faces.push_back({movedBy(m_part.layout.surfaceAt(face), relocation.motion),
                                 relocation.motion(m_part.layout.graph.faces[face].centroid),
                                 {m_part.layout.tree.piecesOfFace[face].front(), index + 1}});
        return faces;
    }

    [[nodiscard]] FacePlacement placementOf(const Relocation& relocation, const EditedPart& closed,
                                            const pieces::AnalysedModel& target) const
    {
        const RegionInPlace& region = m_lifted.at(relocation.faces);
        const Placement& motion = relocation.motion;
        const pieces::PlacementFrame frame{motion(region.frame.origin), motion.turn(region.frame.x),
                                           motion.turn(region.frame.up)};
        const PartLayout& layout = m_part.layout;
        Indices hosts = closed.imagesOf(layout.faceGroups[layout.groupOfFileFace[region.host]].fileFaces);
        // What goes through the part may also come to lie on a higher or a lower face, beyond a step.
        if (layout.featureAt(relocation.faces.front()).through)
            append(hosts, filtered(indicesOf(closed.origins), [&](int face) {
                       const Surface& surface = surfaceOf(closed.layout.graph, face);
                       return surface.isPlane() && sameDirection(surface.axis.direction, frame.up);
                   }));
        for (const int face : hosts) {
            const pieces::TargetFace host(target, face);
            const Axis line{frame.origin, frame.up};
            if (const std::optional<double> reach = host.reach(line); reach && host.surrounds(line.at(*reach)))
                return {host, frame};
        }
        try {
            return {pieces::placementAt(target, {.point = frame.origin}).targetFace, frame};
        } catch (const Error&) {
            throw Error(RelocationText::tr("It would leave the face that it is on."));
        }
    }

    /// A feature must have all its faces, and may meet only what it met before, blends, and faces across its ends.
    void requireIntact(int index, const PartLayout& result, const std::vector<FaceOrigin>& origins) const
    {
        const Relocation& relocation = m_relocations[index];
        const PartLayout& before = m_part.layout;
        const auto formerOf = [&](int piece) { return before.graph.fileFaces[origins[piece].fileFace].merged; };
        const Indices own = filtered(indicesOf(origins), [&](int piece) { return origins[piece].copy == index + 1; });
        Indices metBefore;
        for (const int face : relocation.faces)
            append(metBefore,
                   mapped(before.neighbours[face], [&](int next) { return before.graph.faces[next].surfaceGroup; }));
        for (const int face : result.facesOf(own))
            for (const int next : result.neighbours[face]) {
                const int piece = result.tree.piecesOfFace[next].front();
                const Surface& surface = result.surfaceAt(next);
                const bool isAcross =
                    surface.isPlane() && parallel(surface.axis.direction, relocation.motion.turn(relocation.axis));
                const bool isKnown = origins[piece].copy == 0 && !contains(relocation.faces, formerOf(piece)) &&
                                     contains(metBefore, before.graph.faces[formerOf(piece)].surfaceGroup);
                if (contains(own, piece) || isKnown || isAcross || before.featureAt(formerOf(piece)).isBlend())
                    continue;
                if (before.featureAt(formerOf(piece)).type == FeatureType::Primary)
                    throw Error(RelocationText::tr("It would break out of %1.").arg(nameFace(before, formerOf(piece))));
                throw Error(before.featureAt(formerOf(piece)).form == Form::Array &&
                                    before.ownerOf(formerOf(piece)) ==
                                        before.ownerOf(formerOf(result.tree.piecesOfFace[face].front()))
                                ? RelocationText::tr("Two of them would run into each other.")
                                : RelocationText::tr("It would run into %1.").arg(nameFace(before, formerOf(piece))));
            }
        const Indices present = mapped(own, formerOf);
        // Only what goes through the part may come out at another length.
        const auto isBounded = [&](int face) { return !before.featureAt(face).through; };
        const double area =
            sumOf(own, [&](int piece) { return isBounded(formerOf(piece)) ? result.graph.fileFaces[piece].area : 0; });
        const double areaBefore = before.graph.area(filtered(relocation.faces, isBounded));
        if (!allOf(relocation.faces, [&](int face) { return contains(present, face); }) ||
            std::abs(area - areaBefore) > mostAreaChange * areaBefore)
            throw Error(RelocationText::tr("It would no longer sit on the part as it does now."));
    }

    EditedPart m_part;
    const std::vector<Relocation>& m_relocations;
    std::vector<Indices> m_removed;
    std::map<Indices, RegionInPlace> m_lifted;
};

} // namespace

Indices rigidGroupOf(const PartLayout& part, const Member& member)
{
    Indices faces = withDependents(part, member);
    Indices near;
    for (const int face : faces) {
        near.push_back(part.memberOfFace[face]);
        append(near, mapped(part.neighbours[face], [&](int next) { return part.memberOfFace[next]; }));
    }
    for (const int index : sortedUnique(near)) {
        const Member& hole = part.members[index];
        const Indices traps =
            part.tree.features[hole.feature].type == FeatureType::Hole ? nutTrapsAt(part, hole) : Indices();
        if (traps.empty() || !(contains(faces, hole.faces.front()) || contains(faces, traps.front())))
            continue;
        append(faces, withDependents(part, hole));
        for (const Member& trap : membersHolding(part, traps))
            append(faces, withDependents(part, trap));
    }
    return sortedUnique(faces);
}

EditedPart relocated(const EditedPart& part, const std::vector<Relocation>& relocations,
                     const std::vector<Indices>& removed)
{
    if (relocations.empty())
        return removed.empty() ? part : withoutFeatures(part, removed);
    if (removed.empty() && allOf(relocations, isShift))
        try {
            return shiftedInPlace(part, relocations);
        } catch (const Error& error) {
            qCDebug(logging::reuse) << "shifting in place failed:" << error.message();
        }
    return successorOf(part, Replanting(part, relocations, removed).run());
}

} // namespace cognate
