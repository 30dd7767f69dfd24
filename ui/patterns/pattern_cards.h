#pragma once

#include "core/patterns/catalogue.h"
#include "ui/common/card.h"

namespace cognate::ui {

ModelPlace placeOf(const Catalogue& catalogue, int instance);

/// The card's key is the pattern's id.
Card patternCard(const Catalogue& catalogue, const Pattern& pattern);

/// Says how often a pattern occurs, for example "12 times in 7 parts".
QString frequencyText(const Pattern& pattern);

/// What the pattern's information means, in a sentence.
QString informationText(const Catalogue& catalogue, const Pattern& pattern);

/// Why the pattern is not listed by default, if a filter is the reason.
QString verdictText(const Catalogue& catalogue, const Pattern& pattern);

} // namespace cognate::ui
