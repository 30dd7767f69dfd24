#include "ui/model/feature_tree_view.h"

#include "core/features/description.h"
#include "ui/assembly/part_colours.h"
#include "ui/common/look.h"
#include "ui/model/selection.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace cognate::ui {
namespace {

constexpr QSize roomForSwatch(28, 7);

} // namespace

FeatureTreeView::FeatureTreeView(Selection& selection) : m_selection(selection)
{
    setObjectName("features");
    setAccessibleName(tr("Features"));
    setHeaderHidden(true);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents); // A deep tree scrolls sideways.
    header()->setStretchLastSection(false);
    setFrameShape(NoFrame);
    setIndentation(16);
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    setExpandsOnDoubleClick(false);
    connect(&selection, &Selection::changed, this, &FeatureTreeView::followSelection);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &FeatureTreeView::passSelectionOn);
    // A click on the node of a single picked face changes nothing in the tree, but means the whole feature.
    connect(this, &QTreeWidget::itemClicked, this, &FeatureTreeView::passSelectionOn);
}

void FeatureTreeView::showFeatures(const Features& features)
{
    const QScopedValueRollback syncing(m_syncing, true);
    clear();
    m_items.clear();
    QList<QTreeWidgetItem*> roots;
    for (const Feature& feature : features) {
        auto* item = new QTreeWidgetItem({capitalised(describe(feature))});
        item->setData(0, Qt::UserRole, sizeOf(m_items));
        item->setSizeHint(0, fontMetrics().size(Qt::TextSingleLine, item->text(0)) + roomForSwatch);
        if (feature.parent == noFeature)
            roots << item;
        else
            m_items[feature.parent]->addChild(item);
        m_items.push_back(item);
    }
    addTopLevelItems(roots);
    expandAll();
}

void FeatureTreeView::showColours(const std::vector<Colour>& colours)
{
    {
        const QSignalBlocker quiet(model()); // One layout for all rows, rather than one for each.
        for (const int feature : indicesOf(m_items))
            m_items[feature]->setIcon(0, colours.empty() ? QIcon() : colourSwatch(colours[feature]));
    }
    viewport()->update();
}

void FeatureTreeView::resizeEvent(QResizeEvent* event)
{
    header()->setMinimumSectionSize(viewport()->width());
    QTreeWidget::resizeEvent(event);
}

void FeatureTreeView::followSelection()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    QItemSelection rows;
    for (const int feature : m_selection.features())
        rows.append(QItemSelectionRange(indexFromItem(m_items[feature])));
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty()) {
        selectionModel()->setCurrentIndex(rows.front().topLeft(), QItemSelectionModel::NoUpdate);
        scrollTo(rows.front().topLeft());
    }
}

void FeatureTreeView::passSelectionOn()
{
    if (m_syncing)
        return;
    const QScopedValueRollback syncing(m_syncing, true);
    m_selection.setFeatures(
        mapped(selectedItems(), [](const QTreeWidgetItem* item) { return item->data(0, Qt::UserRole).toInt(); }));
}

} // namespace cognate::ui
