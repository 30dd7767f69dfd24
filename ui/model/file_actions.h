#pragma once

#include "ui/session/job.h"

#include <QAction>

class QMenu;

namespace cognate::ui {

class ModelDocument;
class Notice;
class Session;

constexpr const char* cadProgramSetting = "files/cadProgram";

/// What can be done with the file of the open model, and the list of those that were open lately.
class FileActions : public QObject {
    Q_OBJECT

public:
    /// `selectedFaces` gives the file faces that are selected now.
    FileActions(QWidget& owner, Session& session, const ModelDocument& document, Notice& notice,
                std::function<std::vector<int>()> selectedFaces);

    [[nodiscard]] QList<QAction*> actions() const { return m_actions; }
    [[nodiscard]] Job& job() { return m_job; }

private:
    void remember(const QString& file);
    void listRecentFiles();
    void showInFolder();
    void openInCadSystem();
    void exportFaces(const std::vector<int>& fileFaces);

    QWidget& m_owner;
    Session& m_session;
    const ModelDocument& m_document;
    Notice& m_notice;
    QMenu* m_recent;
    QList<QAction*> m_actions;
    Job m_job;
};

} // namespace cognate::ui
