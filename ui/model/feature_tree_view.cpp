#include "ui/model/feature_tree_view.h"

#include "core/assembly/vocabulary.h"
#include "ui/assembly/part_colours.h"
#include "ui/common/look.h"
#include "ui/model/selection.h"

#include <QHeaderView>
#include <QScopedValueRollback>

#include <set>

namespace cognate::ui {
namespace {

constexpr QSize roomForSwatch(28, 7);

/// A line for each component, with the lines of its own features under it.
std::vector<TreeLine> linesByPart(const FeatureTree& tree, const Assembly& assembly)
{
    const Indices owners = tree.ownerOfFileFaces();
    Indices componentOf(tree.features.size());
    std::vector<TreeLine> lines;
    for (const int index : indicesOf(assembly.components)) {
        const Component& component = assembly.components[index];
        TreeLine& line = lines.emplace_back();
        line.label = nameOf(component);
        line.parent = -1;
        line.features = sortedUnique(mapped(component.fileFaces, [&](int face) { return owners[face]; }));
        for (const int feature : line.features)
            componentOf[feature] = index;
    }
    for (TreeLine line : linesOf(tree.features)) {
        line.parent = line.parent < 0 ? componentOf[line.features.front()] : line.parent + sizeOf(assembly.components);
        lines.push_back(std::move(line));
    }
    return lines;
}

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

void FeatureTreeView::showFeatures(const FeatureTree& tree, const Assembly& assembly)
{
    const QScopedValueRollback syncing(m_syncing, true);
    clear();
    m_items.clear();
    QList<QTreeWidgetItem*> roots;
    m_lines = assembly.isEmpty() ? linesOf(tree.features) : linesByPart(tree, assembly);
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
        if (m_lines[line].isGroup() || (!assembly.isEmpty() && m_lines[line].parent < 0))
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
