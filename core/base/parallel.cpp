#include "core/base/parallel.h"

#include <QThread>

#include <mutex>
#include <vector>

namespace cognate {

void inParallel(int threads, const Progress& progress, const std::function<void()>& work)
{
    std::once_flag firstFailure;
    std::exception_ptr failure;
    // These are QThreads because a QProcess or a QSqlDatabase must belong to one.
    std::vector<std::unique_ptr<QThread>> running;
    for (int i = 0; i < threads; ++i) {
        running.emplace_back(QThread::create([&] {
            try {
                work();
            } catch (...) {
                std::call_once(firstFailure, [&] { failure = std::current_exception(); });
                progress.cancel();
            }
        }));
        running.back()->start();
    }
    for (const auto& thread : running)
        thread->wait();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace cognate
