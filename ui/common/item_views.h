#pragma once

class QAbstractItemView;

/// Looks of lists and tables. A style sheet or an item's own colour could give them too, but would not follow the
/// theme.
namespace cognate::ui {

void padRows(QAbstractItemView& view);
/// Shows a column in the colour of secondary text.
void muteColumn(QAbstractItemView& view, int column);

} // namespace cognate::ui
