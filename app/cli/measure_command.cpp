#include "app/cli/command.h"
#include "app/cli/edit_arguments.h"
#include "core/base/units.h"
#include "core/features/feature_json.h"
#include "core/shape/comparison/triangle_tree.h"
#include "core/worker/measuring.h"

namespace cognate::cli {
namespace {

using ItemKind = MeasuredItem::Kind;

constexpr std::array<std::pair<const char*, ItemKind>, 4> itemOptions{{{"face-at", ItemKind::Face},
                                                                       {"edge", ItemKind::Edge},
                                                                       {"corner", ItemKind::Corner},
                                                                       {"centre", ItemKind::Centre}}};

/// Each item of a kind, picked as near to a point as it can be.
std::vector<MeasuredItem> itemsNear(const Analysis& model, ItemKind kind, const Vec3& point)
{
    std::vector<MeasuredItem> items;
    if (kind == ItemKind::Face && !model.graph.faces.empty()) {
        const TriangleTree triangles(model.mesh);
        const Vec3 foot = triangles.footOf(point).point;
        return mapped(triangles.facesNear(foot, tolerance::length), [&](int face) {
            return MeasuredItem{kind, foot, face};
        });
    }
    for (const ModelEdge& edge : edgesOf(model.graph))
        if (kind == ItemKind::Edge)
            items.push_back({.kind = kind, .point = edge.footOf(point), .edge = edge});
        else if (kind == ItemKind::Centre && edge.curve == ModelEdge::Curve::Circle)
            items.push_back({kind, edge.axis.origin});
        else if (kind == ItemKind::Corner && !edge.isClosed())
            append(items, {{kind, edge.points.front()}, {kind, edge.points.back()}});
    return items;
}

MeasuredItem nearestItem(const Analysis& model, ItemKind kind, const Vec3& point)
{
    const std::vector<MeasuredItem> items = itemsNear(model, kind, point);
    if (items.empty())
        throw Error(QString("It has no %1 to measure. Choose something else.").arg(nameOf(MeasuredItem{kind})));
    return maxBy(items, [&](const MeasuredItem& item) { return -distance(item.point, point); });
}

MeasuredItem faceWithId(const FaceGraph& graph, int fileFace)
{
    if (fileFace >= sizeOf(graph.fileFaces))
        throw Error(QString("It has no face %1. \"features\" lists its faces.").arg(fileFace + 1));
    const Face& face = graph.faces[graph.fileFaces[fileFace].merged];
    return {ItemKind::Face, face.samples.empty() ? face.centroid : face.samples.front().point, fileFace};
}

Exit runMeasure(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(1, 1).front();
    const Indices faces = arguments.has("faces") ? arguments.faces("faces") : Indices();
    std::vector<std::pair<ItemKind, Vec3>> places;
    for (const auto& [option, kind] : itemOptions)
        for (const QString& text : arguments.texts(option))
            places.emplace_back(kind, pointFrom(text, option));
    if (const size_t count = faces.size() + places.size(); count < 1 || count > 2)
        throw UsageError("Name one thing or two, with --faces, --face-at, --edge, --corner or --centre.");

    Worker worker;
    std::vector<MeasuredItem> items;
    const Measurements found = aboutFile(file, [&] {
        const Analysis model = worker.analyse(file, arguments.has("face-at") ? Detail::Everything : Detail::Tree);
        items = mapped(faces, [&](int face) { return faceWithId(model.graph, face); });
        for (const auto& [kind, point] : places)
            items.push_back(nearestItem(model, kind, point));
        return measureItems(file, model, items, worker);
    });

    QJsonObject json{{"file", file}};
    QJsonArray taken;
    for (const MeasuredItem& item : std::vector(items.begin() + sizeOf(faces), items.end())) {
        taken.append(toJson(item.point));
        out.line(
            QString("The %1 at (%2, %3, %4)")
                .arg(nameOf(item), formatLength(item.point.x), formatLength(item.point.y), formatLength(item.point.z)));
    }
    if (!taken.isEmpty())
        json["points"] = taken;
    for (const Measurement& measurement : found) {
        json[keyword(measurement.kind)] = measurement.value;
        if (const std::optional<Vec3> along = measurement.components())
            json["along"] = toJson(*along);
        out.line(describe(measurement));
    }
    out.record(json);
    return Exit::Done;
}

} // namespace

Command measureCommand()
{
    return {
        "measure",
        "FILE",
        "Measure a face or an edge, or between two faces, edges, corners or centres.",
        QList<QCommandLineOption>{{"faces", "One face or two.", "IDS"},
                                  {"face-at", "The face nearest to a point, with the wall behind it there.", "X,Y,Z"},
                                  {"edge", "The edge nearest to a point.", "X,Y,Z"},
                                  {"corner", "The corner nearest to a point.", "X,Y,Z"},
                                  {"centre", "The centre of a circle or an arc nearest to a point.", "X,Y,Z"}} +
            limitOptions(),
        {"measure bracket.step --faces 7", "measure bracket.step --faces 7,9 --units in",
         "measure bracket.step --centre 5,5,0 --centre 36,36,0"},
        runMeasure};
}

} // namespace cognate::cli
