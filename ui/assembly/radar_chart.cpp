#include "ui/assembly/radar_chart.h"

#include "core/base/collections.h"
#include "core/base/tolerances.h"
#include "ui/common/look.h"

#include <QPainter>

namespace cognate::ui {

RadarChart::RadarChart()
{
    setMinimumSize(380, 130);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setAccessibleName(tr("Measures"));
}

void RadarChart::showSpokes(std::vector<Spoke> spokes)
{
    m_spokes = std::move(spokes);
    QStringList lines;
    for (const Spoke& spoke : m_spokes)
        lines << spoke.name + ' ' + spoke.figure;
    setAccessibleDescription(lines.join('\n'));
    update();
}

void RadarChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF centre = QRectF(rect()).center();
    const double radius = std::min(height() / 2.0 - fontMetrics().height() - 10, width() / 2.0 - 120);
    const auto wayOf = [&](int spoke) {
        const double angle = 2 * pi * spoke / sizeOf(m_spokes);
        return QPointF(std::sin(angle), -std::cos(angle));
    };

    painter.setPen(lineColour(palette()));
    for (const double share : {0.25, 0.5, 0.75, 1.0}) {
        QPolygonF ring;
        for (const int spoke : indicesOf(m_spokes))
            ring << centre + wayOf(spoke) * radius * share;
        painter.drawPolygon(ring);
    }
    QPolygonF outline;
    for (const int index : indicesOf(m_spokes)) {
        const Spoke& spoke = m_spokes[index];
        const QPointF way = wayOf(index);
        painter.setPen(lineColour(palette()));
        painter.drawLine(centre, centre + way * radius);
        const QString text = spoke.name + ' ' + spoke.figure;
        QRectF box({}, fontMetrics().size(Qt::TextSingleLine, text));
        const double side = std::abs(way.x()) < 0.1 ? 0 : std::copysign(1, way.x());
        box.moveCenter(centre + way * (radius + 10) + QPointF(side * box.width() / 2, 0));
        painter.setPen(spoke.share ? palette().color(QPalette::Text) : mutedColour(palette()));
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
        if (spoke.share)
            outline << centre + way * radius * *spoke.share;
    }
    QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    painter.setPen(QPen(accent, 2));
    accent.setAlpha(70);
    painter.setBrush(accent);
    painter.drawPolygon(outline);
    for (const QPointF& corner : outline)
        painter.drawEllipse(corner, 2, 2);
}

} // namespace cognate::ui
