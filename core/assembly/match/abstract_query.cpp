#include "core/assembly/match/abstract_query.h"

#include "core/assembly/vocabulary.h"
#include "core/base/error.h"
#include "core/base/fault.h"
#include "core/base/language.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace cognate {
namespace {

struct AbstractQueryText {
    Q_DECLARE_TR_FUNCTIONS(Assembly)
};

using Motion = AbstractQuery::Motion;

const QStringList motionWords{"any", "fixed", "turns", "slides", "turns-and-slides", "face-to-face", "ball", "rolls"};

int placeAmong(const QStringList& words, const QString& word)
{
    if (!words.contains(word))
        throw Error(AbstractQueryText::tr("\"%1\" is not known here. Use one of: %2.").arg(word, commaList(words)));
    return static_cast<int>(words.indexOf(word));
}

AbstractQuery::Part partFromJson(const QJsonValue& json)
{
    AbstractQuery::Part part{.x = json["x"].toDouble(),
                             .y = json["y"].toDouble(),
                             .size = json["size"].toDouble(),
                             .group = json["group"].toInt()};
    if (part.size < 0 || part.group < 0)
        throw Error(AbstractQueryText::tr("The size and the group of a part cannot be below 0."));
    if (const QString word = json.isString() ? json.toString() : json["class"].toString("any"); word != "any")
        part.kind = componentClassFromKeyword(word);
    QStringList patterns;
    for (const ArrangementType type : allArrangementTypes())
        patterns << keyword(type);
    if (json["pattern"].isString())
        part.arrangement = static_cast<ArrangementType>(placeAmong(patterns, json["pattern"].toString()));
    return part;
}

} // namespace

int AbstractQuery::link(int a, int b, Motion motion)
{
    const std::array between{std::min(a, b), std::max(a, b)};
    std::erase_if(links, [&](const Link& link) { return link.between == between; });
    links.push_back({between, motion});
    return sizeOf(links) - 1;
}

void AbstractQuery::removePart(int part)
{
    COGNATE_REQUIRE(part >= 0 && part < sizeOf(parts));
    parts.erase(parts.begin() + part);
    std::erase_if(links, [&](const Link& link) { return contains(link.between, part); });
    for (Link& link : links)
        for (int& end : link.between)
            end -= end > part ? 1 : 0;
}

std::vector<Motion> allMotions()
{
    return mapped(indicesOf(motionWords), [](int value) { return static_cast<Motion>(value); });
}

QString nameOf(Motion motion)
{
    const Freedom freedom = freedomOf(motion);
    return freedom.known           ? nameOfFreedom(freedom.translations, freedom.rotations)
           : motion == Motion::Any ? AbstractQueryText::tr("Touches")
                                   : AbstractQueryText::tr("Rolls or meshes");
}

Freedom freedomOf(Motion motion)
{
    switch (motion) {
    case Motion::Fixed: return {true, 0, 0};
    case Motion::Turns: return {true, 0, 1};
    case Motion::Slides: return {true, 1, 0};
    case Motion::TurnsAndSlides: return {true, 1, 1};
    case Motion::FaceToFace: return {true, 2, 1};
    case Motion::Ball: return {true, 0, 3};
    default: return {};
    }
}

AbstractQuery exampleAbstractQuery()
{
    using enum ComponentClass;
    return {{{Shaft, {}, 0, 0},
             {Gear, {}, -90, -130},
             {Key, {}, 90, -130},
             {Bearing, {}, -130, 110},
             {Bearing, {}, 130, 110}},
            {{{0, 1}}, {{0, 2}}, {{1, 2}}, {{0, 3}}, {{0, 4}}}};
}

QJsonObject abstractQueryToJson(const AbstractQuery& abstractQuery)
{
    QJsonArray parts;
    for (const AbstractQuery::Part& part : abstractQuery.parts) {
        QJsonObject json{{"class", part.kind ? keyword(*part.kind) : "any"}, {"x", part.x}, {"y", part.y}};
        if (part.arrangement)
            json["pattern"] = keyword(*part.arrangement);
        if (part.size > 0)
            json["size"] = part.size;
        if (part.group > 0)
            json["group"] = part.group;
        parts.append(json);
    }
    QJsonArray joints;
    for (const auto& [between, motion] : abstractQuery.links)
        joints.append(QJsonObject{{"between", QJsonArray{between[0] + 1, between[1] + 1}},
                                  {"motion", motionWords[static_cast<int>(motion)]}});
    return {{"parts", parts}, {"joints", joints}};
}

AbstractQuery abstractQueryFromJson(const QJsonObject& json)
{
    AbstractQuery abstractQuery;
    for (const QJsonValue part : json["parts"].toArray())
        abstractQuery.parts.push_back(partFromJson(part));
    for (const QJsonValue joint : json["joints"].toArray()) {
        const QJsonValue ends = joint.isArray() ? joint : joint["between"];
        const int a = ends[0].toInt();
        const int b = ends[1].toInt();
        if (a == b || std::min(a, b) < 1 || std::max(a, b) > sizeOf(abstractQuery.parts))
            throw Error(AbstractQueryText::tr("A joint must be between two different parts, numbered from 1 to %1.")
                            .arg(abstractQuery.parts.size()));
        abstractQuery.link(a - 1, b - 1, static_cast<Motion>(placeAmong(motionWords, joint["motion"].toString("any"))));
    }
    return abstractQuery;
}

} // namespace cognate
