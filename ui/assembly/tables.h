#pragma once

#include "core/base/collections.h"

#include <QTreeWidget>

namespace cognate::ui {

/// A flat table of plain text. One column takes the room that the others leave.
QTreeWidget* newTable(const QString& name, const QStringList& headings, int wideColumn = 0);

/// A row that stands for the caller's `item`, with its cells as their own tool tips.
QTreeWidgetItem* newRow(const QStringList& cells, int item);
int itemOfRow(const QTreeWidgetItem& row);
Indices selectedItemsOf(const QTreeWidget& table);

/// Selects the rows whose items pass a test, brings the first into sight, and emits nothing.
void selectRows(QTreeWidget& table, const std::function<bool(int)>& test);

} // namespace cognate::ui
