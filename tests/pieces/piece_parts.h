#pragma once

#include "core/reuse/freeform/separation.h"
#include "core/reuse/transplant/analysed_model.h"
#include "tests/support/parts.h"

/// Parts with regions and freeform features that are known by construction.
namespace cognate::tests {

using Heights = std::function<double(double x, double y)>;

/// A bell of some height and standard deviation. Its volume is 2π × height × deviation².
Heights bellAt(double x, double y, double height, double deviation);

/// 80 × 80 about the z axis, from z = -10 up to a B-spline face.
Shape slabUnder(const Heights& top);

/// The file face whose centroid is nearest.
int faceNear(const pieces::AnalysedModel& model, const Vec3& point);

/// The file faces of all features but the primary shape.
Indices featureFaces(const pieces::AnalysedModel& model);

pieces::Scan scanOfFace(const pieces::AnalysedModel& model, int fileFace, int grid = pieces::automaticGrid);

/// Measured more exactly than by default, which falls short on B-spline faces.
double exactVolume(const Shape& shape);

bool isInside(const Shape& shape, const Vec3& point);

} // namespace cognate::tests
