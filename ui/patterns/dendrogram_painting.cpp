#include "core/patterns/region_title.h"
#include "core/picture/palette.h"
#include "ui/common/look.h"
#include "ui/patterns/dendrogram_view.h"

#include <QLocale>
#include <QPainter>

namespace cognate::ui {

void DendrogramView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    if (m_layout.leafOfRow.empty())
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No two kinds of region are alike enough to merge. Add more models."));
    paintRows(painter);
    paintBranches(painter);
    paintRuler(painter);
}

void DendrogramView::paintRows(QPainter& painter) const
{
    const int countWidth = fontMetrics().horizontalAdvance("0000 ×");
    for (const int row : visibleRows()) {
        const int leaf = m_layout.leafOfRow[row];
        const QRectF band(0, yOf(row - 0.5), viewport()->width(), rowHeight());
        if (row == m_chosenRow)
            painter.fillRect(band, mixed(palette().color(QPalette::Base), palette().color(QPalette::Highlight), 0.25));
        if (m_layout.nodes[m_layout.clusterOf(leaf, threshold())].topRow == row) {
            painter.setPen(lineColour(palette()));
            painter.drawLine(band.topLeft(), QPointF(xOf(threshold()), band.top()));
        }

        const Indices& instances = m_catalogue->dendrogram.leaves[leaf];
        const QRectF label(countWidth + 8, band.top(), xOf(0) - countWidth - 14, band.height());
        painter.setPen(mutedColour(palette()));
        painter.drawText(QRectF(0, band.top(), countWidth, band.height()), Qt::AlignRight | Qt::AlignVCenter,
                         tr("%1 ×").arg(instances.size()));
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(label, Qt::AlignVCenter,
                         fontMetrics().elidedText(regionTitle(m_catalogue->instances[instances.front()].tree),
                                                  Qt::ElideRight, static_cast<int>(label.width())));
    }
}

void DendrogramView::paintBranches(QPainter& painter) const
{
    const QPen merged(mixed(toQColor(palette::accents[1]), palette().color(QPalette::Text), 0.15), 2);
    const QPen cut(mixed(palette().color(QPalette::Text), palette().color(QPalette::Base), 0.6), 1);
    for (const int index : indicesOf(m_layout.nodes)) {
        const DendrogramLayout::Node& node = m_layout.nodes[index];
        if (node.parent == DendrogramLayout::none)
            continue;
        const DendrogramLayout::Node& parent = m_layout.nodes[node.parent];
        painter.setPen(m_layout.clusterOf(index, threshold()) != index ? merged : cut);
        painter.drawPolyline(QPolygonF({{xOf(node.spread), yOf(node.row)},
                                        {xOf(parent.spread), yOf(node.row)},
                                        {xOf(parent.spread), yOf(parent.row)}}));
    }
}

void DendrogramView::paintRuler(QPainter& painter) const
{
    const auto writeAt = [&](double spread, int top, const QString& text) {
        painter.drawText(QRectF(xOf(spread) - 50, top, 100, rowHeight()), Qt::AlignCenter, text);
    };
    painter.fillRect(0, 0, viewport()->width(), rulerHeight(), palette().window());
    painter.setPen(mutedColour(palette()));
    painter.drawText(QRectF(0, rowHeight(), xOf(0) - 24, rowHeight()), Qt::AlignRight | Qt::AlignVCenter, tr("Spread"));
    for (int tick = 0; tick <= 5; ++tick)
        writeAt(tick / 5.0, rowHeight(), QLocale().toString(tick / 5.0));

    const double x = xOf(threshold());
    const QColor accent = toQColor(palette::highlight);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(accent, 2));
    painter.setBrush(accent);
    painter.drawLine(QPointF(x, rowHeight()), QPointF(x, viewport()->height()));
    const QString value = QLocale().toString(threshold(), 'f', 2);
    const double half = fontMetrics().horizontalAdvance(value) / 2.0 + 6;
    painter.drawRoundedRect(QRectF(x - half, 2, 2 * half, rowHeight() - 4), 4, 4);
    painter.setPen(Qt::black);
    writeAt(threshold(), 0, value);
}

} // namespace cognate::ui
