#pragma once

#include <QPointer>
#include <QStringList>

#include <functional>

namespace cognate::ui {

class Job;

/// Knows what closing the workspaces would lose: edits that are not written, and jobs that the user has started.
class UnfinishedWork {
public:
    /// `losses` gives a sentence for each thing that is at stake now. It is asked as long as the owner exists.
    void watch(QObject* owner, std::function<QStringList()> losses);
    /// The sentence holds while the job runs.
    void watch(Job& job, const QString& loss);

    [[nodiscard]] QStringList losses() const;

private:
    std::vector<std::pair<QPointer<QObject>, std::function<QStringList()>>> m_watched;
};

} // namespace cognate::ui
