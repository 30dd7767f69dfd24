#include "core/features/feature_json.h"

#include "core/features/description.h"
#include "core/features/keywords.h"
#include "core/features/standards.h"

namespace cognate {
namespace {

double toMicrons(double millimetres)
{
    return std::round(millimetres * 1000) / 1000;
}

QJsonObject sizesJson(const Sizes& sizes)
{
    QJsonObject json;
    for (const auto& [key, value] : {std::pair{"diameter", sizes.diameter},
                                     {"outer_diameter", sizes.outerDiameter},
                                     {"length", sizes.length},
                                     {"width", sizes.width},
                                     {"depth", sizes.depth},
                                     {"radius", sizes.radius},
                                     {"pitch", sizes.pitch},
                                     {"circle_diameter", sizes.circleDiameter},
                                     {"counterbore_depth", sizes.counterboreDepth},
                                     {"pitch_across", sizes.pitchAcross},
                                     {"across_flats", sizes.acrossFlats},
                                     {"thickness", sizes.thickness},
                                     {"angle", sizes.angle / degrees(1)},
                                     {"draft", sizes.draft / degrees(1)}})
        if (toMicrons(value) > 0)
            json[key] = toMicrons(value);
    return json;
}

} // namespace

QJsonArray toIds(const Indices& indices)
{
    QJsonArray ids;
    for (const int index : indices)
        ids.append(index + 1);
    return ids;
}

QJsonArray toJson(const Vec3& vector)
{
    return {vector.x, vector.y, vector.z};
}

QJsonObject featureJson(const FeatureTree& tree, int index)
{
    const Feature& feature = tree.features[index];
    QJsonArray relations;
    for (const Relation& relation : feature.relations)
        relations.append(QJsonObject{{"feature", relation.feature + 1}, {"kind", keyword(relation.kind)}});
    const auto standard = standardOf(feature);
    return {{"id", index + 1},
            {"parent", feature.parent == noFeature ? QJsonValue() : QJsonValue(feature.parent + 1)},
            {"label", describe(feature)},
            {"type", keyword(feature.type)},
            {"form", keyword(feature.form)},
            {"through", feature.through},
            {"profile", keyword(feature.profile)},
            {"style", keyword(feature.style)},
            {"count", feature.count},
            {"layout", keyword(feature.layout)},
            {"sizes", sizesJson(feature.sizes)},
            {"standard", standard ? QJsonValue(keyword(*standard)) : QJsonValue()},
            {"name", feature.name.isEmpty() ? QJsonValue() : QJsonValue(feature.name)},
            {"faces", toIds(tree.fileFacesOf({index}))},
            {"related", toIds(mapped(feature.relations, &Relation::feature))},
            {"relations", relations}};
}

} // namespace cognate
