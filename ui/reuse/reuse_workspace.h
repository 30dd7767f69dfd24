#pragma once

#include <QTabWidget>

namespace cognate::ui {

class Session;

/// A page for each way to make a new part from found ones. Each shows its result for review before it writes.
class ReuseWorkspace : public QTabWidget {
    Q_OBJECT

public:
    explicit ReuseWorkspace(Session& session);

    /// Brings one of its pages before the user, from whichever workspace.
    void reveal(QWidget* page);

Q_SIGNALS:
    void wanted();
};

} // namespace cognate::ui
