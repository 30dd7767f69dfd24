#include "core/reuse/adapt/quick_shape.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/base/language.h"

#include <QCoreApplication>

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>

namespace cognate {
namespace {

struct ShapeText {
    Q_DECLARE_TR_FUNCTIONS(QuickShape)
};

// Unless its comment derives it, each value below was chosen by trial.

/// The range of a size in millimetres. The smallest is also the least by which one size must stay below another.
constexpr double smallestQuickSize = 0.01;
constexpr double largestQuickSize = 1e6;

/// Corners in the XZ plane.
using Corners = std::vector<std::array<double, 2>>;

TopoDS_Shape faceWithin(const Corners& corners)
{
    BRepBuilderAPI_MakePolygon outline;
    for (const auto& [x, z] : corners)
        outline.Add(gp_Pnt(x, 0, z));
    outline.Close();
    return BRepBuilderAPI_MakeFace(outline.Wire(), true).Shape();
}

TopoDS_Shape extruded(const Corners& corners, double width)
{
    return BRepPrimAPI_MakePrism(faceWithin(corners), gp_Vec(0, width, 0)).Shape();
}

/// A solid of revolution about Z. `steps` holds a diameter and a length for each step.
TopoDS_Shape turned(double bore, const std::vector<double>& steps)
{
    Corners corners{{bore / 2, 0}};
    for (size_t step = 0; step + 1 < steps.size(); step += 2) {
        const double height = corners.back()[1];
        if (corners.back()[0] == steps[step] / 2)
            corners.pop_back();
        else
            corners.push_back({steps[step] / 2, height});
        corners.push_back({steps[step] / 2, height + steps[step + 1]});
    }
    corners.push_back({bore / 2, corners.back()[1]});
    return BRepPrimAPI_MakeRevol(faceWithin(corners), gp::OZ()).Shape();
}

} // namespace

std::vector<QuickShapeKind> quickShapeKinds()
{
    const QString length = ShapeText::tr("Length");
    const QString width = ShapeText::tr("Width");
    const QString height = ShapeText::tr("Height");
    const QString diameter = ShapeText::tr("Diameter");
    const QString bore = ShapeText::tr("Bore");
    const QString wall = ShapeText::tr("Wall");
    QStringList steps;
    for (int step = 1; step <= 3; ++step)
        steps << ShapeText::tr("Diameter %1").arg(step) << ShapeText::tr("Length %1").arg(step);
    return {{"block", ShapeText::tr("Block"), {length, width, height}, {120, 80, 12}},
            {"cylinder", ShapeText::tr("Cylinder"), {diameter, length}, {30, 80}},
            {"tube", ShapeText::tr("Tube"), {diameter, bore, length}, {40, 25, 50}},
            {"shaft", ShapeText::tr("Stepped shaft"), steps, {20, 40, 32, 70, 25, 30}},
            {"flange",
             ShapeText::tr("Flange"),
             {diameter, ShapeText::tr("Thickness"), ShapeText::tr("Hub diameter"), height, bore},
             {120, 12, 55, 35, 25}},
            {"l-profile", ShapeText::tr("L profile"), {length, width, height, wall}, {80, 50, 60, 6}},
            {"u-profile", ShapeText::tr("U profile"), {length, width, height, wall}, {80, 50, 40, 5}}};
}

TopoDS_Shape quickShape(const QString& keyword, const std::vector<double>& sizes)
{
    const auto kinds = filtered(quickShapeKinds(), [&](const QuickShapeKind& kind) { return kind.keyword == keyword; });
    if (kinds.empty()) {
        const auto keywords = mapped(quickShapeKinds(), &QuickShapeKind::keyword);
        throw Error(ShapeText::tr("There is no shape \"%1\". Choose one of: %2.")
                        .arg(keyword, commaList({keywords.begin(), keywords.end()})));
    }
    const QStringList& names = kinds.front().sizeNames;
    if (keyword == "shaft" ? sizes.empty() || sizes.size() % 2 != 0 : sizeOf(sizes) != names.size())
        throw Error(ShapeText::tr("This shape takes these sizes: %1.").arg(commaList(names)));
    if (!allOf(sizes, [](double size) { return size >= smallestQuickSize && size <= largestQuickSize; }))
        throw Error(ShapeText::tr("Every size must be above 0."));
    const auto requireBelow = [&](int small, int large, double times = 1) {
        if (sizes[small] * times > sizes[large] - smallestQuickSize)
            throw Error(
                ShapeText::tr(R"("%1" is too large for "%2". Change one of them.)").arg(names[small], names[large]));
    };
    if (keyword == "block")
        return extruded({{0, 0}, {sizes[0], 0}, {sizes[0], sizes[2]}, {0, sizes[2]}}, sizes[1]);
    if (keyword == "cylinder" || keyword == "shaft")
        return turned(0, sizes);
    if (keyword == "tube") {
        requireBelow(1, 0);
        return turned(sizes[1], {sizes[0], sizes[2]});
    }
    if (keyword == "flange") {
        requireBelow(2, 0);
        requireBelow(4, 2);
        requireBelow(1, 3);
        return turned(sizes[4], {sizes[0], sizes[1], sizes[2], sizes[3] - sizes[1]});
    }
    const auto [length, width, height, wall] = std::array{sizes[0], sizes[1], sizes[2], sizes[3]};
    requireBelow(3, 2);
    requireBelow(3, 0, keyword == "u-profile" ? 2 : 1);
    Corners outline{{wall, wall}, {wall, height}, {0, height}, {0, 0}, {length, 0}};
    append(outline, keyword == "u-profile" ? Corners{{length, height}, {length - wall, height}, {length - wall, wall}}
                                           : Corners{{length, wall}});
    return extruded(outline, width);
}

} // namespace cognate
