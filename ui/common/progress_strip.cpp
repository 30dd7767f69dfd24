#include "ui/common/progress_strip.h"

#include "ui/common/controls.h"

#include <QFileInfo>
#include <QProgressBar>

namespace cognate::ui {

ProgressStrip::ProgressStrip(Job& job, const QString& activity) : m_bar(new QProgressBar), m_current(plainLabel())
{
    m_bar->setFixedWidth(220);
    m_current->setWordWrap(false);
    auto* cancel = new QPushButton(tr("Cancel"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 2, 8, 6);
    layout->setSpacing(12);
    layout->addWidget(new QLabel(activity));
    layout->addWidget(m_bar);
    layout->addWidget(m_current, 1);
    layout->addWidget(cancel);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    m_delay.setSingleShot(true);
    m_delay.setInterval(300);
    connect(&m_delay, &QTimer::timeout, this, &QWidget::show);
    connect(cancel, &QPushButton::clicked, &job, &Job::cancel);
    connect(&job, &Job::runningChanged, this, &ProgressStrip::follow);
    connect(&job, &Job::progressed, this, &ProgressStrip::showStep);
    follow(job.isRunning());
}

void ProgressStrip::follow(bool running)
{
    showStep({});
    hide();
    if (running)
        m_delay.start();
    else
        m_delay.stop();
}

void ProgressStrip::showStep(const Progress::Step& step)
{
    // Work that has nothing to count reports in hundredths.
    if (step.total == 100)
        m_bar->resetFormat();
    else
        m_bar->setFormat(tr("%v of %m"));
    m_bar->setRange(0, static_cast<int>(step.total));
    m_bar->setValue(static_cast<int>(step.done));
    const QFileInfo file(step.current);
    m_current->setText(file.isAbsolute() ? file.fileName() : step.current);
}

} // namespace cognate::ui
