#include "core/assembly/classes/context_classes.h"

#include "core/assembly/assembly_graph.h"
#include "core/assembly/classes/context_thresholds.h"
#include "core/base/fault.h"

#include <map>

namespace cognate {
namespace {

constexpr int fewestBalls = 3;
constexpr int fewestRollers = 6; ///< Fewer discs between two rings are planets.

class ContextReader {
public:
    using enum ComponentClass;

    ContextReader(Assembly& assembly, const std::vector<PartForm>& forms)
        : m_assembly(assembly), m_forms(forms), m_graph(assembly), m_settled(assembly.components.size())
    {
        for (const int component : indicesOf(m_settled)) {
            assembly.components[component].kind = formOf(component).kind;
            m_settled[component] = formOf(component).certain;
        }
    }

    void run()
    {
        findBearings();
        for (const int group : indicesOf(m_assembly.groups))
            m_assembly.groups[group].isBearing = isOneBearing(m_graph.componentsIn(group));
        // The order matters, because each step uses the classes that the steps before it have settled.
        settle(Key, &ContextReader::sitsInKeyway);
        settle(Gear, &ContextReader::worksAsGear);
        settle(Bearing, &ContextReader::worksAsBearing);
        settle(Shaft, &ContextReader::worksAsShaft);
        // A ring that works as a gear is no washer.
        for (const int component : indicesOf(m_settled))
            if (classOf(component) == formOf(component).kind)
                m_assembly.components[component].variety = formOf(component).variety;
    }

private:
    [[nodiscard]] const PartForm& formOf(int component) const
    {
        return m_forms[m_assembly.components[component].definition];
    }
    [[nodiscard]] ComponentClass classOf(int component) const { return m_assembly.components[component].kind; }

    [[nodiscard]] Axis axisOf(int component) const
    {
        const Placement& pose = m_assembly.components[component].pose;
        const Axis own = formOf(component).axis.value_or(Axis());
        return {pose(own.origin), pose.turn(own.direction)};
    }

    [[nodiscard]] bool shareAnAxis(int a, int b) const
    {
        return formOf(a).axis && formOf(b).axis &&
               parallel(axisOf(a).direction, axisOf(b).direction, context_limits::coaxialAngle) &&
               axisOf(a).distanceTo(axisOf(b).origin) <
                   context_limits::coaxialOffset * std::max(formOf(a).radius, formOf(b).radius);
    }

    /// The components that have a contact with this one which passes a test.
    [[nodiscard]] Indices touching(int component, const std::function<bool(const Contact&)>& test) const
    {
        Indices others;
        for (const auto& [joint, contact] : m_graph.contactsAt(component))
            if (test(m_assembly.joints[joint].contacts[contact]))
                others.push_back(m_assembly.joints[joint].otherThan(component));
        return sortedUnique(std::move(others));
    }

    /// The components that have a cylindrical fit of about this radius with the given one.
    [[nodiscard]] Indices fittedAt(int component, double radius) const
    {
        return touching(component, [&](const Contact& contact) {
            return contact.kind == ContactKind::Surface && contact.surface.isCylinder() &&
                   std::abs(contact.surface.radius - radius) < context_limits::fitRadiusTolerance * radius;
        });
    }

    void settle(ComponentClass kind, bool (ContextReader::*test)(int) const)
    {
        for (const int component :
             filtered(indicesOf(m_settled), [&](int c) { return !m_settled[c] && (this->*test)(c); })) {
            m_assembly.components[component].kind = kind;
            m_settled[component] = true;
        }
    }

    /// The inner and the outer ring between which a rolling element runs. The element is a ball or a roller, or else
    /// one torus or ring that is drawn in place of them all.
    [[nodiscard]] std::optional<std::pair<int, int>> ringsAround(int element) const
    {
        const bool inOnePiece = classOf(element) == TorusLike || classOf(element) == Spacer;
        if (!inOnePiece && classOf(element) != SphereLike && classOf(element) != CylinderLike)
            return std::nullopt;
        const auto isNested = [&](int ring) {
            const double offset =
                distance(m_assembly.components[ring].centroid, m_assembly.components[element].centroid);
            const double width = formOf(ring).length;
            return (classOf(ring) == BearingPart || (classOf(ring) == Spacer && classOf(element) == Spacer)) &&
                   offset < context_limits::maxRingOffset * width &&
                   width < context_limits::maxRingWidth * formOf(element).length;
        };
        Indices rings = filtered(m_graph.neighboursOf(element), [&](int other) {
            return formOf(other).boreRadius > 0 && shareAnAxis(element, other) == inOnePiece &&
                   (!inOnePiece || isNested(other));
        });
        if (classOf(element) == CylinderLike) { // Pins through two flanges do not roll.
            const Indices rolledOn = touching(element, [](const Contact& c) { return c.kind == ContactKind::Curve; });
            std::erase_if(rings, [&](int ring) { return !contains(rolledOn, ring); });
        }
        sortBy(rings, [&](int ring) { return formOf(ring).boreRadius; });
        if (rings.size() < 2 || !shareAnAxis(rings.front(), rings.back()))
            return std::nullopt;
        return std::pair(rings.front(), rings.back());
    }

    void findBearings()
    {
        std::map<std::pair<int, int>, Indices> elementsBetween;
        for (const int component : indicesOf(m_settled))
            if (const auto rings = ringsAround(component))
                elementsBetween[*rings].push_back(component);
        for (const auto& [rings, elements] : elementsBetween) {
            const ComponentClass kind = classOf(elements.front());
            if (sizeOf(elements) < (kind == SphereLike ? fewestBalls : kind == CylinderLike ? fewestRollers : 1))
                continue;
            Indices members{rings.first, rings.second};
            append(members, cagesAndSeals(rings.first, rings.second, elements));
            append(members, elements);
            for (const int member : members) {
                if (!m_settled[member] && classOf(member) != CylinderLike)
                    m_assembly.components[member].kind = BearingPart;
                m_settled[member] = true;
            }
            m_assembly.bearings.push_back(sortedUnique(std::move(members)));
        }
    }

    /// Finds the cages and seals: the parts that lie between the rings, are centred on them and touch the bearing.
    [[nodiscard]] Indices cagesAndSeals(int inner, int outer, Indices members) const
    {
        append(members, {inner, outer});
        Indices near;
        for (const int member : members)
            append(near, m_graph.neighboursOf(member));
        return filtered(sortedUnique(std::move(near)), [&](int other) {
            const Vec3 offset = m_assembly.components[other].centroid - m_assembly.components[outer].centroid;
            const double reach = m_assembly.definitionOf(other).descriptor.size[0] / 2;
            return !contains(members, other) && norm(offset) < formOf(outer).length / 2 &&
                   reach < context_limits::maxCageRadius * formOf(outer).radius && reach > formOf(inner).radius &&
                   m_assembly.definitionOf(other).descriptor.size[2] <
                       context_limits::maxCageWidth * formOf(outer).length &&
                   m_assembly.definitionOf(other).volume < m_assembly.definitionOf(outer).volume;
        });
    }

    [[nodiscard]] bool isOneBearing(const Indices& components) const
    {
        return anyOf(m_assembly.bearings, [&](const Indices& bearing) {
            return std::includes(components.begin(), components.end(), bearing.begin(), bearing.end()) &&
                   allOf(components, [&](int c) { return contains(bearing, c) || classOf(c) == BearingPart; });
        });
    }

    /// A key is a small bar that has at least two flat contacts with a turned part, both parallel to that part's axis.
    [[nodiscard]] bool sitsInKeyway(int component) const
    {
        return formOf(component).keyShaped && anyOf(m_graph.jointsAt(component), [&](int index) {
                   const Joint& joint = m_assembly.joints[index];
                   const int shaft = joint.otherThan(component);
                   const auto isFlank = [&](const Contact& contact) {
                       return contact.kind == ContactKind::Surface && contact.surface.isPlane() &&
                              perpendicular(contact.surface.axis.direction, axisOf(shaft).direction);
                   };
                   return formOf(shaft).axis && countOf(joint.contacts, isFlank) >= 2 &&
                          m_assembly.definitionOf(component).descriptor.size[2] < formOf(shaft).radius;
               });
    }

    /// Gears are often drawn as plain rings or discs, which roll on each other at their pitch circles.
    [[nodiscard]] bool worksAsGear(int component) const
    {
        const auto mayBeGear = [&](int c) {
            const PartForm& form = formOf(c);
            return form.axis && form.length < context_limits::maxGearWidth * form.radius &&
                   !(m_settled[c] && classOf(c) != Gear) &&
                   (form.boreRadius > 0 || classOf(c) == CylinderLike || classOf(c) == Gear);
        };
        const auto rolls = [](const Contact& c) { return c.kind == ContactKind::Curve && c.surface.hasAxis(); };
        const auto meshesWith = [&](int other) {
            // A washer that hangs on its pin, or a pin in a slack bore, is nearly centred on it.
            const double apart = axisOf(component).distanceTo(axisOf(other).origin);
            return mayBeGear(other) && apart > context_limits::minGearCentreDistance *
                                                   std::min(formOf(component).radius, formOf(other).radius);
        };
        const PartForm& form = formOf(component);
        const bool isKeyedDisc = form.plainRing && form.radius > context_limits::minKeyedGearRadius * form.boreRadius &&
                                 form.length < form.radius &&
                                 anyOf(m_graph.neighboursOf(component), [&](int c) { return classOf(c) == Key; });
        return mayBeGear(component) && (isKeyedDisc || anyOf(touching(component, rolls), meshesWith));
    }

    /// A ring that is fitted both on a rod and in a housing is a bearing. A spacer would be free on one side.
    [[nodiscard]] bool worksAsBearing(int component) const
    {
        const PartForm& form = formOf(component);
        const auto isRod = [&](int c) { return classOf(c) == Shaft || classOf(c) == CylinderLike; };
        return classOf(component) == Spacer && form.length < context_limits::maxBearingWidth * form.radius &&
               form.length > context_limits::minBearingWidth * form.radius &&
               form.boreRadius < context_limits::maxBearingBore * form.radius &&
               anyOf(fittedAt(component, form.boreRadius), isRod) && !fittedAt(component, form.radius).empty();
    }

    /// A turned part is a shaft if it carries a bearing or a gear, or is solid and touches a key. Its shape alone may
    /// have suggested a pin or a rivet.
    [[nodiscard]] bool worksAsShaft(int component) const
    {
        const PartForm& form = formOf(component);
        const auto isFit = [](const Contact& c) { return c.kind == ContactKind::Surface && c.surface.isCylinder(); };
        const auto isCarried = [&](int other) {
            return contains(std::array{Bearing, BearingPart, Gear}, classOf(other)) &&
                   formOf(other).radius > form.radius && shareAnAxis(component, other);
        };
        return form.axis && form.length > context_limits::minShaftLength * form.radius &&
               classOf(component) != Spacer &&
               (anyOf(touching(component, isFit), isCarried) ||
                (form.boreRadius == 0 &&
                 anyOf(m_graph.neighboursOf(component), [&](int c) { return classOf(c) == Key; })));
    }

    Assembly& m_assembly;
    const std::vector<PartForm>& m_forms;
    AssemblyGraph m_graph;
    std::vector<bool> m_settled;
};

} // namespace

void classifyComponents(Assembly& assembly, const std::vector<PartForm>& forms)
{
    COGNATE_REQUIRE(forms.size() == assembly.definitions.size());
    ContextReader(assembly, forms).run();
}

} // namespace cognate
