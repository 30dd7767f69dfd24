#pragma once

#include "ui/model/model_document.h"
#include "ui/model/selection.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;
class QStackedWidget;

namespace cognate::ui {

class ArrivingParts;
class AssemblyPane;
class EmptyState;
class FeatureTreeView;
class FileActions;
class ModelView;
class Notice;
class RegionsPanel;
class UsedInList;

/// One model: its feature tree and properties beside the 3D view and its regions. An assembly can also be seen as
/// its parts and joints.
class ModelWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit ModelWorkspace(Session& session);

    [[nodiscard]] QList<QAction*> fileActions() const;
    void open(const ModelPlace& place);

Q_SIGNALS:
    /// The file is empty if the model could not be opened.
    void modelChanged(const QString& file);

private:
    QWidget* newFeaturePanes();
    [[nodiscard]] Indices selectedFaces() const;
    void openFile();
    void findSimilar();
    void nameFindSimilar();

    void showModel(const ModelPlace& place, const Camera& camera);
    void showParts(const Indices& components);
    void showFeatures(const Indices& fileFaces);
    void showTree(const Indices& selectedFaces);
    void showSwatches();
    void showStateOfCorrections();
    void showProof();
    void switchToParts();
    void switchToFeatures();
    void showNoModel();
    void showFailure(const QString& message);

    Session& m_session;
    ModelDocument m_document;
    Selection m_selection;
    bool m_failedToOpen = false;
    Camera m_camera;
    // Each way of seeing the model is filled only when it is first wanted.
    bool m_hasParts = false;
    bool m_hasFeatures = false;

    QAction* m_openFile;
    QAction* m_findSimilar;
    QList<QAction*> m_reuse;
    QAction* m_showParts;
    QAction* m_showFeatures;
    QAction* m_showAssembly;
    Notice* m_notice;
    Notice* m_outdated;
    QLabel* m_correctionCount;
    QLabel* m_proof;
    FeatureTreeView* m_tree;
    ModelView* m_view;
    RegionsPanel* m_regions;
    UsedInList* m_usedIn;
    AssemblyPane* m_parts;
    ArrivingParts* m_arriving;
    QStackedWidget* m_panes;
    EmptyState* m_state;
    FileActions* m_files;
};

} // namespace cognate::ui
