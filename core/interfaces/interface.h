#pragma once

#include "core/interfaces/hole_sites.h"
#include "core/interfaces/standard_interfaces.h"

namespace cognate {

/// A group of parallel holes that another part must fit. Their places matter, and their clearances, depths and
/// counterbores do not.
struct Interface {
    HoleLayout layout;  ///< Upright, about its middle.
    Interval diameters; ///< Of the holes, each at its narrowest.
    double opening = 0; ///< The diameter of a bore or a seat in the middle, or 0.
    const StandardInterface* standard = nullptr;
    int body = 0;
    Vec3 direction;    ///< Of the holes' axes, in either sense.
    Indices fileFaces; ///< Of the holes and the opening, in rising order.
};

/// Makes an interface of some sites of a view. `opening` is a further site, or -1.
Interface interfaceOf(const FaceGraph& graph, const HoleView& view, const Indices& holes, int opening);

/// The sizes that a drawing of a layout gives. A size that does not apply is 0.
struct LayoutSizes {
    enum class Shape : std::uint8_t { Row, Grid, Circle, Irregular };

    Shape shape = Shape::Irregular;
    double length = 0; ///< Between the outermost holes, along X.
    double width = 0;
    double circle = 0;
};

/// Four holes in a square are a bolt circle if its diameter is the rounder number. The layout must be upright.
LayoutSizes sizesOf(const HoleLayout& layout);

/// As a designer would say it: "4 × Ø3.2 on 31 × 31".
QString holesText(const Interface& interface);
/// The same with the opening, if there is one: "4 × Ø3.2 on 31 × 31 · bore Ø22".
QString describe(const Interface& interface);

} // namespace cognate
