#include "core/search/assemblies/assembly_query.h"

#include "core/assembly/vocabulary.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace cognate {
namespace {

/// This limit on the distance between two parts' shapes comes from the assembly-retrieval thesis.
constexpr double sameProductShapeDistance = 0.2;
/// "Same product" and "Contains this" need this share of the parts to match. Chosen by trial.
constexpr double strictCoverage = 0.7;
/// "Same mechanism" needs this share of the query's parts to match. Chosen by trial.
constexpr double mechanismCoverage = 0.5;

struct AssemblyQueryText {
    Q_DECLARE_TR_FUNCTIONS(Assembly)
};

/// Calls `visit` with the JSON key of each numeric or boolean setting of a query, and a reference to the setting.
template <class Query, class Visit>
void forEachSetting(Query& query, Visit visit)
{
    auto& criteria = query.criteria;
    visit("by_shape", criteria.byShape);
    visit("shape_within", criteria.shapeWithin);
    visit("by_size", criteria.bySize);
    visit("volume_within", criteria.volumeWithin);
    visit("area_within", criteria.areaWithin);
    visit("by_class", criteria.byClass);
    visit("by_pattern", criteria.byPattern);
    visit("ignore_fasteners", criteria.ignoreFasteners);
    visit("disconnected", criteria.disconnected);
    visit("query_coverage", criteria.queryCoverage);
    visit("target_coverage", criteria.targetCoverage);
    visit("budget", criteria.budget);
    visit("top", query.top);
    for (const Measure measure : allMeasures)
        visit(QString("weight_") + keyword(measure), query.weights.at(static_cast<size_t>(measure)));
    for (const ArrangementType type : allArrangementTypes()) {
        visit(QString("fewest_") + keyword(type), query.filters.fewestPatterns.at(static_cast<size_t>(type)));
        visit(QString("most_") + keyword(type), query.filters.mostPatterns.at(static_cast<size_t>(type)));
    }
}

} // namespace

const char* keyword(AssemblyPreset preset)
{
    return std::array{"similar", "same-product", "contains", "mechanism"}.at(static_cast<size_t>(preset));
}

QString nameOf(AssemblyPreset preset)
{
    return std::array{AssemblyQueryText::tr("Similar, any size"), AssemblyQueryText::tr("Same product"),
                      AssemblyQueryText::tr("Contains this"), AssemblyQueryText::tr("Same mechanism, any shape")}
        .at(static_cast<size_t>(preset));
}

AssemblyQuery withPreset(AssemblyQuery query, AssemblyPreset preset)
{
    MatchCriteria& criteria = query.criteria;
    criteria = {.ignoreFasteners = criteria.ignoreFasteners, .disconnected = criteria.disconnected};
    query.weights = defaultWeights;
    query.ranking = Extent::Global;
    if (preset == AssemblyPreset::SameProduct) {
        criteria.shapeWithin = sameProductShapeDistance;
        criteria.bySize = true;
        criteria.joints = JointCriterion::Contact;
        criteria.queryCoverage = criteria.targetCoverage = strictCoverage;
    } else if (preset == AssemblyPreset::ContainsThis) {
        criteria.queryCoverage = strictCoverage;
        query.ranking = Extent::Partial;
    } else if (preset == AssemblyPreset::SameMechanism) {
        criteria.byShape = false;
        criteria.byClass = true;
        criteria.joints = JointCriterion::Contact;
        criteria.queryCoverage = mechanismCoverage;
        query.weights = {0, 1, 1, 0};
        query.ranking = Extent::Partial;
    }
    return query;
}

std::optional<AssemblyPreset> presetOf(const AssemblyQuery& query)
{
    for (const AssemblyPreset preset : allAssemblyPresets)
        if (withPreset(query, preset).criteria == query.criteria)
            return preset;
    return std::nullopt;
}

QJsonObject assemblyQueryToJson(const AssemblyQuery& query)
{
    QJsonArray components;
    for (const int component : query.components)
        components.append(component + 1);
    QJsonObject json{{"file", query.file},
                     {"components", components},
                     {"sketch", abstractQueryToJson(query.abstractQuery)},
                     {"joints", keyword(query.criteria.joints)},
                     {"rank", keyword(query.ranking)},
                     {"folder", query.filters.folder}};
    forEachSetting(query, [&](const QString& key, auto value) { json[key] = value; });
    if (query.filters.within)
        json["within"] = QJsonArray::fromStringList(*query.filters.within);
    return json;
}

AssemblyQuery assemblyQueryFromJson(const QJsonObject& json)
{
    AssemblyQuery query{.file = json["file"].toString(),
                        .abstractQuery = abstractQueryFromJson(json["sketch"].toObject())};
    for (const auto id : json["components"].toArray())
        query.components.push_back(id.toInt() - 1);
    forEachSetting(query, [&]<class Value>(const QString& key, Value& value) {
        if (json.contains(key))
            value = json[key].toVariant().value<Value>();
    });
    for (const JointCriterion criterion : allJointCriteria)
        if (json["joints"] == keyword(criterion))
            query.criteria.joints = criterion;
    for (const Extent extent : allExtents)
        if (json["rank"] == keyword(extent))
            query.ranking = extent;
    query.filters.folder = json["folder"].toString();
    if (json.contains("within"))
        query.filters.within = json["within"].toVariant().toStringList();
    return query;
}

} // namespace cognate
