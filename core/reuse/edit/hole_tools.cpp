#include "core/reuse/edit/hole_tools.h"

#include "core/model/occ.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/transplant/target_face.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>

#include <map>

namespace cognate {
namespace {

/// The rim of a tool is followed in steps of 15°, as the borders of faces are sampled.
constexpr int rimSamples = 24;
/// A face around a mouth is followed this many radii along the axis at most. A steeper one runs beside the hole.
constexpr double steepestMouth = 3;
/// A mouth lies at an end of the hole if its edge is within this share of the hole's length from there.
constexpr double mouthShare = 0.5;

/// The part of a convex polygon that lies in front of a plane.
std::vector<Vec3> clipped(const std::vector<Vec3>& polygon, const Surface& plane)
{
    std::vector<Vec3> kept;
    for (const int corner : indicesOf(polygon)) {
        const Vec3 from = polygon[corner];
        const Vec3 to = polygon[(corner + 1) % polygon.size()];
        const double a = plane.heightOf(from);
        const double b = plane.heightOf(to);
        if (a > -tolerance::length)
            kept.push_back(from);
        if (std::min(a, b) < -tolerance::length && std::max(a, b) > tolerance::length)
            kept.push_back(from + (to - from) * (a / (a - b)));
    }
    return kept;
}

} // namespace

Indices HoleTools::mouthsAt(int sense) const
{
    Indices own = m_hole.faces();
    append(own, filtered(blendsAlong(m_part, own),
                         [&](int blend) { return m_part.surfaceAt(blend).isRevolvedAbout(m_hole.axis); }));
    const double end = sense > 0 ? m_hole.span.high : m_hole.span.low;
    Indices mouths;
    for (const Join& join : m_part.graph.joins) {
        const bool firstIsOwn = contains(own, join.sides[0].face);
        if (firstIsOwn == contains(own, join.sides[1].face) || join.convexity == Convexity::Concave)
            continue;
        const Join::Side& side = join.sides.at(firstIsOwn ? 1 : 0);
        const bool isAtEnd = anyOf(join.points, [&](const Vec3& point) {
            return sense * (end - m_hole.axis.heightOf(point)) < mouthShare * m_hole.span.length();
        });
        if (isAtEnd && (!m_part.surfaceAt(side.face).isPlane() ||
                        sense * dot(side.normal, m_hole.axis.direction) > tolerance::draft))
            mouths.push_back(side.face);
    }
    return sortedUnique(mouths);
}

Interval HoleTools::rimLevels(int sense, double radius) const
{
    const double end = sense > 0 ? m_hole.span.high : m_hole.span.low;
    const Triad axes = m_part.triadOn(m_hole.axis.direction);
    Interval levels;
    for (const int mouth : mouthsAt(sense)) {
        const pieces::TargetFace face(m_analysed, m_part.tree.piecesOfFace[mouth].front());
        for (int step = 0; step < rimSamples; ++step) {
            const double angle = 2 * pi * step / rimSamples;
            const Axis line{m_hole.axis.at(end) + (axes[1] * std::cos(angle) + axes[2] * std::sin(angle)) * radius,
                            m_hole.axis.direction};
            if (const std::optional<double> reach = face.reach(line);
                reach && std::abs(*reach) < steepestMouth * radius && face.surrounds(line.at(*reach)))
                levels.add(end + *reach);
        }
    }
    if (levels.isEmpty())
        levels.add(end);
    return levels;
}

double HoleTools::endLevel(int sense, double radius) const
{
    if (!isOpen(sense)) {
        const Interval bore = spanAlong(m_part, m_hole.bores, m_hole.axis);
        return sense > 0 ? bore.high : bore.low;
    }
    Interval levels = rimLevels(sense, radius);
    const double end = sense > 0 ? m_hole.span.high : m_hole.span.low;
    // A tool ends flush with a flat mouth, so that it leaves no mark on a wall that rises beside it.
    if (sameLength(levels.length(), 0))
        return sense > 0 ? std::max(levels.high, end) : std::min(levels.low, end);
    // Between two samples a curved mouth can bulge further, though by less than it differs over all of them.
    const double margin = m_overlap + levels.length() / rimSamples;
    levels.add(end);
    return sense > 0 ? levels.high + margin : levels.low - margin;
}

double HoleTools::mouthLevel(int sense, double radius) const
{
    const Interval levels = rimLevels(sense, radius);
    return sense > 0 ? levels.low : levels.high;
}

TopoDS_Shape HoleTools::cylinder(double radius, double from, double to) const
{
    const gp_Ax2 base(toPoint(m_hole.axis.at(std::min(from, to))), toVector(m_hole.axis.direction),
                      toVector(m_part.triadOn(m_hole.axis.direction)[1]));
    return BRepPrimAPI_MakeCylinder(base, radius, std::abs(to - from)).Shape();
}

TopoDS_Shape HoleTools::cone(double fromRadius, double from, double toRadius, double to) const
{
    const gp_Ax2 base(toPoint(m_hole.axis.at(from)), toVector(m_hole.axis.direction * (to - from)),
                      toVector(m_part.triadOn(m_hole.axis.direction)[1]));
    return BRepPrimAPI_MakeCone(base, fromRadius, toRadius, std::abs(to - from)).Shape();
}

TopoDS_Shape HoleTools::prism(const std::vector<Surface>& walls, const Triad& axes, const Spans& room, double from,
                              double to) const
{
    const auto corner = [&](double u, double v) { return m_hole.axis.at(from) + axes[1] * u + axes[2] * v; };
    std::vector<Vec3> polygon{corner(room[1].low, room[2].low), corner(room[1].high, room[2].low),
                              corner(room[1].high, room[2].high), corner(room[1].low, room[2].high)};
    for (const Surface& wall : walls)
        polygon = clipped(polygon, wall);
    BRepBuilderAPI_MakePolygon outline;
    for (const Vec3& point : polygon)
        outline.Add(toPoint(point));
    outline.Close();
    return pieces::swept(BRepBuilderAPI_MakeFace(outline.Wire(), true).Shape(), m_hole.axis.direction * (to - from));
}

pieces::Shapes HoleTools::trapTools(const std::function<Surface(int)>& surfaceOf) const
{
    std::map<int, Indices> flatsOfTraps;
    for (const int flat : m_hole.flats)
        flatsOfTraps[m_part.memberOfFace[flat]].push_back(flat);
    pieces::Shapes tools;
    for (const auto& [member, flats] : flatsOfTraps) {
        const Indices& faces = m_part.members[member].faces;
        const int largest = maxBy(flats, [&](int face) { return sortKey(m_part.graph.faces[face].area); });
        const Triad axes = triadFrom(m_hole.axis.direction, m_part.surfaceAt(largest).axis.direction);
        const double growth = surfaceOf(largest).heightOf(m_hole.axis.origin) - m_hole.acrossFlats / 2;
        // A corner of a hexagon moves further than its flats, and a slot's mouth must stay open on a slanted face.
        const double margin = 2 * std::abs(growth) + m_overlap;
        Spans room;
        for (const int axis : {1, 2}) {
            const Interval span = spanAlong(m_part, faces, {m_hole.axis.origin, axes.at(axis)});
            room.at(axis) = {span.low - margin, span.high + margin};
        }
        std::vector<Surface> walls = mapped(flats, surfaceOf);
        Interval levels = spanAlong(m_part, flats, m_hole.axis);
        for (const int face : faces) {
            const Surface& old = m_part.surfaceAt(face);
            if (!old.isPlane() || contains(flats, face))
                continue;
            const double level = m_hole.axis.heightOf(old.axis.origin);
            const bool liesAround = allOf(faces, [&](int other) {
                return old.heightOf(m_part.graph.faces[other].centroid) > -tolerance::length;
            });
            if (perpendicular(old.axis.direction, m_hole.axis.direction) && liesAround)
                walls.push_back({old.kind, {old.axis.origin - old.axis.direction * growth, old.axis.direction}});
            else if (parallel(old.axis.direction, m_hole.axis.direction))
                for (double* end : {&levels.low, &levels.high})
                    *end = sameLength(*end, level) ? m_hole.axis.heightOf(surfaceOf(face).axis.origin) : *end;
        }
        tools.push_back(prism(walls, axes, room, levels.low, levels.high));
    }
    return tools;
}

pieces::Shapes HoleTools::bore(double radius) const
{
    const double middle = spanAlong(m_part, m_hole.bores, m_hole.axis).middle();
    pieces::Shapes tools{cylinder(radius, endLevel(-1, radius), endLevel(1, radius))};
    for (const int tip : m_hole.tips) {
        const int sense = spanAlong(m_part, {tip}, m_hole.axis).middle() > middle ? 1 : -1;
        const double level = endLevel(sense, radius);
        tools.push_back(cone(radius, level, 0, level + sense * radius / std::tan(m_part.surfaceAt(tip).halfAngle)));
    }
    return tools;
}

pieces::Shapes HoleTools::reshaped(const std::vector<WantedSurface>& surfaces) const
{
    const auto surfaceOf = [&](int face) {
        const auto wanted = std::ranges::find(surfaces, face, &WantedSurface::face);
        return wanted != surfaces.end() ? wanted->surface : m_part.surfaceAt(face);
    };
    const double radius = surfaceOf(m_hole.bores.front()).radius;
    const double middle = spanAlong(m_part, m_hole.bores, m_hole.axis).middle();
    pieces::Shapes tools = bore(radius);
    for (const int seat : m_hole.seats) {
        const Interval old = spanAlong(m_part, {seat}, m_hole.axis);
        const int sense = old.middle() > middle ? 1 : -1;
        double floor = sense > 0 ? old.low : old.high;
        for (const int next : m_part.neighbours[seat])
            if (m_part.surfaceAt(next).isPlane() &&
                sameLength(m_hole.axis.heightOf(m_part.surfaceAt(next).axis.origin), floor))
                floor = m_hole.axis.heightOf(surfaceOf(next).axis.origin);
        const double seatRadius = surfaceOf(seat).radius;
        tools.push_back(cylinder(seatRadius, floor,
                                 isOpen(sense) ? endLevel(sense, seatRadius)
                                 : sense > 0   ? old.high
                                               : old.low));
    }
    Indices cones = m_hole.sinks;
    append(cones, m_hole.chamfers);
    for (const int sink : cones) {
        const Surface now = surfaceOf(sink);
        const int sense = dot(now.axis.direction, m_hole.axis.direction) > 0 ? 1 : -1;
        const double apex = m_hole.axis.heightOf(now.axis.origin);
        const Interval old = spanAlong(m_part, {sink}, m_hole.axis);
        double rim = sense > 0 ? old.high : old.low;
        for (const int seat : m_hole.seats)
            if (contains(m_part.neighbours[sink], seat) &&
                sense * (spanAlong(m_part, {seat}, m_hole.axis).middle() - rim) > 0)
                rim = apex + sense * surfaceOf(seat).radius / std::tan(now.halfAngle);
        tools.push_back(cone(0, apex, std::abs(rim - apex) * std::tan(now.halfAngle), rim));
    }
    append(tools, trapTools(surfaceOf));
    return tools;
}

} // namespace cognate
