#pragma once

#include <QWidget>

#include <vector>

namespace cognate::ui {

/// Sentences, each beside a warning sign. It takes no room while there are none.
class WarningList : public QWidget {
    Q_OBJECT

public:
    WarningList();

    void setWarnings(const std::vector<QString>& warnings);
};

} // namespace cognate::ui
