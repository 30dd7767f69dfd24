#include "ui/reuse/pieces/separation_view.h"

#include "core/features/description.h"
#include "core/reuse/freeform/freeform_feature.h"
#include "ui/common/controls.h"
#include "ui/reuse/pieces/spectrum_plot.h"
#include "ui/viewer/viewer.h"

#include <QCheckBox>
#include <QSlider>

namespace cognate::ui {
namespace {

constexpr int sliderSteps = 200;

struct SeparationPreview {
    pieces::Separation separation;
    Mesh base;
    Mesh feature;
    Camera baseCamera;
    Camera featureCamera;
    std::vector<pieces::Band> bands;
};

SeparationPreview previewOf(const pieces::Scan& scan, double cutoff)
{
    const pieces::Separation separation = pieces::separate(scan, cutoff);
    return {separation,
            meshOf(separation.base),
            meshOf(separation.relief),
            slantingView(separation.base),
            slantingView(separation.relief),
            spectrumOf(scan.surface - scan.base)};
}

QWidget* titled(const QString& title, Viewer* viewer)
{
    viewer->setAccessibleName(title);
    viewer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    return stack({row({headingLabel(title)}, 9), viewer});
}

} // namespace

SeparationView::SeparationView()
    : m_base(new Viewer), m_feature(new Viewer), m_plot(new SpectrumPlot),
      m_filters(new QCheckBox(tr("Count long waves as base"))), m_slider(new QSlider(Qt::Horizontal)),
      m_cutoffText(plainLabel())
{
    m_filters->setToolTip(tr("Without this, the base is a smooth surface that is fitted to the border."));
    m_slider->setObjectName("cutoff");
    m_slider->setAccessibleName(tr("Cut-off"));
    m_slider->setRange(0, sliderSteps);
    m_cutoffText->setWordWrap(false);
    fillWithStack(this, {splitter(Qt::Horizontal, {{titled(tr("Base"), m_base)}, {titled(tr("Embossing"), m_feature)}}),
                         m_plot, m_slider, row({m_filters, nullptr, m_cutoffText}, 8)});

    connect(m_filters, &QCheckBox::clicked, this, &SeparationView::followControls);
    connect(m_slider, &QSlider::sliderReleased, this, &SeparationView::followControls);
    connect(m_slider, &QSlider::valueChanged, this, [this] {
        m_filters->setChecked(true);
        followControls();
    });
}

void SeparationView::showScan(std::shared_ptr<const pieces::Scan> scan, double cutoff)
{
    m_scan = std::move(scan);
    enableIf(this, m_scan != nullptr, tr("No surface has been sampled yet."));
    if (!m_scan) {
        m_job.forget();
        m_separation.reset();
        Q_EMIT separationChanged();
        return;
    }
    const QSignalBlocker quiet(m_slider);
    const Interval range = wavelengths();
    m_filters->setChecked(cutoff != pieces::byBaseSurface);
    m_slider->setValue(m_filters->isChecked()
                           ? qRound(sliderSteps * std::log(cutoff / range.high) / std::log(range.low / range.high))
                           : 0);
    separate(cutoff);
}

/// The slider has the spectrum's range of wavelengths, so that its handle stands under the cut-off in the plot.
Interval SeparationView::wavelengths() const
{
    const pieces::HeightField& surface = m_scan->surface;
    return {2 * surface.size() / (std::max(surface.columns, surface.rows) - 1), 2 * surface.size()};
}

double SeparationView::cutoff() const
{
    const Interval range = wavelengths();
    return m_filters->isChecked() ? range.high * std::pow(range.low / range.high, 1.0 * m_slider->value() / sliderSteps)
                                  : pieces::byBaseSurface;
}

void SeparationView::followControls()
{
    if (m_slider->isSliderDown())
        separate(cutoff());
    else
        Q_EMIT cutoffChosen(cutoff());
}

void SeparationView::separate(double cutoff)
{
    m_plot->setCutoff(cutoff);
    m_cutoffText->setText(cutoff == pieces::byBaseSurface ? tr("Fitted to the border")
                                                          : tr("Longer than %1").arg(lengthText(cutoff)));
    m_separation.reset();
    Q_EMIT separationChanged();
    m_job.request(
        [scan = m_scan, cutoff](const Progress&) { return previewOf(*scan, cutoff); },
        [this, scan = m_scan](SeparationPreview made) {
            const auto preview = std::make_shared<const SeparationPreview>(std::move(made));
            m_base->replaceMesh({preview, &preview->base}, {palette::body});
            m_feature->replaceMesh({preview, &preview->feature}, {palette::highlight});
            if (std::exchange(m_framed, scan) != scan) {
                m_base->showMesh({preview, &preview->base}, {palette::body}, preview->baseCamera);
                m_feature->showMesh({preview, &preview->feature}, {palette::highlight}, preview->featureCamera);
                m_plot->setBands(preview->bands);
            }
            if (!m_job.isBehind()) {
                m_separation = {preview, &preview->separation};
                Q_EMIT separationChanged();
            }
        });
}

} // namespace cognate::ui
