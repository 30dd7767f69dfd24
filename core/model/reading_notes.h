#pragma once

#include "core/model/model_info.h"

#include <QStringList>

namespace cognate {

/// What a user should know of a file that was read: what is missing from it, and what cannot be done with it.
QStringList notesOn(const ModelInfo& info);

} // namespace cognate
