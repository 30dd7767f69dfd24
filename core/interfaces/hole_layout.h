#pragma once

#include "core/base/collections.h"
#include "core/base/vec3.h"

namespace cognate {

/// Where some holes lie, in a plane across their axes. Each z is 0.
using HoleLayout = std::vector<Vec3>;

/// A hole may be this many millimetres from its place. That is about the play of a small screw in its clearance hole,
/// and it covers pitches that were rounded, such as 47 for 47.14.
constexpr double holePlaceSlack = 0.17;

/// The root mean square distance of the holes from their middle. It is equal for equal layouts.
double spreadOf(const HoleLayout& layout);

/// Returns the layout about its middle, turned so that the rectangle around it is the smallest and lies along X.
HoleLayout upright(const HoleLayout& layout);

/// One place where a layout occurs among other holes.
struct LayoutPlacing {
    Indices holes;        ///< For each hole of the layout, the one that it falls on.
    double deviation = 0; ///< The furthest that any of them is from its place.
};

/// Whether the layout's hole, given first, may fall on the other.
using HoleFit = std::function<bool(int, int)>;

inline bool anyHole(int /*wanted*/, int /*found*/)
{
    return true;
}

/// Finds where a layout of two holes or more occurs, turned or mirrored, among other holes. The two holes that are
/// furthest apart are laid on each pair at their distance, which fixes the places of all the rest. A symmetric layout
/// is reported once for each set of holes, and the search ends after `most` sets.
std::vector<LayoutPlacing> placingsOf(const HoleLayout& layout, const HoleLayout& among, const HoleFit& fits, int most);

bool areCongruent(const HoleLayout& a, const HoleLayout& b);

} // namespace cognate
