#pragma once

#include "core/model/face_graph.h"

#include <QByteArray>

namespace cognate {

/// Equal for models whose faces are the same in number, order and size, in any pose. It finds the user's own data, so
/// it must never change.
QByteArray fingerprintOf(const FaceGraph& graph);

/// Tells whether a graph would have another fingerprint had one of its lengths, which lies on the edge of a step, been
/// rounded the other way.
bool isWithinRoundingOf(const FaceGraph& graph, const QByteArray& fingerprint);

} // namespace cognate
