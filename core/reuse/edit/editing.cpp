#include "core/reuse/edit/editing.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/base/units.h"
#include "core/reuse/adapt/compromise.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/edit/array_editing.h"
#include "core/reuse/edit/hole_editing.h"
#include "core/reuse/edit/hole_shape.h"
#include "core/reuse/edit/relocation.h"
#include "core/reuse/edit/removal.h"
#include "core/reuse/intent/array_shape.h"
#include "core/reuse/intent/edge_distances.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

#include <Standard_Failure.hxx>

namespace cognate {
namespace {

struct EditingText {
    Q_DECLARE_TR_FUNCTIONS(Editing)
};

using Kind = FeatureEdit::Kind;

/// More members than this can only be a mistake, and would take minutes to cut.
constexpr int mostMembers = 2000;
/// The range that works is found to a 64th of the change.
constexpr int rangeHalvings = 6;

class Editor {
public:
    Editor(const PartLayout& original, const EditedPart& part, const FeatureEdit& edit)
        : m_original(original), m_part(part), m_edit(edit), m_faces(part.layout.facesOf(part.imagesOf(edit.fileFaces)))
    {
        if (!edit.fromSides.empty() && !m_faces.empty())
            m_edit.by = moveToSides();
    }

    [[nodiscard]] EditedPart run() const
    {
        const QString name = nameFace(m_original, m_original.facesOf(m_edit.fileFaces).front());
        if (m_faces.empty())
            throw Error(EditingText::tr("%1 is no longer there, because of another edit.").arg(name));
        const bool isBody = anyOf(membersHolding(m_part.layout, m_faces), [&](const Member& member) {
            return m_part.layout.tree.features[member.feature].parent == noFeature &&
                   !isBore(m_part.layout, member.faces.front()) &&
                   member.faces == m_part.layout.members[m_part.layout.memberOfFace[member.faces.front()]].faces;
        });
        if (isBody)
            throw Error(
                EditingText::tr("That face, %1, belongs to the primary shape. Choose a face of a hole, a boss or "
                                "another feature, or resize the part.")
                    .arg(name));
        std::optional<EditedPart> result;
        const QString cause = attempt(m_edit, result);
        if (result)
            return std::move(*result);
        if (!invalidityOf(m_part.model.shape).isEmpty())
            throw Error(EditingText::tr("The part is not a valid solid to begin with. Repair it in its CAD system."));
        throw Error((heading(name) + ' ' + cause + ' ' + range()).trimmed());
    }

private:
    [[nodiscard]] Vec3 moveToSides() const
    {
        const PartLayout& layout = m_part.layout;
        const Member member = membersHolding(layout, m_faces).front();
        const int host = hostOf(layout, member).value_or(m_faces.front());
        return moveToDistances(
            axisOf(layout, member).origin, mapped(m_edit.fromSides, [&](const pieces::SideDistance& wanted) {
                requireFaces({wanted.side}, m_original);
                const Indices side = layout.facesOf(m_part.imagesOf({wanted.side}));
                return EdgeDistanceTarget{edgeBetween(layout.graph, host, side.empty() ? host : side.front()),
                                          wanted.distance};
            }));
    }

    /// Returns the cause of a failure.
    QString attempt(const FeatureEdit& edit, std::optional<EditedPart>& result) const
    {
        try {
            result = made(edit);
            return {};
        } catch (const Error& error) {
            return error.message();
        } catch (const Standard_Failure& failure) {
            qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
            return EditingText::tr("The faces could not be joined into a solid.");
        }
    }

    [[nodiscard]] EditedPart made(const FeatureEdit& edit) const
    {
        const PartLayout& layout = m_part.layout;
        const std::vector<Member> members = membersHolding(layout, m_faces);
        switch (edit.kind) {
        case Kind::Remove:
            return withoutFeatures(m_part, outermost(mapped(members, [&](const Member& member) {
                                       return withDependents(layout, member);
                                   })));
        case Kind::Move: {
            if (anyOf(members, [&](const Member& member) { return layout.tree.features[member.feature].isBlend(); }))
                throw Error(EditingText::tr("A fillet or a chamfer stays on its edge."));
            const auto groups =
                outermost(mapped(members, [&](const Member& member) { return rigidGroupOf(layout, member); }));
            return relocated(m_part, mapped(groups, [&](const Indices& faces) {
                                 const Member own = *std::ranges::find_if(members, [&](const Member& member) {
                                     return contains(faces, member.faces.front());
                                 });
                                 return Relocation{faces, axisOf(layout, own).direction, {.shift = edit.by}};
                             }));
        }
        case Kind::Repeat:
            if (edit.count > mostMembers)
                throw Error(EditingText::tr("An array can have at most %1 members.").arg(mostMembers));
            return repeated(m_part, m_faces.front(), edit);
        case Kind::Hole: break;
        }
        if (edit.holeKind != HoleKind::Unchanged)
            return ofAnotherKind(m_part, m_faces, edit);
        return edit.screw.isEmpty() ? withDiameter(m_part, withCopies(), edit.diameter)
                                    : forScrew(m_part, m_faces, requiredScrew(edit.screw));
    }

    /// The picked faces, and those of the members that earlier edits have copied from them.
    [[nodiscard]] Indices withCopies() const
    {
        return m_part.layout.facesOf(filtered(indicesOf(m_part.origins), [&](int face) {
            return contains(m_edit.fileFaces, m_part.origins[face].fileFace) && !m_part.origins[face].isNew;
        }));
    }

    /// Leaves out each group of faces that another contains, as a boss does the hole in it.
    static std::vector<Indices> outermost(std::vector<Indices> groups)
    {
        groups = sortedUnique(std::move(groups));
        return filtered(groups, [&](const Indices& faces) {
            return !anyOf(groups,
                          [&](const Indices& other) { return other != faces && std::ranges::includes(other, faces); });
        });
    }

    [[nodiscard]] QString heading(const QString& name) const
    {
        switch (m_edit.kind) {
        case Kind::Remove: return EditingText::tr("%1 cannot be removed.").arg(name);
        case Kind::Move: return EditingText::tr("%1 cannot be moved by %2.").arg(name, lengthText(norm(m_edit.by)));
        case Kind::Repeat: return EditingText::tr("%1 cannot be laid out like that.").arg(name);
        case Kind::Hole: break;
        }
        if (m_edit.holeKind != HoleKind::Unchanged)
            return EditingText::tr("%1 cannot become that kind of hole.").arg(name);
        return EditingText::tr("%1 cannot become %2.")
            .arg(name, m_edit.screw.isEmpty() ? "Ø" + formatLength(m_edit.diameter) : m_edit.screw);
    }

    /// Bisects between a value that works and one that does not. `set` puts a value into the edit, and returns it as it
    /// was rounded.
    [[nodiscard]] std::optional<double> limitBetween(double good, double bad,
                                                     const std::function<double(FeatureEdit&, double)>& set) const
    {

        const QDeadlineTimer patience(longestRangeSearch);
        std::optional<double> limit;
        for (int halving = 0; halving < rangeHalvings && !patience.hasExpired(); ++halving) {
            FeatureEdit trial = m_edit;
            const double value = set(trial, (good + bad) / 2);
            if (sameLength(value, good) || sameLength(value, bad))
                break;
            std::optional<EditedPart> result;
            attempt(trial, result);
            (result ? good : bad) = value;
            limit = result ? value : limit;
        }
        return limit;
    }

    [[nodiscard]] QString rangeOf(double now, double asked, double FeatureEdit::*size) const
    {
        const auto limit =
            limitBetween(now, asked, [&](FeatureEdit& edit, double value) { return edit.*size = rounded(value); });
        return limit ? worksTo(asked > now, formatLength(*limit)) : QString();
    }

    static double rounded(double length) { return std::round(length * 100) / 100; }

    static QString worksTo(bool upward, const QString& limit)
    {
        return (upward ? EditingText::tr("It works up to %1.") : EditingText::tr("It works down to %1.")).arg(limit);
    }

    [[nodiscard]] QString range() const
    {
        if (m_edit.kind == Kind::Move) {
            const auto limit = limitBetween(0, norm(m_edit.by), [&](FeatureEdit& edit, double length) {
                edit.by = unit(m_edit.by) * rounded(length);
                return rounded(length);
            });
            return limit ? worksTo(true, lengthText(*limit)) : QString();
        }
        if (m_edit.kind == Kind::Repeat)
            return arrayRange();
        if (m_edit.kind != Kind::Hole || m_edit.holeKind != HoleKind::Unchanged)
            return {};
        return m_edit.screw.isEmpty() ? rangeOf(2 * m_part.layout.surfaceAt(m_faces.front()).radius, m_edit.diameter,
                                                &FeatureEdit::diameter)
                                      : screwRange();
    }

    [[nodiscard]] QString arrayRange() const
    {
        const ArrayShape shape = arrayShapeOf(m_part.layout, m_part.layout.ownerOf(m_faces.front()));
        const int count = sizeOf(shape.members);
        if (m_edit.count > count) {
            const int rows = shape.kind == ArrayShape::Kind::Grid ? sizeOf(shape.runs[1].stations) : 1;
            const auto limit =
                limitBetween(count, std::min(m_edit.count, mostMembers), [&](FeatureEdit& edit, double value) {
                    return edit.count = static_cast<int>(value) / rows * rows;
                });
            return limit ? worksTo(true, formatNumber(*limit)) : QString();
        }
        if (m_edit.circle > 0 && shape.kind == ArrayShape::Kind::Circle)
            return rangeOf(shape.diameter, m_edit.circle, &FeatureEdit::circle);
        if (m_edit.pitch > 0 && !shape.runs.empty())
            return rangeOf(shape.runs[0].pitch(), m_edit.pitch, &FeatureEdit::pitch);
        if (m_edit.pitchAcross > 0 && shape.runs.size() > 1)
            return rangeOf(shape.runs[1].pitch(), m_edit.pitchAcross, &FeatureEdit::pitchAcross);
        return {};
    }

    [[nodiscard]] QString screwRange() const
    {
        const std::vector<HoleShape> holes = holesAt(m_part.layout, m_faces);
        const std::optional<Screw> asked = screwNamed(m_edit.screw);
        if (holes.empty() || !holes.front().screw || !asked)
            return {};
        const std::vector<Screw> between = filtered(allScrews(), [&](const Screw& screw) {
            return (screw.size[0] == 'M') == (asked->size[0] == 'M') &&
                   screw.diameter > holes.front().screw->diameter && screw.diameter < asked->diameter;
        });
        const auto limit = limitBetween(-1, sizeOf(between), [&](FeatureEdit& edit, double value) {
            const int index = static_cast<int>(std::floor(value));
            edit.screw = index >= 0 ? between[index].size : "";
            return index;
        });
        return limit ? worksTo(true, between[static_cast<int>(*limit)].size) : QString();
    }

    const PartLayout& m_original;
    const EditedPart& m_part;
    FeatureEdit m_edit;
    Indices m_faces; ///< The picked faces, in the graph of the part as it now is.
};

} // namespace

EditedPart edited(const PartLayout& original, const EditedPart& part, const FeatureEdit& edit)
{
    COGNATE_REQUIRE(!edit.fileFaces.empty());
    requireFaces(edit.fileFaces, original);
    return Editor(original, part, edit).run();
}

Indices facesAskedFor(const PartLayout& original, const FeatureEdit& edit)
{
    requireFaces(edit.fileFaces, original);
    const Indices picked = original.facesOf(edit.fileFaces);
    Indices faces = picked;
    if (edit.kind == Kind::Hole) {
        for (const HoleShape& hole : edit.diameter > 0 ? std::vector<HoleShape>() : holesAt(original, picked))
            append(faces, hole.faces());
        append(faces, blendsAlong(original, faces));
        return sortedUnique(faces);
    }
    std::vector<Member> members = membersHolding(original, picked);
    if (edit.kind == Kind::Repeat)
        members =
            mapped(original.membersOf(members.front().feature), [&](int member) { return original.members[member]; });
    for (const Member& member : members)
        append(faces, edit.kind == Kind::Remove ? withDependents(original, member) : rigidGroupOf(original, member));
    return sortedUnique(faces);
}

} // namespace cognate
