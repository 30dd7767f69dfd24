#pragma once

#include "core/patterns/region_tree.h"

#include <QString>

namespace cognate {

/// A region in words, without counts or sizes: "Round boss with counterbored hole".
QString regionTitle(const RegionTree& tree);

} // namespace cognate
