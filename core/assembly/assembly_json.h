#pragma once

#include "core/assembly/assembly.h"

#include <QJsonObject>

namespace cognate {

/// The four layers of the model. Ids count from 1. The 544 harmonics of each part are left out unless asked for.
QJsonObject assemblyJson(const Assembly& assembly, bool withHarmonics);

} // namespace cognate
