#pragma once

#include "core/features/feature.h"

namespace cognate {

/// How a feature looks within its region. The values are coarse steps, so that looks can be part of a
/// key.
struct Look {
    static constexpr std::int8_t unknown = -128; ///< It agrees with any value.
    static constexpr std::int8_t several = 3;    ///< The value of `members` for three to eight.

    // These must be equal.
    Profile profile = Profile::Other;
    Style style = Style::Plain;
    std::int8_t through = unknown;
    std::int8_t members = unknown; ///< One, a pair, several or many in each repeat of the region.
    std::int8_t tilt = unknown;    ///< Along the lead's axis, across it, or at a slant.
    // These are logarithms, and may differ by a factor of about two.
    std::int8_t elongation = unknown;  ///< Its length against its width.
    std::int8_t slenderness = unknown; ///< Its depth against its width.
    std::int8_t size = unknown;        ///< Its width against the lead's.
    std::int8_t reach = unknown;       ///< How far it or its bolt circle lies from the lead's axis.
    /// The lead's own width, in doublings. A hub of Ø200 is not a large screw boss.
    std::int8_t scale = unknown;

    [[nodiscard]] bool agreesWith(const Look& other) const;
    [[nodiscard]] QByteArray key() const;
};

/// The lead is the largest of the region's roots. An array of equal regions is one region with several `repeats`.
Look lookOf(const Feature& feature, const Feature& lead, int repeats);

/// The widest extent across a feature's axis that is not its length.
double widthOf(const Feature& feature);

/// Whether the feature's profile and style tell its shape. Two free outlines have nothing in common but that word, and
/// a step is only what remains of the part's own outline.
bool hasDefiniteShape(const Feature& feature);

} // namespace cognate
