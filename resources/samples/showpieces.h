#pragma once

#include "core/model/model.h"

/// Samples of what is not a plain part.
namespace cognate::samples {

/// Two spindles, two couplings and a planetary set.
std::vector<Model> sampleAssemblies();

/// A lid whose top is a freeform face with a thumb rest.
Model sculptedLid();

/// A parametric FreeCAD document of a bored block.
QByteArray spacerDocument();

} // namespace cognate::samples
