#pragma once

#include "core/base/progress.h"

namespace cognate {

/// Runs `work` on several new threads at once and waits for all of them. The first exception cancels `progress`, which
/// stops the others, and is thrown again here.
void inParallel(int threads, const Progress& progress, const std::function<void()>& work);

/// How many threads one piece of work may take in this process. At first it is one for each core, up to eight.
int threadsForOneTask();
void setThreadsForOneTask(int threads);

/// Calls `work` with each number below `count`, on that many threads, which take the numbers in rising order.
void forEachInParallel(int count, const std::function<void(int)>& work);

} // namespace cognate
