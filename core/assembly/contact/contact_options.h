#pragma once

namespace cognate {

/// In millimetres. The defaults are not round, so that no gap that was designed sits on one.
struct ContactOptions {
    double tolerance =
        0.013; ///< Parts that are this near each other touch, and no deeper in each other do not overlap.
    double clearance = 0.107;      ///< The radial play up to which a shaft in its bore is a fit.
    double clearanceShare = 0.023; ///< That play may also be no more than this share of the radius.
    double threadRatio = 1.37;     ///< A screw may be this many times as wide as the hole that is drawn for it,
    double threadDepth = 3.7;      ///< and reach this far into its wall.
};

} // namespace cognate
