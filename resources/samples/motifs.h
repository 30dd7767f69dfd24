#pragma once

#include "resources/samples/modelling.h"

/// What the sample team designed once and then used again: the regions that mining should find.
namespace cognate::samples {

/// Material to add, and then material to remove. A motif is modelled about the origin, on the top face of a wall that
/// lies below the XY plane.
struct Motif {
    Shapes additions;
    Shapes cuts;

    /// Copies, shifted to each place.
    [[nodiscard]] Motif at(const std::vector<Vec3>& places) const;
    /// Turned onto a wall whose outward normal is `normal`, and then shifted to `place`.
    [[nodiscard]] Motif on(const Vec3& place, const Vec3& normal = alongZ) const;
};

Shape detailed(const Shape& body, const std::vector<Motif>& motifs);

struct Motor {
    double pilot;
    double screwPitch;
    double screw;
};
constexpr Motor nema14{22.5, 26, 3.4};
constexpr Motor nema17{22.5, 31, 3.4};
constexpr Motor nema23{38.5, 47.14, 5.5};

struct Bearing {
    double outside;
    double width;
};
constexpr Bearing bearing608{22, 7};
constexpr Bearing bearing6001{28, 8};
constexpr Bearing bearing6202{35, 11};
constexpr Bearing bearing6204{47, 14};

// Screws are given by their nominal diameter, and `wall` is the thickness to go through.

Motif clearanceHole(double screw, double wall);
Motif counterbore(double screw, double wall);
Motif countersink(double screw, double wall);
Motif adjustingSlot(double screw, double travel, double wall);

/// A pilot bore amid four screw holes.
Motif motorMount(const Motor& motor, double wall);
/// A boss with a shouldered bore, and the screw holes of a retaining cap.
Motif bearingSeat(const Bearing& bearing, double wall);
/// A post with a counterbored hole.
Motif standoff(double screw, double height, double wall);
/// A post with a blind pilot hole.
Motif screwBoss(double screw, double height);
/// A hexagonal pocket over a clearance hole.
Motif nutTrap(double screw, double wall);
/// A raised pad with a bore between two blind holes.
Motif sensorPad(double sensor, double wall);
/// A recess that holds a connector's cut-out and its two screw holes.
Motif connectorPort(double width, double wall);
/// A bore within an O-ring's groove and a circle of blind holes.
Motif sealedPort(double bore, double wall);

/// The corners of a level rectangle.
std::vector<Vec3> corners(const Vec3& centre, double length, double width);
/// A block that is centred on the Z axis and stands on `bottom`, with its upright edges rounded.
Shape roundedBlock(double length, double width, double bottom, double height, double radius);

} // namespace cognate::samples
