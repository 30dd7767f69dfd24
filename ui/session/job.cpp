#include "ui/session/job.h"

#include "core/base/error.h"
#include "core/base/fault.h"

#include <Standard_Failure.hxx>

namespace cognate::ui {

Job::Job()
{
    m_thread.setMaxThreadCount(1);
}

Job::~Job()
{
    cancel();
    m_thread.waitForDone();
}

Progress Job::newProgress()
{
    const Progress silent;
    return silent.reportingTo([this, silent](const Progress::Step& step) {
        // A step of a cancelled task would be taken for one of the task after it.
        const auto deliver = [this, silent, step] {
            if (!silent.isCancelled())
                Q_EMIT progressed(step);
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    });
}

void Job::enqueue(const Progress& progress, Task task)
{
    m_thread.start([this, progress, task = std::move(task)] {
        const auto finish = [this, progress, outcome = attempt(task, progress)] {
            if (!outcome.failure.isEmpty())
                Q_EMIT failed(outcome.failure);
            else if (outcome.delivery && !progress.isCancelled())
                outcome.delivery();
            if (--m_unfinished == 0)
                Q_EMIT runningChanged(false);
        };
        QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
    });
    if (++m_unfinished == 1)
        Q_EMIT runningChanged(true);
}

Job::Outcome Job::attempt(const Task& task, const Progress& progress)
{
    try {
        return {.delivery = task(progress)};
    } catch (const Cancelled&) {
        return {};
    } catch (const Error& error) {
        return {.failure = error.message()};
    } catch (const std::exception& fault) {
        return {.failure = describeFault(fault)};
    } catch (const Standard_Failure& fault) {
        return {.failure = describeFault(Fault(fault.GetMessageString()))};
    }
}

} // namespace cognate::ui
