#include "ui/reuse/pieces/spectrum_plot.h"

#include "core/features/description.h"
#include "core/picture/palette.h"
#include "ui/common/look.h"

#include <QPainter>

namespace cognate::ui {
namespace {

/// The powers of ten that the plot shows below its highest wave.
constexpr double plottedDecades = 3;

} // namespace

SpectrumPlot::SpectrumPlot()
{
    setAccessibleName(tr("Spectrum of the surface"));
    setMinimumHeight(5 * fontMetrics().height());
    setMaximumHeight(9 * fontMetrics().height());
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
}

void SpectrumPlot::setBands(std::vector<pieces::Band> bands)
{
    m_bands = std::move(bands);
    update();
}

void SpectrumPlot::setCutoff(double wavelength)
{
    m_cutoff = wavelength;
    update();
}

QRectF SpectrumPlot::area() const
{
    const double line = fontMetrics().height();
    return QRectF(rect()).adjusted(8, 1.6 * line, -8, -1.5 * line);
}

double SpectrumPlot::positionOf(double wavelength) const
{
    const double longest = m_bands.front().wavelength;
    return area().left() +
           area().width() *
               std::clamp(std::log(wavelength / longest) / std::log(m_bands.back().wavelength / longest), 0.0, 1.0);
}

void SpectrumPlot::paintAxis(QPainter& painter) const
{
    const double line = fontMetrics().height();
    for (int power = -2; power <= 4; ++power)
        for (const int digit : {1, 2, 5})
            if (const double length = digit * std::pow(10, power);
                length < 0.9 * m_bands.front().wavelength && length > 1.1 * m_bands.back().wavelength) {
                const double x = positionOf(length);
                painter.setPen(lineColour(palette()));
                painter.drawLine(QPointF(x, area().top()), QPointF(x, area().bottom()));
                painter.setPen(mutedColour(palette()));
                painter.drawText(QRectF(x - 40, area().bottom(), 80, 1.4 * line), Qt::AlignCenter,
                                 formatLength(length));
            }
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(QPointF(area().left(), 1.1 * line),
                     tr("Height of the waves by their length in %1").arg(unitSymbol()));
}

void SpectrumPlot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_bands.size() < 2)
        return;
    paintAxis(painter);

    const double highest = std::max(maxBy(m_bands, &pieces::Band::amplitude).amplitude, tolerance::length);
    QPolygonF curve{area().bottomLeft()};
    for (const pieces::Band& band : m_bands) {
        const double height = 1 + std::log10(std::max(band.amplitude / highest, 1e-9)) / plottedDecades;
        curve << QPointF(positionOf(band.wavelength), area().bottom() - std::max(height, 0.0) * area().height());
    }
    curve << area().bottomRight();

    const double cut = m_cutoff > 0 ? positionOf(m_cutoff) : area().left();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (const bool feature : {false, true}) {
        painter.setClipRect(feature ? QRectF(cut, 0, width(), height()) : QRectF(0, 0, cut, height()));
        painter.setBrush(toQColor(feature ? palette::highlight : palette::body));
        painter.drawPolygon(curve);
    }
    painter.setClipping(false);
    if (m_cutoff > 0) {
        painter.setPen(QPen(palette().color(QPalette::Text), 1.5, Qt::DashLine));
        painter.drawLine(QPointF(cut, area().top()), QPointF(cut, area().bottom()));
        painter.drawText(QRectF(cut - 206, area().top(), 200, 40), Qt::AlignRight, tr("Base"));
        painter.drawText(QRectF(cut + 6, area().top(), 200, 40), Qt::AlignLeft, tr("Embossing"));
    }
}

} // namespace cognate::ui
