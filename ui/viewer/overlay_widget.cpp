#include "ui/viewer/overlay_widget.h"

#include "core/base/collections.h"
#include "ui/common/look.h"

#include <QPainter>

namespace cognate::ui {
namespace {

/// The pixels of a dimension line that must show beside its label.
constexpr double arrowRoom = 14;

void paintArrowHead(QPainter& painter, const QPointF& from, const QPointF& tip)
{
    QLineF shaft(tip, from);
    if (shaft.length() < 1)
        return;
    shaft.setLength(5 + 3 * painter.pen().widthF());
    const QPointF wing = QPointF(-shaft.dy(), shaft.dx()) * 0.3;
    painter.drawPolygon(QPolygonF{tip, shaft.p2() + wing, shaft.p2() - wing});
}

} // namespace

OverlayWidget::OverlayWidget(QWidget* view, Projection projection) : QWidget(view), m_projection(std::move(projection))
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void OverlayWidget::setOverlay(Overlay overlay)
{
    m_overlay = std::move(overlay);
    setVisible(!m_overlay.lines.empty() || !m_overlay.labels.empty() || !m_overlay.dots.empty());
    update();
}

void OverlayWidget::followView()
{
    // Drawing here makes the view draw too, which must not come back as a reason to draw here.
    const QPolygonF landmarks{m_projection({}), m_projection({1, 0, 0}), m_projection({0, 1, 0}),
                              m_projection({0, 0, 1})};
    if (std::exchange(m_landmarks, landmarks) != landmarks)
        update();
}

std::vector<QRectF> OverlayWidget::labelBoxes() const
{
    std::vector<QRectF> boxes;
    for (const Overlay::Label& label : m_overlay.labels) {
        const Vec3 aside = anyPerpendicular(label.facing);
        const QPointF u = m_projection(label.at + aside) - m_projection(label.at);
        const QPointF v = m_projection(label.at + cross(label.facing, aside)) - m_projection(label.at);
        if (u.x() * v.y() > u.y() * v.x()) { // The screen's y points down.
            boxes.emplace_back();
            continue;
        }
        QRectF box({}, fontMetrics().size(Qt::TextSingleLine, label.text) + QSize(10, 2));
        box.moveCenter(m_projection(label.at));
        if (const QPointF end = m_projection(label.at + label.reach);
            norm(label.reach) > 0 && box.adjusted(-arrowRoom, -arrowRoom, arrowRoom, arrowRoom).contains(end))
            box.moveBottomLeft(QPointF(std::max(end.x(), 2 * box.center().x() - end.x()), box.top()) +
                               QPointF(arrowRoom, 0));
        for (int step = 1;
             step < 4 * sizeOf(boxes) + 1 && anyOf(boxes, [&](const QRectF& other) { return other.intersects(box); });
             ++step)
            box.translate(0, (step % 2 == 0 ? -step : step) * (box.height() + 1));
        boxes.push_back(box);
    }
    return boxes;
}

std::optional<int> OverlayWidget::itemAt(const QPoint& point) const
{
    const std::vector<QRectF> boxes = labelBoxes();
    for (const int label : indicesOf(boxes))
        if (m_overlay.labels[label].item >= 0 && boxes[label].contains(point))
            return m_overlay.labels[label].item;
    return {};
}

std::optional<QPoint> OverlayWidget::positionOf(int item) const
{
    for (const int label : indicesOf(m_overlay.labels))
        if (m_overlay.labels[label].item == item)
            return labelBoxes()[label].center().toPoint();
    return {};
}

void OverlayWidget::paintLine(QPainter& painter, const Overlay::Line& line) const
{
    QPolygonF points;
    for (const Vec3& point : line.points)
        points << m_projection(point);
    if (points.size() < 2)
        return;
    painter.setPen(QPen(QColor(255, 255, 255, 150), line.width + 2)); // Sets it off from any background.
    painter.drawPolyline(points);
    painter.setPen(QPen(toQColor(line.colour), line.width));
    painter.setBrush(toQColor(line.colour));
    painter.drawPolyline(points);
    if (line.arrows != Overlay::Arrows::None)
        paintArrowHead(painter, points[points.size() - 2], points.back());
    if (line.arrows == Overlay::Arrows::AtBothEnds)
        paintArrowHead(painter, points[1], points.front());
}

void OverlayWidget::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Overlay::Line& line : m_overlay.lines)
        paintLine(painter, line);
    for (const Overlay::Dot& dot : m_overlay.dots) {
        painter.setPen(QPen(Qt::white, 1));
        painter.setBrush(toQColor(dot.colour));
        painter.drawEllipse(m_projection(dot.at), 4, 4);
    }

    const std::vector<QRectF> boxes = labelBoxes();
    for (int index = sizeOf(boxes) - 1; index >= 0; --index) {
        const Overlay::Label& label = m_overlay.labels[index];
        if (boxes[index].isNull())
            continue;
        painter.setPen(QPen(toQColor(label.colour), 1.5));
        painter.setBrush(palette().base());
        painter.drawLine(m_projection(label.at), boxes[index].center());
        painter.drawRoundedRect(boxes[index], 4, 4);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(boxes[index], Qt::AlignCenter, label.text);
    }
}

} // namespace cognate::ui
