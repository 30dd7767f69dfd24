#include "core/reuse/adapt/constraints/constraints.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/intent/sheet_skins.h"

#include <map>
#include <set>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A radius that was neither set nor freed outweighs every other soft constraint, and so does a nut's size.
constexpr double keptRadiusWeight = 3 * weight::coaxial;
/// A freed radius, or the major radius of a torus, gives way about as easily as the longest edge.
constexpr double freeRadiusWeight = 1;
/// A cylinder follows a coaxial one whose radius differs by less than this share of its own.
constexpr double thinWallShare = 0.3;
/// A wall is a flat of a hexagon or a nut trap if it is this near to their distance from the axis, in millimetres.
constexpr double flatWithin = 0.13;

class Intent {
public:
    Intent(ConstraintSystem& system, const ResizeRequest& request)
        : m_system(system), m_part(system.part), m_request(request), m_locked(m_part.facesOf(request.lockedFaces))
    {
        for (const TargetDimensions* targets : {&request.preferences, &request.targets})
            for (const TargetDimension& target : *targets)
                if (target.dimension.type == DimensionType::Radius)
                    for (const int face : m_part.facesOf(target.dimension.from.fileFaces))
                        m_driven.insert(face);
        for (const auto* surfaces : {&request.surfaces, &request.preferredSurfaces})
            for (const WantedSurface& wanted : *surfaces)
                m_placed.insert(wanted.face);
    }

    void add()
    {
        for (const int group : indicesOf(m_request.holeGroups))
            if (m_request.holeGroups[group].held)
                keepInterface(group);
        for (const Member& member : m_part.members)
            if (const Feature& feature = m_part.tree.features[member.feature]; feature.type == FeatureType::Hole)
                keepNutTrapsOf(member);
            else if (feature.profile == Profile::Hexagonal && feature.parent != noFeature &&
                     feature.style != Style::NutTrap)
                keepFlats(member.faces, axisOf(m_part, member), {}, weight::detail);
        keepOneThickness();
        keepRadii();
        for (const Member& member : m_part.members)
            lock(member);
    }

private:
    void keepInterface(int index)
    {
        const HoleGroup& group = m_request.holeGroups[index];
        const Indices faces = m_part.facesOf(group.fileFaces());
        const Triad square = m_part.triadOn(group.direction);
        for (const int face : std::span(faces).subspan(1))
            for (const Vec3& direction : {square[1], square[2]})
                m_system.add(
                    {.expression = m_system.ofFace(face, direction) - m_system.ofFace(faces.front(), direction),
                     .kind = ConstraintKind::Interface,
                     .faces = {face, faces.front()},
                     .target = index});
    }

    void keepNutTrapsOf(const Member& hole)
    {
        const Indices bores = filtered(hole.faces, [&](int face) { return m_system.surface(face).isCylinder(); });
        std::map<int, Indices> traps;
        for (const int face : bores.empty() ? Indices() : nutTrapsAt(m_part, hole))
            traps[m_part.memberOfFace[face]].push_back(face);
        for (const auto& [member, faces] : traps)
            keepFlats(faces, axisOf(m_part, hole), bores.front(), keptRadiusWeight);
    }

    /// Keeps the flats that are equally far from an axis so. That distance changes only if it must, at `sizeWeight`.
    void keepFlats(const Indices& faces, const Axis& axis, std::optional<int> bore, double sizeWeight)
    {
        const auto reachOf = [&](int face) { return std::abs(m_system.surface(face).heightOf(axis.origin)); };
        const Indices walls = filtered(faces, [&](int face) {
            return m_system.surface(face).isPlane() && !m_system.turned[face] && !m_placed.contains(face) &&
                   perpendicular(m_system.surface(face).axis.direction, axis.direction);
        });
        if (walls.empty())
            return;
        const double reach = reachOf(maxBy(walls, [&](int wall) {
            return sortKey(sumOf(walls, [&](int other) {
                return std::abs(reachOf(other) - reachOf(wall)) < flatWithin ? m_part.graph.faces[other].area : 0;
            }));
        }));
        const int centre = m_system.addPoint(axis.origin);
        const Expression growth = m_system.addLength();
        m_system.add({growth, sizeWeight, ConstraintKind::Soft});
        for (const int wall : walls)
            if (const Vec3 normal = m_system.surface(wall).axis.direction; std::abs(reachOf(wall) - reach) < flatWithin)
                m_system.add({.expression = m_system.ofFace(wall, normal) - growth -
                                            (bore ? m_system.ofFace(*bore, normal) : m_system.ofPoint(centre, normal)),
                              .kind = ConstraintKind::Regularity,
                              .faces = {wall, wall}});
    }

    /// A sheet has one thickness whatever is asked. A shell's walls may part ways, unless its thickness is set.
    void keepOneThickness()
    {
        const bool isSet = anyOf(m_request.targets, [](const TargetDimension& target) {
            return target.dimension.role == DimensionRole::Thickness;
        });
        if (!isSet && m_part.tree.features.front().style != Style::Sheet)
            return;
        const Expression growth = m_system.addLength();
        m_system.add({growth, keptRadiusWeight, ConstraintKind::Soft});
        for (const auto& [outer, inner] : skinPairsOf(m_part)) {
            const Surface& surface = m_system.surface(outer);
            if (surface.kind == SurfaceKind::Freeform || m_system.surface(inner).kind == SurfaceKind::Freeform ||
                m_system.turned[outer] || m_system.turned[inner])
                continue;
            Constraint constraint{.kind = ConstraintKind::Sheet, .faces = {outer, inner}};
            for (const Vec3& freedom : m_system.freedomsOf(outer)) {
                constraint.expression = m_system.ofFace(outer, freedom) - m_system.ofFace(inner, freedom) -
                                        (surface.isPlane() ? growth : Expression());
                m_system.add(constraint);
            }
            if (!surface.isPlane()) {
                constraint.expression = m_system.radius(outer) - m_system.radius(inner) - growth;
                m_system.add(constraint);
                m_following.insert(m_driven.contains(outer) ? inner : outer);
            }
        }
    }

    /// Finds a coaxial cylinder with a target radius that lies so close to `face` that the wall or groove between them
    /// matters more than the face's own radius.
    [[nodiscard]] std::optional<int> leaderOf(int face) const
    {
        const Surface& own = m_system.surface(face);
        const FaceGraph& graph = m_part.graph;
        std::optional<int> leader;
        double nearest = thinWallShare * own.radius;
        for (const int other : m_driven) {
            const Surface& driven = m_system.surface(other);
            const double gap = std::abs(driven.radius - own.radius);
            if (own.isCylinder() && driven.isCylinder() && coaxial(own.axis, driven.axis) && gap < nearest &&
                graph.extent({face}, own.axis.direction).overlap(graph.extent({other}, own.axis.direction)) >
                    -gap - tolerance::length) {
                leader = other;
                nearest = gap;
            }
        }
        return leader;
    }

    void keepRadii()
    {
        const Indices freed = m_part.facesOf(m_request.freedFaces);
        for (const int face : indicesOf(m_system.wireframe.carriers)) {
            const Surface& surface = m_system.surface(face);
            if (surface.kind == SurfaceKind::Torus)
                m_system.add({m_system.majorRadius(face), freeRadiusWeight, ConstraintKind::Soft});
            if (surface.radius == 0 || m_system.isFrozen(face))
                continue;
            const bool free = contains(freed, face);
            if (contains(m_locked, face))
                m_system.add({m_system.radius(face), weight::hard, ConstraintKind::Lock, 0, {face, face}});
            else if (m_driven.contains(face) || m_placed.contains(face) || m_following.contains(face))
                continue;
            else if (m_request.strict && !free)
                m_system.add({m_system.radius(face), weight::hard, ConstraintKind::Radius, 0, {face, face}});
            else if (const std::optional<int> leader = leaderOf(face))
                m_system.add({m_system.radius(face) - m_system.radius(*leader), weight::coaxial, ConstraintKind::Soft});
            else
                m_system.add({m_system.radius(face), free ? freeRadiusWeight : keptRadiusWeight, ConstraintKind::Soft});
        }
    }

    /// No point of a locked feature moves, except that a through hole still goes through.
    void lock(const Member& member)
    {
        const Feature& feature = m_part.tree.features[member.feature];
        const Triad axes = isPassage(feature) ? m_part.triadOn(axisOf(m_part, member).direction) : m_part.frame;
        for (const int face : member.faces)
            for (const int point : contains(m_locked, face) ? m_system.wireframe.pointsOfFace(face) : Indices())
                for (const Vec3& axis : std::span(axes).subspan(isPassage(feature) ? 1 : 0))
                    m_system.add({m_system.ofPoint(point, axis), weight::hard, ConstraintKind::Lock, 0, {face, face}});
    }

    ConstraintSystem& m_system;
    const PartLayout& m_part;
    const ResizeRequest& m_request;
    Indices m_locked;
    std::set<int> m_driven;    ///< The faces with a target radius.
    std::set<int> m_placed;    ///< The faces with a wanted surface.
    std::set<int> m_following; ///< The faces whose radii follow from a thickness.
};

} // namespace

void addIntentConstraints(ConstraintSystem& system, const ResizeRequest& request)
{
    Intent(system, request).add();
}

} // namespace cognate
