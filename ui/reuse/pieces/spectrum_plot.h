#pragma once

#include "core/reuse/freeform/fourier.h"

#include <QWidget>

namespace cognate::ui {

/// The height of a surface's waves against their length, with the cut-off between base and feature.
class SpectrumPlot : public QWidget {
    Q_OBJECT

public:
    SpectrumPlot();

    void setBands(std::vector<pieces::Band> bands);
    /// A wavelength of 0 shows no cut-off.
    void setCutoff(double wavelength);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QRectF area() const;
    [[nodiscard]] double positionOf(double wavelength) const;
    void paintAxis(QPainter& painter) const;

    std::vector<pieces::Band> m_bands;
    double m_cutoff = 0;
};

} // namespace cognate::ui
