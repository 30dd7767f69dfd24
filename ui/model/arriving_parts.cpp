#include "ui/model/arriving_parts.h"

namespace cognate::ui {
namespace {

/// Parts are gathered this long. So a file that opens quickly shows no preview, and drawing leaves the processor to the
/// reading.
constexpr std::chrono::milliseconds gatheringTime(600);

} // namespace

ArrivingParts::ArrivingParts(const Job& reading)
{
    setObjectName("arrivingParts");
    setViewStyle({.drawing = ViewStyle::Drawing::Shaded}); // Edges would take as long again to draw.
    m_gathering.setSingleShot(true);
    m_gathering.setInterval(gatheringTime);
    connect(&reading, &Job::progressed, this, [this](const Progress::Step& step) {
        if (step.preview.isEmpty())
            return;
        m_unshown.push_back(step.preview);
        if (!m_gathering.isActive())
            m_gathering.start();
    });
    connect(&reading, &Job::runningChanged, this, &ArrivingParts::restart);
    connect(&m_gathering, &QTimer::timeout, this, [this] {
        m_areDue = true;
        Q_EMIT arrived();
        update();
    });
    // The first frame has enough to do with starting OpenGL, and a view that nobody sees needs no parts.
    connect(this, &QOpenGLWidget::frameSwapped, this, [this] {
        if (std::exchange(m_areDue, false))
            addReadyParts(std::exchange(m_unshown, {}));
    });
}

void ArrivingParts::restart()
{
    m_gathering.stop();
    m_unshown.clear();
    m_areDue = false;
    clear();
}

} // namespace cognate::ui
