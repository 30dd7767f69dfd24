#pragma once

#include "ui/reuse/adapt/review.h"

#include <QTreeWidget>

namespace cognate::ui {

/// The changes of an adaptation, or all dimensions of a part that is being resized, by feature and with the main sizes
/// first. A new value can be typed in any row. The part's groups of holes have rows too.
class DimensionTable : public QTreeWidget {
    Q_OBJECT

public:
    DimensionTable();

    void showReview(const Review& review);
    /// Adds a dimension that the user has made from two faces. It stays until forget().
    void addOwn(const Dimension& dimension);
    /// Forgets the user's own dimensions and which groups were open, for another part.
    void forget();
    /// Selects a dimension's row, ready for typing.
    void typeValueOf(const QString& id);
    /// Opens the group of a feature, and scrolls to it.
    void reveal(int feature);

    [[nodiscard]] const std::vector<Change>& rows() const { return m_rows; }
    /// Returns null if no dimension is selected.
    [[nodiscard]] const Change* selected() const;
    /// The file faces that the selected row is about, whatever its kind.
    [[nodiscard]] Indices selectedFaces() const;

Q_SIGNALS:
    /// The user has typed in a row. There is no value if the cell was emptied.
    void typed(const cognate::Dimension& dimension, std::optional<double> value);
    void screwTyped(const cognate::Dimension& dimension, const QString& screw);
    /// What was typed is no value for its row.
    void rejected(const QString& reason);
    /// Whether a change is to be made. In a resizing, whether a size is to be kept.
    void ticked(const QString& id, bool ticked);
    void interfaceTicked(const QString& id, bool kept);

private:
    void collectRowsOfResizing(const Review& review);
    QTreeWidgetItem* group(const QString& key, const QString& title);
    void addRow(QTreeWidgetItem* parent, int index, const AdaptationRequest& request);
    void addHoleGroups(const HoleGroups& groups);
    void takeEdit(QTreeWidgetItem* item, int column);
    void takeValue(const Dimension& dimension, const QString& text);
    [[nodiscard]] QTreeWidgetItem* itemWithKey(const QString& key);

    std::vector<Change> m_rows;
    Dimensions m_own;
    std::map<QString, bool> m_opened; ///< The groups that the user has opened or closed, by their keys.
};

} // namespace cognate::ui
