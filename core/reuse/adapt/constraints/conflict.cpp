#include "core/reuse/adapt/constraints/conflict.h"

#include "core/base/language.h"
#include "core/base/logging.h"
#include "core/reuse/adapt/naming.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct ConflictText {
    Q_DECLARE_TR_FUNCTIONS(Resizing)
};

/// A hard constraint is part of a conflict if its violation is at least this share of the worst. Chosen by trial.
constexpr double conflictShare = 0.02;

/// The violated hard constraints, those that the user should hear of first.
std::vector<Constraint> conflictingIn(const ConstraintSystem& system, const Solution& solution)
{
    const auto violationOf = [&](int constraint) {
        return system.constraints[constraint].weight == weight::hard ? std::abs(solution.residuals[constraint]) : 0;
    };
    const Indices all = indicesOf(system.constraints);
    const double worst = violationOf(maxBy(all, violationOf));
    Indices conflicting =
        filtered(all, [&](int constraint) { return violationOf(constraint) > conflictShare * worst; });
    sortBy(conflicting,
           [&](int constraint) { return std::pair(system.constraints[constraint].kind, -violationOf(constraint)); });
    for (const int index : conflicting) {
        const Constraint& own = system.constraints[index];
        qCDebug(logging::reuse) << "in conflict: a constraint of kind" << static_cast<int>(own.kind) << "on graph faces"
                                << own.faces[0] << own.faces[1] << "for target" << own.target << "is off by"
                                << solution.residuals[index];
    }
    return mapped(conflicting, [&](int constraint) { return system.constraints[constraint]; });
}

} // namespace

Conflict conflictIn(const ConstraintSystem& system, const Solution& solution, const ResizeRequest& request)
{
    using enum ConstraintKind;
    const std::vector<Constraint> conflicting = conflictingIn(system, solution);
    const auto targetsOf = [&](ConstraintKind kind) {
        return sortedUnique(mapped(filtered(conflicting, [&](const Constraint& one) { return one.kind == kind; }),
                                   &Constraint::target));
    };
    if (const Indices sizes = targetsOf(Size); !sizes.empty())
        return sizeConflict(mapped(sizes, [&](int size) { return request.heldSizes[size]; }),
                            !targetsOf(Regularity).empty());
    if (targetsOf(Lock).empty() && !targetsOf(Interface).empty())
        return interfaceConflict(mapped(targetsOf(Interface), [&](int group) { return request.holeGroups[group]; }));

    const auto named = std::ranges::find_if(conflicting, [](const Constraint& one) { return one.faces[0] >= 0; });
    if (named == conflicting.end())
        return {ConflictText::tr("The values contradict each other."), Target};
    const PartLayout& part = system.part;
    const QString feature = nameFace(part, named->faces[0]);
    switch (named->kind) {
    case Lock: return {ConflictText::tr("%1 is locked, and would have to change.").arg(feature), Lock};
    case Regularity:
        return {ConflictText::tr("The regular outline at %1 would be distorted.").arg(feature), Regularity};
    case Sheet: return {ConflictText::tr("The sheet would no longer have one thickness."), Sheet};
    case Radius: {
        const QString id = QString("radius.%1").arg(part.tree.piecesOfFace[named->faces[0]].front() + 1);
        return {
            ConflictText::tr("The radius at %1 (%2) would have to change as well. Free or set it.").arg(feature, id),
            Radius,
            {id}};
    }
    default:
        return {ConflictText::tr("It would turn or bend %1, or contradicts another value.")
                    .arg(nameFaces(part, {named->faces[0], named->faces[1]})),
                named->kind};
    }
}

Conflict sizeConflict(const Dimensions& sizes, bool outlineIsRegular)
{
    const std::vector<QString> ids = mapped(sizes, &Dimension::id);
    return {(outlineIsRegular
                 ? ConflictText::tr("The outline is regular, so another overall size (%1) would have to "
                                    "change as well. Free or set it.")
                 : ConflictText::tr("Another overall size (%1) would have to change as well. Free or set it."))
                .arg(listOfAll({ids.begin(), ids.end()})),
            ConstraintKind::Size, ids};
}

Conflict interfaceConflict(const HoleGroups& groups)
{
    QStringList names;
    for (const HoleGroup& group : groups)
        names << ConflictText::tr("\"%1\" (%2)").arg(group.title, group.id);
    return {ConflictText::tr("It would break the interface %1. Free it, if nothing has to fit there.")
                .arg(listOfAll(names)),
            ConstraintKind::Interface, mapped(groups, &HoleGroup::id)};
}

} // namespace cognate
