#pragma once

#include "core/base/error.h"
#include "core/reuse/adapt/constraints/constraint_solver.h"
#include "core/reuse/adapt/constraints/constraints.h"

namespace cognate {

/// A refusal because hard constraints contradict each other.
struct Conflict : Error {
    Conflict(const QString& message, ConstraintKind itsKind, std::vector<QString> ids = {})
        : Error(message), kind(itsKind), toFree(std::move(ids))
    {
    }

    ConstraintKind kind;
    std::vector<QString> toFree; ///< The ids of the sizes, radii or interfaces that stand in the way.
};

/// Explains an inconsistent solution by the violated hard constraint that the user can best act on.
Conflict conflictIn(const ConstraintSystem& system, const Solution& solution, const ResizeRequest& request);

/// Says that overall sizes which were to stay would have to change.
Conflict sizeConflict(const Dimensions& sizes, bool outlineIsRegular);

/// Says that a change would break some interfaces.
Conflict interfaceConflict(const HoleGroups& groups);

} // namespace cognate
