#pragma once

#include "core/model/face_graph.h"

#include <QString>

#include <optional>

namespace cognate {

struct Measurement {
    enum class Kind : std::uint8_t { Area, Diameter, Radius, ConeAngle, Distance, AxisDistance, Angle, PointDistance };

    Kind kind = Kind::Area;
    double value = 0; ///< In millimetres, square millimetres or degrees.
};

const char* keyword(Measurement::Kind kind);
/// Such as "Diameter 20 mm".
QString describe(const Measurement& measurement);

/// Measures a file face on its exact surface. The halves of a split bore are measured as one.
std::vector<Measurement> measureFace(const FaceGraph& graph, int fileFace);

/// Measures between the planes, axes or centres of two faces: their distance if they are parallel, or else their angle.
/// Two planes meet at the angle of the corner between them. Returns nothing for a freeform face.
std::optional<Measurement> measureBetween(const FaceGraph& graph, int first, int second);

} // namespace cognate
