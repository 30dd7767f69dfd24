#pragma once

#include "ui/model/model_document.h"
#include "ui/model/selection.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class EmptyState;
class FeatureTreeView;
class ModelView;
class Notice;
class RegionsPanel;

/// One model: its feature tree and properties beside the 3D view and its regions.
class ModelWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit ModelWorkspace(Session& session);

    [[nodiscard]] QAction* openFileAction() const { return m_openFile; }
    void open(const ModelPlace& place);

private:
    QWidget* newPanes();
    void openFile();
    void findSimilar();

    void showModel(const Indices& fileFaces, const Camera& camera);
    void showTree(const Indices& selectedFaces);
    void showSwatches();
    void showStateOfCorrections();
    void showNoModel();
    void showFailure(const QString& message);

    Session& m_session;
    ModelDocument m_document;
    Selection m_selection;
    bool m_failedToOpen = false;

    QAction* m_openFile;
    QAction* m_findSimilar;
    QList<QAction*> m_reuse;
    Notice* m_notice;
    Notice* m_outdated;
    QLabel* m_correctionCount;
    FeatureTreeView* m_tree;
    ModelView* m_view;
    RegionsPanel* m_regions;
    EmptyState* m_state;
};

} // namespace cognate::ui
