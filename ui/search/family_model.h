#pragma once

#include "core/library/marks.h"
#include "core/search/families/family_table.h"

#include <QAbstractTableModel>
#include <QSize>

namespace cognate::ui {

class Thumbnails;

/// A family's table for a view: a row for each member, with its picture, its mark and the sizes that differ.
class FamilyModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr QSize pictureSize{64, 48};

    FamilyModel(Thumbnails& thumbnails, QWidget* view);

    [[nodiscard]] const FamilyTable& table() const { return m_table; }
    void setTable(FamilyTable table);
    void setMarks(Marks marks);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    [[nodiscard]] QVariant dataOfFile(const LibraryEntry& member, int role) const;
    [[nodiscard]] QVariant dataOfMark(const LibraryEntry& member, int role) const;

    Thumbnails& m_thumbnails;
    QWidget* m_view;
    FamilyTable m_table;
    Marks m_marks;
};

} // namespace cognate::ui
