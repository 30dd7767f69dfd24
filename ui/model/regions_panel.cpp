#include "ui/model/regions_panel.h"

#include "core/features/description.h"
#include "core/patterns/region_title.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/look.h"
#include "ui/model/model_document.h"
#include "ui/model/selection.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace cognate::ui {

RegionsPanel::RegionsPanel(const ModelDocument& document, const Selection& selection, PatternStore& patterns)
    : m_document(document), m_selection(selection), m_patterns(patterns), m_list(new QTreeWidget),
      m_state(new EmptyState(m_list)),
      m_makePattern(newAction(m_list, "patterns", tr("Make a pattern of this"), [this] { makePattern(); }))
{
    m_list->setObjectName("regions");
    m_list->setAccessibleName(tr("Regions"));
    m_list->setHeaderLabels({tr("Region"), tr("Features"), tr("Complexity"), tr("In library"), tr("Reusability")});
    QTreeWidgetItem* heads = m_list->headerItem();
    heads->setToolTip(0, tr("A group of features that can be lifted out of the part whole"));
    heads->setToolTip(2, tr("How much design work it holds: a simple feature counts 1, an array or a combined one 2"));
    heads->setToolTip(3, tr("How often the library has the same arrangement of features, in any size"));
    heads->setToolTip(4, tr("Its complexity if the library has it often enough, and else 0"));
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_makePattern->setToolTip(tr("Keep the selected region and all its matches as a pattern of your own"));
    fillWithStack(this, {row({headingLabel(tr("Regions")), nullptr, toolButton(m_makePattern)}, 6), m_state});

    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &RegionsPanel::passChoiceOn);
    connect(&selection, &Selection::changed, this, &RegionsPanel::followSelection);
    connect(&patterns, &PatternStore::catalogueChanged, this, &RegionsPanel::refresh);
}

std::vector<RegionsPanel::Row> RegionsPanel::rowsOfModel() const
{
    const Catalogue& catalogue = *m_patterns.catalogue();
    const FeatureTree& tree = m_document.tree();
    const std::vector<Indices> children = childrenOf(tree.features);
    const bool aligned = catalogue.options.alignedRelation;
    auto rows = mapped(candidateRegions(tree, aligned), [&](const Region& region) {
        Row entry{region, regionTreeOf(tree.features, children, region, aligned), tree.fileFacesOf(region.features)};
        if (const auto kind = catalogue.kinds.find(exactKey(entry.tree)); kind != catalogue.kinds.end()) {
            entry.frequency = sizeOf(kind->second.instances);
            entry.reusability = kind->second.reusability;
        }
        return entry;
    });
    sortBy(rows, [](const Row& entry) { return std::pair(-entry.reusability, -entry.region.complexity); });
    return rows;
}

void RegionsPanel::addToMenu(QAction* action)
{
    m_list->insertAction(m_makePattern, action);
}

void RegionsPanel::refresh()
{
    const QSignalBlocker quiet(m_list);
    m_rows = rowsOfModel();
    m_list->clear();
    QList<QTreeWidgetItem*> items;
    for (const Row& entry : m_rows) {
        const QString title = regionTitle(entry.tree);
        const QString features = describeSome(m_document.tree().features, entry.region.features);
        auto* item = new QTreeWidgetItem({title, features, QString::number(entry.region.complexity),
                                          tr("%1 ×").arg(entry.frequency), QString::number(entry.reusability)});
        item->setToolTip(0, plainToolTip(title));
        item->setToolTip(1, plainToolTip(features));
        item->setSizeHint(0, {0, fontMetrics().height() + 6});
        for (int figure = 2; figure < item->columnCount(); ++figure)
            item->setTextAlignment(figure, Qt::AlignCenter);
        if (entry.reusability >= m_patterns.catalogue()->options.minimumReusability)
            item->setFont(0, headingFont(font()));
        items << item;
    }
    m_list->addTopLevelItems(items);
    if (m_document.isOpen() && m_document.isMesh())
        m_state->showMessage(
            {}, tr("A mesh has no faces, so it has no features, regions or code. Find similar works on its shape."));
    else if (m_rows.empty())
        m_state->showMessage({}, tr("This model has no regions. If a feature was missed, select its faces and choose "
                                    "Correct, Define feature from faces."));
    else
        m_state->showContent();
    followSelection();
}

const RegionsPanel::Row* RegionsPanel::selectedRow() const
{
    const auto items = m_list->selectedItems();
    return items.empty() ? nullptr : &m_rows[m_list->indexOfTopLevelItem(items.front())];
}

void RegionsPanel::followSelection()
{
    const QSignalBlocker quiet(m_list);
    m_list->clearSelection();
    for (const int index : indicesOf(m_rows))
        if (m_rows[index].fileFaces == m_selection.faces())
            m_list->setCurrentItem(m_list->topLevelItem(index));

    const Row* chosen = selectedRow();
    enableIf(m_makePattern, chosen != nullptr && chosen->frequency > 0,
             chosen == nullptr ? tr("Select a region in the list first.")
                               : tr("The library has no such region yet. Add this file's folder to it first."));
}

void RegionsPanel::passChoiceOn()
{
    if (const Row* chosen = selectedRow())
        Q_EMIT regionChosen(chosen->fileFaces, chosen->region.approach);
}

void RegionsPanel::makePattern()
{
    if (const Row* chosen = selectedRow())
        m_patterns.create(ownAnchor(chosen->tree));
}

} // namespace cognate::ui
