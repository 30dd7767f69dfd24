#pragma once

#include "core/base/vec3.h"

/// The limits by which recognition tells shapes apart, where more than one of its steps needs them.
namespace cognate {

/// A half round may have lost this much to fillets or to a cut, and still be the end of a slot or a lug.
constexpr double nearlyHalfATurn = degrees(157);
/// A turned face that has lost some of its way round to flats, slots and bosses keeps at least this. So do the walls of
/// a closed outline: those of a drafted U stay below it.
constexpr double mostOfATurn = degrees(200);
constexpr double wholeTurn = degrees(359);

/// The two faces of a square corner may each have some draft.
constexpr double squareWithin = degrees(11);
/// The axis of a thread or of teeth is fitted to their faces, and is only this exact.
constexpr double fittedAxisWithin = degrees(1.15);
/// The directions of chords and of whole features come from sampled points, and are only this exact.
constexpr double sampledDirectionWithin = degrees(0.57);

/// For ratios, to which the tolerance of lengths in Interval::strictlyHolds does not apply.
inline bool isIn(const Interval& range, double ratio)
{
    return ratio > range.low && ratio < range.high;
}

namespace tolerance {
/// Points along an edge may lie this far from their face, in millimetres, because files give edges their own tolerance.
constexpr double sampled = 5 * length;
} // namespace tolerance

} // namespace cognate
