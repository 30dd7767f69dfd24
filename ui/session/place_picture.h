#pragma once

#include "core/assembly/assembly.h"
#include "ui/session/model_place.h"

#include <QImage>

namespace cognate::ui {

/// Slow. One component is shown alone, and several show through the faded rest of their assembly.
QImage pictureOfPlace(const Mesh& mesh, const Assembly& assembly, const ModelPlace& place, const Vec3& up, QSize size,
                      double pixelRatio);

} // namespace cognate::ui
