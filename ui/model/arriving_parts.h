#pragma once

#include "ui/viewer/viewer.h"

#include <QTimer>

namespace cognate::ui {

/// Shows the parts of a large file as they become ready, while a job is still reading it.
class ArrivingParts : public Viewer {
    Q_OBJECT

public:
    /// It takes the ReadyParts that the job's steps carry, and empties itself when the job ends.
    explicit ArrivingParts(const Job& reading);

    /// Forgets the parts of the file before.
    void restart();

Q_SIGNALS:
    /// There is something to see.
    void arrived();

private:
    std::vector<QByteArray> m_unshown;
    bool m_areDue = false;
    QTimer m_gathering;
};

} // namespace cognate::ui
