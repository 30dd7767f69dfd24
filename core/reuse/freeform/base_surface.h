#pragma once

#include "core/reuse/freeform/height_field.h"

namespace cognate::pieces {

/// Estimates the surface that would be there without the feature. An unknown height is NaN.
///
/// It fits polynomials of rising degree to a band along the outline of the known heights, by least squares with
/// outliers trimmed, and takes the simplest that fits well. It then fits again to all the smooth surface that connects
/// to the band, and keeps that fit unless it has caught part of the feature. A base that no polynomial of low degree
/// follows leaves its remainder in the relief.
HeightField baseSurfaceOf(const HeightField& surface);

/// For each node that is not known, whether it lies outside the outline rather than in a hole.
std::vector<bool> outsideOf(const HeightField& surface);

/// Fills the unknown heights of a relief with values that decay to zero from their known neighbours.
HeightField withGapsFilled(HeightField relief);

} // namespace cognate::pieces
