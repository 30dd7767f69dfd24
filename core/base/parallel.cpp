#include "core/base/parallel.h"

#include <QThread>

#include <algorithm>
#include <mutex>
#include <vector>

namespace cognate {
namespace {

std::atomic_int taskThreads = std::clamp(QThread::idealThreadCount(), 1, 8);

} // namespace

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

int threadsForOneTask()
{
    return taskThreads;
}

void setThreadsForOneTask(int threads)
{
    taskThreads = std::max(threads, 1);
}

void forEachInParallel(int count, const std::function<void(int)>& work)
{
    const Progress progress;
    std::atomic_int next = 0;
    const auto takeTurns = [&] {
        for (int number = next++; number < count && !progress.isCancelled(); number = next++)
            work(number);
    };
    if (const int threads = std::min(threadsForOneTask(), count); threads > 1)
        inParallel(threads, progress, takeTurns);
    else
        takeTurns();
}

} // namespace cognate
