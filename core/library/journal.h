#pragma once

#include "core/library/database.h"

/// A library uses SQLite's rollback journal. The write-ahead log of formats 1 to 4 needs shared memory, so it does not
/// work across machines, and it needs two files that even a reader creates. These functions lead away from it.
namespace cognate {

/// Removes the log files that another account left beside a library by reading it with an older Cognate, which keep its
/// owner from writing. Throws an Error if they are in use, hold changes or cannot be removed.
void removeForeignLogFiles(const QString& path);

/// Changes to the rollback journal. While another program has the library open this must wait for a later call.
void leaveWriteAheadLog(const Database& database);

} // namespace cognate
