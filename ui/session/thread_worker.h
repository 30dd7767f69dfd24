#pragma once

#include "core/worker/worker.h"

namespace cognate::ui {

/// The worker lasts as long as the thread, so that successive tasks of a job find their files already read.
Worker& workerOfThisThread();

} // namespace cognate::ui
