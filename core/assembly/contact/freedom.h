#pragma once

#include "core/assembly/joint.h"

#include <span>

namespace cognate {

/// The motions that all the contacts allow: the common null space of their constraints. It is known only if some are
/// surface contacts and none is unsolved.
Freedom freedomOf(std::span<const Contact> contacts);

/// Their kind if they agree in it, or else `Mixed`. One that is unsolved makes the whole so.
ContactKind kindOf(std::span<const Contact> contacts);

} // namespace cognate
