#pragma once

#include "ui/common/card_view.h"
#include "ui/search/mechanisms/assembly_answer.h"

namespace cognate::ui {

/// Assemblies with their matched parts coloured, and a bar each for global, partial and local similarity.
class MatchCards : public CardView {
    Q_OBJECT

public:
    explicit MatchCards(Thumbnails& thumbnails);

    /// A card's item is the place of its result.
    void showResults(const AssemblyAnswer& answer);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<std::array<double, allExtents.size()>> m_similarities;
    Extent m_ranking = Extent::Global;
};

} // namespace cognate::ui
