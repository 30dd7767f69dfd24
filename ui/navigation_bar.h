#pragma once

#include <QWidget>

namespace cognate::ui {

/// A row of checkable actions, with a line under the one that is checked.
class NavigationBar : public QWidget {
    Q_OBJECT

public:
    NavigationBar();

    void addEntry(QAction* action);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace cognate::ui
