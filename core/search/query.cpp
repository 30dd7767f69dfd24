#include "core/search/query.h"

#include "core/base/error.h"
#include "core/features/feature_json.h"
#include "core/library/library.h"
#include "core/search/typed/feature_query.h"

#include <QCoreApplication>
#include <QJsonDocument>

namespace cognate {
namespace {

constexpr std::array byWords{"part", "faces", "code", "description"};

} // namespace

QByteArray queryToJson(const Query& query)
{
    const SearchFilters& filters = query.filters;
    QJsonObject json{{"by", byWords.at(static_cast<size_t>(query.by))},
                     {"file", query.file},
                     {"preset", keyword(query.preset)},
                     {"faces", toIds(query.faces)},
                     {"same_sizes", query.sameSizes},
                     {"code", query.code.text()},
                     {"tolerance", query.tolerance},
                     {"smallest", filters.smallest},
                     {"largest", filters.largest},
                     {"folder", filters.folder},
                     {"text", filters.text},
                     {"top", query.top},
                     {"component", query.component + 1},
                     {"components", query.insideAssemblies}};
    if (filters.kind)
        json["kind"] = keyword(*filters.kind);
    if (!filters.features.isEmpty())
        json["features"] = FeatureQuery(filters.features).portableText();
    if (filters.within)
        json["within"] = QJsonArray::fromStringList(*filters.within);
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

Query queryFromJson(const QByteArray& json)
{
    const QJsonObject object = QJsonDocument::fromJson(json).object();
    const auto* by = std::find(byWords.begin(), byWords.end(), object["by"].toString());
    if (by == byWords.end())
        throw Error(QCoreApplication::translate("Search", "The saved search is damaged. Delete it and save it again."));

    Query query{.by = static_cast<Query::By>(by - byWords.begin()), .file = object["file"].toString()};
    for (const Preset preset : allPresets)
        if (object["preset"] == keyword(preset))
            query.preset = preset;
    for (const auto id : object["faces"].toArray())
        query.faces.push_back(id.toInt() - 1);
    query.sameSizes = object["same_sizes"].toBool();
    query.code = TechnologyCode::fromText(object["code"].toString("*"));
    query.tolerance = object["tolerance"].toInt();
    query.top = object["top"].toInt(query.top);
    query.component = object["component"].toInt() - 1;
    query.insideAssemblies = object["components"].toBool();
    query.filters = {object["smallest"].toDouble(), object["largest"].toDouble(), object["folder"].toString(),
                     modelKindFromKeyword(object["kind"].toString()), object["text"].toString()};
    query.filters.features = object["features"].toString();
    if (object.contains("within"))
        query.filters.within = object["within"].toVariant().toStringList();
    return query;
}

} // namespace cognate
