#pragma once

namespace cognate {

/// The tolerances of contact detection. Lengths are in millimetres. The defaults were chosen by trial, and are not
/// round so that no designed gap lies exactly on one.
struct ContactOptions {
    /// Parts with a gap up to this touch, and parts that penetrate each other up to this do not overlap.
    double tolerance = 0.013;
    double clearance = 0.107;      ///< The radial play up to which a shaft in its bore is a fit.
    double clearanceShare = 0.023; ///< The radial play of a fit is also limited to this share of its radius.
    /// Parts that do not touch are joined across a gap up to this, if they are a pin in its hole or two gears.
    double workingGap = 0.53;
    double threadRatio = 1.37; ///< A screw may be this many times as wide as the hole that is drawn for it.
    double threadDepth = 3.7;  ///< A screw may reach this far into the wall of its hole.

    bool operator==(const ContactOptions&) const = default;
};

} // namespace cognate
