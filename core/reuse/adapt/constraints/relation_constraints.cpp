#include "core/base/grouping.h"
#include "core/model/placement.h"
#include "core/reuse/adapt/constraints/constraints.h"
#include "core/reuse/intent/array_shape.h"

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
        for (const int feature : indicesOf(m_part.tree.features))
            if (m_part.tree.features[feature].form == Form::Array && m_part.membersOf(feature).size() > 1)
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
    /// become a rectangle. A FreeCAD document says itself how regular it stays.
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
            keepTwins(turn, twins, centre,
                      {.weight = m_request.preferences.empty() ? weight::hard : weight::relation,
                       .kind = ConstraintKind::Regularity});
    }

    void keepArray(int feature)
    {
        const ArrayShape array = arrayShapeOf(m_part, feature);
        const auto points = mapped(array.members, [&](int member) {
            return m_system.wireframe.pointsOfFace(m_part.members[member].faces.front()).front();
        });
        const Indices& faces = m_part.tree.features[feature].faces;
        const bool freed = anyOf(m_request.holeGroups, [&](const HoleGroup& group) {
            return !group.held &&
                   anyOf(m_part.facesOf(group.holes.front()), [&](int face) { return contains(faces, face); });
        });
        // Four holes in the corners of a square lie on a circle too, but once they are freed they belong to the
        // corners.
        const bool inCorners = freed && array.members.size() == 4 && !m_part.tree.features.front().isRound();
        if (array.kind == ArrayShape::Kind::Circle && !inCorners)
            keepCircle(array, faces, points.front(), freed);
        else
            keepRows(array.centres, points);
    }

    /// Keeps the members evenly spaced about their hub. The circle keeps its diameter unless it has been freed.
    void keepCircle(const ArrayShape& array, const Indices& faces, int pointOfFirst, bool freed)
    {
        const Axis& axis = array.axis;
        const Placement turn = turnAbout(axis, array.step);
        const int centre = keepTwins(turn, twinsUnder(turn, faces), axis.origin,
                                     {.weight = weight::coaxial, .kind = ConstraintKind::Symmetry});
        const Triad own = triadFrom(axis.direction, axis.radialTo(array.centres.front()));
        const Indices hub = filtered(indicesOf(m_faces), [&](int face) {
            return m_system.surface(face).hasAxis() && coaxial(m_system.surface(face).axis, axis);
        });
        if (!hub.empty())
            for (const Vec3& direction : {own[1], own[2]})
                m_system.add({m_system.ofPoint(centre, direction) - m_system.ofFace(hub.front(), direction),
                              weight::coaxial, ConstraintKind::Soft});
        const int first = m_part.members[array.members.front()].faces.front();
        const auto shiftOfFirst = [&](const Vec3& direction) {
            // The points of a hole move when only its diameter changes, and its axis does not.
            return (m_system.surface(first).hasAxis() ? m_system.ofFace(first, direction)
                                                      : m_system.ofPoint(pointOfFirst, direction)) -
                   m_system.ofPoint(centre, direction);
        };
        m_system.add({shiftOfFirst(own[2]), weight::coaxial, ConstraintKind::Soft});
        if (!freed)
            m_system.add({shiftOfFirst(own[1]), weight::relation, ConstraintKind::Soft});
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
