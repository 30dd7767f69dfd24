#pragma once

#include "core/interfaces/hole_layout.h"
#include "ui/session/job.h"

#include <QListWidget>

namespace cognate::ui {

/// As many cards as fit side by side in a small window.
constexpr int mostCandidates = 8;

/// The top results of a search, each pictured as it comes out in the query's sizes. Hidden unless there is a choice.
class CandidateStrip : public QListWidget {
    Q_OBJECT

public:
    explicit CandidateStrip(QString library);

    void offer(const QString& query, const QStringList& candidates, int first);
    /// Selects its card, and emits nothing.
    void showChosen(const QString& candidate);

Q_SIGNALS:
    void chosen(const QString& query, const QString& candidate);

private:
    void picture(int row);

    QString m_library;
    std::vector<HoleLayout> m_recurring;
    QString m_query;
    QStringList m_candidates;
    Job m_job;
};

} // namespace cognate::ui
