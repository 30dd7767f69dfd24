#include "ui/assembly/node_diagram.h"

#include "core/base/collections.h"
#include "core/picture/palette.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace cognate::ui {
namespace {

constexpr double discRadius = 11;
constexpr int widestText = 120;

double distanceToLine(const QPointF& point, const QPointF& from, const QPointF& to)
{
    const QPointF way = to - from;
    const double share = QPointF::dotProduct(point - from, way) / std::max(QPointF::dotProduct(way, way), 1.0);
    return QLineF(point, from + way * std::clamp(share, 0.0, 1.0)).length();
}

} // namespace

NodeDiagram::NodeDiagram()
{
    setMinimumSize(200, 180);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setFocusPolicy(Qt::ClickFocus);
}

void NodeDiagram::showDiagram(std::vector<Node> nodes, std::vector<Edge> edges)
{
    m_nodes = std::move(nodes);
    m_edges = std::move(edges);
    m_held.reset();
    QPolygonF places;
    for (const Node& node : m_nodes)
        places << node.place;
    m_bounds = places.boundingRect();
    update();
}

void NodeDiagram::fit()
{
    m_zoom.reset();
    update();
}

QTransform NodeDiagram::toWidget() const
{
    const QRectF room = QRectF(rect()).adjusted(52, 24, -52, -38);
    const auto scaleFor = [](double available, double needed) {
        return std::clamp(available / std::max(needed, 1.0), 1e-3, 1.3);
    };
    return QTransform::fromTranslate(-m_bounds.center().x(), -m_bounds.center().y()) *
           QTransform::fromScale(scaleFor(room.width(), m_bounds.width()), scaleFor(room.height(), m_bounds.height())) *
           QTransform::fromTranslate(room.center().x(), room.center().y()) * m_zoom;
}

QPointF NodeDiagram::positionOf(int node) const
{
    return toWidget().map(m_nodes[node].place);
}

std::optional<int> NodeDiagram::nodeAt(const QPointF& point) const
{
    for (int node = sizeOf(m_nodes) - 1; node >= 0; --node)
        if (QLineF(point, positionOf(node)).length() <= discRadius + 3)
            return node;
    return std::nullopt;
}

std::optional<int> NodeDiagram::edgeAt(const QPointF& point) const
{
    for (const int edge : indicesOf(m_edges))
        if (const auto [a, b] = m_edges[edge].nodes; distanceToLine(point, positionOf(a), positionOf(b)) < 5)
            return edge;
    return std::nullopt;
}

void NodeDiagram::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = toQColor(cognate::palette::highlight);
    for (const Edge& edge : m_edges) {
        painter.setPen(QPen(edge.selected ? accent : mixed(lineColour(palette()), mutedColour(palette()), 0.5),
                            edge.selected ? 3 : 1.4, edge.dashed ? Qt::DashLine : Qt::SolidLine));
        painter.drawLine(positionOf(edge.nodes[0]), positionOf(edge.nodes[1]));
    }
    if (m_held && m_draggedTo) {
        painter.setPen(QPen(accent, 2, nodeAt(*m_draggedTo) ? Qt::SolidLine : Qt::DotLine));
        painter.drawLine(positionOf(*m_held), *m_draggedTo);
        painter.drawEllipse(*m_draggedTo, discRadius, discRadius);
    }
    for (const int index : indicesOf(m_nodes)) {
        const Node& node = m_nodes[index];
        painter.setPen(node.selected ? QPen(accent, 4) : QPen(mutedColour(palette()), 1));
        painter.setBrush(toQColor(node.colour));
        if (node.count > 1) // A second disc behind it tells that there are several.
            painter.drawEllipse(positionOf(index) + QPointF(4, -3), discRadius, discRadius);
        painter.drawEllipse(positionOf(index), discRadius, discRadius);
    }
    paintTexts(painter);
}

/// A text that would cover another is left to the tool tip. Those of the selection come first.
void NodeDiagram::paintTexts(QPainter& painter) const
{
    auto taken = mapped(indicesOf(m_nodes), [&](int node) {
        return QRectF(positionOf(node) - QPointF(discRadius, discRadius), QSizeF(2 * discRadius, 2 * discRadius));
    });
    const auto write = [&](const QString& text, const QPointF& middle, const QColor& colour) {
        const QString shown = fontMetrics().elidedText(text, Qt::ElideMiddle, widestText);
        QRectF box({}, fontMetrics().size(Qt::TextSingleLine, shown) + QSize(4, 0));
        box.moveCenter(middle);
        box.moveLeft(
            std::clamp(box.left(), std::min(middle.x(), 0.0), std::max(middle.x(), 1.0 * width()) - box.width()));
        if (text.isEmpty() || anyOf(taken, [&](const QRectF& other) { return other.intersects(box); }))
            return false;
        taken.push_back(box);
        QColor ground = palette().color(QPalette::Base);
        ground.setAlpha(215);
        painter.fillRect(box, ground);
        painter.setPen(colour);
        painter.drawText(box, Qt::AlignCenter | Qt::TextSingleLine, shown);
        return true;
    };
    const QPointF below(0, discRadius + fontMetrics().height() / 2.0 + 2);
    for (const bool selected : {true, false}) {
        for (const int index : indicesOf(m_nodes))
            if (const Node& node = m_nodes[index]; node.selected == selected) {
                const QString text = node.count > 1 ? tr("%1 × %2").arg(node.count).arg(node.text) : node.text;
                if (!write(text, positionOf(index) + below, palette().color(QPalette::Text)))
                    write(text, positionOf(index) - below, palette().color(QPalette::Text));
            }
        for (const Edge& edge : m_edges)
            if (edge.selected == selected && (selected || m_editable))
                write(edge.text, (positionOf(edge.nodes[0]) + positionOf(edge.nodes[1])) / 2, mutedColour(palette()));
    }
}

bool NodeDiagram::event(QEvent* event)
{
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    if (help == nullptr)
        return QWidget::event(event);
    const std::optional<int> node = nodeAt(help->pos());
    const std::optional<int> edge = edgeAt(help->pos());
    const QString text = node ? m_nodes[*node].text : edge ? m_edges[*edge].text : QString();
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
    return true;
}

void NodeDiagram::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->position();
    m_draggedTo.reset();
    m_held = m_editable ? nodeAt(m_pressedAt) : std::nullopt;
}

void NodeDiagram::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_draggedTo && (event->position() - m_pressedAt).manhattanLength() < QApplication::startDragDistance())
        return;
    if (const QPointF step = event->position() - m_draggedTo.value_or(m_pressedAt); !m_editable)
        m_zoom *= QTransform::fromTranslate(step.x(), step.y());
    m_draggedTo = event->position();
    update();
}

void NodeDiagram::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<int> held = std::exchange(m_held, {});
    const std::optional<int> node = nodeAt(event->position());
    update();
    if (std::exchange(m_draggedTo, {})) {
        if (held && node && node != held)
            Q_EMIT nodesLinked(*held, *node);
        else if (held)
            Q_EMIT nodeMoved(*held, toWidget().inverted().map(event->position()));
    } else if (node) {
        Q_EMIT nodeClicked(*node, event->modifiers().testFlag(Qt::ControlModifier));
    } else if (const std::optional<int> edge = edgeAt(event->position())) {
        Q_EMIT edgeClicked(*edge);
    } else {
        Q_EMIT backgroundClicked();
    }
}

void NodeDiagram::wheelEvent(QWheelEvent* event)
{
    if (m_editable) { // An abstract query is always fitted to the widget, and the panel around it scrolls.
        event->ignore();
        return;
    }
    const double factor = std::pow(1.0015, event->angleDelta().y());
    const QPointF at = event->position();
    m_zoom *= QTransform::fromTranslate(-at.x(), -at.y()) * QTransform::fromScale(factor, factor) *
              QTransform::fromTranslate(at.x(), at.y());
    if (m_zoom.m11() <= 1)
        m_zoom.reset();
    update();
}

} // namespace cognate::ui
