#pragma once

#include "core/worker/piece_worker.h"
#include "ui/session/job.h"

#include <QTimer>

namespace cognate::ui {

/// A job that follows a control while it moves: of the tasks that arrive while one runs, only the last is done. To
/// cancel instead would cost the worker process, and the files that it has read.
class PieceJob : public QObject {
    Q_OBJECT

public:
    PieceJob();

    /// `work` and `done` are called as in Job::start().
    template <class Work, class Done>
    void request(Work work, Done done)
    {
        m_next = [this, work, done] {
            m_job.start(work, [this, done](auto result) {
                m_answered = true;
                done(std::move(result));
            });
        };
        if (m_job.isRunning())
            m_patience.start();
        else
            startNext();
    }

    /// Drops the requested tasks without reporting a result or a failure.
    void forget();

    /// Whether the result that is being delivered has been overtaken by another request.
    [[nodiscard]] bool isBehind() const { return m_next != nullptr; }
    [[nodiscard]] Job& job() { return m_job; }

    /// The worker of the calling job's thread. It ends with the thread, when that has been idle for a while.
    static pieces::PieceWorker& worker();

Q_SIGNALS:
    /// The last request was refused, or cancelled by the user.
    void failed(const QString& message);

private:
    void startNext();

    std::function<void()> m_next;
    bool m_answered = true;
    QTimer m_patience; ///< Ends the wait for a task that has been overtaken.
    Job m_job;
};

} // namespace cognate::ui
