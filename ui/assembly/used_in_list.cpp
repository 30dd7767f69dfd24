#include "ui/assembly/used_in_list.h"

#include "ui/assembly/tables.h"
#include "ui/common/controls.h"

#include <QFileInfo>
#include <QHeaderView>

namespace cognate::ui {

UsedInList::UsedInList(Session& session)
    : m_library(session.library()), m_table(newTable("usedIn", {tr("Assembly"), tr("Quantity")}))
{
    m_table->setHeaderHidden(true);
    fillWithStack(this, {row({headingLabel(tr("Used in"))}, 6), m_table});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
    const auto open = [this, &session](const QTreeWidgetItem* row) {
        const PartUse use = m_uses[itemOfRow(*row)];
        session.openModel(
            {.file = use.assembly.path, .content = use.assembly.hash.toLatin1(), .components = {use.component}});
    };
    connect(m_table, &QTreeWidget::itemClicked, this, open);
}

void UsedInList::showUsesOf(double volume, double area, const ShapeDescriptor& descriptor)
{
    m_job.start(
        [=, library = m_library](const Progress&) { return usesOfPart(Library(library), volume, area, descriptor); },
        [this](std::vector<PartUse> uses) { list(std::move(uses)); });
}

void UsedInList::showNothing()
{
    m_job.cancel();
    hide();
}

void UsedInList::list(std::vector<PartUse> uses)
{
    constexpr int mostInSight = 4;
    m_uses = std::move(uses);
    m_table->clear();
    for (const int index : indicesOf(m_uses)) {
        const PartUse& use = m_uses[index];
        m_table->addTopLevelItem(newRow({QFileInfo(use.assembly.path).fileName(), tr("%1 ×").arg(use.count)}, index));
        m_table->topLevelItem(index)->setToolTip(0, plainToolTip(use.assembly.path));
    }
    m_table->setFixedHeight(std::clamp(sizeOf(m_uses), 1, mostInSight) * (fontMetrics().height() + 6) + 4);
    setVisible(!m_uses.empty());
}

} // namespace cognate::ui
