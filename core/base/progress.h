#pragma once

#include <QString>

#include <atomic>
#include <functional>
#include <memory>

namespace cognate {

/// Unwinds a job that the user stopped. It is an ordinary outcome, not an Error.
class Cancelled : public std::exception {};

/// Carries a job's progress to whoever started it, and their request to cancel back. Copies share one cancel flag, so a
/// cancel reaches nested steps on any thread.
class Progress {
public:
    struct Step {
        qint64 done = 0;
        qint64 total = 0;
        QString current;    ///< What is being worked on, such as a file.
        QByteArray preview; ///< A piece of the result that can already be shown, packed as the job's header says.
    };
    /// A listener is called on the job's threads, not on the thread that started the job.
    using Listener = std::function<void(const Step&)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    void report(const Step& step) const
    {
        if (m_listener)
            m_listener(step);
    }

    /// Returns one that is cancelled together with this, and reports to another listener.
    [[nodiscard]] Progress reportingTo(Listener listener) const
    {
        Progress nested = *this;
        nested.m_listener = std::move(listener);
        return nested;
    }

    /// This is safe to call from a signal handler.
    void cancel() const { m_cancelled->store(true); }
    [[nodiscard]] bool isCancelled() const { return m_cancelled->load(); }
    void throwIfCancelled() const
    {
        if (isCancelled())
            throw Cancelled();
    }

private:
    Listener m_listener;
    std::shared_ptr<std::atomic_bool> m_cancelled = std::make_shared<std::atomic_bool>(false);
};

} // namespace cognate
