#pragma once

#include "core/reuse/adapt/dimension.h"
#include "core/reuse/adapt/layout.h"

/// Names in a designer's words. They speak of features and sides, because users never see the numbers of faces.
namespace cognate {

/// What a feature is, without its sizes, for use within a sentence: "4 × M3 clearance hole".
QString featureName(const Feature& feature);

/// The feature of a face of the graph, in quotes. A face of the primary shape is named as a side: "the +X side".
QString nameFace(const PartLayout& part, int face);

/// The same for one or two faces, as a list.
QString nameFaces(const PartLayout& part, const Indices& faces);

/// "X", "Y" or "Z" if a direction runs along that axis of the file, and otherwise an empty text.
QString axisName(const Vec3& direction);

/// Gives an inferred dimension its feature, its role and its label.
Dimension named(const PartLayout& part, Dimension dimension);

} // namespace cognate
