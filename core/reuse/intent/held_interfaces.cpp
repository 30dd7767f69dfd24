#include "core/reuse/intent/held_interfaces.h"

#include "core/base/error.h"
#include "core/base/least_squares.h"
#include "core/interfaces/interface_finding.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct HoleGroupText {
    Q_DECLARE_TR_FUNCTIONS(HoleGroup)
};

using Evidence = HoleGroup::Evidence;

/// Sorts an interface's faces into its holes and the opening amid them.
void findHoles(const PartLayout& part, const Interface& interface, HoleGroup& group)
{
    std::vector<Indices> sites;
    for (const int face : part.facesOf(interface.fileFaces)) {
        const auto known = std::ranges::find_if(sites, [&](const Indices& site) {
            return part.surfaceAt(site.front()).axis.distanceTo(part.surfaceAt(face).axis.origin) < holePlaceSlack;
        });
        (known != sites.end() ? *known : sites.emplace_back()).push_back(face);
    }
    const auto originOf = [&](const Indices& site) { return part.surfaceAt(site.front()).axis.origin; };
    const Axis middle{meanOf(mapped(sites, originOf)), interface.direction};
    if (sites.size() > interface.layout.size()) {
        const Indices opening = maxBy(sites, [&](const Indices& site) { return -middle.distanceTo(originOf(site)); });
        std::erase(sites, opening);
        group.centre = part.fileFacesOf(opening);
    } else {
        const double nearest = -maxBy(
            mapped(sites, [&](const Indices& site) { return -middle.distanceTo(originOf(site)); }), std::identity());
        group.centre = part.fileFacesOf(filtered(indicesOf(part.graph.faces), [&](int face) {
            const Surface& boss = part.surfaceAt(face);
            return boss.isCylinder() && !boss.hollow && boss.radius < nearest && coaxial(boss.axis, middle) &&
                   part.graph.sweptAngle({face}, boss.axis) > moreThanHalfATurn;
        }));
    }
    group.holes = mapped(sites, [&](const Indices& site) { return part.fileFacesOf(site); });
}

Evidence evidenceFor(const Interface& interface, const HoleGroup& group, const std::vector<HoleLayout>& recurring)
{
    if (interface.standard != nullptr)
        return Evidence::Standard;
    if (anyOf(recurring, [&](const HoleLayout& layout) { return areCongruent(layout, interface.layout); }))
        return Evidence::Recurs;
    // The corners of any square lie on a circle too.
    if (interface.layout.size() != 4 && sizesOf(interface.layout).shape == LayoutSizes::Shape::Circle)
        return Evidence::BoltCircle;
    return group.centre.empty() ? Evidence::None : Evidence::Centre;
}

} // namespace

Indices HoleGroup::fileFaces() const
{
    Indices all = centre;
    for (const Indices& hole : holes)
        append(all, hole);
    return sortedUnique(all);
}

HoleLayout HoleGroup::placesIn(const FaceGraph& graph) const
{
    const Vec3 x = anyPerpendicular(direction);
    return mapped(holes, [&](const Indices& hole) {
        const Vec3 origin = graph.faces[graph.fileFaces[hole.front()].merged].surface.axis.origin;
        return Vec3{dot(origin, x), dot(origin, cross(direction, x)), 0};
    });
}

QString HoleGroup::reading() const
{
    if (!held && !chosen && evidence != Evidence::None)
        return HoleGroupText::tr("Not kept, because the query has holes of its own that say where these go.");
    if (!held)
        return chosen ? HoleGroupText::tr("Freed: each hole follows the edges near it.")
                      : HoleGroupText::tr("Taken for single holes, which each follow the edges near them.");
    switch (chosen ? Evidence::None : evidence) {
    case Evidence::None: break;
    case Evidence::Centre: return HoleGroupText::tr("Kept as one group, because it surrounds a bore or a boss.");
    case Evidence::BoltCircle: return HoleGroupText::tr("Kept as one group, because it is a bolt circle.");
    case Evidence::Recurs: return HoleGroupText::tr("Kept as one group, because other parts have this spacing.");
    case Evidence::Standard: return HoleGroupText::tr("Kept as one group, because its spacing is a standard.");
    }
    return HoleGroupText::tr("Kept as one group, as you chose.");
}

HoleGroups holeGroupsOf(const PartLayout& part, const InterfaceChoices& choices)
{
    HoleGroups groups;
    for (const Interface& interface : findInterfaces(part.graph)) {
        HoleGroup& group = groups.emplace_back();
        findHoles(part, interface, group);
        const int lowest =
            -maxBy(mapped(group.holes, [](const Indices& hole) { return -std::ranges::min(hole); }), std::identity());
        group.id = QString("interface.%1").arg(lowest + 1);
        group.sizes = holesText(interface);
        group.title = interface.standard != nullptr ? titleOf(*interface.standard) : group.sizes;
        group.direction = interface.direction;
        group.screw = interface.standard != nullptr ? interface.standard->screw : 0;
        group.evidence = evidenceFor(interface, group, choices.recurring);
        group.chosen = contains(choices.kept, group.id) || contains(choices.freed, group.id);
        group.held = group.chosen ? !contains(choices.freed, group.id) : group.evidence != Evidence::None;
    }
    for (const std::vector<QString>* ids : {&choices.freed, &choices.kept})
        for (const QString& id : *ids)
            if ((ids == &choices.kept || isInterfaceId(id)) && !contains(mapped(groups, &HoleGroup::id), id))
                throw Error(HoleGroupText::tr("The part has no group of holes %1. \"dimensions\" lists those that it "
                                              "has.")
                                .arg(id));
    return groups;
}

bool haveOneSpacing(const HoleGroup& first, const FaceGraph& firstGraph, const HoleGroup& second,
                    const FaceGraph& secondGraph)
{
    const auto placesWithMiddle = [](HoleGroup group, const FaceGraph& graph) {
        if (!group.centre.empty())
            group.holes.push_back(group.centre);
        return group.placesIn(graph);
    };
    const HoleLayout a = placesWithMiddle(first, firstGraph);
    const HoleLayout b = placesWithMiddle(second, secondGraph);
    return a.size() == b.size() && allOf(indicesOf(a), [&](int one) {
               return allOf(indicesOf(a), [&](int other) {
                   return std::abs(distance(a[one], a[other]) - distance(b[one], b[other])) < tolerance::concentric;
               });
           });
}

bool isInterfaceId(const QString& id)
{
    return id.startsWith("interface.");
}

} // namespace cognate
