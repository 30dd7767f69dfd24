#pragma once

#include "ui/viewer/overlay.h"

#include <QWidget>

#include <functional>
#include <optional>

namespace cognate::ui {

/// A clear sheet over a 3D view, on which Qt draws an Overlay: its text is sharper than OpenGL's, and in any script.
class OverlayWidget : public QWidget {
public:
    using Projection = std::function<QPointF(const Vec3&)>;

    OverlayWidget(QWidget* view, Projection projection);

    void setOverlay(Overlay overlay);
    /// Draws again if the view has moved.
    void followView();
    [[nodiscard]] std::optional<int> itemAt(const QPoint& point) const;
    [[nodiscard]] std::optional<QPoint> positionOf(int item) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] std::vector<QRectF> labelBoxes() const;
    void paintLine(QPainter& painter, const Overlay::Line& line) const;

    Projection m_projection;
    Overlay m_overlay;
    QPolygonF m_landmarks;
};

} // namespace cognate::ui
