#pragma once

#include "ui/session/session.h"

#include <QWidget>

class QActionGroup;
class QStackedWidget;

namespace cognate::ui {

class NavigationBar;

/// The workspaces of one session under their navigation bar. They know only the session, and this class takes the user
/// from one to the other.
class Workspaces : public QWidget {
    Q_OBJECT

public:
    /// The session must outlive it.
    explicit Workspaces(Session& session);

    /// For the window's menus.
    [[nodiscard]] const QList<QAction*>& fileActions() const { return m_fileActions; }
    [[nodiscard]] QList<QAction*> navigationActions() const;

private:
    void add(QWidget* workspace, const QString& iconName, const QString& name);
    void goTo(QWidget* workspace);

    NavigationBar* m_bar;
    QActionGroup* m_navigation;
    QStackedWidget* m_pages;
    QList<QAction*> m_fileActions;
};

} // namespace cognate::ui
