#include "core/reuse/edit/hole_editing.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/edit/hole_tools.h"
#include "core/reuse/edit/removal.h"
#include "core/reuse/intent/members.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct HoleEditText {
    Q_DECLARE_TR_FUNCTIONS(Editing)
};

// The allowances of a new seat, in millimetres. DIN 974-1 has about these for socket head screws up to M12, and the
// play of a nut is what printed parts usually get.
constexpr double headPlay = 1;
constexpr double headSinking = 0.4;
constexpr double nutPlay = 0.2;
/// ISO 10642 gives a countersunk head 2.24 times the diameter of its screw, with flanks at a right angle.
constexpr double countersinkShare = 2.24;
/// A seat is for the head or the nut alone if it is between this share of their height, and that height plus this many
/// millimetres. Its depth then follows the screw. A shallower one is a spot face, and a deeper one a shaft for access.
constexpr double shallowestSeat = 0.83;
constexpr double deepestSeatPlay = 1.1;
/// The steps that carry the roof of a printed counterbore lie within this many millimetres of it, and go with it.
constexpr double bridgingSteps = 0.83;
/// A cone at a mouth is a countersink, and no mere chamfer, if it widens the hole this many times.
constexpr double leastCountersink = 1.43;
/// A bore has broken out if it goes this much less far round than it did. Sampling alone varies it by a few degrees.
constexpr double lostSweep = degrees(7);
/// A feature with less than this share of a hole's area is a crush rib or a printing aid, and may go with the old hole.
constexpr double slightFeatureShare = 0.05;

using Surfaces = std::vector<WantedSurface>;

struct HolePlan {
    HoleShape hole;
    Surfaces surfaces;
};

WantedSurface withRadius(const PartLayout& part, int face, double radius)
{
    Surface surface = part.surfaceAt(face);
    surface.radius = radius;
    return {face, surface};
}

/// Moves a plane into the material, or a cone toward its apex.
WantedSurface sunk(const PartLayout& part, int face, double depth)
{
    Surface surface = part.surfaceAt(face);
    surface.axis.origin += surface.axis.direction * -depth;
    return {face, surface};
}

/// Adds the chamfers at the mouths of the cylinders that change, which keep their legs.
HolePlan withChamfers(const PartLayout& part, HolePlan plan)
{
    for (const int chamfer : plan.hole.chamfers)
        if (const auto wall = std::ranges::find_if(plan.surfaces,
                                                   [&](const WantedSurface& wanted) {
                                                       return wanted.surface.isCylinder() &&
                                                              contains(part.neighbours[chamfer], wanted.face);
                                                   });
            wall != plan.surfaces.end()) {
            const double growth = wall->surface.radius - part.surfaceAt(wall->face).radius;
            plan.surfaces.push_back(sunk(part, chamfer, growth / std::tan(part.surfaceAt(chamfer).halfAngle)));
        }
    return plan;
}

/// Works out where the faces of one hole go for another screw.
class ScrewPlanner {
public:
    ScrewPlanner(const PartLayout& part, const HoleShape& hole, const Screw& to)
        : m_part(part), m_hole(hole), m_from(hole.screw.value_or(to)), m_to(to)
    {
    }

    Surfaces plan() &&
    {
        const double diameter = m_hole.screw ? holeLike(2 * m_hole.radius, m_from, m_to) : m_to.normalHole;
        for (const int bore : m_hole.bores)
            m_surfaces.push_back(withRadius(m_part, bore, diameter / 2));
        for (const int seat : m_hole.seats) {
            m_surfaces.push_back(
                withRadius(m_part, seat, m_part.surfaceAt(seat).radius + (m_to.head - m_from.head) / 2));
            deepen({seat}, m_hole.own, m_from.diameter, m_to.diameter);
        }
        for (const int sink : m_hole.sinks)
            widen(sink, diameter / 2);
        for (const int flat : m_hole.flats)
            m_surfaces.push_back(sunk(m_part, flat, (m_to.acrossFlats - m_from.acrossFlats) / 2));
        for (const Member& trap : membersHolding(m_part, m_hole.flats))
            deepen(filtered(m_hole.flats, [&](int flat) { return contains(trap.faces, flat); }), m_hole.faces(),
                   m_from.nutHeight, m_to.nutHeight);
        return std::move(m_surfaces);
    }

private:
    void widen(int sink, double radius)
    {
        const Surface& cone = m_part.surfaceAt(sink);
        const double mouth = spanAlong(m_part, {sink}, cone.axis).high * std::tan(cone.halfAngle);
        const double growth = mouth > leastCountersink * m_hole.radius ? mouth * (m_to.diameter / m_from.diameter - 1)
                                                                       : radius - m_hole.radius;
        m_surfaces.push_back(sunk(m_part, sink, growth / std::tan(cone.halfAngle)));
    }

    /// Gives the seat within some walls room for a head or a nut of another height. A slot grows at both its ends.
    void deepen(const Indices& walls, const Indices& faces, double oldHeight, double newHeight)
    {
        const Interval span = spanAlong(m_part, walls, m_hole.axis);
        if (span.length() < shallowestSeat * oldHeight ||
            span.length() > std::max(oldHeight, newHeight) + deepestSeatPlay)
            return;
        const auto floorsAt = [&](double level, double sense) {
            return filtered(faces, [&](int face) {
                const Surface& floor = m_part.surfaceAt(face);
                const double beyond = sense * (level - m_hole.axis.heightOf(floor.axis.origin));
                return floor.isPlane() && sameDirection(floor.axis.direction, m_hole.axis.direction * sense) &&
                       beyond > -tolerance::length && beyond < bridgingSteps;
            });
        };
        const std::array ends{floorsAt(span.low, 1), floorsAt(span.high, -1)};
        const int closed = countOf(ends, [](const Indices& floors) { return !floors.empty(); });
        for (const Indices& floors : ends)
            for (const int floor : floors)
                m_surfaces.push_back(sunk(m_part, floor, (newHeight - oldHeight) / closed));
    }

    const PartLayout& m_part;
    const HoleShape& m_hole;
    Screw m_from;
    Screw m_to;
    Surfaces m_surfaces;
};

/// The faces that have to follow when the planned ones move. At first those are only the faces that run smoothly into
/// them, drill tips and blends. `generously` adds the slanted and curved faces of the holes, and their upright walls.
Indices looseFacesOf(const PartLayout& part, const HolePlan& plan, bool generously)
{
    const Indices planned = mapped(plan.surfaces, &WantedSurface::face);
    const bool withTraps = anyOf(plan.hole.flats, [&](int flat) { return contains(planned, flat); });
    const Indices faces = withTraps ? plan.hole.faces() : plan.hole.own;
    Indices loose = blendsAlong(part, planned);
    append(loose, plan.hole.tips);
    for (const Join& join : part.graph.joins)
        for (const int side : {0, 1})
            if (join.convexity == Convexity::Smooth && contains(planned, join.sides.at(side).face) &&
                contains(faces, join.sides.at(1 - side).face))
                loose.push_back(join.sides.at(1 - side).face);
    if (generously) {
        append(loose, filtered(faces, [&](int face) {
                   const Surface& surface = part.surfaceAt(face);
                   return !surface.isPlane() || !parallel(surface.axis.direction, plan.hole.axis.direction);
               }));
        append(loose, blendsAlong(part, faces));
    }
    return loose;
}

std::vector<ExpectedFace> expectedFacesOf(const PartLayout& part, const HolePlan& plan)
{
    return mapped(plan.hole.faces(), [&](int face) {
        const auto wanted = std::ranges::find(plan.surfaces, face, &WantedSurface::face);
        return ExpectedFace{wanted != plan.surfaces.end() ? wanted->surface : part.surfaceAt(face),
                            part.graph.faces[face].centroid,
                            {part.tree.piecesOfFace[face].front()}};
    });
}

/// `after` must have the faces of `before` as its origins.
void requireFit(const PartLayout& before, const std::vector<HolePlan>& plans, const EditedPart& after)
{
    Indices own;
    for (const HolePlan& plan : plans) {
        append(own, plan.hole.faces());
        const Indices bores = after.layout.facesOf(after.imagesOf(before.fileFacesOf(plan.hole.bores)));
        if (after.layout.graph.sweptAngle(bores, plan.hole.axis) <
            before.graph.sweptAngle(plan.hole.bores, plan.hole.axis) - lostSweep)
            throw Error(bores.empty()
                            ? HoleEditText::tr("The seat for its head or its nut would go right through the wall.")
                            : HoleEditText::tr("It would break out of the part, or into the hole beside it."));
    }
    const double slight = slightFeatureShare * before.graph.area(own) / sizeOf(plans);
    for (const Member& member : before.members)
        if (!contains(own, member.faces.front()) && !before.tree.features[member.feature].isBlend() &&
            before.graph.area(member.faces) > slight && after.imagesOf(before.fileFacesOf(member.faces)).empty())
            throw Error(HoleEditText::tr("It would swallow %1.").arg(nameFace(before, member.faces.front())));
}

using ToolMaker = std::function<pieces::Shapes(const HoleTools&, const HolePlan&)>;

/// Cuts the holes with new tools, after filling the old ones if the new do not contain them.
EditedPart recut(const EditedPart& part, const std::vector<HolePlan>& plans, bool fillFirst, const ToolMaker& toolsFor)
{
    const EditedPart start = uneditedPart(part.model, part.layout);
    const pieces::AnalysedModel original = analysedModelOf(start);
    const auto withBlends = [&](const HolePlan& plan) {
        Indices faces = plan.hole.faces();
        append(faces, filtered(blendsAlong(part.layout, faces), [&](int blend) {
                   return part.layout.surfaceAt(blend).isRevolvedAbout(plan.hole.axis) ||
                          part.layout.featureAt(blend).parent == part.layout.ownerOf(plan.hole.own.front());
               }));
        return sortedUnique(faces);
    };
    const EditedPart filled = fillFirst ? withoutFeatures(start, mapped(plans, withBlends)) : start;
    std::vector<ExpectedFace> expected;
    for (const HolePlan& plan : plans)
        append(expected, expectedFacesOf(part.layout, plan));
    EditedPart result = afterBooleans(filled, start, [&](double overlap) {
        BooleanStep step{.expected = expected};
        for (const HolePlan& plan : plans)
            append(step.cutting, toolsFor(HoleTools(part.layout, original, plan.hole, overlap), plan));
        return step;
    });
    requireFit(part.layout, plans, result);
    return successorOf(part, std::move(result));
}

EditedPart reshapedAsPlanned(const EditedPart& part, std::vector<HolePlan> plans)
{
    plans = mapped(plans, [&](const HolePlan& plan) { return withChamfers(part.layout, plan); });
    Surfaces surfaces;
    for (const HolePlan& plan : plans)
        append(surfaces, plan.surfaces);
    Indices tried;
    for (const bool generously : {false, true}) {
        Indices loose = mapped(surfaces, &WantedSurface::face);
        for (const HolePlan& plan : plans)
            append(loose, looseFacesOf(part.layout, plan, generously));
        try {
            if (std::exchange(tried, sortedUnique(loose)) != sortedUnique(loose))
                return tweaked(part, surfaces, loose);
        } catch (const Error& error) {
            qCDebug(logging::reuse) << "reshaping the holes in place failed:" << error.message();
        }
    }
    const bool shrinks = anyOf(surfaces, [&](const WantedSurface& wanted) {
        return wanted.surface.radius < part.layout.surfaceAt(wanted.face).radius - tolerance::length;
    });
    return recut(part, plans, shrinks,
                 [](const HoleTools& tools, const HolePlan& plan) { return tools.reshaped(plan.surfaces); });
}

std::vector<HoleShape> requiredHolesAt(const PartLayout& part, const Indices& faces)
{
    std::vector<HoleShape> holes = holesAt(part, faces);
    if (holes.empty())
        throw Error(HoleEditText::tr("It is no round hole, and has none in it."));
    return holes;
}

/// The tools for the head of a screw, or for its nut, at one end of a hole.
TopoDS_Shape seatTool(const PartLayout& part, const HoleTools& tools, const HoleShape& hole, const Screw& screw,
                      HoleKind kind, int sense)
{
    const double radius = kind == HoleKind::Counterbore   ? (screw.head + headPlay) / 2
                          : kind == HoleKind::Countersink ? countersinkShare * screw.diameter / 2
                                                          : (screw.acrossFlats + nutPlay) / std::sqrt(3.0);
    const double mouth = tools.mouthLevel(sense, radius);
    const double clear = tools.endLevel(sense, radius);
    if (kind == HoleKind::Counterbore)
        return tools.cylinder(radius, mouth - sense * (screw.diameter + headSinking), clear);
    if (kind == HoleKind::Countersink)
        return tools.cone(0, mouth - sense * radius, radius + std::abs(clear - mouth), clear);
    const Triad axes = part.triadOn(hole.axis.direction);
    std::vector<Surface> flats;
    for (int side = 0; side < 6; ++side) {
        const Vec3 outward = axes[1] * std::cos(side * pi / 3) + axes[2] * std::sin(side * pi / 3);
        flats.push_back(
            {SurfaceKind::Plane, {hole.axis.origin + outward * ((screw.acrossFlats + nutPlay) / 2), -outward}});
    }
    const Interval room{-2 * radius, 2 * radius};
    return tools.prism(flats, axes, {room, room, room}, mouth - sense * (screw.nutHeight + nutPlay), clear);
}

} // namespace

EditedPart withDiameter(const EditedPart& part, const Indices& bores, double diameter)
{
    std::vector<HolePlan> plans;
    for (const Member& member : membersHolding(part.layout, bores)) {
        const Indices own = filtered(bores, [&](int face) { return contains(member.faces, face); });
        std::optional<HoleShape> hole = holeShapeOf(part.layout, member);
        if (!hole || !allOf(own, [&](int face) { return contains(hole->bores, face) || contains(hole->seats, face); }))
            hole = holeShapeOf(part.layout, {member.feature, own});
        if (!hole)
            throw Error(HoleEditText::tr("It is no round hole, and has none in it."));
        plans.push_back({*hole, mapped(own, [&](int face) { return withRadius(part.layout, face, diameter / 2); })});
    }
    return reshapedAsPlanned(part, plans);
}

EditedPart forScrew(const EditedPart& part, const Indices& faces, const Screw& screw)
{
    return reshapedAsPlanned(part, mapped(requiredHolesAt(part.layout, faces), [&](const HoleShape& hole) {
                                 return HolePlan{hole, ScrewPlanner(part.layout, hole, screw).plan()};
                             }));
}

EditedPart ofAnotherKind(const EditedPart& part, const Indices& faces, const FeatureEdit& edit)
{
    const auto screwOf = [&](const HoleShape& hole) {
        if (edit.screw.isEmpty() && !hole.screw)
            throw Error(HoleEditText::tr("It fits no standard screw. Choose a size as well."));
        return edit.screw.isEmpty() ? *hole.screw : requiredScrew(edit.screw);
    };
    const auto plans = mapped(requiredHolesAt(part.layout, faces), [&](const HoleShape& hole) {
        const Screw screw = screwOf(hole);
        const double diameter = edit.screw.isEmpty() ? 2 * hole.radius
                                : hole.screw         ? holeLike(2 * hole.radius, *hole.screw, screw)
                                                     : screw.normalHole;
        return HolePlan{hole,
                        mapped(hole.bores, [&](int bore) { return withRadius(part.layout, bore, diameter / 2); })};
    });
    return recut(part, plans, true, [&](const HoleTools& tools, const HolePlan& plan) {
        pieces::Shapes solids = tools.bore(plan.surfaces.front().surface.radius);
        const int sense = (tools.isOpen(1) ? 1 : -1) * (edit.otherEnd ? -1 : 1);
        if (!tools.isOpen(sense))
            throw Error(HoleEditText::tr("It is blind, so it has no other end for the head."));
        if (edit.holeKind != HoleKind::Plain)
            solids.push_back(seatTool(part.layout, tools, plan.hole, screwOf(plan.hole), edit.holeKind, sense));
        return solids;
    });
}

} // namespace cognate
