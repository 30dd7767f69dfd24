#include "ui/reuse/rebuild/step_list.h"

#include "core/features/description.h"
#include "core/picture/palette.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"

#include <QHeaderView>

namespace cognate::ui {
namespace {

QString nameOf(history::Operation operation)
{
    using enum history::Operation;
    switch (operation) {
    case Pad: return StepList::tr("Pad");
    case Pocket: return StepList::tr("Pocket");
    case Revolution: return StepList::tr("Revolution");
    case Groove: return StepList::tr("Groove");
    case Hole: return StepList::tr("Hole");
    case Pipe: return StepList::tr("Pipe");
    case LinearPattern: return StepList::tr("Linear array");
    case PolarPattern: return StepList::tr("Circular array");
    case Fillet: return StepList::tr("Fillet");
    case Chamfer: break;
    }
    return StepList::tr("Chamfer");
}

} // namespace

StepList::StepList()
{
    setObjectName("steps");
    setAccessibleName(tr("Steps"));
    setHeaderLabels({tr("Step"), tr("What it makes")});
    setRootIsDecorated(false);
    header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (const int row = indexOfTopLevelItem(item); row >= 0 && row < m_steps)
            Q_EMIT stepChosen(row);
    });
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        if (const auto faces = item->data(0, Qt::UserRole).value<Indices>(); !faces.empty())
            Q_EMIT correctionWanted(faces);
    });
}

void StepList::showHistory(const PartHistory& history)
{
    const QSignalBlocker quiet(this);
    clear();
    m_steps = sizeOf(history.steps);
    for (const PartHistory::Step& step : history.steps) {
        auto* item = new QTreeWidgetItem(
            this, {QString("%1  %2").arg(topLevelItemCount() + 1).arg(nameOf(step.operation)), step.label});
        item->setToolTip(1, plainToolTip(step.improvised ? step.label + '\n' +
                                                               tr("This step is improvised: the tree says otherwise.")
                                                         : step.label));
        if (step.improvised)
            item->setIcon(1, icon("warning"));
    }
    if (history.inTheWay.empty())
        return;
    auto* heading = new QTreeWidgetItem(this, {tr("In the way. Click one to correct it in Model.")});
    heading->setFlags(Qt::ItemIsEnabled);
    heading->setFirstColumnSpanned(true);
    heading->setFont(0, headingFont(font()));
    const Indices owners = history.tree.ownerOfFileFaces();
    for (const int feature : sortedUnique(mapped(history.inTheWay, [&](int face) { return owners[face]; }))) {
        const QString label = describe(history.tree.features[feature]);
        auto* item = new QTreeWidgetItem(this, {label});
        item->setFirstColumnSpanned(true);
        item->setToolTip(0, plainToolTip(label));
        item->setData(0, Qt::DecorationRole, toQColor(palette::fault));
        item->setData(0, Qt::UserRole, QVariant::fromValue(filtered(history.inTheWay, [&](int face) {
                          return owners[face] == feature;
                      })));
    }
}

void StepList::showStep(int step)
{
    const QSignalBlocker quiet(this);
    setCurrentItem(topLevelItem(step));
    for (int row = 0; row < m_steps; ++row)
        for (const int column : {0, 1})
            topLevelItem(row)->setData(column, Qt::ForegroundRole,
                                       row > step ? QVariant(mutedColour(QWidget::palette())) : QVariant());
}

} // namespace cognate::ui
