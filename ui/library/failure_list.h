#pragma once

#include "ui/session/indexing.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace cognate::ui {

/// The files that could not be read, each with its cause. Hidden while there are none.
class FailureList : public QWidget {
    Q_OBJECT

public:
    explicit FailureList(Indexing& indexing);

private:
    void refresh(const std::vector<FileRecord>& failures);

    QLabel* m_heading;
    QTreeWidget* m_files;
    std::vector<std::pair<QString, QString>> m_shown;
};

} // namespace cognate::ui
