#pragma once

/// The thresholds by which a part is classified from its shape. They are rules of thumb that were chosen by trial, and
/// come from no standard.
///
/// Slenderness is length over outer diameter. An area is a share of the part's whole area. A bore is its radius as a
/// share of the outer radius. A part's length, width and thickness are the sides of its box, from the longest down.
namespace cognate::shape_limits {

// Round parts in general.

/// A part with more of its area revolved about the axis has no milled features.
constexpr double minRevolvedArea = 0.993;
/// A plain ring has this much of its area revolved, which leaves room for a keyway.
constexpr double minPlainRingArea = 0.79;

// Balls and O-rings.

/// A ball has this much convex spherical area.
constexpr double minBallArea = 0.83;
/// A ball is at least this share as thick as it is long, which rules out domes.
constexpr double minBallRoundness = 0.83;
/// An O-ring has this much convex toroidal area.
constexpr double minTorusArea = 0.71;

// Circlips, gears and spring washers.

/// A circlip is flat.
constexpr double maxClipSlenderness = 0.13;
/// A circlip covers more than this share of a turn, or it would not hold.
constexpr double minClipClosure = 0.53;
/// A circlip is mostly bore.
constexpr double minClipBore = 0.31;
/// A longer toothed part is not taken for a gear: it may be a splined shaft.
constexpr double maxGearSlenderness = 2.3;
/// A spring washer is a thin ring, although its twist keeps it from being a turned part.
constexpr double maxSpringWasherSlenderness = 0.31;

// Nuts, and the flats for a spanner or a hex key.

/// Equal flats are equally far from the axis to within this share.
constexpr double flatDistanceTolerance = 0.023;
/// The unit normals of evenly spaced flats add up to a vector shorter than this.
constexpr double maxFlatImbalance = 0.03;
/// The flats of a nut are further from its axis than this share of its radius.
constexpr double minFlatDistance = 0.53;
/// The bore of a nut is off its axis by less than this share of its radius.
constexpr double maxNutBoreOffset = 0.07;
/// A part with a smaller bore is a plate or a block with a hole.
constexpr double minNutBore = 0.27;
/// A nut is higher than this share of its radius.
constexpr double minNutHeight = 0.23;
/// A longer part with flats is a standoff, which counts as a spacer.
constexpr double maxNutSlenderness = 1.3;
/// A square part with a larger bore radius, in millimetres, is a housing.
constexpr int maxSquareNutBoreRadius = 13;
/// A square part that is higher than this share of its radius is a housing.
constexpr double maxSquareNutHeight = 0.9;

// Screws. The limits on head and shank are multiples of the shank's radius.

/// The head starts where the radius first exceeds this.
constexpr double headStartRadius = 1.19;
/// A narrower step is the shoulder of a shaft.
constexpr double minHeadRadius = 1.27;
/// A wider step is a flange or a disc.
constexpr double maxHeadRadius = 3.1;
/// A head is shorter than this.
constexpr double maxHeadHeight = 2.9;
/// Whatever is thinner than this beyond the start of the head is a stub of shank.
constexpr double maxStubRadius = 1.07;
/// A longer stub makes the head a collar on a shaft.
constexpr double maxStubLength = 0.53;
/// The shank may narrow to this before the head, as at an undercut.
constexpr double minNeckRadius = 0.67;
/// A longer rod with a socket is no set screw.
constexpr double maxSetScrewSlenderness = 6.1;
/// A shorter threaded part without a head is no screw.
constexpr double minStudSlenderness = 0.9;
/// A longer threaded part without a head is no screw.
constexpr double maxStudSlenderness = 8.3;

// Bearings and their rings.

/// A bearing that is drawn in one piece is a short ring.
constexpr double maxBearingSlenderness = 0.61;
/// A ring has a standard bearing's sizes if it misses them by less than this share of the outer diameter.
constexpr double bearingSizeTolerance = 0.007;
/// The centroid of a sealed bearing lies at its middle to within this share of its width.
constexpr double maxBearingAsymmetry = 0.013;
/// A grooved disc with a smaller bore is no sealed bearing.
constexpr double minSealedBearingBore = 0.23;
/// An open bearing shows at least this many convex spherical faces.
constexpr int minVisibleBalls = 5;
/// A sealed bearing shows the inner and the outer cylinder of each of its two rings.
constexpr int minSealedBearingCylinders = 4;
/// A sealed bearing shows two rings and a seal on each side.
constexpr int minSealedBearingPlanes = 6;
/// A ring with this much concave toroidal area has a raceway.
constexpr double minRacewayArea = 0.07;
/// A bearing's ring is thin, unlike a pulley with a groove.
constexpr double minBearingRingBore = 0.53;

// Shafts.

/// A longer bored part is a tube or a hollow shaft, and no spacer.
constexpr double minTubeSlenderness = 3.1;
/// A stepped or milled rod must be longer than this to be a shaft.
constexpr double minShaftSlenderness = 1.7;

// Links.

/// A link is at least this many times as long as it is wide.
constexpr double minLinkAspect = 1.9;
/// The eyes of a link are further apart than this share of its length.
constexpr double minEyeDistance = 0.53;
/// The two ends of a link together reach less than this many widths beyond its eyes.
constexpr double maxLinkOverhang = 1.7;

// Keys and blocks. Fill is the part's volume as a share of that of its box.

/// Keeps a flat box from causing a division by zero.
constexpr double tinyBoxVolume = 1e-30;
/// A key fills most of its box, even with round ends.
constexpr double minKeyFill = 0.61;
/// A key is less than this many times as wide as it is thick.
constexpr double maxKeyWidth = 3.1;
/// A key is less than this many times as long as it is wide.
constexpr int maxKeyLength = 17;
/// A key has fewer faces than this, even with chamfers.
constexpr int keyFaceLimit = 31;
/// The diameter of a key's round end equals the key's width to within this share.
constexpr double keyEndTolerance = 0.03;
/// A block nearly fills its box.
constexpr double minBlockFill = 0.83;
/// A block has this much planar area.
constexpr double minBlockPlanarArea = 0.71;

} // namespace cognate::shape_limits
