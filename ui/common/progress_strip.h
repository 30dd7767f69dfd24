#pragma once

#include "ui/session/job.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace cognate::ui {

/// What a job is doing, how far it is, and Cancel. It appears only if the job takes longer than a blink.
class ProgressStrip : public QWidget {
    Q_OBJECT

public:
    ProgressStrip(Job& job, const QString& activity);

private:
    void follow(bool running);
    void showStep(const Progress::Step& step);

    QProgressBar* m_bar;
    QLabel* m_current;
    QTimer m_delay;
};

} // namespace cognate::ui
