#include "ui/patterns/region_list.h"

#include "core/patterns/region_title.h"
#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/patterns/pattern_cards.h"

#include <QComboBox>

namespace cognate::ui {

RegionList::RegionList(Session& session)
    : m_session(session), m_shelves(new QComboBox),
      m_cards(new CardView(session.thumbnails(), {.titleLines = 2, .detailLines = 2})), m_state(new EmptyState(m_cards))
{
    m_shelves->setObjectName("regionShelves");
    m_shelves->setAccessibleName(tr("Regions to list"));
    m_shelves->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_shelves->addItems(QStringList(4));
    m_cards->setObjectName("regionKinds");
    m_cards->setAccessibleName(tr("Regions"));
    QLabel* caption = plainLabel(tr("Equal regions together, the most reusable first."));
    caption->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    fillWithStack(this, {row({caption, m_shelves}, 8), m_state});

    connect(m_shelves, &QComboBox::currentIndexChanged, this, &RegionList::refresh);
    connect(m_cards, &CardView::selectedByUser, this, &RegionList::currentChanged);
}

QByteArray RegionList::currentKind() const
{
    const Cards selected = m_cards->selectedCards();
    return selected.empty() ? QByteArray() : selected.front().key.toLatin1();
}

RegionList::Shelf RegionList::shelfOf(const Catalogue& catalogue, const RegionKind& kind)
{
    switch (catalogue.verdictOn(catalogue.instances[kind.instances.front()])) {
    case RegionVerdict::TooSimple: return Shelf::TooSimple;
    case RegionVerdict::Unrecognised: return Shelf::Unrecognised;
    default: return kind.reusability >= catalogue.options.minimumReusability ? Shelf::Reusable : Shelf::LessReusable;
    }
}

Card RegionList::cardOf(const Catalogue& catalogue, const RegionKind& kind)
{
    const RegionTree& tree = catalogue.instances[kind.instances.front()].tree;
    const QString title = regionTitle(tree);
    return {.key = QString::fromLatin1(exactKey(tree)),
            .title = title,
            .details = {tr("Reusability %1").arg(kind.reusability),
                        tr("%n time(s), complexity %1", nullptr, sizeOf(kind.instances)).arg(kind.complexity)},
            .toolTip = title,
            .place = placeOf(catalogue, kind.instances.front())};
}

void RegionList::refresh()
{
    const Catalogue& catalogue = *m_session.patterns().catalogue();
    const std::array names{tr("Reusable (%1)"), tr("Low reusability (%1)"), tr("Too simple (%1)"),
                           tr("Not recognised (%1)")};
    Indices regions(names.size());
    Cards cards;
    for (const RegionKind* kind : catalogue.rankedKinds()) {
        const int shelf = static_cast<int>(shelfOf(catalogue, *kind));
        regions[shelf] += sizeOf(kind->instances);
        if (shelf == m_shelves->currentIndex())
            cards.push_back(cardOf(catalogue, *kind));
    }
    for (const int shelf : indicesOf(names))
        m_shelves->setItemText(shelf, names.at(shelf).arg(regions[shelf]));

    if (cards.empty())
        m_state->showMessage(tr("There are none"), tr("Choose another sort of region above, or add more models."));
    else
        m_state->showContent();
    m_cards->setCards(std::move(cards));
    m_cards->selectFirstIfNone();
    Q_EMIT currentChanged();
}

} // namespace cognate::ui
