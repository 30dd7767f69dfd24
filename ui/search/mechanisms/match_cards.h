#pragma once

#include "ui/common/card_view.h"
#include "ui/search/mechanisms/assembly_answer.h"

namespace cognate::ui {

/// Assemblies with their matched parts coloured, and how many those are.
class MatchCards : public CardView {
    Q_OBJECT

public:
    explicit MatchCards(Thumbnails& thumbnails);

    /// A card's item is the place of its result.
    void showResults(const AssemblyAnswer& answer);
};

} // namespace cognate::ui
