#pragma once

#include "core/model/model_info.h"

namespace cognate::ui {

QString modelKindName(ModelKind kind);

} // namespace cognate::ui
