#include "ui/model/parts/assembly_tree.h"

#include "core/assembly/vocabulary.h"
#include "ui/assembly/part_colours.h"
#include "ui/assembly/tables.h"
#include "ui/common/controls.h"
#include "ui/common/item_views.h"
#include "ui/common/look.h"
#include "ui/model/parts/assembly_state.h"

#include <QScopedValueRollback>

namespace cognate::ui {
namespace {

/// Rows are numbered with the components first and the groups after them.
Indices componentsOfRow(const AssemblyState& state, int row)
{
    const int count = sizeOf(state.assembly().components);
    return row < count ? Indices{row} : state.graph().componentsIn(row - count);
}

} // namespace

AssemblyTree::AssemblyTree(AssemblyState& state) : m_state(state), m_tree(newTable("parts", {tr("Part"), tr("Class")}))
{
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(14);
    muteColumn(*m_tree, 1);
    m_tree->setSelectionMode(QTreeWidget::ExtendedSelection);
    fillWithStack(this, {m_tree});

    connect(&state, &AssemblyState::opened, this, &AssemblyTree::list);
    connect(&state, &AssemblyState::classesChanged, this, &AssemblyTree::showLooks);
    connect(&state, &AssemblyState::looksChanged, this, &AssemblyTree::showLooks);
    connect(&state, &AssemblyState::selectionChanged, this, &AssemblyTree::followSelection);
    connect(m_tree, &QTreeWidget::itemSelectionChanged, this, &AssemblyTree::passSelectionOn);
    connect(m_tree, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* row) {
        m_state.setLook(componentsOfRow(m_state, itemOfRow(*row)),
                        row->checkState(0) == Qt::Unchecked ? AssemblyState::Look::Hidden : AssemblyState::Look::Solid);
    });
}

void AssemblyTree::list()
{
    constexpr size_t mostToUnfold = 40;
    const Assembly& assembly = m_state.assembly();
    const QSignalBlocker quiet(m_tree);
    m_tree->clear();
    m_groupRows.clear();
    m_partRows.clear();
    QList<QTreeWidgetItem*> roots;
    const auto add = [&](QTreeWidgetItem* row, int group) {
        if (group == noGroup)
            roots << row;
        else
            m_groupRows[group]->addChild(row);
        return row;
    };
    for (const ComponentGroup& group : assembly.groups)
        m_groupRows.push_back(add(newRow({group.name.isEmpty() ? tr("Sub-assembly") : group.name,
                                          group.isBearing ? nameOf(ComponentClass::Bearing) : QString()},
                                         sizeOf(assembly.components) + sizeOf(m_groupRows)),
                                  group.parent));
    for (const Component& component : assembly.components)
        m_partRows.push_back(add(newRow({nameOf(component)}, sizeOf(m_partRows)), component.group));
    m_tree->addTopLevelItems(roots);
    m_tree->setRootIsDecorated(!m_groupRows.empty());
    if (m_partRows.size() <= mostToUnfold)
        m_tree->expandAll();
    showLooks();
}

void AssemblyTree::showLooks()
{
    using Look = AssemblyState::Look;
    const QSignalBlocker quiet(m_tree);
    const QSignalBlocker unmeasured(m_tree->model()); // Else each cell would have its column measured again.
    const std::vector<Colour> colours = m_state.componentColours();
    std::map<QRgb, QIcon> swatches;
    for (const int index : indicesOf(m_partRows)) {
        const Component& component = m_state.assembly().components[index];
        QTreeWidgetItem& row = *m_partRows[index];
        const QRgb key = colours.empty() ? 0 : toQColor(colours[index]).rgb();
        if (!colours.empty() && !swatches.contains(key))
            swatches[key] = colourSwatch(colours[index]);
        row.setIcon(0, swatches[key]);
        row.setCheckState(0, m_state.lookOf(index) == Look::Solid    ? Qt::Checked
                             : m_state.lookOf(index) == Look::Hidden ? Qt::Unchecked
                                                                     : Qt::PartiallyChecked);
        row.setText(0, nameOf(component));
        row.setText(1, component.corrected ? tr("%1 ✎").arg(nameOf(component.kind)) : kindNameOf(component));
        row.setToolTip(1, component.corrected ? tr("The class was set by hand") : QString());
    }
    for (const int group : indicesOf(m_groupRows)) {
        const auto isShown = [this](int component) { return m_state.lookOf(component) != Look::Hidden; };
        m_groupRows[group]->setCheckState(0, anyOf(m_state.graph().componentsIn(group), isShown) ? Qt::Checked
                                                                                                 : Qt::Unchecked);
    }
    m_tree->doItemsLayout();
    m_tree->resizeColumnToContents(1);
}

void AssemblyTree::followSelection()
{
    if (!m_selecting)
        selectRows(*m_tree, [this](int row) { return row < sizeOf(m_partRows) && m_state.isSelected(row); });
}

void AssemblyTree::passSelectionOn()
{
    const QScopedValueRollback selecting(m_selecting, true);
    Indices components;
    for (const int row : selectedItemsOf(*m_tree))
        append(components, componentsOfRow(m_state, row));
    m_state.select(components);
}

} // namespace cognate::ui
