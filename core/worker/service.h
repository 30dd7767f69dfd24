#pragma once

namespace cognate {

/// The main loop of a worker process: answers requests from standard input until that is closed.
int serveAsWorker();

} // namespace cognate
