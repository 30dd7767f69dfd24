#pragma once

#include "core/model/placement.h"
#include "core/reuse/adapt/layout.h"
#include "core/reuse/history/skin.h"
#include "core/shape/comparison/frames.h"

namespace cognate::history {

/// The part that a history must give, in the frame of its Body: along its main directions, and measured from a corner
/// or from its middle. Its surfaces are freed of the exporter's rounding, so that two steps which share a face sweep
/// exactly the same surface.
struct Target {
    /// The shape must be one solid.
    Target(const TopoDS_Shape& shape, const PartLayout& inFile);

    /// The frame of a sketch through the origin that faces along a direction, or against it.
    [[nodiscard]] Placement sketchFacing(const Vec3& direction) const;

    Placement frame; ///< From the Body to the file.
    Skin skin;
    FaceGraph graph;
    std::vector<Vec3> directions; ///< The Body's axes, then the other normals and axes by decreasing area.
    double volume = 0;
    double size = 0;
};

TopoDS_Shape placed(const TopoDS_Shape& shape, const Placement& rigid);

/// The round number that a length stands for, if it is one but for an exporter's rounding.
double roundedIfNear(double length);

} // namespace cognate::history
