#pragma once

#include "core/reuse/freeform/separation.h"
#include "ui/reuse/pieces/piece_job.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QSlider;

namespace cognate::ui {

class SpectrumPlot;
class Viewer;

/// A scan's base and feature side by side, above its spectrum and the slider that moves the cut-off between them.
class SeparationView : public QWidget {
    Q_OBJECT

public:
    SeparationView();

    /// A null scan clears the view. This does not emit cutoffChosen().
    void showScan(std::shared_ptr<const pieces::Scan> scan, double cutoff);

    /// Null while it is being worked out.
    [[nodiscard]] const std::shared_ptr<const pieces::Separation>& separation() const { return m_separation; }

Q_SIGNALS:
    /// This is emitted when the user lets go of the slider.
    void cutoffChosen(double cutoff);
    void separationChanged();

private:
    [[nodiscard]] Interval wavelengths() const;
    [[nodiscard]] double cutoff() const;
    void followControls();
    void separate(double cutoff);

    std::shared_ptr<const pieces::Scan> m_scan;
    std::shared_ptr<const pieces::Scan> m_framed; ///< The scan that the cameras were set for.
    std::shared_ptr<const pieces::Separation> m_separation;
    Viewer* m_base;
    Viewer* m_feature;
    SpectrumPlot* m_plot;
    QCheckBox* m_filters;
    QSlider* m_slider;
    QLabel* m_cutoffText;
    PieceJob m_job;
};

} // namespace cognate::ui
