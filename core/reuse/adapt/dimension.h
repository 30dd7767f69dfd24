#pragma once

#include "core/model/face_graph.h"

#include <QString>

namespace cognate {

enum class DimensionType : std::uint8_t { Distance, Radius, Angle };

/// Whether a dimension was read off the faces, or belongs to a sketch or a feature of a FreeCAD document.
enum class DimensionSource : std::uint8_t { Inferred, Sketch, Feature };

/// What a dimension is measured from.
struct DimensionEnd {
    /// An edge is where surfaces meet, even if a blend has removed it. A datum lies on no face.
    enum class Kind : std::uint8_t { Face, Edge, Axis, Datum };

    Kind kind = Kind::Datum;
    Indices fileFaces; ///< For an edge, one on each surface.
    Vec3 point;

    static auto fields(auto& self) { return std::tie(self.kind, self.fileFaces, self.point); }
};

/// A radius, or the angle at which a cone opens, has only `from`.
struct Dimension {
    QString id;
    QString label; ///< For people.
    DimensionType type = DimensionType::Distance;
    DimensionSource source = DimensionSource::Inferred;
    double value = 0; ///< Millimetres or degrees.
    DimensionEnd from;
    DimensionEnd to;
    Vec3 direction; ///< The value grows as `to` moves along it, or turns about it.

    [[nodiscard]] bool isOverallSize() const { return id.startsWith("size."); }
    [[nodiscard]] Indices fileFaces() const;

    static auto fields(auto& self)
    {
        return std::tie(self.id, self.label, self.type, self.source, self.value, self.from, self.to, self.direction);
    }
};

using Dimensions = std::vector<Dimension>;

/// A value that a dimension is to have.
struct TargetDimension {
    Dimension dimension;
    double value = 0;

    [[nodiscard]] double change() const { return value - dimension.value; }
    [[nodiscard]] bool changes() const { return std::abs(change()) > 1e-4; }

    static auto fields(auto& self) { return std::tie(self.dimension, self.value); }
};

using TargetDimensions = std::vector<TargetDimension>;

const Surface& surfaceOf(const FaceGraph& graph, int fileFace);

/// The point of the faces, or of their edge or axis, that is nearest to `near`.
DimensionEnd endOn(const FaceGraph& graph, DimensionEnd::Kind kind, Indices fileFaces, const Vec3& near);

/// The value that the graph's surfaces give a dimension, whose ends need only lie near them.
double measure(const Dimension& dimension, const FaceGraph& graph);

/// "12.5" or "30°".
QString formatValue(DimensionType type, double value);

/// "face 3" or "faces 3 and 7", counted from 1.
QString nameFaces(const Indices& fileFaces);

const char* keyword(DimensionType type);
const char* keyword(DimensionSource source);

} // namespace cognate
