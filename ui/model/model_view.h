#pragma once

#include "core/picture/camera.h"
#include "ui/session/job.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class ModelDocument;
class Selection;
class Viewer;
class ViewTools;

/// The open model in 3D, under its name and the tools for looking at it. It follows the selection, and sets it.
class ModelView : public QWidget {
    Q_OBJECT

public:
    ModelView(const ModelDocument& document, Selection& selection, QAction* findSimilar, const QList<QAction*>& reuse);

    [[nodiscard]] Viewer& viewer() const { return *m_viewer; }
    [[nodiscard]] bool isColouredByFeature() const;

    void showModel(const Camera& camera);
    /// Brings the selected faces close, from the side that they open toward.
    void turnToSelection(const Vec3& approach);
    void turnToSelectedFeature();

Q_SIGNALS:
    void colouringChanged();
    /// See ViewTools::busyChanged().
    void roomWanted(bool wanted);

private:
    void recolour();

    const ModelDocument& m_document;
    Selection& m_selection;
    Viewer* m_viewer;
    ViewTools* m_tools;
    QLabel* m_name;
    QAction* m_colourByFeature;
    Job m_aiming;
};

} // namespace cognate::ui
