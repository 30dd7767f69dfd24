#pragma once

#include "ui/session/job.h"

#include <QAction>

namespace cognate::ui {

class Session;

/// The actions that look after the open library: checking it, setting its tolerances, and moving the user's own data in
/// and out.
class LibraryMenu : public QObject {
    Q_OBJECT

public:
    /// It lasts as long as `parent`, which must not outlast the session.
    LibraryMenu(Session& session, QWidget* parent);

    [[nodiscard]] QList<QAction*> actions() const { return m_actions; }

private:
    void verify();
    void askForTolerances();
    void exportData(const QString& path);
    void importData(const QString& path);

    Session& m_session;
    QWidget* m_parent;
    QList<QAction*> m_actions;
    Job m_job;
};

} // namespace cognate::ui
