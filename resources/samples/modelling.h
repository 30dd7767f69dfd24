#pragma once

#include "core/base/vec3.h"

#include <TopoDS_Shape.hxx>

#include <functional>
#include <vector>

/// A few words of solid modelling, for the sample parts and the tests. Each throws an Error rather than give a shape
/// that is not valid.
namespace cognate::samples {

using Shape = TopoDS_Shape;
using Shapes = std::vector<Shape>;

inline constexpr Vec3 alongX{1, 0, 0};
inline constexpr Vec3 alongY{0, 1, 0};
inline constexpr Vec3 alongZ{0, 0, 1};

Shape box(const Vec3& corner, const Vec3& size);
Shape cylinder(const Vec3& base, double diameter, double height, const Vec3& direction = alongZ);
Shape cone(const Vec3& base, double baseDiameter, double topDiameter, double height, const Vec3& direction = alongZ);
/// A flat polygon, swept.
Shape prism(const std::vector<Vec3>& outline, const Vec3& sweep);
/// A polygon in the XZ plane, turned about the Z axis.
Shape revolved(const std::vector<Vec3>& outline);
/// The corners of a regular polygon about a vertical axis, the first toward +X.
std::vector<Vec3> ring(const Vec3& centre, double diameter, int count);
/// Two half rounds and the flats between them, rising along Z.
Shape obround(const Vec3& from, const Vec3& to, double width, double height);

// Faces that come to lie side by side on one surface are united.
Shape plus(const Shape& shape, const Shapes& additions);
Shape minus(const Shape& shape, const Shapes& tools);

/// Chooses edges by their middle point and their direction there.
using EdgeChoice = std::function<bool(const Vec3& middle, const Vec3& direction)>;
/// The edges that run in a direction, in either sense.
EdgeChoice running(const Vec3& direction);
/// The edges that lie level at a height.
EdgeChoice levelAt(double height);
Shape filleted(const Shape& shape, double radius, const EdgeChoice& edges);
Shape chamfered(const Shape& shape, double leg, const EdgeChoice& edges);

/// A copy that is turned about an axis through the origin, and then shifted.
Shape moved(const Shape& shape, const Vec3& shift, const Vec3& axis = alongZ, double angle = 0);

} // namespace cognate::samples
