#pragma once

#include "ui/reuse/adapt/review.h"

#include <QTreeWidget>

namespace cognate::ui {

/// The changes of an adaptation, or all dimensions of a part that is being resized. A new value can be typed in any
/// row.
class ChangeTable : public QTreeWidget {
    Q_OBJECT

public:
    ChangeTable();

    void showReview(const Review& review);
    /// Adds a dimension that the user has made from two faces, above the listed ones. It stays until forgetOwn().
    void addOwn(const Dimension& dimension);
    void forgetOwn() { m_own.clear(); }
    /// Selects a dimension's row, ready for typing.
    void typeValueOf(const QString& id);

    [[nodiscard]] const std::vector<Change>& rows() const { return m_rows; }
    /// Returns null if no change is selected.
    [[nodiscard]] const Change* selected() const;

Q_SIGNALS:
    /// The user has typed in a row. There is no value if the cell was emptied.
    void typed(const QString& id, std::optional<double> value);
    /// Whether a change is to be made. In a resizing, whether a size is to be kept.
    void ticked(const QString& id, bool ticked);

private:
    void collectRowsOfResizing(const Review& review);
    void addRow(const Change& change, const AdaptationRequest& request);
    void takeEdit(QTreeWidgetItem* item, int column);

    std::vector<Change> m_rows;
    Dimensions m_own;
};

} // namespace cognate::ui
