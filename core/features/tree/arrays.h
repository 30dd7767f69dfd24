#pragma once

#include "core/features/feature.h"
#include "core/model/face_graph.h"

namespace cognate {

/// Makes one node of the equal children of a parent that lie in a line, grid, circle or mirror. Members are equal with
/// all that is under them, and their children become arrays in turn.
void formArrays(Features& features, const FaceGraph& graph);

/// Whether two features are the same but for their place, leaving their children aside.
bool areEqualFeatures(const Feature& a, const Feature& b, const FaceGraph& graph);

/// A bolt circle is at most this many times as wide as the bore or boss that it belongs to.
constexpr double widestBoltCircle = 6.3;

} // namespace cognate
