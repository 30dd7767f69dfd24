#pragma once

#include "core/model/face_graph.h"

#include <QByteArray>

namespace cognate {

/// Equal for models whose faces are the same in number, order and size, in any pose. It finds the user's own data, so
/// it must never change.
QByteArray fingerprintOf(const FaceGraph& graph);

} // namespace cognate
