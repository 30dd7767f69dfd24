#include "ui/model/feature_tree_view.h"

#include "ui/assembly/part_colours.h"
#include "ui/common/look.h"
#include "ui/model/selection.h"

#include <QHeaderView>
#include <QScopedValueRollback>

#include <set>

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
    m_lines = linesOf(features);
    for (const TreeLine& line : m_lines) {
        auto* item = new QTreeWidgetItem({line.label});
        item->setData(0, Qt::UserRole, sizeOf(m_items));
        item->setSizeHint(0, fontMetrics().size(Qt::TextSingleLine, item->text(0)) + roomForSwatch);
        if (line.parent < 0)
            roots << item;
        else
            m_items[line.parent]->addChild(item);
        m_items.push_back(item);
    }
    addTopLevelItems(roots);
    expandAll();
    for (const int line : indicesOf(m_lines))
        if (m_lines[line].isGroup())
            m_items[line]->setExpanded(false);
}

void FeatureTreeView::showColours(const std::vector<Colour>& colours)
{
    {
        const QSignalBlocker quiet(model()); // One layout for all rows, rather than one for each.
        for (const int line : indicesOf(m_lines))
            m_items[line]->setIcon(0,
                                   colours.empty() ? QIcon() : colourSwatch(colours[m_lines[line].features.front()]));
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
    const Indices& features = m_selection.features();
    const std::set<int> selected(features.begin(), features.end());
    // A group that is selected as a whole shows it on its own line, and so need not open.
    for (const int line : indicesOf(m_lines))
        if (allOf(m_lines[line].features, [&](int feature) { return selected.contains(feature); }))
            rows.append(QItemSelectionRange(indexFromItem(m_items[line])));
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
    Indices features;
    for (const QTreeWidgetItem* item : selectedItems())
        append(features, m_lines[item->data(0, Qt::UserRole).toInt()].features);
    m_selection.setFeatures(sortedUnique(std::move(features)));
}

} // namespace cognate::ui
