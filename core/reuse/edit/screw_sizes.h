#pragma once

#include "core/features/standard_sizes.h"

#include <QString>

#include <optional>
#include <vector>

namespace cognate {

using standards::Screw;

/// The metric sizes, and then those in inches.
std::vector<Screw> allScrews();

/// Reads a size such as "M4", "m2,5" or "#6".
std::optional<Screw> screwNamed(QString text);

/// The same, but throws an Error that lists the sizes.
Screw requiredScrew(const QString& text);

/// The screw that a hole of this diameter is most likely for: as its clearance hole, at its nominal size, or as its
/// tap drill. A blind hole is no clearance hole. A counterbore or a nut trap, whose sizes are 0 if there is none,
/// decides between two.
std::optional<Screw> screwFor(double hole, bool through, double counterbore, double acrossFlats);

/// The hole that fits `to` as this one fits `from`: a close clearance stays close, and a tap drill stays a tap drill.
double holeLike(double hole, const Screw& from, const Screw& to);

} // namespace cognate
