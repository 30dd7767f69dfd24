#pragma once

#include "core/features/blends/blend_suppressed_graph.h"

namespace cognate {

/// Moves the faces and the children of `members` to the first of them. The others are left without faces, and
/// finishTree drops them. `children` is kept up to date.
void mergeFeatures(Features& features, std::vector<Indices>& children, const Indices& members);

/// The size below which nothing on a body is a feature.
double leastSizeOn(const Feature& root);

/// Gives the faces of what has next to no size to the feature that it sits on. Such slivers are left where a designer's
/// cuts did not quite line up, and nobody meant them.
void absorbSlivers(Features& features, const BlendSuppressedGraph& unblended);

/// Gives a hole the turned steps that continue it, such as a rounded throat.
void combineHoleSteps(Features& features, const BlendSuppressedGraph& unblended);

/// Makes one node of round bosses that stand coaxially on each other.
void combineSteppedBosses(Features& features);

} // namespace cognate
