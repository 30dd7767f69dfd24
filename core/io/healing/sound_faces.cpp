#include "core/io/healing/sound_faces.h"

#include "core/base/collections.h"
#include "core/model/occ.h"

#include <BRep_Tool.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_Plane.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>

namespace cognate {
namespace {

/// Chords of this angle stray from their arc by half a percent of its radius, so only very thin walls are in doubt.
constexpr double chordAngle = degrees(11.25);
/// This many chords follow each span of a spline, or a whole curve of another kind, closely enough to see a loop.
constexpr int chordsPerSpan = 6;
constexpr int chordsPerOtherCurve = 32;
/// Healing looks for a notch where a wire doubles back to within this angle.
constexpr double notchAngle = 0.1;

/// A piece of a wire, in the plane's own coordinates.
struct Chord {
    Vec3 from;
    Vec3 to;
    double margin = 0; ///< The wire, with its tolerance, stays this near.
    int next = 0;      ///< The chord that follows in the same wire.

    [[nodiscard]] Interval reach(double Vec3::*axis) const
    {
        return {std::min(from.*axis, to.*axis) - margin, std::max(from.*axis, to.*axis) + margin};
    }

    /// The most by which the wire's direction can differ from the chord's.
    [[nodiscard]] double slant() const { return 4 * margin / distance(from, to); }

    /// It is positive on the left.
    [[nodiscard]] double sideOf(const Vec3& point) const { return cross(to - from, point - from).z; }

    [[nodiscard]] double distanceTo(const Vec3& point) const
    {
        const Vec3 along = to - from;
        return distance(point, from + along * std::clamp(dot(point - from, along) / dot(along, along), 0.0, 1.0));
    }

    [[nodiscard]] bool comesNear(const Chord& other) const
    {
        const bool crosses = sideOf(other.from) * sideOf(other.to) < 0 && other.sideOf(from) * other.sideOf(to) < 0;
        return crosses || std::min({distanceTo(other.from), distanceTo(other.to), other.distanceTo(from),
                                    other.distanceTo(to)}) <= margin + other.margin;
    }
};

int chordCountOf(const GeomAdaptor_Curve& curve)
{
    constexpr int fewestForAnArc = 2; // Else an arc and a line between the same corners would be one chord twice.
    switch (curve.GetType()) {
    case GeomAbs_Line: return 1;
    case GeomAbs_Circle:
        return std::max(static_cast<int>(std::ceil((curve.LastParameter() - curve.FirstParameter()) / chordAngle)),
                        fewestForAnArc);
    case GeomAbs_BSplineCurve: return chordsPerSpan * curve.NbKnots();
    default: return chordsPerOtherCurve;
    }
}

/// The wires of a flat face as closed chains of chords.
class Outline {
public:
    Outline(const gp_Ax3& plane, double precision) : m_plane(plane), m_precision(precision) {}

    /// Returns false unless the edges follow each other, in the plane, from vertex to vertex and back to the first.
    bool add(const TopoDS_Shape& wire)
    {
        Loop loop{.first = sizeOf(m_chords)};
        TopoDS_Vertex start;
        TopoDS_Vertex end;
        for (TopoDS_Iterator each(wire.Oriented(TopAbs_FORWARD)); each.More(); each.Next()) {
            const TopoDS_Edge& edge = TopoDS::Edge(each.Value());
            const TopoDS_Vertex from = TopExp::FirstVertex(edge, true);
            if (start.IsNull())
                start = end = from;
            if (from.IsNull() || !from.IsSame(end))
                return false;
            end = TopExp::LastVertex(edge, true);
            if (end.IsNull() || !addChordsOf(edge, from, end))
                return false;
        }
        if (start.IsNull() || !start.IsSame(end))
            return false;
        loop.end = sizeOf(m_chords);
        m_chords.back().next = loop.first;
        for (int index = loop.first; index < loop.end; ++index) {
            const Chord& chord = m_chords[index];
            const Chord& next = m_chords[chord.next];
            if (angleBetween(chord.from - chord.to, next.to - next.from) < notchAngle + chord.slant() + next.slant())
                return false;
            loop.area += chord.sideOf(m_chords[loop.first].from) / 2;
            loop.x.add(chord.from.x);
        }
        if (wire.Orientation() == TopAbs_REVERSED)
            loop.area = -loop.area;
        m_loops.push_back(loop);
        return true;
    }

    /// Sweeps along x, so that a chord meets only those that are level with it.
    [[nodiscard]] bool keepsClearOfItself() const
    {
        const auto spans = mapped(m_chords, [](const Chord& chord) { return chord.reach(&Vec3::x); });
        Indices order = indicesOf(m_chords);
        sortBy(order, [&](int chord) { return spans[chord].low; });
        for (auto a = order.begin(); a != order.end(); ++a) {
            const Chord& chord = m_chords[*a];
            const Interval height = chord.reach(&Vec3::y);
            for (auto b = a + 1; b != order.end() && spans[*b].low <= spans[*a].high; ++b) {
                const Chord& other = m_chords[*b];
                const Interval level = other.reach(&Vec3::y);
                if (level.low <= height.high && height.low <= level.high && chord.next != *b && other.next != *a &&
                    chord.comesNear(other))
                    return false;
            }
        }
        return true;
    }

    /// Tells whether one loop runs counter-clockwise, and the others clockwise within it and beside each other.
    [[nodiscard]] bool isOneRegion() const
    {
        return countOf(m_loops, [](const Loop& loop) { return loop.area > 0; }) == 1 &&
               allOf(m_loops, [&](const Loop& hole) {
                   return hole.area > 0 || allOf(m_loops, [&](const Loop& other) {
                              return &other == &hole || encloses(other, m_chords[hole.first].from) == (other.area > 0);
                          });
               });
    }

private:
    struct Loop {
        int first = 0;
        int end = 0;
        double area = 0;
        Interval x;
    };

    bool addChordsOf(const TopoDS_Edge& edge, const TopoDS_Vertex& from, const TopoDS_Vertex& to)
    {
        Interval range;
        const Handle(Geom_Curve) geometry = BRep_Tool::Curve(edge, range.low, range.high);
        if (!geometry || !(range.low < range.high))
            return false;
        const GeomAdaptor_Curve curve(geometry, range.low, range.high);
        const auto at = [&](double share) {
            const double way = edge.Orientation() == TopAbs_REVERSED ? 1 - share : share;
            return local(curve.Value(std::lerp(range.low, range.high, way)));
        };
        const auto liesAt = [&](const Vec3& point, const TopoDS_Vertex& vertex) {
            return distance(point, local(BRep_Tool::Pnt(vertex))) <= m_precision;
        };
        const double tolerance = std::max({m_precision, BRep_Tool::Tolerance(from), BRep_Tool::Tolerance(to)});
        const int count = chordCountOf(curve);
        Vec3 last = at(0);
        if (!liesAt(last, from))
            return false;
        for (int index = 1; index <= count; ++index) {
            Chord chord{last, at(1.0 * index / count), 0, sizeOf(m_chords) + 1};
            if (std::abs(chord.to.z) > m_precision || distance(chord.from, chord.to) <= 2 * tolerance)
                return false;
            // A curve strays furthest near the middle of a chord. Twice that covers the rest.
            chord.margin = tolerance + 2 * chord.distanceTo(at((index - 0.5) / count));
            last = m_chords.emplace_back(chord).to;
        }
        return liesAt(last, to);
    }

    [[nodiscard]] Vec3 local(const gp_Pnt& point) const
    {
        const gp_XYZ offset = point.XYZ() - m_plane.Location().XYZ();
        return {offset.Dot(m_plane.XDirection().XYZ()), offset.Dot(m_plane.YDirection().XYZ()),
                offset.Dot(m_plane.Direction().XYZ())};
    }

    [[nodiscard]] bool encloses(const Loop& loop, const Vec3& point) const
    {
        bool inside = false;
        if (loop.x.low < point.x && point.x < loop.x.high)
            for (int index = loop.first; index < loop.end; ++index)
                if (const Chord& chord = m_chords[index]; (chord.from.y > point.y) != (chord.to.y > point.y))
                    inside ^= (chord.sideOf(point) > 0) == (chord.to.y > chord.from.y);
        return inside;
    }

    gp_Ax3 m_plane;
    double m_precision;
    std::vector<Chord> m_chords;
    std::vector<Loop> m_loops;
};

} // namespace

bool isSoundFlatFace(const TopoDS_Face& face, double precision)
{
    const auto plane = Handle(Geom_Plane)::DownCast(BRep_Tool::Surface(face));
    if (!plane)
        return false;
    Outline outline(plane->Position(), precision);
    for (TopoDS_Iterator wire(face.Oriented(TopAbs_FORWARD)); wire.More(); wire.Next())
        if (wire.Value().ShapeType() != TopAbs_WIRE || !outline.add(wire.Value()))
            return false;
    return outline.isOneRegion() && outline.keepsClearOfItself();
}

} // namespace cognate
