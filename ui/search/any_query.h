#pragma once

#include "core/library/assemblies/assembly_query.h"
#include "core/library/search/query.h"

#include <variant>

namespace cognate::ui {

/// A search for parts, or for assemblies.
using AnyQuery = std::variant<Query, AssemblyQuery>;

} // namespace cognate::ui
