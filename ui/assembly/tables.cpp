#include "ui/assembly/tables.h"

#include "ui/common/item_views.h"

#include <QHeaderView>

namespace cognate::ui {
QTreeWidget* newTable(const QString& name, const QStringList& headings, int wideColumn)
{
    auto* table = new QTreeWidget;
    table->setObjectName(name);
    table->setAccessibleName(headings.at(wideColumn));
    table->setHeaderLabels(headings);
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->setTextElideMode(Qt::ElideMiddle); // Names of parts often differ only at their ends.
    table->setFrameShape(QFrame::NoFrame);
    padRows(*table);
    table->header()->setStretchLastSection(false);
    table->header()->setResizeContentsPrecision(60);
    table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->header()->setSectionResizeMode(wideColumn, QHeaderView::Stretch);
    return table;
}

QTreeWidgetItem* newRow(const QStringList& cells, int item)
{
    auto* row = new QTreeWidgetItem(cells);
    row->setData(0, Qt::UserRole, item);
    for (const int cell : indicesOf(cells))
        if (!cells[cell].isEmpty())
            row->setToolTip(cell, plainToolTip(cells[cell]));
    return row;
}

int itemOfRow(const QTreeWidgetItem& row)
{
    return row.data(0, Qt::UserRole).toInt();
}

Indices selectedItemsOf(const QTreeWidget& table)
{
    return mapped(table.selectedItems(), [](const QTreeWidgetItem* row) { return itemOfRow(*row); });
}

void selectRows(QTreeWidget& table, const std::function<bool(int)>& test)
{
    const QSignalBlocker quiet(table);
    QItemSelection wanted;
    for (QTreeWidgetItemIterator row(&table); *row != nullptr; ++row)
        if (test(itemOfRow(**row)))
            wanted.append(
                QItemSelectionRange(table.indexFromItem(*row), table.indexFromItem(*row, table.columnCount() - 1)));
    table.selectionModel()->select(wanted, QItemSelectionModel::ClearAndSelect);
    if (!wanted.isEmpty() && !table.hasFocus())
        table.scrollTo(wanted.front().topLeft());
}

} // namespace cognate::ui
