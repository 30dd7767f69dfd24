#pragma once

#include "core/features/feature.h"

#include <optional>

namespace cognate {

/// The standard part that a feature was made for.
struct Standard {
    enum class Kind : std::uint8_t { Clearance, Counterbore, Countersink, Nut, Thread, Bearing };

    Kind kind = Kind::Clearance;
    const char* size = ""; ///< Such as "M3", "#6" or "608".
};

/// Gives nothing unless the feature's sizes fit exactly one standard.
std::optional<Standard> standardOf(const Feature& feature);

/// Whether the width across flats and the screw hole's diameter suit any standard nut, even if they suit two.
bool holdsANut(const Sizes& trap);

/// Whether a hole can seat a standard ball bearing, even if it suits two or is deep enough for a retainer as well.
bool seatsABearing(const Feature& hole);

/// The text in JSON, which is never translated: "M3 clearance".
QString keyword(const Standard& standard);

} // namespace cognate
