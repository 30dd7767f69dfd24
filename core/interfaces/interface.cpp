#include "core/interfaces/interface.h"

#include "core/base/units.h"
#include "core/features/tree/layouts.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct InterfaceText {
    Q_DECLARE_TR_FUNCTIONS(Interface)
};

/// Designers choose pitches in steps of half a millimetre.
double distanceFromRound(double length)
{
    return std::abs(std::remainder(length, 0.5));
}

} // namespace

Interface interfaceOf(const FaceGraph& graph, const HoleView& view, const Indices& holes, int opening)
{
    Interface interface {
        .layout = upright(view.placesOf(holes)), .body = view.body, .direction = view.direction
    };
    for (const int hole : holes)
        interface.diameters.add(view.sites[hole].diameter);
    Indices sites = holes;
    if (opening >= 0) {
        interface.opening = view.widthAmid(opening, holes);
        sites.push_back(opening);
    }
    interface.fileFaces = view.fileFacesOf(sites, graph);
    return interface;
}

LayoutSizes sizesOf(const HoleLayout& layout)
{
    Interval xs;
    Interval ys;
    for (const Vec3& place : layout) {
        xs.add(place.x);
        ys.add(place.y);
    }
    const ArrayLayout array = arrangementOf(mapped(layout, [](const Vec3& place) { return Axis{place, {0, 0, 1}}; }));
    const bool centred = allOf(
        layout, [&](const Vec3& place) { return std::abs(2 * norm(place) - array.circleDiameter) < holePlaceSlack; });
    if (array.layout == Layout::Line)
        return {LayoutSizes::Shape::Row, xs.length()};
    if (centred && (array.layout == Layout::Circle ||
                    distanceFromRound(array.circleDiameter) + tolerance::length < distanceFromRound(xs.length())))
        return {LayoutSizes::Shape::Circle, 0, 0, array.circleDiameter};
    return {array.layout == Layout::Grid ? LayoutSizes::Shape::Grid : LayoutSizes::Shape::Irregular, xs.length(),
            ys.length()};
}

QString holesText(const Interface& interface)
{
    const QString holes = QString("%1 × Ø%2")
                              .arg(QString::number(interface.layout.size()),
                                   formatRange(interface.diameters.low, interface.diameters.high));
    const LayoutSizes sizes = sizesOf(interface.layout);
    const QString length = formatLength(sizes.length);
    switch (sizes.shape) {
    case LayoutSizes::Shape::Row:
        return (interface.layout.size() == 2 ? InterfaceText::tr("%1, %2 apart")
                                             : InterfaceText::tr("%1 in a row of %2"))
            .arg(holes, length);
    case LayoutSizes::Shape::Grid:
        return InterfaceText::tr("%1 on %2 × %3").arg(holes, length, formatLength(sizes.width));
    case LayoutSizes::Shape::Circle: return InterfaceText::tr("%1 on Ø%2").arg(holes, formatLength(sizes.circle));
    case LayoutSizes::Shape::Irregular: break;
    }
    return InterfaceText::tr("%1 within %2 × %3").arg(holes, length, formatLength(sizes.width));
}

QString describe(const Interface& interface)
{
    return interface.opening == 0
               ? holesText(interface)
               : InterfaceText::tr("%1 · bore Ø%2").arg(holesText(interface), formatLength(interface.opening));
}

} // namespace cognate
