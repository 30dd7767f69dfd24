#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace cognate::ui {

/// The session's background work, below every workspace: its progress, its failures, and the way to resume it.
class BackgroundStatus : public QWidget {
    Q_OBJECT

public:
    explicit BackgroundStatus(Session& session);

private:
    struct Work {
        Job& job;
        QString activity;
        QString stopped;
        std::function<bool()> isInterrupted;
        std::function<void()> resume;
    };

    QWidget* newStatusOf(const Work& work);
};

} // namespace cognate::ui
