#include "ui/session/unfinished_work.h"

#include "ui/session/job.h"

namespace cognate::ui {

void UnfinishedWork::watch(QObject* owner, std::function<QStringList()> losses)
{
    std::erase_if(m_watched, [](const auto& watched) { return watched.first.isNull(); });
    m_watched.emplace_back(owner, std::move(losses));
}

void UnfinishedWork::watch(Job& job, const QString& loss)
{
    watch(&job, [&job, loss] { return job.isRunning() ? QStringList{loss} : QStringList(); });
}

QStringList UnfinishedWork::losses() const
{
    QStringList all;
    for (const auto& [owner, losses] : m_watched)
        if (!owner.isNull())
            all << losses();
    return all;
}

} // namespace cognate::ui
