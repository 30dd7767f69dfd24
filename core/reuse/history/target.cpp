#include "core/reuse/history/target.h"

#include "core/model/mass_properties.h"
#include "core/model/occ.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <gp_Ax3.hxx>

#include <map>

namespace cognate::history {
namespace {

/// Tidying moves no face by more than this, in millimetres.
constexpr double tidyWithin = 0.0029;
const Triad fileAxes = Placement().axes;

Triad bodyAxesOf(const PartLayout& part)
{
    const auto isAFileAxis = [&](const Vec3& direction) {
        return anyOf(fileAxes,
                     [&](const Vec3& axis) { return norm(cross(axis, direction)) * part.size() < tidyWithin; });
    };
    const Vec3 rise = part.tree.features.front().axis.direction;
    const Vec3 z = maxBy(part.frame, [&](const Vec3& axis) { return sortKey(std::abs(dot(axis, rise))); });
    // Across a turned part, the frame's directions may be arbitrary.
    if (allOf(part.frame, isAFileAxis) || allOf(part.directions, isAFileAxis))
        return fileAxes;
    const Vec3 up = dot(z, rise) < 0 ? -z : z;
    const Vec3 x = maxBy(part.frame, [&](const Vec3& axis) {
        return perpendicular(axis, up) ? sortKey(part.graph.extent(indicesOf(part.graph.faces), axis).length()) : -1;
    });
    return {x, cross(up, x), up};
}

/// Where a designer would measure from: the axis of a round primary shape, the plane of symmetry, or else the lowest
/// flat side. The base always stands on the origin.
double datumAlong(const PartLayout& part, const Vec3& axis)
{
    const Feature& root = part.tree.features.front();
    Interval flats;
    std::optional<Face> round;
    for (const int index : indicesOf(part.graph.faces)) {
        const Face& face = part.graph.faces[index];
        if (face.surface.isPlane() && parallel(face.surface.axis.direction, axis))
            flats.add(dot(face.centroid, axis));
        if (contains(root.faces, index) && !face.surface.isPlane() && face.surface.kind != SurfaceKind::Freeform &&
            (!face.surface.hasAxis() || perpendicular(face.surface.axis.direction, axis)) &&
            (!round || face.area > round->area))
            round = face;
    }
    const bool isTurned = contains(std::array{Style::Cylinder, Style::Revolved, Style::Ball}, root.style);
    if (round && (isTurned || flats.isEmpty()))
        return dot(round->surface.axis.origin, axis);
    if (flats.isEmpty())
        return part.graph.extent(indicesOf(part.graph.faces), axis).low;
    const bool isSymmetric = sameLength(dot(part.graph.centroid(indicesOf(part.graph.faces)), axis), flats.middle());
    return isSymmetric && !parallel(axis, root.axis.direction) ? flats.middle() : flats.low;
}

Placement bodyFrameOf(const PartLayout& part)
{
    Placement frame{.axes = bodyAxesOf(part)};
    for (const Vec3& axis : frame.axes)
        frame.shift += axis * datumAlong(part, axis);
    return frame;
}

FaceGraph placed(FaceGraph graph, const Placement& placement)
{
    for (FileFace& face : graph.fileFaces)
        face.centroid = placement(face.centroid);
    for (Face& face : graph.faces) {
        face.centroid = placement(face.centroid);
        face.surface.axis = {placement(face.surface.axis.origin), placement.turn(face.surface.axis.direction)};
        for (Sample& sample : face.samples)
            sample = {placement(sample.point), placement.turn(sample.normal)};
    }
    for (Join& join : graph.joins) {
        join.points = mapped(join.points, placement);
        for (Join::Side& side : join.sides)
            side.normal = placement.turn(side.normal);
    }
    return graph;
}

/// Gives nearly equal directions, places and radii the value of the first that it has seen.
class SurfaceTidier {
public:
    explicit SurfaceTidier(Target& target) : m_target(target) {}

    void tidy(int index)
    {
        Face& face = m_target.graph.faces[index];
        Surface& surface = face.surface;
        if (surface.kind == SurfaceKind::Freeform)
            return;
        if (surface.kind == SurfaceKind::Sphere)
            surface.axis.direction = fileAxes[2];
        const double reach = m_target.graph.size({index}) + distance(face.centroid, surface.axis.origin);
        surface.axis.direction = tidyDirection(surface.axis.direction, reach);
        const Triad axes = m_target.sketchFacing(surface.axis.direction).axes;
        for (const int at : {0, 1, 2})
            if (surface.isPlane() ? at == 2 : at < 2 || !(surface.isCylinder() || surface.isCone())) {
                const Vec3 axis = tidyDirection(axes.at(at), m_target.size);
                const double sense = dot(axis, obliqueKeyDirection) < 0 ? -1 : 1;
                const double place = dot(surface.axis.origin, axis);
                auto& known = m_places[{axis.x * sense, axis.y * sense, axis.z * sense}];
                surface.axis.origin += axis * (sense * tidyLength(sense * place, known) - place);
            }
        for (double* radius : {&surface.radius, &surface.majorRadius})
            *radius = *radius > 0 ? tidyLength(*radius, m_radii) : 0;
        if (const double whole = degrees(std::round(surface.halfAngle / degrees(1)));
            std::abs(whole - surface.halfAngle) * reach < tidyWithin / 10)
            surface.halfAngle = whole;
    }

private:
    Vec3 tidyDirection(Vec3 direction, double reach)
    {
        const double within = std::min(tidyWithin / reach, tolerance::angle);
        for (const Vec3& known : m_target.directions)
            if (parallel(known, direction, within))
                return dot(known, direction) > 0 ? known : -known;
        for (double* part : {&direction.x, &direction.y, &direction.z})
            *part = std::abs(*part) < within ? 0 : *part;
        m_target.directions.push_back(unit(direction));
        return m_target.directions.back();
    }

    static double tidyLength(double length, std::vector<double>& known)
    {
        for (const double other : known)
            if (std::abs(other - length) < tidyWithin)
                return other;
        return known.emplace_back(roundedIfNear(length));
    }

    Target& m_target;
    std::map<std::array<double, 3>, std::vector<double>> m_places;
    std::vector<double> m_radii;
};

} // namespace

Target::Target(const TopoDS_Shape& shape, const PartLayout& inFile)
    : frame(bodyFrameOf(inFile)), skin(placed(shape, inverseOf(frame))), graph(placed(inFile.graph, inverseOf(frame))),
      directions(fileAxes.begin(), fileAxes.end()), volume(massPropertiesOf(shape).volume), size(inFile.size())
{
    SurfaceTidier tidier(*this);
    for (const FaceGroup& group : inFile.faceGroups)
        for (const int face : group.faces)
            tidier.tidy(face);
}

Placement Target::sketchFacing(const Vec3& direction) const
{
    constexpr double exactly = 1e-7;
    const auto [x, y, z] = fileAxes;
    // These are the Body's own three planes.
    for (const Triad& axes : {Triad{x, y, z}, Triad{x, z, -y}, Triad{y, z, x}})
        if (parallel(axes[2], direction, exactly))
            return {axes};
    const Vec3 normal = dot(direction, obliqueKeyDirection) < 0 ? -direction : direction;
    const auto along = std::find_if(directions.begin(), directions.end(),
                                    [&](const Vec3& other) { return perpendicular(other, normal, exactly); });
    const Vec3 first = along == directions.end() ? anyPerpendicular(normal) : unit(across(*along, normal));
    return {{first, cross(normal, first), normal}};
}

TopoDS_Shape placed(const TopoDS_Shape& shape, const Placement& rigid)
{
    gp_Trsf motion;
    motion.SetDisplacement(gp_Ax3(), gp_Ax3(toPoint(rigid.shift), toVector(rigid.axes[2]), toVector(rigid.axes[0])));
    return BRepBuilderAPI_Transform(shape, motion).Shape();
}

double roundedIfNear(double length)
{
    constexpr double perMillimetre = 200; // Half of a size that has two decimals is still round.
    constexpr double noise = 3e-5;
    const double round = std::round(length * perMillimetre) / perMillimetre;
    return std::abs(round - length) < noise ? round + 0.0 : length;
}

} // namespace cognate::history
