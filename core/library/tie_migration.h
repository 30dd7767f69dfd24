#pragma once

#include "core/library/database.h"

namespace cognate {

/// The step to format 5 that ties each described pattern to its instances. It must run before the files are read again,
/// because only the old trees still have the keys that the notes hang on.
///
/// A corrected tree was never stored, and can be rebuilt only in outline. So a corrected region stands in for a key
/// that no region has, if that is the only key that it fits. Notes whose key fits nothing stay as they are.
void tieNotesToReleasedTrees(const Database& database);

} // namespace cognate
