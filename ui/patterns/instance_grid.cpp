#include "ui/patterns/instance_grid.h"

#include "core/features/description.h"
#include "ui/common/controls.h"
#include "ui/patterns/pattern_cards.h"

#include <QFileInfo>

namespace cognate::ui {

InstanceGrid::InstanceGrid(Session& session)
    : CardView(session.thumbnails(), {.pictureScale = 0.85}), m_session(session),
      m_hide(newAction(this, "hide", tr("Hide instance"), [this] { setSelectedHidden(true); })),
      m_unhide(newAction(this, "eye", tr("Unhide instance"), [this] { setSelectedHidden(false); }))
{
    setObjectName("instances");
    setAccessibleName(tr("Instances"));
    setSelectionMode(ExtendedSelection);
    offerFindSimilar(session);
    offer("place", tr("Place on another part"), [&session](const Card& card) { session.transplant({card.place}); });
    connect(this, &CardView::opened, this, [this](const Card& card) { m_session.openModel(card.place); });
    connect(this, &CardView::selectedByUser, this, &InstanceGrid::updateActions);
}

Card InstanceGrid::cardOf(const Catalogue& catalogue, int instance)
{
    const Instance& found = catalogue.instances[instance];
    const MinedModel& model = catalogue.models[found.model];
    const QString features = describeSome(model.tree.features, found.region.features);
    return {.key = model.file + '#' + QString::number(found.fileFaces.front()),
            .title = QFileInfo(model.file).completeBaseName(),
            .details = {features},
            .toolTip = model.file + '\n' + features + "\n\n" + tr("Click to open it. Right-click to hide it."),
            .place = placeOf(catalogue, instance),
            .faded = found.hidden,
            .item = instance};
}

void InstanceGrid::showInstances(const Indices& instances)
{
    const Catalogue& catalogue = *m_session.patterns().catalogue();
    Cards grid;
    const auto addGroup = [&](const QString& name, const auto& belongs) {
        const Indices group = filtered(instances, [&](int instance) { return belongs(catalogue.instances[instance]); });
        if (!group.empty())
            grid.push_back(Card::heading(tr("%1 (%2)").arg(name).arg(group.size())));
        append(grid, mapped(group, [&](int instance) { return cardOf(catalogue, instance); }));
    };
    for (const Context context : {Context::Flat, Context::Curved, Context::Several})
        addGroup(contextName(context),
                 [&](const Instance& found) { return !found.hidden && found.region.context == context; });
    addGroup(tr("Hidden"), [](const Instance& found) { return found.hidden; });
    setCards(std::move(grid));
    updateActions();
}

void InstanceGrid::updateActions()
{
    const Cards selected = selectedCards();
    enableIf(m_hide, anyOf(selected, [](const Card& card) { return !card.faded; }),
             tr("Select an instance that is not hidden first."));
    enableIf(m_unhide, anyOf(selected, [](const Card& card) { return card.faded; }),
             tr("Select a hidden instance first."));
}

void InstanceGrid::setSelectedHidden(bool hidden)
{
    const Catalogue& catalogue = *m_session.patterns().catalogue();
    m_session.patterns().setHidden(
        mapped(selectedCards(), [&](const Card& card) { return markOf(catalogue, card.item); }), hidden);
}

} // namespace cognate::ui
