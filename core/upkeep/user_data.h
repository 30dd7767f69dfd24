#pragma once

#include "core/library/library.h"

namespace cognate {

/// Exports as JSON all that users have stored in a library, which is the data that indexing cannot rebuild.
QByteArray exportUserData(const Library& library);

/// What to do with an item that the library has too, but with another value.
enum class OnConflict : std::uint8_t { Keep, Replace };

struct ImportReport {
    int added = 0;
    int unchanged = 0;
    int conflicts = 0;
};

/// Adds what exportUserData() wrote. Throws an Error if any of it is damaged, and then adds nothing. An
/// account that may only read the library gets all but the folders and their encodings.
ImportReport importUserData(const Library& library, const QByteArray& json, OnConflict onConflict = OnConflict::Keep);

/// Says for each of the user's items that cannot be understood which it is and why.
QStringList faultsInUserData(const Library& library);

} // namespace cognate
