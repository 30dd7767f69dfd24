#pragma once

#include "core/shape/comparison/comparison.h"

#include <QTreeWidget>

namespace cognate::ui {

/// The sizes and features in which two models differ.
class DifferenceTable : public QTreeWidget {
    Q_OBJECT

public:
    DifferenceTable();

    void showDifferences(const std::vector<Difference>& differences);
    /// Returns a difference without faces if no row is selected.
    [[nodiscard]] Difference selected() const;

private:
    std::vector<Difference> m_differences;
};

} // namespace cognate::ui
