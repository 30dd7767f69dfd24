#include "ui/patterns/frequency_plot.h"

#include "core/picture/palette.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"
#include "ui/patterns/pattern_cards.h"

#include <QHelpEvent>
#include <QLocale>
#include <QPainter>
#include <QToolTip>

namespace cognate::ui {

FrequencyPlot::FrequencyPlot(const PatternStore& patterns) : m_patterns(patterns), m_catalogue(patterns.catalogue())
{
    setAccessibleName(tr("Plot of frequency against information"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(240, 200);
}

void FrequencyPlot::refresh()
{
    m_catalogue = m_patterns.catalogue();
    m_candidates.clear();
    m_mostFrequent = 10;
    m_mostBits = 1;
    for (const Pattern& pattern : m_catalogue->patterns)
        if (pattern.anchor.sort == Anchor::Sort::Coarse && pattern.frequency > 0) {
            m_candidates.push_back(&pattern);
            m_mostFrequent = std::max(m_mostFrequent, 1.3 * pattern.frequency);
            m_mostBits = std::max(m_mostBits, std::ceil(pattern.information + 0.2));
        }
    update();
}

QRectF FrequencyPlot::area() const
{
    const int line = fontMetrics().height();
    return QRectF(rect()).adjusted(3.5 * line, 2.2 * line, -1.5 * line, -3.2 * line);
}

QPointF FrequencyPlot::pointOf(double frequency, double information) const
{
    constexpr double leastFrequent = 0.8; // Keeps single instances off the axis.
    const double height = std::log(frequency / leastFrequent) / std::log(m_mostFrequent / leastFrequent);
    return area().bottomLeft() + QPointF(std::min(information / m_mostBits, 1.0) * area().width(),
                                         -std::clamp(height, 0.0, 1.0) * area().height());
}

const Pattern* FrequencyPlot::patternAt(const QPointF& position) const
{
    const auto nearness = [&](const Pattern* pattern) {
        return -QLineF(position, pointOf(pattern->frequency, pattern->information)).length();
    };
    const Pattern* nearest = m_candidates.empty() ? nullptr : maxBy(m_candidates, nearness);
    return nearest != nullptr && nearness(nearest) > -12 ? nearest : nullptr;
}

bool FrequencyPlot::event(QEvent* event)
{
    const auto* help = dynamic_cast<const QHelpEvent*>(event);
    if (help == nullptr)
        return QWidget::event(event);
    const Pattern* pattern = patternAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       pattern != nullptr ? plainToolTip(pattern->name() + '\n' + frequencyText(*pattern)) : QString());
    return true;
}

void FrequencyPlot::mousePressEvent(QMouseEvent* event)
{
    if (const Pattern* pattern = patternAt(event->position())) {
        m_chosen = pattern->anchor;
        update();
        Q_EMIT patternChosen(m_chosen.id());
    }
}

void FrequencyPlot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    const MiningOptions& options = m_catalogue->options;
    const QRectF kept(pointOf(options.frequencyAbove + 0.5, options.informationAbove), area().topRight());
    painter.fillRect(kept, mixed(palette().color(QPalette::Base), toQColor(palette::hover), 0.14));
    paintAxes(painter);
    painter.setPen(QPen(toQColor(palette::highlight), 2, Qt::DashLine));
    painter.drawLine(QPointF(kept.left(), area().top()), QPointF(kept.left(), area().bottom()));
    painter.drawLine(QPointF(area().left(), kept.top()), QPointF(area().right(), kept.top()));
    paintCandidates(painter);
}

void FrequencyPlot::paintAxes(QPainter& painter) const
{
    const double line = fontMetrics().height();
    const auto rule = [&](const QPointF& from, const QPointF& to, const QPointF& labelOffset, int value) {
        painter.setPen(lineColour(palette()));
        painter.drawLine(from, to);
        painter.setPen(mutedColour(palette()));
        painter.drawText(QRectF(from + labelOffset - QPointF(40, 20), QSizeF(80, 40)), Qt::AlignCenter,
                         QLocale().toString(value));
    };
    for (int bits = 0; bits <= m_mostBits; ++bits)
        rule(pointOf(0.1, bits), pointOf(m_mostFrequent, bits), {0, 0.8 * line}, bits);
    for (int decade = 1; decade <= m_mostFrequent; decade *= 10)
        for (const int times : {decade, 2 * decade, 5 * decade})
            if (times <= m_mostFrequent)
                rule(pointOf(times, 0), pointOf(times, m_mostBits), {-1.3 * line, 0}, times);

    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(QPointF(line, area().top() - 0.7 * line), tr("Frequency: how often it occurs"));
    painter.drawText(QRectF(0, height() - 1.7 * line, width(), line), Qt::AlignCenter,
                     tr("Information in bits: how few models have it"));
}

void FrequencyPlot::paintCandidates(QPainter& painter) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Pattern* pattern : m_candidates) {
        const QPointF point = pointOf(pattern->frequency, pattern->information);
        const bool kept = pattern->verdict == Pattern::Verdict::Kept;
        painter.setPen(kept ? palette().color(QPalette::Text) : mutedColour(palette()));
        painter.setBrush(kept ? QBrush(toQColor(palette::accents[1])) : QBrush());
        painter.drawEllipse(point, kept ? 5 : 3.5, kept ? 5 : 3.5);
        if (pattern->anchor == m_chosen) {
            painter.setPen(QPen(toQColor(palette::highlight), 3));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(point, 9, 9);
        }
    }
}

} // namespace cognate::ui
