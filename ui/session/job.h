#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <QThreadPool>

namespace cognate::ui {

/// A thread that does tasks one after the other, so that the window's own never waits. `work` runs there and takes a
/// Progress; `done` takes its result, on the window's thread. Destroying the job cancels it and waits.
class Job : public QObject {
    Q_OBJECT

public:
    Job();
    ~Job() override;

    /// Cancels the task that was started before, whose result is then dropped.
    template <class Work, class Done>
    void start(Work work, Done done)
    {
        m_started.cancel();
        m_started = newProgress();
        enqueue(m_started, joined(std::move(work), std::move(done)));
    }

    /// Waits for the tasks before it instead, and is cancelled together with them.
    template <class Work, class Done>
    void append(Work work, Done done)
    {
        if (!isRunning() || m_started.isCancelled())
            m_started = newProgress();
        enqueue(m_started, joined(std::move(work), std::move(done)));
    }

    /// For a change to the user's own data: nothing cancels it, not even closing the window.
    template <class Work, class Done>
    void commit(Work work, Done done)
    {
        enqueue(newProgress(), joined(std::move(work), std::move(done)));
    }

    void cancel() { m_started.cancel(); }
    [[nodiscard]] bool isRunning() const { return m_unfinished > 0; }

Q_SIGNALS:
    void runningChanged(bool running);
    void progressed(const cognate::Progress::Step& step);
    void failed(const QString& message);

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(const Progress&)>;

    struct Outcome {
        Delivery delivery;
        QString failure;
    };

    template <class Work, class Done>
    static Task joined(Work work, Done done)
    {
        return [work, done](const Progress& progress) -> Delivery {
            using Result = decltype(work(progress));
            if constexpr (std::is_void_v<Result>) {
                work(progress);
                return done;
            } else {
                return [done, result = std::make_shared<Result>(work(progress))] { done(std::move(*result)); };
            }
        };
    }

    Progress newProgress();
    void enqueue(const Progress& progress, Task task);
    static Outcome attempt(const Task& task, const Progress& progress);

    QThreadPool m_thread;
    Progress m_started;
    int m_unfinished = 0;
};

} // namespace cognate::ui
