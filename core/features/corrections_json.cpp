#include "core/base/error.h"
#include "core/base/language.h"
#include "core/features/corrections.h"
#include "core/features/feature_json.h"
#include "core/features/keywords.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QStringDecoder>

namespace cognate {
namespace {

struct JsonText {
    Q_DECLARE_TR_FUNCTIONS(Corrections)
};

constexpr std::array actionWords{"define", "retype", "merge", "split", "reparent", "delete", "rename", "reread"};

bool takesType(Correction::Action action)
{
    return action == Correction::Action::Define || action == Correction::Action::Retype;
}

int faceFromId(const QJsonValue& id, const QString& key)
{
    if (id.toInt() < 1)
        throw Error(JsonText::tr("\"%1\" needs face ids, which are whole numbers from 1.").arg(key));
    return id.toInt() - 1;
}

Style styleFromJson(const QJsonValue& word, FeatureType type)
{
    std::vector<Style> allowed{Style::Plain};
    append(allowed, stylesOf(type));
    const auto style = word.isUndefined() ? Style::Plain : styleFromKeyword(word.toString());
    if (style && contains(allowed, *style))
        return *style;
    QStringList words;
    for (const Style one : allowed)
        words << keyword(one);
    throw Error(JsonText::tr("With the type %1, \"style\" must be one of: %2.").arg(keyword(type), commaList(words)));
}

Correction correctionFromJson(const QJsonObject& json)
{
    const auto* word = std::find(actionWords.begin(), actionWords.end(), json["action"].toString());
    if (word == actionWords.end())
        throw Error(
            JsonText::tr("\"action\" must be define, retype, merge, split, reparent, delete, rename or reread."));
    Correction correction{.action = static_cast<Correction::Action>(word - actionWords.begin())};
    for (const auto id : json["faces"].toArray())
        correction.faces.push_back(faceFromId(id, "faces"));
    if (correction.faces.empty())
        throw Error(JsonText::tr("\"faces\" must be a list of one or more face ids."));
    if (correction.action == Correction::Action::Reparent)
        correction.parentFace = faceFromId(json["parent"], "parent");
    if (takesType(correction.action)) {
        const auto type = featureTypeFromKeyword(json["type"].toString());
        if (!type)
            throw Error(
                JsonText::tr("\"type\" must be primary, boss, hole, pocket, slot, notch, fillet, chamfer or other."));
        correction.type = *type;
        correction.style = styleFromJson(json["style"], *type);
    }
    if (correction.action == Correction::Action::Rename) {
        if (!json["name"].isString())
            throw Error(JsonText::tr("\"name\" must be a text. An empty one gives the feature its own name back."));
        correction.name = json["name"].toString();
    }
    return correction;
}

} // namespace

QByteArray correctionsToJson(const Corrections& corrections)
{
    QJsonArray list;
    for (const Correction& correction : corrections) {
        QJsonObject json{{"action", actionWords.at(static_cast<size_t>(correction.action))},
                         {"faces", toIds(correction.faces)}};
        if (takesType(correction.action))
            json["type"] = keyword(correction.type);
        if (takesType(correction.action) && correction.style != Style::Plain)
            json["style"] = keyword(correction.style);
        if (correction.action == Correction::Action::Rename)
            json["name"] = correction.name;
        if (correction.action == Correction::Action::Reparent)
            json["parent"] = correction.parentFace + 1;
        list.append(json);
    }
    return QJsonDocument(list).toJson(QJsonDocument::Compact);
}

Corrections correctionsFromJson(const QByteArray& json)
{
    // Windows editors save as UTF-16, or put a byte-order mark first.
    QStringDecoder decode(QStringConverter::encodingForData(json, u'[').value_or(QStringConverter::Utf8));
    QJsonParseError problem;
    const QJsonDocument document = QJsonDocument::fromJson(QString(decode(json)).toUtf8(), &problem);
    if (document.isNull())
        throw Error(
            JsonText::tr("The text is not JSON: %1 at byte %2.").arg(problem.errorString()).arg(problem.offset));
    if (!document.isArray())
        throw Error(JsonText::tr("The corrections must be a JSON list: put them between [ and ]."));

    Corrections corrections;
    for (const auto item : document.array())
        try {
            corrections.push_back(correctionFromJson(item.toObject()));
        } catch (const Error& error) {
            throw Error(JsonText::tr("Correction %1: %2").arg(corrections.size() + 1).arg(error.message()));
        }
    return corrections;
}

} // namespace cognate
