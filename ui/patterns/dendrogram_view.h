#pragma once

#include "ui/patterns/dendrogram_layout.h"
#include "ui/session/pattern_store.h"

#include <QAbstractScrollArea>

namespace cognate::ui {

/// The clustering as a tree that grows to the right, with the threshold as a line that the user drags or moves with the
/// arrow keys.
class DendrogramView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit DendrogramView(PatternStore& patterns);

    void refresh();
    /// Converts a spread to an x coordinate in the viewport.
    [[nodiscard]] double xOf(double spread) const;

Q_SIGNALS:
    void patternChosen(const QString& id);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] int rowHeight() const { return fontMetrics().height() + 4; }
    [[nodiscard]] int rulerHeight() const { return 2 * rowHeight(); }
    [[nodiscard]] double yOf(double row) const;
    [[nodiscard]] double threshold() const { return m_dragged.value_or(m_patterns.options().spread); }
    [[nodiscard]] bool grabsThreshold(const QPoint& position) const;
    [[nodiscard]] Indices visibleRows() const;

    void fitScrollBar();
    void setThreshold(double spread);
    void chooseRow(int row);

    void paintRows(QPainter& painter) const;
    void paintBranches(QPainter& painter) const;
    void paintRuler(QPainter& painter) const;

    PatternStore& m_patterns;
    SharedCatalogue m_catalogue;
    DendrogramLayout m_layout;
    std::optional<double> m_dragged;
    int m_chosenRow = DendrogramLayout::none;
};

} // namespace cognate::ui
