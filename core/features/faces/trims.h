#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Reads touching faces that have no floor or corner to be known by, as the cuts that trim a part: a bevel, a flat, a
/// full round, a channel, or an outline cut or turned from another side. It gives nothing unless a few such cuts
/// explain every face, because any shape at all can be taken apart into enough of them.
Features readAsTrims(const BlendSuppressedGraph& unblended, const Indices& faces, double bodyArea);

} // namespace cognate
