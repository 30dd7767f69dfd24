#pragma once

#include "core/assembly/assembly.h"

#include <QJsonObject>

namespace cognate {

/// Writes an assembly's structure, parts, joints and patterns. Ids count from 1. The 544 spherical harmonics of each
/// part are left out unless asked for.
QJsonObject assemblyJson(const Assembly& assembly, bool withHarmonics);

} // namespace cognate
