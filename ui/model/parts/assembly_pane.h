#pragma once

#include "ui/model/parts/assembly_state.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class AssemblyView;
class ViewTools;
class UsedInList;

/// A model as an assembly: its tree and joints, the 3D view, and the overviews.
class AssemblyPane : public QWidget {
    Q_OBJECT

public:
    /// The actions `findSimilar` and `showFeatures` belong to the workspace.
    AssemblyPane(Session& session, QAction* findSimilar, QAction* showFeatures);

    [[nodiscard]] AssemblyState& state() { return m_state; }
    void open(const QString& file, std::shared_ptr<const Analysis> model, Assembly classed, const Camera& camera);

Q_SIGNALS:
    void failed(const QString& message);

private:
    QList<QAction*> newLookActions();
    QList<QAction*> newColourActions();
    QList<QAction*> newClassActions();
    void followSelection();
    void exportBill();
    void exportModel();

    AssemblyState m_state;
    QString m_file;
    QLabel* m_name;
    AssemblyView* m_view;
    ViewTools* m_tools;
    UsedInList* m_usedIn;
    QAction* m_openPart = nullptr;
    QList<QAction*> m_needSelection;
    Job m_writing;
};

} // namespace cognate::ui
