#pragma once

#include "core/model/mesh.h"
#include "core/shape/measure/edges.h"

#include <QString>

#include <optional>

namespace cognate {

/// Something of a model that can be measured, alone or against another.
struct MeasuredItem {
    /// A centre is that of a circle or an arc. A point lies on a mesh, which has nothing exact to pick.
    enum class Kind : std::uint8_t { Face, Edge, Corner, Centre, Point };

    Kind kind = Kind::Point;
    Vec3 point; ///< For a face or an edge, the place near it where it was picked.
    int fileFace = 0;
    ModelEdge edge;

    [[nodiscard]] bool isSameAs(const MeasuredItem& other, const FaceGraph& graph) const;

    static auto fields(auto& self) { return std::tie(self.kind, self.point, self.fileFace, self.edge); }
};

struct Measurement {
    enum class Kind : std::uint8_t {
        Area,
        Length,
        Diameter,
        Radius,
        ConeAngle,
        Distance,
        AxisDistance,
        LeastDistance, ///< Between the faces or edges themselves, and not their axes.
        Angle,
        Wall,
    };

    Kind kind = Kind::Area;
    double value = 0; ///< In millimetres, square millimetres or degrees.
    /// The dimension line. One point is only a place for the text.
    std::vector<Vec3> line;
    /// Extension lines, from the model to the dimension line.
    std::vector<std::array<Vec3, 2>> extensions;

    /// For a distance, how far it goes along the file's X, Y and Z.
    [[nodiscard]] std::optional<Vec3> components() const;

    static auto fields(auto& self) { return std::tie(self.kind, self.value, self.line, self.extensions); }
};

/// The first is the one that a designer is most likely to want.
using Measurements = std::vector<Measurement>;

const char* keyword(Measurement::Kind kind);
QString nameOf(const MeasuredItem& item);
/// Such as "Diameter 20 mm", or "Distance 5 mm (X 3, Y 4, Z 0)".
QString describe(const Measurement& measurement);
/// As on a drawing: "Ø20", "R3", "30°".
QString dimensionText(const Measurement& measurement);

Measurement distanceFromTo(Measurement::Kind kind, const Vec3& from, const Vec3& to);

/// Measures one item in closed form, except for the length of an edge that is neither a line nor a circle. The halves
/// of a split bore are measured as one.
Measurements measureAlone(const FaceGraph& graph, const MeasuredItem& item);

/// Measures between the points, lines, axes and planes that two items stand for: their distance if they are parallel,
/// or else their angle. A circle stands for its centre. Returns nothing if one of them is freeform.
Measurements measureBetween(const FaceGraph& graph, const MeasuredItem& first, const MeasuredItem& second);

/// The thickness of the material behind a point of a face, along its normal.
struct WallProbe {
    int farFace = -1;                ///< The file face through which the normal leaves the material, if it does.
    std::optional<Measurement> wall; ///< None if one of the two faces is freeform.
};
WallProbe probeWall(const FaceGraph& graph, const Mesh& mesh, const MeasuredItem& face);

} // namespace cognate
