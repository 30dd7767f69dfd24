#pragma once

#include "core/picture/renderer.h"
#include "core/shape/measure/measurement.h"
#include "ui/session/job.h"
#include "ui/viewer/overlay.h"
#include "ui/viewer/view_style.h"

#include <QOpenGLWidget>
#include <QPointer>

#include <memory>

class QRubberBand;

namespace cognate::ui {

class AxisTriad;
class EdgeObject;
class OverlayWidget;
class Scene;

/// The 3D view of a mesh. The mouse works as the chosen MousePreset says. Arrow keys orbit, or pan with Shift; + and -
/// zoom.
class Viewer : public QOpenGLWidget {
    Q_OBJECT

public:
    Viewer();
    ~Viewer() override;

    /// A large mesh is prepared on another thread, and appears a moment later.
    void showMesh(std::shared_ptr<const Mesh> mesh, FaceColours colours, const Camera& camera);
    /// Shows another mesh without moving the camera.
    void replaceMesh(std::shared_ptr<const Mesh> mesh, FaceColours colours);
    /// Adds some parts of a model that is still being read, and brings all into view. They cannot be picked.
    void addReadyParts(std::vector<QByteArray> packedParts);
    void clear();
    /// A second shape, faint and not to be picked. Null for none.
    void setGhost(std::shared_ptr<const Mesh> mesh);
    void setOverlay(Overlay overlay);
    /// While this is on, dragging from a face draws a rectangle instead of orbiting.
    void setDragsRectangle(bool on) { m_dragsRectangle = on; }
    /// Dragging from one of these faces, or from the origin of the plane, moves within that plane instead of orbiting.
    void setDraggable(Indices fileFaces, const std::optional<Axis>& plane);
    /// Sets the face colours of the mesh that is shown. A face is as transparent as its colour, and one that is wholly
    /// transparent cannot be picked.
    void setColours(FaceColours colours);
    void setViewStyle(const ViewStyle& style);
    /// While this is on, a click gives itemPicked() and nothing else.
    void setPicksItems(bool on) { m_picksItems = on; }
    /// Lets these edges, with their corners and centres, be picked as items too. Null leaves only the faces.
    void setEdges(EdgeObject* edges);
    void setMeasurementMarks(Overlay marks);
    void lookFrom(const Vec3& towardEye);
    void turnTo(const Camera& camera);
    void jumpTo(const Camera& camera);
    void fit();
    /// From now on, each follows when the other's camera moves.
    void linkCameraWith(Viewer& other);

    [[nodiscard]] Vec3 towardEye() const;
    [[nodiscard]] bool isYUp() const;
    /// Where in the widget a point of the model is seen.
    [[nodiscard]] QPointF positionOf(const Vec3& point) const;
    [[nodiscard]] std::optional<QPoint> positionOfLabel(int item) const;
    /// How many sets of buffers the mesh takes on the graphics card.
    [[nodiscard]] int bufferSetCount() const;

Q_SIGNALS:
    /// `adding` is true if Ctrl was held.
    void faceClicked(int fileFace, bool adding);
    /// Follows faceClicked(), with the place on the face.
    void pointClicked(int fileFace, const cognate::Vec3& point);
    /// The rectangle's sides run along the screen's, and `right` is the screen's own direction in the model.
    void rectangleDragged(int fileFace, const cognate::Vec3& from, const cognate::Vec3& to, const cognate::Vec3& right);
    /// A drag of the draggable faces has ended, this far from where it began.
    void dragged(const cognate::Vec3& step);
    /// There is no item if the click was on the background.
    void itemPicked(const std::optional<cognate::MeasuredItem>& item);
    void labelClicked(int item);
    void faceRightClicked(int fileFace);
    void backgroundClicked();
    void menuRequested(const QPoint& globalPosition);
    void failed(const QString& message);

protected:
    void initializeGL() override;
    void paintGL() override;
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void followPalette();
    void followMouseSetting();
    void endRectangle(const QMouseEvent& event);
    [[nodiscard]] bool startsDrag(const QPoint& position) const;
    [[nodiscard]] Vec3 dragTo(const QPointF& position) const;
    void showDrag(const Vec3& step);
    void endDrag(const QMouseEvent& event);
    void passButtons(const QMouseEvent& event);

    std::unique_ptr<Scene> m_scene;
    OverlayWidget* m_overlay;
    OverlayWidget* m_measurement;
    AxisTriad* m_triad;
    QRubberBand* m_rectangle;
    Indices m_draggable;
    std::optional<Axis> m_dragPlane;
    bool m_dragging = false;
    std::vector<QPointer<Viewer>> m_linked;
    bool m_dragsRectangle = false;
    bool m_picksItems = false;
    bool m_attached = false;
    QPoint m_pressedAt;
    Job m_preparing;
};

} // namespace cognate::ui
