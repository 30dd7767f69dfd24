#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace cognate::ui {

class EmptyState;
class FolderTree;

/// The library's folders, its models, and the files that failed.
class LibraryWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit LibraryWorkspace(Session& session);

    /// The actions that also appear in the window's menu.
    [[nodiscard]] QList<QAction*> menuActions() const { return {m_addFolder, m_addSamples, m_update}; }

private:
    QWidget* newBrowser();
    QWidget* newEncodingChoice();
    QWidget* newUpChoice();
    void addFolder();
    void removeFolder();
    void refresh();

    Session& m_session;
    QAction* m_addFolder;
    QAction* m_addSamples;
    QAction* m_update;
    FolderTree* m_folders;
    EmptyState* m_state;
};

} // namespace cognate::ui
