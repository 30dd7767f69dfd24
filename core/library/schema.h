#pragma once

#include "core/library/database.h"

namespace cognate {

/// Raise this, and add a migration, with any change to the tables or to what the user's own data means.
constexpr int libraryFormat = 3;

/// Makes an empty database a library, or brings an older library up to date. Refuses any other file, or a library of a
/// newer format, and leaves it untouched.
void prepareSchema(const Database& database);

} // namespace cognate
