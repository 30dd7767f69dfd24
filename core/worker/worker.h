#pragma once

#include "core/base/parallel.h"
#include "core/base/progress.h"
#include "core/worker/protocol.h"
#include "core/worker/reading_tasks.h"
#include "core/worker/task.h"

#include <memory>

class QDeadlineTimer;
class QProcess;

namespace cognate {

struct WorkerOptions {
    int timeLimit = readingLimits().seconds;           ///< Seconds for one file.
    int memoryLimit = readingLimits().memoryMegabytes; ///< Megabytes for one worker.
    QString program;                                   ///< If empty, the cognate-cli beside the running program.
    int threads = threadsForOneTask();                 ///< For the solids of one file.
    bool previewsParts = false;                        ///< See AnalyseFile.

    /// The default limits grow with a large file. Any others hold as they were set.
    [[nodiscard]] WorkerOptions suitedTo(const QString& path) const;
};

/// Returns one worker per core, but no more than fit in the memory of an ordinary desktop.
int defaultWorkerCount();

/// Reads CAD files in a process of its own, which is reused from file to file. A file that crashes it or passes a limit
/// costs only that process and an Error. Calls block, and belong to the thread that made the worker.
class Worker {
public:
    explicit Worker(WorkerOptions options = {});
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// Starts the process unless it is running. The calls below do so too, but an Error from here is no file's fault.
    void start();

    template <Task T>
    typename T::Result run(const T& task, const Progress& progress = {})
    {
        QString file;
        if constexpr (requires { QString(task.path); })
            file = task.path;
        return archive::unpack<typename T::Result>(
            ask({T::name, archive::pack(task), m_options.threads}, m_options.suitedTo(file), progress));
    }

    Analysis analyse(const QString& path, Detail detail, const Progress& progress = {},
                     const ContactOptions& contacts = {});

    /// Gives for each excerpt why it was not written, or an empty text.
    std::vector<QString> writeExcerpts(const QString& path, std::vector<Excerpt> excerpts,
                                       const Progress& progress = {});

private:
    QByteArray ask(const protocol::Request& request, const WorkerOptions& limits, const Progress& progress);
    protocol::Reply awaitReply(const WorkerOptions& limits, const QDeadlineTimer& deadline, const Progress& progress);
    QByteArray awaitBytes(qint64 count, const WorkerOptions& limits, const QDeadlineTimer& deadline,
                          const Progress& progress);
    void stop();

    WorkerOptions m_options;
    std::unique_ptr<QProcess> m_process;
};

} // namespace cognate
