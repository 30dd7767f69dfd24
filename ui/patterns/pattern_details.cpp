#include "ui/patterns/pattern_details.h"

#include "core/patterns/pattern_text.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/patterns/instance_grid.h"
#include "ui/patterns/pattern_cards.h"
#include "ui/patterns/pattern_header.h"

namespace cognate::ui {

PatternDetails::PatternDetails(Session& session)
    : m_session(session), m_header(new PatternHeader(session.patterns())), m_partsHeading(headingLabel()),
      m_parts(new CardView(session.thumbnails(), {.pictureScale = 0.6, .titleLines = 2})),
      m_partsPane(stack({m_partsHeading, m_parts})), m_instances(new InstanceGrid(session)),
      m_state(new EmptyState(stack({m_header, m_partsPane, m_instances})))
{
    m_partsHeading->setContentsMargins(10, 0, 10, 4);
    m_parts->setObjectName("variants");
    m_parts->setAccessibleName(tr("Variants"));
    m_parts->makeStrip();
    m_partsPane->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    fillWithStack(this, {m_state});
    connect(m_header, &PatternHeader::useRequested, this, [this] {
        const Cards shown =
            filtered(m_instances->cards(), [](const Card& card) { return !card.isHeading() && !card.faded; });
        m_session.transplant(mapped(shown, &Card::place));
    });
    connect(m_parts, &CardView::selectedByUser, this, &PatternDetails::showChosenPart);
}

Cards PatternDetails::partCards(const Pattern& pattern) const
{
    const Catalogue& catalogue = *m_session.patterns().catalogue();
    const bool compound = pattern.anchor.sort == Anchor::Sort::Compound;
    const auto smallCard = [&](const Pattern& shown, const QString& title) {
        Card card = patternCard(catalogue, shown);
        card.title = title;
        card.toolTip = title + '\n' + sizesText(catalogue, shown);
        card.details = {tr("%n time(s)", nullptr, shown.frequency)};
        return card;
    };
    Cards cards{smallCard(pattern, tr("All"))};
    for (const Pattern& part : pattern.parts) {
        const bool annotated = part.notes != PatternNotes();
        const bool saysMore = part.frequency > 1 && part.instances.size() < pattern.instances.size();
        if (compound)
            cards.push_back(smallCard(part, part.name()));
        else if (annotated || saysMore)
            cards.push_back(smallCard(part, variantName(catalogue, pattern, part)));
    }
    return cards;
}

void PatternDetails::showPattern(const QString& id)
{
    const Pattern* pattern = m_session.patterns().catalogue()->findPattern(id);
    if (pattern == nullptr)
        return showNothing();
    if (std::exchange(m_patternId, id) != id)
        m_parts->setCards({});
    m_parts->setCards(partCards(*pattern));
    m_parts->selectFirstIfNone();
    m_partsHeading->setText(pattern->anchor.sort == Anchor::Sort::Compound
                                ? tr("Members")
                                : tr("Variants: finer patterns, alike in size too"));
    m_partsPane->setVisible(m_parts->cards().size() > 1);
    showChosenPart();
}

void PatternDetails::showChosenPart()
{
    const Cards chosen = m_parts->selectedCards();
    const QString id = chosen.empty() ? m_patternId : chosen.front().key;
    if (const Pattern* pattern = m_session.patterns().catalogue()->findPattern(id)) {
        m_header->showPattern(*pattern);
        showSubject(id, pattern->instances);
    }
}

void PatternDetails::showKind(const QByteArray& key)
{
    const auto& kinds = m_session.patterns().catalogue()->kinds;
    const auto kind = kinds.find(key);
    if (kind == kinds.end())
        return showNothing();
    m_partsPane->hide();
    m_header->showKind(kind->second);
    showSubject(QString::fromLatin1(key), kind->second.instances);
}

void PatternDetails::showSubject(const QString& key, const Indices& instances)
{
    if (std::exchange(m_subject, key) != key)
        m_instances->setCards({}); // Back to the top, with nothing selected.
    m_instances->showInstances(instances);
    m_state->showContent();
}

void PatternDetails::showNothing()
{
    m_instances->setCards({});
    m_state->showMessage({}, tr("Select a pattern or a region to see where it occurs."));
}

} // namespace cognate::ui
