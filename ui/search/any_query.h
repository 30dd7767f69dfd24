#pragma once

#include "core/search/assemblies/assembly_query.h"
#include "core/search/query.h"

#include <variant>

namespace cognate::ui {

/// A search for parts, or for assemblies.
using AnyQuery = std::variant<Query, AssemblyQuery>;

} // namespace cognate::ui
