#pragma once

#include "core/assembly/joint.h"

#include <span>

namespace cognate {

/// Works out the degrees of freedom that some contacts leave. There must be at least one contact.
///
/// Each contact puts linear constraints on the twist (the angular and linear velocity) of one part relative to the
/// other, and the free motions are the common null space of those constraints. It is found from the eigenvalues of
/// their normal matrix, first for pure translations and then for rotations. Contacts count as two-sided, so lifting off
/// is not a freedom. The analysis is of first order, and a helical motion counts as a rotation. The result is unknown
/// unless some contact is a surface contact and none is unsolved.
Freedom freedomOf(std::span<const Contact> contacts);

/// The kind that all the contacts have, or `Mixed` if they differ, or `Unsolved` if any is. There must be at least one.
ContactKind kindOf(std::span<const Contact> contacts);

} // namespace cognate
