#include "core/base/grouping.h"
#include "core/base/least_squares.h"
#include "core/reuse/adapt/constraints/constraints.h"
#include "core/shape/comparison/comparison.h"

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Axes are grouped by their distance from this point, given in part sizes from the middle. It is irregular, so that
/// symmetric axes get different distances.
constexpr Vec3 offCentreProbe{0.53, 0.31, 0.79};
/// Millimetres by which those distances may differ for axes that are then compared exactly.
constexpr double axisKeyTolerance = 0.05;
/// How far a twin's centroid may lie from the image's, as a share of the square root of the face's area.
constexpr double twinOffsetShare = 0.25;
/// The least ratio of the smaller twin's area to the larger's.
constexpr double twinAreaRatio = 0.6;
/// A face whose centroid is within this many millimetres of an axis is no side of an outline around it.
constexpr double centralFaceRadius = 0.05;
/// How far the sides of a regular outline may differ in distance from its axis, as a share of the part's size.
constexpr double orbitTolerance = 0.01;
constexpr double matchTolerance = 0.02; ///< Millimetres between a face's image and its twin.

Placement mirrorIn(const Axis& plane)
{
    Placement mirror;
    for (Vec3& axis : mirror.axes)
        axis = axis - plane.direction * (2 * dot(axis, plane.direction));
    mirror.shift = plane.origin - mirror.turn(plane.origin);
    return mirror;
}

Placement turnAbout(const Axis& about, double angle)
{
    Placement turn;
    const Vec3 n = about.direction;
    for (Vec3& axis : turn.axes)
        axis = n * dot(axis, n) + across(axis, n) * std::cos(angle) + cross(n, axis) * std::sin(angle);
    turn.shift = about.origin - turn.turn(about.origin);
    return turn;
}

class Relations {
public:
    Relations(ConstraintSystem& system, const ResizeRequest& request)
        : m_system(system), m_part(system.part), m_faces(system.part.graph.faces), m_request(request)
    {
    }

    void add()
    {
        keepCommonSurfaces();
        for (const int axis : {0, 1, 2}) {
            keepMirror(axis);
            keepRegularOutline(m_part.frame.at(axis));
        }
        for (const Feature& feature : m_part.tree.features)
            if (feature.form == Form::Array && !feature.isBlend())
                keepArray(feature);
    }

private:
    void tie(int a, int b, const std::vector<Vec3>& directions, double tieWeight)
    {
        for (const Vec3& direction : directions)
            m_system.add(
                {m_system.ofFace(a, direction) - m_system.ofFace(b, direction), tieWeight, ConstraintKind::Soft});
    }

    void keepCommonSurfaces()
    {
        for (const FaceGroup& group : m_part.faceGroups)
            for (const int face : std::span(group.faces).subspan(1))
                if (!m_system.turned[face] || group.surface.isPlane())
                    tie(group.faces.front(), face, m_system.freedomsOf(face),
                        group.surface.isPlane() ? weight::inLine : weight::coaxial);

        const Indices round = filtered(indicesOf(m_faces), [&](int face) { return m_system.surface(face).hasAxis(); });
        const auto offCentre = [&](int face) {
            return m_system.surface(face).axis.distanceTo(m_part.middle() + offCentreProbe * m_part.size());
        };
        const auto same = [&](int a, int b) { return coaxial(m_system.surface(a).axis, m_system.surface(b).axis); };
        for (const Indices& group : equalGroups(round, offCentre, axisKeyTolerance, same)) {
            const Vec3 axis = m_system.surface(group.front()).axis.direction;
            const Triad square = m_part.triadOn(axis);
            for (const int face : std::span(group).subspan(1))
                tie(group.front(), face, {square[1], square[2]}, weight::coaxial);
        }
    }

    /// Pairs each face with its twin, the face onto which a reflection or a rotation maps it. Their outlines may differ
    /// a little, as when only one of them has a hole.
    [[nodiscard]] Pairs twinsUnder(const Placement& map, const Indices& faces) const
    {
        Indices byArea = faces;
        sortBy(byArea, [&](int face) { return m_faces[face].area; });
        const auto areas = mapped(byArea, [&](int face) { return m_faces[face].area; });
        Pairs twins;
        for (const int face : faces) {
            const Face& own = m_faces[face];
            const Vec3 centroid = map(own.centroid);
            Surface image = own.surface;
            image.axis = {map(image.axis.origin), map.turn(image.axis.direction)};
            double nearest =
                image.kind == SurfaceKind::Freeform ? matchTolerance : twinOffsetShare * std::sqrt(own.area);
            std::optional<int> twin;
            for (auto area = std::lower_bound(areas.begin(), areas.end(), twinAreaRatio * own.area);
                 area != areas.end() && twinAreaRatio * *area < own.area; ++area) {
                const int other = byArea[area - areas.begin()];
                const Vec3 offset = m_faces[other].centroid - centroid;
                if (dot(offset, offset) < nearest * nearest &&
                    (image.kind == SurfaceKind::Freeform || sameSurface(image, m_faces[other].surface))) {
                    twin = other;
                    nearest = norm(offset);
                }
            }
            if (twin && !m_system.turned[face] && !m_system.turned[*twin])
                twins.emplace_back(face, *twin);
        }
        return twins;
    }

    /// Constrains twins to move symmetrically. Returns the new point at the centre of the symmetry, which may itself
    /// move.
    int keepTwins(const Placement& map, const Pairs& twins, const Vec3& fixed, Constraint constraint)
    {
        const int centre = m_system.addPoint(fixed);
        for (const auto& [face, twin] : twins)
            for (const Vec3& freedom : m_system.freedomsOf(face)) {
                const Vec3 image = map.turn(freedom);
                constraint.expression = m_system.ofFace(face, freedom) - m_system.ofPoint(centre, freedom) -
                                        (m_system.ofFace(twin, image) - m_system.ofPoint(centre, image));
                constraint.faces = {face, twin};
                if (m_system.freedomsOf(face).size() == m_system.freedomsOf(twin).size())
                    m_system.add(constraint);
                for (const Vec3& axis : m_part.frame)
                    if (m_system.tilts[face] && m_system.tilts[twin]) {
                        constraint.expression = m_system.tilt(face, axis) - m_system.tilt(twin, map.turn(axis));
                        m_system.add(constraint);
                    }
            }
        return centre;
    }

    void keepMirror(int axis)
    {
        // The bounding box comes from samples, so on a round outline a centroid locates the mirror plane more exactly.
        const Vec3 normal = m_part.frame.at(axis);
        const Vec3 middles[] = {m_part.middle(), m_part.graph.centroid(indicesOf(m_faces)),
                                m_part.faceGroups.front().centroid};
        const auto found = mapped(middles, [&](const Vec3& middle) {
            return twinsUnder(mirrorIn({middle, normal}), indicesOf(m_faces));
        });
        const int best = maxBy(indicesOf(found), [&](int i) { return found[i].size(); });
        const Pairs once = filtered(found[best], [](const auto& twins) { return twins.first <= twins.second; });
        keepTwins(mirrorIn({middles[best], normal}), once, middles[best],
                  {.weight = weight::relation, .kind = ConstraintKind::Symmetry});
    }

    /// Keeps the rotational symmetry of an outline, so that a hexagon stays regular and a gear round. A square may
    /// become a rectangle.
    void keepRegularOutline(const Vec3& direction)
    {
        const Axis axis{m_part.graph.centroid(indicesOf(m_faces)), direction};
        const Indices outside = filtered(
            indicesOf(m_faces), [&](int face) { return axis.distanceTo(m_faces[face].centroid) > centralFaceRadius; });
        if (outside.empty())
            return;
        const Face& outermost =
            m_faces[maxBy(outside, [&](int face) { return axis.distanceTo(m_faces[face].centroid); })];
        const int order = countOf(outside, [&](int face) {
            const Face& other = m_faces[face];
            return sameSize(other.area, outermost.area) &&
                   std::abs(dot(other.centroid - outermost.centroid, direction)) < matchTolerance &&
                   std::abs(axis.distanceTo(other.centroid) - axis.distanceTo(outermost.centroid)) <
                       orbitTolerance * m_part.size();
        });
        if (order < 3 || order == 4)
            return;
        const Indices orbit = filtered(outside, [&](int face) {
            return sameSize(m_faces[face].area, outermost.area) &&
                   std::abs(axis.distanceTo(m_faces[face].centroid) - axis.distanceTo(outermost.centroid)) <
                       orbitTolerance * m_part.size();
        });
        const Vec3 centre = m_part.graph.centroid(orbit);
        const Placement turn = turnAbout({centre, direction}, 2 * pi / order);
        const Pairs twins = twinsUnder(turn, indicesOf(m_faces));
        if (countOf(twins, [&](const auto& pair) { return contains(orbit, pair.first); }) == sizeOf(orbit))
            keepTwins(
                turn, twins, centre,
                {.weight = m_request.strict ? weight::hard : weight::relation, .kind = ConstraintKind::Regularity});
    }

    void keepArray(const Feature& array)
    {
        const Pairs touching = mapped(
            m_part.graph.joins, [](const Join& join) { return std::pair(join.sides[0].face, join.sides[1].face); });
        const std::vector<Indices> members = connectedGroups(array.faces, touching);
        const auto centres = mapped(members, [&](const Indices& member) { return m_part.graph.centroid(member); });
        const auto points = mapped(
            members, [&](const Indices& member) { return m_system.wireframe.pointsOfFace(member.front()).front(); });
        const Indices hub = filtered(indicesOf(m_faces), [&](int face) {
            return m_system.surface(face).hasAxis() && coaxial(m_system.surface(face).axis, array.axis);
        });
        // Four holes in the corners of a square lie on a circle too, but belong to the corners.
        if (array.layout == Layout::Circle && (array.count != 4 || !hub.empty()))
            keepBoltCircle(array, centres, hub);
        else
            keepRows(centres, points);
    }

    void keepBoltCircle(const Feature& array, const std::vector<Vec3>& centres, const Indices& hub)
    {
        const Axis& axis = array.axis;
        double step = pi;
        for (const Vec3& centre : centres)
            if (const double angle = angleBetween(axis.radialTo(centre), axis.radialTo(centres.front()));
                angle > tolerance::angle)
                step = std::min(step, angle);
        const Placement turn = turnAbout(axis, step);
        const int centre = keepTwins(turn, twinsUnder(turn, array.faces), axis.origin,
                                     {.weight = weight::coaxial, .kind = ConstraintKind::Symmetry});
        const Triad square = triadFrom(axis.direction, axis.radialTo(centres.front()));
        if (!hub.empty())
            for (const Vec3& direction : {square[1], square[2]})
                m_system.add({m_system.ofPoint(centre, direction) - m_system.ofFace(hub.front(), direction),
                              weight::coaxial, ConstraintKind::Soft});

        // It is a mounting pattern, which keeps its diameter unless the flange that it belongs to changes.
        const bool flangeChanges = anyOf(m_request.targets, [&](const TargetDimension& target) {
            return target.dimension.type == DimensionType::Radius && target.changes() &&
                   contains(hub, m_part.graph.fileFaces[target.dimension.from.fileFaces.front()].merged);
        });
        const int first = m_system.wireframe.pointsOfFace(array.faces.front()).front();
        const Triad own = triadFrom(axis.direction, axis.radialTo(m_faces[array.faces.front()].centroid));
        m_system.add({m_system.between(centre, first, own[2]), weight::coaxial, ConstraintKind::Soft});
        if (!flangeChanges)
            m_system.add({m_system.between(centre, first, own[1]), weight::relation, ConstraintKind::Soft});
    }

    void keepRows(const std::vector<Vec3>& centres, const Indices& points)
    {
        for (const Vec3& axis : m_part.frame) {
            Indices order = indicesOf(centres);
            sortBy(order, [&](int member) { return dot(centres[member], axis); });
            Indices rows; // One member of each.
            for (const int member : order)
                if (!rows.empty() && std::abs(dot(centres[member] - centres[rows.back()], axis)) < matchTolerance)
                    m_system.add({m_system.between(points[rows.back()], points[member], axis), weight::inLine,
                                  ConstraintKind::Soft});
                else
                    rows.push_back(member);
            for (size_t row = 2; row < rows.size(); ++row) {
                const std::array three{rows[row - 2], rows[row - 1], rows[row]};
                if (std::abs(dot(centres[three[0]] + centres[three[2]] - centres[three[1]] * 2, axis)) < matchTolerance)
                    m_system.add({m_system.between(points[three[0]], points[three[1]], axis) -
                                      m_system.between(points[three[1]], points[three[2]], axis),
                                  weight::relation, ConstraintKind::Soft});
            }
        }
    }

    ConstraintSystem& m_system;
    const PartLayout& m_part;
    const std::vector<Face>& m_faces;
    const ResizeRequest& m_request;
};

} // namespace

void addRelationConstraints(ConstraintSystem& system, const ResizeRequest& request)
{
    Relations(system, request).add();
}

} // namespace cognate
