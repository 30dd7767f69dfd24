#include "core/assembly/assembly_json.h"

#include "core/assembly/contact/freedom.h"
#include "core/assembly/vocabulary.h"
#include "core/features/feature_json.h"

#include <QJsonArray>

#include <span>

namespace cognate {
namespace {

template <class Range, class Convert>
QJsonArray listOf(const Range& items, Convert convert)
{
    QJsonArray list;
    for (const auto& item : items)
        list.append(convert(item));
    return list;
}

template <class Item, class Convert>
QJsonArray numbered(const std::vector<Item>& items, Convert convert)
{
    return listOf(indicesOf(items), [&](int index) {
        QJsonObject json = convert(items[index]);
        json["id"] = index + 1;
        return json;
    });
}

QJsonValue groupId(int group)
{
    return group == noGroup ? QJsonValue() : group + 1;
}

QJsonObject withFreedom(QJsonObject json, const Freedom& freedom)
{
    json["translations"] = freedom.known ? freedom.translations : QJsonValue();
    json["rotations"] = freedom.known ? freedom.rotations : QJsonValue();
    json["translation_directions"] =
        listOf(std::span(freedom.slides).first(freedom.translations), [](const Vec3& slide) { return toJson(slide); });
    json["rotation_axes"] = listOf(std::span(freedom.turns).first(freedom.rotations), [](const Axis& axis) {
        return QJsonObject{{"point", toJson(axis.origin)}, {"direction", toJson(axis.direction)}};
    });
    return json;
}

QJsonObject contactJson(const Contact& contact)
{
    return withFreedom(
        {{"contact", keyword(contact.kind)},
         {"surface", contact.kind == ContactKind::Surface ? keyword(contact.surface.kind) : QJsonValue()},
         {"overlap", contact.interferes},
         {"gap", contact.gap},
         {"point", toJson(contact.spots.front().point)},
         {"faces", listOf(contact.fileFaces, toIds)}},
        freedomOf({&contact, 1}));
}

QJsonValue gearingJson(const Gearing& gears)
{
    if (!gears.exists())
        return {};
    const bool isRack = gears.travel > 0;
    return QJsonObject{{"teeth", listOf(gears.teeth, std::identity())},
                       {"ratio", isRack ? QJsonValue() : 1.0 * gears.teeth[1] / gears.teeth[0]},
                       {"travel", isRack ? gears.travel : QJsonValue()}};
}

QJsonValue interferenceJson(const Interference& found)
{
    return found.exists() ? QJsonObject{{"point", toJson(found.place)},
                                        {"size", listOf(found.size, std::identity())},
                                        {"volume", found.volume}}
                          : QJsonValue();
}

QJsonObject jointJson(const Joint& joint)
{
    return withFreedom({{"between", toIds({joint.between[0], joint.between[1]})},
                        {"contact", keyword(joint.kind)},
                        {"contacts", listOf(joint.contacts, contactJson)},
                        {"clearance", joint.hasClearance()},
                        {"gearing", gearingJson(joint.gearing)},
                        {"interference", interferenceJson(joint.interference)}},
                       joint.freedom);
}

QJsonObject arrangementJson(const Arrangement& arrangement)
{
    QJsonObject json{{"type", keyword(arrangement.type)},
                     {"components", toIds(arrangement.components)},
                     {"count", sizeOf(arrangement.components)},
                     {"step", arrangement.step},
                     {"direction", toJson(arrangement.axis.direction)}};
    if (arrangement.radius > 0) {
        json["centre"] = toJson(arrangement.axis.origin);
        json["radius"] = arrangement.radius;
        json["angle"] = arrangement.angle / degrees(1);
    }
    return json;
}

QJsonObject definitionJson(const PartDefinition& part, bool withHarmonics)
{
    QJsonObject surfaces;
    for (const int kind : indicesOf(part.surfaces))
        if (const auto& [area, faces] = part.surfaces.at(kind); faces > 0)
            surfaces[keyword(static_cast<SurfaceKind>(kind))] = QJsonObject{{"share", area}, {"faces", faces}};
    QJsonObject json{{"volume", part.volume},
                     {"area", part.area},
                     {"sound", part.sound},
                     {"size", listOf(part.descriptor.size, std::identity())},
                     {"surfaces", surfaces}};
    if (withHarmonics)
        json["harmonics"] = listOf(harmonicsOf(part.descriptor), std::identity());
    return json;
}

} // namespace

QJsonObject assemblyJson(const Assembly& assembly, bool withHarmonics)
{
    const auto componentJson = [&](const Component& component) {
        return QJsonObject{{"name", component.name},
                           {"class", keyword(component.kind)},
                           {"kind", component.variety == Variety::None ? QJsonValue() : keyword(component.variety)},
                           {"corrected", component.corrected},
                           {"part", component.definition + 1},
                           {"group", groupId(component.group)},
                           {"mirrored", component.pose.mirrors()},
                           {"volume", assembly.definitions[component.definition].volume},
                           {"centroid", toJson(component.centroid)},
                           {"faces", toIds(component.fileFaces)}};
    };
    const auto groupJson = [](const ComponentGroup& group) {
        return QJsonObject{{"name", group.name},
                           {"parent", groupId(group.parent)},
                           {"class", group.isBearing ? keyword(ComponentClass::Bearing) : QJsonValue()}};
    };
    QJsonObject counts;
    for (const ArrangementType type : allArrangementTypes())
        counts[keyword(type)] = assembly.arrangementCounts().at(static_cast<size_t>(type));
    return {{"components", numbered(assembly.components, componentJson)},
            {"groups", numbered(assembly.groups, groupJson)},
            {"parts", numbered(assembly.definitions,
                               [&](const PartDefinition& part) { return definitionJson(part, withHarmonics); })},
            {"joints", listOf(assembly.joints, jointJson)},
            {"patterns", listOf(assembly.arrangements, arrangementJson)},
            {"pattern_counts", counts},
            {"bearings", listOf(assembly.bearings, toIds)}};
}

} // namespace cognate
