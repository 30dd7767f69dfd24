#pragma once

#include "core/patterns/catalogue.h"

namespace cognate {

/// What a pattern is: its purpose with the size that it is for, such as "M3 nut trap", or else its features.
QString patternTitle(const Catalogue& catalogue, const Pattern& pattern);

/// The range of sizes of its main features: "Ø22–24 · 4 × Ø3.2–3.4 on Ø43.84".
QString sizesText(const Catalogue& catalogue, const Pattern& pattern);

/// Returns the name that the user gave a fine pattern, or else the few sizes that tell it from the other fine patterns
/// of its coarse one: "Ø8, height 12".
QString variantName(const Catalogue& catalogue, const Pattern& coarse, const Pattern& variant);

} // namespace cognate
