#pragma once

#include "core/library/library.h"
#include "ui/search/any_query.h"
#include "ui/session/job.h"

#include <QMenu>

#include <map>

namespace cognate::ui {

/// The menu that saves, runs and deletes the queries that a library keeps.
class SavedSearches : public QMenu {
    Q_OBJECT

public:
    SavedSearches(QString library, QWidget* parent);

    /// Sets the query that "Save this search" would save.
    void setCurrent(const AnyQuery& query);

Q_SIGNALS:
    void chosen(const cognate::ui::AnyQuery& query);

private:
    using Queries = std::multimap<QString, AnyQuery>;

    [[nodiscard]] QString suggestedName() const;
    void askForName();
    void save(const QString& name, const AnyQuery& query);
    void change(const std::function<void(const Library&)>& edit);
    void list(Queries queries);

    QString m_library;
    AnyQuery m_current;
    Queries m_queries;
    QAction* m_save;
    QMenu* m_delete;
    QList<QAction*> m_listed;
    Job m_job;
};

} // namespace cognate::ui
