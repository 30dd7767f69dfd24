#pragma once

#include "resources/samples/modelling.h"

#include <QString>

/// Small parts whose features are known by construction. The library in tests/library/data was made from them, so their
/// geometry must stay as it is.
namespace cognate::tests {

using namespace samples;

/// 60 wide and 8 thick, with a corner at the origin. The parts below add to it around (30, 30).
Shape plainPlate(double length);
/// A through hole Ø20 amid four of Ø4: one region of five faces and complexity 3.
Shape motorPlate(double length);
/// A boss Ø24 × 10 with a blind, counterbored hole: a region of complexity 3.
Shape bossPlate(double length);
/// A blind pocket of 20 × 10 × 3: a region of five faces and complexity 1.
Shape pocketPlate(double length);

/// Writes motor-1 to motor-4, boss-1 to boss-4, pocket-1 and pocket-2 as STEP files, and gives the folder back. Plate
/// number n is 70 + 10 n long.
QString putTenPlates(const QString& folder);

inline const QString motorTitle = "Through hole in a circle of through holes";
inline const QString bossTitle = "Round boss with counterbored hole";

} // namespace cognate::tests
