#include "ui/reuse/pieces/piece_job.h"

#include <QThreadStorage>

namespace cognate::ui {

PieceJob::PieceJob()
{
    m_patience.setSingleShot(true);
    m_patience.setInterval(std::chrono::seconds(3));
    connect(&m_patience, &QTimer::timeout, &m_job, &Job::cancel);
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        if (!std::exchange(m_answered, true) && !isBehind())
            Q_EMIT failed(message);
    });
    connect(&m_job, &Job::runningChanged, this, [this](bool running) {
        if (running)
            return;
        if (isBehind()) // The next task starts only after all listeners have heard that this one is over.
            QTimer::singleShot(0, this, &PieceJob::startNext);
        else if (!std::exchange(m_answered, true))
            Q_EMIT failed(tr("Cancelled."));
    });
}

void PieceJob::forget()
{
    m_next = nullptr;
    m_answered = true;
    m_patience.stop();
    m_job.cancel();
}

void PieceJob::startNext()
{
    if (!isBehind())
        return;
    m_patience.stop();
    m_answered = false;
    std::exchange(m_next, nullptr)();
}

pieces::PieceWorker& PieceJob::worker()
{
    static QThreadStorage<pieces::PieceWorker*> workers;
    if (!workers.hasLocalData())
        workers.setLocalData(new pieces::PieceWorker);
    return *workers.localData();
}

} // namespace cognate::ui
