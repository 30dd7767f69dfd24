#pragma once

#include "core/features/feature.h"
#include "core/model/face_graph.h"

#include <QString>

namespace cognate {

enum class DimensionType : std::uint8_t { Distance, Radius, Angle, Count };

/// What a dimension says about its feature. Those from `Count` on describe an array, and are changed by laying it out
/// anew.
enum class DimensionRole : std::uint8_t { Size, Position, Thickness, Count, Pitch, PitchAcross, Circle };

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

/// A distance, a radius or an angle on a part. A radius and the opening angle of a cone use only `from`.
struct Dimension {
    QString id;
    QString label; ///< The translated name that users see.
    DimensionType type = DimensionType::Distance;
    DimensionSource source = DimensionSource::Inferred;
    double value = 0; ///< Millimetres or degrees.
    DimensionEnd from;
    DimensionEnd to;
    Vec3 direction; ///< The value grows as `to` moves along it, or turns about it.
    int feature = noFeature;
    DimensionRole role = DimensionRole::Size;
    bool isDiameter = false; ///< It is a radius that users see and type as a diameter.

    /// A value of this dimension as users see it.
    [[nodiscard]] double shown(double some) const { return isDiameter ? 2 * some : some; }
    [[nodiscard]] bool isOfArray() const { return role >= DimensionRole::Count; }
    [[nodiscard]] bool isOverallSize() const { return id.startsWith("size."); }
    [[nodiscard]] Indices fileFaces() const;

    static auto fields(auto& self)
    {
        return std::tie(self.id, self.label, self.type, self.source, self.value, self.from, self.to, self.direction,
                        self.feature, self.role, self.isDiameter);
    }
};

using Dimensions = std::vector<Dimension>;

/// A value that a dimension is to have.
struct TargetDimension {
    /// Millimetres or degrees up to which a difference is rounding, and no request for a change.
    static constexpr double leastChange = 1e-4;

    Dimension dimension;
    double value = 0;

    [[nodiscard]] double change() const { return value - dimension.value; }
    [[nodiscard]] bool changes() const { return std::abs(change()) > leastChange; }

    static auto fields(auto& self) { return std::tie(self.dimension, self.value); }
};

using TargetDimensions = std::vector<TargetDimension>;

/// A key under which values that agree to about a thousandth tie. The factor is not round, so that round sizes do not
/// sit on the boundary between two keys.
inline long roundedKey(double value)
{
    constexpr double keysPerUnit = 997;
    return std::lround(value * keysPerUnit);
}

const Surface& surfaceOf(const FaceGraph& graph, int fileFace);

/// The point of the faces, or of their edge or axis, that is nearest to `near`.
DimensionEnd endOn(const FaceGraph& graph, DimensionEnd::Kind kind, Indices fileFaces, const Vec3& near);

/// Measures a dimension on the graph's surfaces. Its ends are projected onto them first, so they need only lie near.
double measure(const Dimension& dimension, const FaceGraph& graph);

/// Formats a value of a dimension as users see it, such as "12.5" or "30°".
QString formatValue(const Dimension& dimension, double value);

const char* keyword(DimensionType type);
const char* keyword(DimensionSource source);

} // namespace cognate
