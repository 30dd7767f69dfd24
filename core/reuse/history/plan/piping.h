#pragma once

#include "core/reuse/history/step.h"
#include "core/reuse/history/target.h"

namespace cognate::history {

/// Puts one pipe in the place of the straight and bent pieces of a round bar or tube, if that is the part's primary
/// shape and its path lies in a plane.
std::optional<Steps> withPipe(const Steps& steps, const Target& target, const PartLayout& part);

} // namespace cognate::history
