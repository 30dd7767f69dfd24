#pragma once

#include "core/reuse/transplant/fitting.h"

namespace cognate::pieces {

/// What a designer should know before applying: where a placed piece overhangs its face, covers or cuts a feature, or
/// breaks out of the part. `touched` are the target's file faces that it has changed.
std::vector<QString> collisionsOf(const Piece& piece, const Tools& tools, const AnalysedModel& target,
                                  const FacePlacement& placement, const Indices& touched);

} // namespace cognate::pieces
