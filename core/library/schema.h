#pragma once

#include "core/library/database.h"

#include <array>

namespace cognate {

/// Raise this, and add a migration, with any change to the tables or to what the user's own data means.
constexpr int libraryFormat = 7;

/// The tables of derived data whose rows belong to a content hash.
inline constexpr std::array tablesByContent{"models",  "shapes",     "sketches", "descriptors",
                                            "digests", "assemblies", "parts"};

bool isLibrary(const Database& database);
int formatOf(const Database& database);

/// Makes an empty database a library, or backs an older library up and brings it up to date. Refuses any other file, or
/// a library of a newer format, and leaves it untouched.
void prepareSchema(const Database& database);

} // namespace cognate
