#include "core/worker/measuring.h"

#include "core/model/model.h"
#include "core/shape/measure/on_shape.h"

#include <QFileInfo>

namespace cognate {
namespace {

struct MeasureOnShape {
    static constexpr const char* name = "measure";
    using Result = Measurements;

    QString path;
    Measurement::Kind kind = Measurement::Kind::Length;
    std::vector<ItemOnShape> items;

    static auto fields(auto& self) { return std::tie(self.path, self.kind, self.items); }
};

Measurements measureOnShape(const MeasureOnShape& task)
{
    const TopoDS_Shape shape = modelAt(task.path).shape;
    if (task.kind == Measurement::Kind::Length)
        return {lengthOnShape(shape, task.items.at(0))};
    if (task.kind == Measurement::Kind::LeastDistance)
        return {leastDistanceOnShape(shape, task.items.at(0), task.items.at(1))};
    const std::optional<Measurement> wall = wallOnShape(shape, task.items.at(0), task.items.at(1));
    return wall ? Measurements{*wall} : Measurements();
}

ItemOnShape locatedIn(const Analysis& model, const MeasuredItem& item)
{
    const int face =
        item.kind == MeasuredItem::Kind::Edge ? item.edge.faces[0] : model.graph.fileFaces[item.fileFace].merged;
    return {item, model.tree.piecesOfFace[face]};
}

} // namespace

TaskTable measuringTasks()
{
    return {handlerOf(measureOnShape)};
}

Measurements measureItems(const QString& file, const Analysis& model, const std::vector<MeasuredItem>& items,
                          Worker& worker, const Progress& progress)
{
    using enum Measurement::Kind;
    COGNATE_REQUIRE(items.size() == 1 || items.size() == 2);
    const auto onShape = [&](Measurement::Kind kind, const std::vector<MeasuredItem>& some) {
        return worker.run(MeasureOnShape{QFileInfo(file).absoluteFilePath(), kind,
                                         mapped(some, [&](const MeasuredItem& one) { return locatedIn(model, one); })},
                          progress);
    };
    if (items.size() == 2) {
        const Measurements found = measureBetween(model.graph, items[0], items[1]);
        return found.empty() ? onShape(LeastDistance, items) : found;
    }

    const MeasuredItem& item = items.front();
    Measurements found = measureAlone(model.graph, item);
    if (item.kind == MeasuredItem::Kind::Edge && found.empty())
        return onShape(Length, items);
    if (item.kind != MeasuredItem::Kind::Face)
        return found;
    const WallProbe probe = probeWall(model.graph, model.mesh, item);
    const Measurements wall =
        probe.wall          ? Measurements{*probe.wall}
        : probe.farFace < 0 ? Measurements()
                            : onShape(Wall, {item, {.kind = MeasuredItem::Kind::Face, .fileFace = probe.farFace}});
    // The area comes last, because it is seldom what a click on a face is for.
    found.insert(found.end() - 1, wall.begin(), wall.end());
    return found;
}

} // namespace cognate
