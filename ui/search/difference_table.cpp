#include "ui/search/difference_table.h"

#include "ui/common/controls.h"

#include <QHeaderView>

namespace cognate::ui {

DifferenceTable::DifferenceTable()
{
    setObjectName("differences");
    setAccessibleName(tr("Differences"));
    setHeaderLabels({tr("Difference"), tr("Left"), tr("Right")});
    header()->setSectionResizeMode(QHeaderView::Stretch);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setFrameShape(NoFrame);
}

void DifferenceTable::showDifferences(const std::vector<Difference>& differences)
{
    const QSignalBlocker quiet(this);
    clear();
    m_differences = differences;
    const auto orNone = [](const QString& text) { return text.isEmpty() ? tr("none") : text; };
    for (const Difference& difference : differences) {
        auto* item =
            new QTreeWidgetItem(this, {difference.what, orNone(difference.inQuery), orNone(difference.inResult)});
        item->setSizeHint(0, {0, fontMetrics().height() + 6});
        for (int cell = 0; cell < columnCount(); ++cell)
            item->setToolTip(cell, plainToolTip(item->text(cell)));
    }
}

Difference DifferenceTable::selected() const
{
    const auto items = selectedItems();
    return items.empty() ? Difference() : m_differences[indexOfTopLevelItem(items.front())];
}

} // namespace cognate::ui
