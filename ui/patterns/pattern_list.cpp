#include "ui/patterns/pattern_list.h"

#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/patterns/pattern_cards.h"

#include <QComboBox>

namespace cognate::ui {

PatternList::PatternList(Session& session)
    : m_session(session), m_search(searchField(tr("Find by name, function, field of use or note"))),
      m_shelves(new QComboBox), m_cards(new CardView(session.thumbnails(), {.titleLines = 2, .detailLines = 3})),
      m_state(new EmptyState(m_cards)), m_group(newAction(m_cards, {}, tr("Group"), [this] { group(); }))
{
    m_search->setObjectName("patternSearch");
    m_shelves->setObjectName("patternShelves");
    m_shelves->setAccessibleName(tr("Patterns to list"));
    m_shelves->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_shelves->addItems(QStringList(4));
    m_cards->setObjectName("patterns");
    m_cards->setAccessibleName(tr("Patterns"));
    m_cards->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_cards->offer("place", tr("Use this pattern"), [&session](const Card& card) {
        const Catalogue& catalogue = *session.patterns().catalogue();
        if (const Pattern* pattern = catalogue.findPattern(card.key))
            session.transplant(
                mapped(catalogue.shownInstances(*pattern), [&](int instance) { return placeOf(catalogue, instance); }));
    });
    m_group->setToolTip(
        tr("Make a compound pattern of those that you select with Ctrl+click, to find the parts that have them all"));
    fillWithStack(this, {row({m_search, m_shelves, toolButton(m_group)}, 8), m_state});

    connect(m_search, &QLineEdit::textChanged, this, &PatternList::refresh);
    connect(m_shelves, &QComboBox::currentIndexChanged, this, &PatternList::refresh);
    connect(m_cards, &CardView::selectedByUser, this, &PatternList::followSelection);
}

QString PatternList::currentId() const
{
    const Cards selected = m_cards->selectedCards();
    return selected.empty() ? QString() : selected.back().key;
}

QStringList PatternList::shownIds() const
{
    const auto ids = mapped(m_cards->cards(), &Card::key);
    return {ids.begin(), ids.end()};
}

void PatternList::reveal(const QString& id)
{
    m_search->clear();
    const Pattern* pattern = m_session.patterns().catalogue()->findPattern(id);
    m_shelves->setCurrentIndex(static_cast<int>(pattern != nullptr ? shelfOf(*pattern) : Shelf::Listed));
    m_cards->select(id);
    followSelection();
}

PatternList::Shelf PatternList::shelfOf(const Pattern& pattern)
{
    if (pattern.isListed())
        return Shelf::Listed;
    if (pattern.notes.hidden || pattern.frequency == 0)
        return Shelf::Hidden;
    return pattern.verdict == Pattern::Verdict::TooRare ? Shelf::TooRare : Shelf::TooCommon;
}

std::vector<const Pattern*> PatternList::patternsOn(Shelf shelf) const
{
    std::vector<const Pattern*> found;
    const auto consider = [&](const Pattern& pattern) {
        const bool wanted = shelfOf(pattern) == shelf && matchesWords(pattern, m_search->text());
        if (wanted)
            found.push_back(&pattern);
        return wanted;
    };
    for (const Pattern& pattern : m_session.patterns().catalogue()->patterns)
        // A variant that the user wrote about must be found, even where its pattern is not.
        if (!consider(pattern) && pattern.anchor.sort == Anchor::Sort::Coarse && !pattern.notes.hidden)
            for (const Pattern& variant : pattern.parts)
                if (variant.notes != PatternNotes())
                    consider(variant);
    return found;
}

void PatternList::refresh()
{
    const std::array names{tr("Patterns (%1)"), tr("Too rare (%1)"), tr("Too common (%1)"), tr("Hidden (%1)")};
    for (const int shelf : indicesOf(names))
        m_shelves->setItemText(shelf, names.at(shelf).arg(patternsOn(static_cast<Shelf>(shelf)).size()));

    const Catalogue& catalogue = *m_session.patterns().catalogue();
    m_cards->setCards(mapped(patternsOn(static_cast<Shelf>(m_shelves->currentIndex())),
                             [&](const Pattern* pattern) { return patternCard(catalogue, *pattern); }));
    if (m_cards->cards().empty()) {
        explainEmptiness();
    } else {
        m_state->showContent();
        m_cards->selectFirstIfNone();
    }
    followSelection();
}

void PatternList::explainEmptiness()
{
    if (!m_search->text().isEmpty())
        m_state->showMessage(tr("No pattern matches"), tr("Try fewer words, or look among the rare and common ones."));
    else if (m_shelves->currentIndex() != static_cast<int>(Shelf::Listed))
        m_state->showMessage(tr("There are none"), tr("Choose Patterns above to go back."));
    else
        m_state->showMessage(tr("No patterns yet"),
                             tr("A pattern is a region that recurs in some models but not in all. Add more models, "
                                "look among the rare ones, or lower the thresholds under Advanced."));
}

void PatternList::followSelection()
{
    enableIf(m_group, m_cards->selectedCards().size() > 1, tr("Select two or more patterns with Ctrl+click first."));
    Q_EMIT currentChanged();
}

void PatternList::group()
{
    const Catalogue& catalogue = *m_session.patterns().catalogue();
    m_session.patterns().create(compoundAnchor(
        mapped(m_cards->selectedCards(), [&](const Card& card) { return catalogue.findPattern(card.key)->anchor; })));
}

} // namespace cognate::ui
