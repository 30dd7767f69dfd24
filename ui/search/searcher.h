#pragma once

#include "ui/search/answer.h"
#include "ui/search/index_cache.h"
#include "ui/session/job.h"

namespace cognate::ui {

/// Answers queries on a thread of its own. A new query cancels the one before.
class Searcher : public QObject {
    Q_OBJECT

public:
    Searcher(QString library, std::shared_ptr<IndexCache> index);

    [[nodiscard]] Job& job() { return m_job; }

    void ask(const Query& query);
    /// Loads the index now, so that the next query need not wait for it.
    void prepare();
    /// Makes these the digits that users have set for a geometry. Queries that are asked later see them.
    void keepDigits(const QByteArray& geometry, const TechnologyCode& digits);

Q_SIGNALS:
    void answered(const cognate::ui::Answer& answer);

private:
    Answer answerTo(const Query& query, const Progress& progress);

    QString m_library;
    std::shared_ptr<IndexCache> m_index;
    ShapeCache m_shapes; ///< Only the job's thread touches it.
    Job m_preparing;
    Job m_job;
};

} // namespace cognate::ui
