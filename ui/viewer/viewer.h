#pragma once

#include "core/picture/renderer.h"

#include <QOpenGLWidget>
#include <QPointer>

#include <memory>

namespace cognate::ui {

class Scene;

/// The 3D view of a mesh. Dragging orbits, the middle or right button pans, and the wheel zooms at the cursor.
class Viewer : public QOpenGLWidget {
    Q_OBJECT

public:
    Viewer();
    ~Viewer() override;

    void showMesh(std::shared_ptr<const Mesh> mesh, FaceColours colours, const Camera& camera);
    /// Of the mesh that is shown.
    void setColours(FaceColours colours);
    void turnTo(const Camera& camera);
    void fit();
    /// From now on, each follows when the other's camera moves.
    void linkCameraWith(Viewer& other);

Q_SIGNALS:
    /// `adding` if Ctrl was held.
    void faceClicked(int fileFace, bool adding);
    void faceRightClicked(int fileFace);
    void backgroundClicked();
    void menuRequested(const QPoint& globalPosition);
    void failed(const QString& message);

protected:
    void initializeGL() override;
    void paintGL() override;
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void followPalette();
    void passButtons(const QMouseEvent& event);

    std::unique_ptr<Scene> m_scene;
    QPointer<Viewer> m_linked;
    bool m_attached = false;
    QPoint m_pressedAt;
};

} // namespace cognate::ui
