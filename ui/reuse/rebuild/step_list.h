#pragma once

#include "core/worker/history_tasks.h"

#include <QTreeWidget>

namespace cognate::ui {

/// The steps of a history, and below them the features that it does not give.
class StepList : public QTreeWidget {
    Q_OBJECT

public:
    StepList();

    void showHistory(const PartHistory& history);
    /// Selects a step, and greys those that have not been made by then.
    void showStep(int step);

Q_SIGNALS:
    void stepChosen(int step);
    void correctionWanted(const cognate::Indices& fileFaces);

private:
    int m_steps = 0;
};

} // namespace cognate::ui
