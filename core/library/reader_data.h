#pragma once

#include "core/library/database.h"

namespace cognate {

/// Returns the file in which this account keeps its notes on the libraries that it may only read. One file serves them
/// all: the data hangs on geometry, so it still applies when a library is moved, or built anew by its owner.
QString readerDataPath();

/// Lays this account's own data over that of a read-only library, for this connection.
///
/// Each table of user data is hidden behind a temporary view of the same name, so no other code needs to know. A view
/// shows the reader's rows, and those of the owner's that the reader has neither replaced nor removed. Writes to it go
/// to the reader's file. If that file cannot be created, the library is read as it is and writes are refused.
void overlayReaderData(const Database& database);

} // namespace cognate
