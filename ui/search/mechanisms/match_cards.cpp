#include "ui/search/mechanisms/match_cards.h"

#include "ui/common/card_painting.h"
#include "ui/search/result_cards.h"

namespace cognate::ui {
namespace {

constexpr CardShape matchCardShape{.detailLines = 3};

} // namespace

MatchCards::MatchCards(Thumbnails& thumbnails) : CardView(thumbnails, matchCardShape)
{
    setObjectName("matches");
    setAccessibleName(tr("Results"));
}

void MatchCards::showResults(const AssemblyAnswer& answer)
{

    Cards shown;
    for (const AssemblyResult& result : answer.results) {
        const AssemblyMatch& best = result.matches.front();
        Card card = cardOfEntry(result.entry);
        card.item = sizeOf(shown);
        card.badge = percentText(best.similarity(answer.query.ranking, answer.query.weights));
        card.place.components = sortedUnique(mapped(best.pairs, [](const auto& pair) { return pair.second; }));
        QStringList notes;
        if (result.matches.size() > 1)
            notes << tr("In %1 places").arg(result.matches.size());
        if (!best.exact)
            notes << tr("Not proven best");
        card.details = {
            tr("%1 of your %2 parts").arg(best.pairs.size()).arg(qRound(sizeOf(best.pairs) / best.queryCoverage)),
            tr("%1 of its %2 parts match").arg(best.pairs.size()).arg(result.componentCount),
            notes.isEmpty() ? card.details.front() : notes.join(" · ")};
        for (const Extent extent : allExtents)
            card.toolTip +=
                '\n' + tr("%1: %2").arg(nameOf(extent), percentText(best.similarity(extent, answer.query.weights)));
        card.toolTip += "\n\n" + tr("Click to compare it with the query.");
        shown.push_back(std::move(card));
    }
    setCards(std::move(shown));
}

} // namespace cognate::ui
