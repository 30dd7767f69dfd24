#pragma once

#include "core/assembly/assembly.h"
#include "core/model/model.h"
#include "resources/samples/mechanisms.h"

namespace cognate::tests {

using namespace samples;

Model assemblyModel(const Shapes& parts);
/// Its components are in the order of the parts.
Assembly analysed(const Shapes& parts);

/// Writes an assembly in which each compound is a sub-assembly, and gives the path back.
QString putAssembly(const QString& path, const Shapes& parts);

} // namespace cognate::tests
