#include "core/reuse/review/warnings.h"

#include "core/base/language.h"
#include "core/base/units.h"
#include "core/features/description.h"
#include "core/model/placement.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/intent/members.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct WarningText {
    Q_DECLARE_TR_FUNCTIONS(Review)
};

/// Millimetres between the mirror image of a face's centroid and its twin's, within which a part is symmetric.
constexpr double mirroredWithin = 0.021;

double narrowestOf(const FaceGraph& graph, const Indices& fileFaces)
{
    Interval diameters;
    for (const int face : fileFaces)
        diameters.add(2 * surfaceOf(graph, face).radius);
    return diameters.low;
}

/// Why nothing that fitted a group of holes would still fit it, or an empty text.
QString breakageOf(const HoleGroup& group, const PartLayout& before, const EditedPart& result)
{
    const FaceGraph& graph = result.layout.graph;
    HoleGroup now = group;
    now.holes = mapped(group.holes, [&](const Indices& hole) { return result.imagesOf(hole); });
    now.centre = result.imagesOf(group.centre);
    if (const int lost = countOf(now.holes, [](const Indices& hole) { return hole.empty(); }); lost > 0)
        return WarningText::tr("it has lost %1 of its %2 holes").arg(lost).arg(group.holes.size());
    if (!group.centre.empty() && now.centre.empty())
        return WarningText::tr("what was in its middle is gone");
    if (!haveOneSpacing(group, before.graph, now, graph)) {
        Interface interface {
            .layout = upright(now.placesIn(graph))
        };
        for (const Indices& hole : now.holes)
            interface.diameters.add(narrowestOf(graph, hole));
        // An array that has gained members must not be described by those that it had before.
        const Feature& owner = result.layout.featureAt(graph.fileFaces[now.holes.front().front()].merged);
        const Feature& formerOwner = before.featureAt(before.graph.fileFaces[group.holes.front().front()].merged);
        const bool isRecounted = formerOwner.count == sizeOf(group.holes) && owner.count > formerOwner.count;
        if (isRecounted)
            return WarningText::tr("it is now %1").arg(describe(owner));
        return holesText(interface) == group.sizes
                   ? WarningText::tr("its holes are no longer where they were to each other and to its middle")
                   : WarningText::tr("it is now %1").arg(holesText(interface));
    }
    for (const int hole : indicesOf(group.holes))
        if (const double was = narrowestOf(before.graph, group.holes[hole]), is = narrowestOf(graph, now.holes[hole]);
            !sameLength(was, is) && !(group.screw > 0 ? takesScrew(is, group.screw) : takeOneScrew(was, is)))
            return WarningText::tr("holes of Ø%1 are for other screws").arg(formatLength(is));
    if (!group.centre.empty())
        if (const double is = narrowestOf(graph, now.centre); !sameLength(is, narrowestOf(before.graph, group.centre)))
            return WarningText::tr("its middle is now Ø%1").arg(formatLength(is));
    return {};
}

bool isMirrored(const FaceGraph& graph, const Vec3& normal)
{
    Indices faces = indicesOf(graph.faces);
    const Placement mirror = mirrorIn({graph.centroid(faces), normal});
    const Vec3 key = unit(across(obliqueKeyDirection, normal));
    const auto keyOf = [&](int face) { return dot(graph.faces[face].centroid, key); };
    sortBy(faces, keyOf);
    return allOf(faces, [&](int face) {
        const Face& own = graph.faces[face];
        for (auto other = std::ranges::lower_bound(faces, keyOf(face) - mirroredWithin, {}, keyOf);
             other != faces.end() && keyOf(*other) < keyOf(face) + mirroredWithin; ++other)
            if (sameSize(own.area, graph.faces[*other].area) &&
                distance(mirror(own.centroid), graph.faces[*other].centroid) < mirroredWithin)
                return true;
        return false;
    });
}

void addLostSymmetries(const PartLayout& before, const PartLayout& after, std::vector<QString>& warnings)
{
    QStringList axes;
    for (const Vec3& normal : before.frame)
        if (isMirrored(before.graph, normal) && !isMirrored(after.graph, normal))
            axes << axisName(normal);
    axes.sort();
    if (axes.contains(QString()))
        warnings.push_back(WarningText::tr("The part is no longer symmetric."));
    else if (!axes.isEmpty())
        warnings.push_back(WarningText::tr("The part is no longer symmetric along %1.").arg(listOfAll(axes)));
}

} // namespace

std::vector<QString> warningsOf(const EditedPart& original, const EditedPart& result,
                                const std::vector<MemberDifference>& differences, const HoleGroups& groups)
{
    const PartLayout& before = original.layout;
    std::vector<QString> warnings;
    for (const HoleGroup& group : groups)
        if (const QString breakage = breakageOf(group, before, result);
            !breakage.isEmpty() && (group.held || group.evidence != HoleGroup::Evidence::None))
            warnings.push_back(WarningText::tr("The interface \"%1\" is broken: %2.").arg(group.title, breakage));
    addLostSymmetries(before, result.layout, warnings);
    for (const int index : indicesOf(differences)) {
        const Member& member = before.members[index];
        if (!before.tree.features[member.feature].isCut() || differences[index].movedFaces.empty())
            continue;
        for (const int face : differences[index].met) {
            const Surface& surface = before.surfaceAt(face);
            const bool isFloor = surface.isPlane() && parallel(surface.axis.direction, differences[index].axes[0]);
            const QString warning = WarningText::tr("%1 now runs into %2.")
                                        .arg(nameFace(before, member.faces.front()), nameFace(before, face));
            if (!(isFloor && isPassage(before.tree.features[member.feature])) && !before.featureAt(face).isBlend() &&
                !contains(warnings, warning))
                warnings.push_back(warning);
        }
    }
    return warnings;
}

} // namespace cognate
