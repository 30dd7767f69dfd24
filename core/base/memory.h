#pragma once

#include <QtGlobal>

namespace cognate {

/// Returns how much memory a process holds, or 0 if there is no such process.
qint64 residentMegabytesOf(qint64 process);

/// Hands the memory that this process has freed back to the system, if it holds much. An allocator keeps it otherwise,
/// although the next step on a large file needs blocks of other sizes, or runs in another process.
void returnFreeMemory();

} // namespace cognate
