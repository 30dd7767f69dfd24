#pragma once

#include "core/model/colour.h"

#include <QWidget>

#include <array>
#include <optional>
#include <vector>

namespace cognate::ui {

/// Named discs and the lines between them, fitted to the widget. The wheel zooms, and dragging the background pans.
class NodeDiagram : public QWidget {
    Q_OBJECT

public:
    struct Node {
        QPointF place;
        QString text;
        Colour colour;
        int count = 1;
        bool selected = false;
    };
    struct Edge {
        std::array<int, 2> nodes{};
        QString text;
        bool dashed = false;
        bool selected = false;
    };

    NodeDiagram();

    /// Lets the user drag a node to another place, or onto another node.
    void makeEditable() { m_editable = true; }
    void showDiagram(std::vector<Node> nodes, std::vector<Edge> edges);
    void fit();

    [[nodiscard]] const std::vector<Node>& nodes() const { return m_nodes; }
    [[nodiscard]] QPointF positionOf(int node) const;

Q_SIGNALS:
    /// `adding` is true if Ctrl was held.
    void nodeClicked(int node, bool adding);
    void edgeClicked(int edge);
    void backgroundClicked();
    void nodeMoved(int node, const QPointF& place);
    void nodesLinked(int from, int to);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] QTransform toWidget() const;
    [[nodiscard]] std::optional<int> nodeAt(const QPointF& point) const;
    [[nodiscard]] std::optional<int> edgeAt(const QPointF& point) const;
    void paintTexts(QPainter& painter) const;

    std::vector<Node> m_nodes;
    std::vector<Edge> m_edges;
    QRectF m_bounds;
    QTransform m_zoom; ///< What the user has zoomed and panned, in pixels.
    bool m_editable = false;
    QPointF m_pressedAt;
    std::optional<QPointF> m_draggedTo;
    std::optional<int> m_held;
};

} // namespace cognate::ui
