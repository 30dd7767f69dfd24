#include "ui/patterns/dendrogram_view.h"

#include <QMouseEvent>
#include <QScrollBar>

namespace cognate::ui {

DendrogramView::DendrogramView(PatternStore& patterns) : m_patterns(patterns), m_catalogue(patterns.catalogue())
{
    setAccessibleName(tr("Dendrogram"));
    setFrameShape(NoFrame);
    viewport()->setMouseTracking(true);
    connect(&patterns, &PatternStore::optionsChanged, viewport(), qOverload<>(&QWidget::update));
}

void DendrogramView::refresh()
{
    m_catalogue = m_patterns.catalogue();
    const Indices rowsBefore = std::exchange(m_layout, layOut(m_catalogue->dendrogram)).leafOfRow;
    if (rowsBefore != m_layout.leafOfRow)
        m_chosenRow = DendrogramLayout::none;
    fitScrollBar();
    viewport()->update();
}

double DendrogramView::xOf(double spread) const
{
    const double labels = 0.6 * viewport()->width();
    return labels + spread * (viewport()->width() - labels - 20);
}

double DendrogramView::yOf(double row) const
{
    return rulerHeight() + (row + 0.5) * rowHeight() - verticalScrollBar()->value();
}

Indices DendrogramView::visibleRows() const
{
    return filtered(indicesOf(m_layout.leafOfRow),
                    [&](int row) { return yOf(row) > 0 && yOf(row - 1) < viewport()->height(); });
}

bool DendrogramView::grabsThreshold(const QPoint& position) const
{
    return position.x() >= xOf(0) - 6;
}

void DendrogramView::fitScrollBar()
{
    verticalScrollBar()->setSingleStep(rowHeight());
    verticalScrollBar()->setPageStep(viewport()->height() - rulerHeight());
    verticalScrollBar()->setMaximum(
        std::max(0, rulerHeight() + sizeOf(m_layout.leafOfRow) * rowHeight() - viewport()->height()));
}

void DendrogramView::setThreshold(double spread)
{
    MiningOptions options = m_patterns.options();
    options.spread = std::clamp(spread, 0.0, 1.0);
    m_patterns.setOptions(options);
}

void DendrogramView::chooseRow(int row)
{
    m_chosenRow = row;
    viewport()->update();
    const int instance = m_catalogue->dendrogram.leaves[m_layout.leafOfRow[row]].front();
    for (const Pattern& pattern : m_catalogue->patterns)
        if (pattern.anchor.sort == Anchor::Sort::Coarse && contains(pattern.instances, instance))
            Q_EMIT patternChosen(pattern.anchor.id());
}

void DendrogramView::resizeEvent(QResizeEvent* /*event*/)
{
    fitScrollBar();
}

void DendrogramView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    if (grabsThreshold(event->pos())) {
        m_dragged = threshold();
        mouseMoveEvent(event);
        return;
    }
    const int row = static_cast<int>(std::lround((event->position().y() - yOf(0)) / rowHeight()));
    if (event->pos().y() > rulerHeight() && row >= 0 && row < sizeOf(m_layout.leafOfRow))
        chooseRow(row);
}

void DendrogramView::mouseMoveEvent(QMouseEvent* event)
{
    viewport()->setCursor(m_dragged || grabsThreshold(event->pos()) ? Qt::SplitHCursor : Qt::ArrowCursor);
    if (!m_dragged)
        return;
    const double spread = (event->position().x() - xOf(0)) / (xOf(1) - xOf(0));
    m_dragged = std::clamp(std::round(100 * spread) / 100, 0.0, 1.0);
    viewport()->update();
}

void DendrogramView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (const auto dragged = std::exchange(m_dragged, std::nullopt))
        setThreshold(*dragged);
}

void DendrogramView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        setThreshold(std::round(100 * threshold() + (event->key() == Qt::Key_Left ? -1 : 1)) / 100);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace cognate::ui
