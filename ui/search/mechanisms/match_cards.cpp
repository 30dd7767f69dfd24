#include "ui/search/mechanisms/match_cards.h"

#include "ui/common/card_painting.h"
#include "ui/common/look.h"
#include "ui/search/result_cards.h"
#include "ui/session/thumbnails.h"

#include <QPaintEvent>
#include <QPainter>

namespace cognate::ui {
namespace {

/// The bars take the last three lines.
constexpr CardShape matchCardShape{.detailLines = 5};

} // namespace

MatchCards::MatchCards(Thumbnails& thumbnails) : CardView(thumbnails, matchCardShape)
{
    setObjectName("matches");
    setAccessibleName(tr("Results"));
}

void MatchCards::showResults(const AssemblyAnswer& answer)
{
    m_ranking = answer.query.ranking;
    m_similarities.clear();
    Cards shown;
    for (const AssemblyResult& result : answer.results) {
        const AssemblyMatch& best = result.matches.front();
        Card card = cardOfEntry(result.entry);
        card.item = sizeOf(shown);
        card.badge = percentText(best.similarity(m_ranking, answer.query.weights));
        card.place.components = sortedUnique(mapped(best.pairs, [](const auto& pair) { return pair.second; }));
        QStringList notes;
        if (result.matches.size() > 1)
            notes << tr("In %1 places").arg(result.matches.size());
        if (!best.exact)
            notes << tr("Not proven best");
        card.details = {tr("%1 of its %2 parts match").arg(best.pairs.size()).arg(result.componentCount),
                        notes.isEmpty() ? card.details.front() : notes.join(" · ")};
        auto& similarities = m_similarities.emplace_back();
        for (const Extent extent : allExtents) {
            const double similarity = similarities.at(static_cast<size_t>(extent)) =
                best.similarity(extent, answer.query.weights);
            card.toolTip += '\n' + tr("%1: %2").arg(nameOf(extent), percentText(similarity));
        }
        card.toolTip += "\n\n" + tr("Click to compare it with the query.");
        shown.push_back(std::move(card));
    }
    setCards(std::move(shown));
}

void MatchCards::paintEvent(QPaintEvent* event)
{
    CardView::paintEvent(event);
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    const int margin = (cardSize({}, fontMetrics()).width() - Thumbnails::size.width()) / 2;
    const int lineHeight = fontMetrics().height();
    const auto widthOf = [&](Extent extent) { return fontMetrics().horizontalAdvance(nameOf(extent)); };
    const int nameWidth = widthOf(maxBy(allExtents, widthOf)) + 8;
    const int figureWidth = fontMetrics().horizontalAdvance(percentText(1)) + 6;

    for (const int place : indicesOf(cards())) {
        const QRect card = visualRect(model()->index(place, 0)).adjusted(margin, margin, -margin, -margin);
        if (!card.intersects(event->rect()))
            continue;
        QRect line(card.left(), card.bottom() + 1 - sizeOf(allExtents) * lineHeight, card.width(), lineHeight);
        for (const Extent extent : allExtents) {
            const double similarity = m_similarities[place].at(static_cast<size_t>(extent));
            painter.setPen(extent == m_ranking ? palette().color(QPalette::Text) : mutedColour(palette()));
            painter.drawText(line, Qt::AlignLeft, nameOf(extent));
            painter.drawText(line, Qt::AlignRight, percentText(similarity));
            QRectF bar(line.left() + nameWidth, line.center().y() - 2, line.width() - nameWidth - figureWidth, 6);
            painter.setPen(Qt::NoPen);
            painter.setBrush(lineColour(palette()));
            painter.drawRoundedRect(bar, 3, 3);
            bar.setWidth(bar.width() * similarity);
            painter.setBrush(extent == m_ranking ? palette().color(QPalette::Active, QPalette::Highlight)
                                                 : mutedColour(palette()));
            painter.drawRoundedRect(bar, 3, 3);
            line.translate(0, lineHeight);
        }
    }
}

} // namespace cognate::ui
