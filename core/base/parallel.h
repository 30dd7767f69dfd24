#pragma once

#include "core/base/progress.h"

namespace cognate {

/// Runs `work` on several new threads at once and waits for all of them. The first exception cancels `progress`, which
/// stops the others, and is thrown again here.
void inParallel(int threads, const Progress& progress, const std::function<void()>& work);

} // namespace cognate
