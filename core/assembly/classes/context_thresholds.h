#pragma once

#include "core/base/tolerances.h"

/// The thresholds by which a component is classified from what it touches. They are rules of thumb that were chosen by
/// trial, and come from no standard. Radii are outer radii unless they are said to be a bore's.
namespace cognate::context_limits {

/// The axes of coaxial parts differ by no more than this angle.
constexpr double coaxialAngle = degrees(1.1);
/// The axes of coaxial parts are nearer than this share of the larger radius.
constexpr double coaxialOffset = 0.023;
/// A fit is at a given radius if it differs from it by less than this share.
constexpr double fitRadiusTolerance = 0.07;

// Rolling bearings.

/// A ring is centred on a one-piece rolling element to within this share of the ring's width.
constexpr double maxRingOffset = 0.13;
/// A ring is less than this many times as wide as a one-piece rolling element.
constexpr double maxRingWidth = 2.3;
/// A cage or a seal stays within this share of the outer ring's radius.
constexpr double maxCageRadius = 0.99;
/// A cage or a seal is less than this many times as wide as the outer ring.
constexpr double maxCageWidth = 1.03;

// Gears that are drawn without teeth.

/// A gear is narrower than this many of its radii.
constexpr double maxGearWidth = 3.1;
/// The axes of meshing gears are further apart than this share of the smaller radius.
constexpr double minGearCentreDistance = 0.9;
/// A keyed disc is a gear, and not a collar, if its radius exceeds this many bore radii.
constexpr double minKeyedGearRadius = 2.3;

// Bearings that are drawn as one plain ring. Each limit is a multiple of the ring's radius.

/// A longer ring is a sleeve.
constexpr double maxBearingWidth = 1.3;
/// A thinner ring is a washer.
constexpr double minBearingWidth = 0.23;
/// A ring with a larger bore radius has no room for rolling elements.
constexpr double maxBearingBore = 0.79;

// Shafts.

/// A shaft is longer than this many of its radii.
constexpr int minShaftLength = 2;

} // namespace cognate::context_limits
