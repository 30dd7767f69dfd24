#pragma once

#include "core/shape/measure/measurement.h"

class TopoDS_Shape;

namespace cognate {

/// An item, with the file faces that lead to it in the B-rep: those of a face, or those on one side of an edge.
struct ItemOnShape {
    MeasuredItem item;
    Indices fileFaces;

    static auto fields(auto& self) { return std::tie(self.item, self.fileFaces); }
};

// What has no closed form is measured on the B-rep. Each of these throws an Error if the shape lacks an item.

Measurement lengthOnShape(const TopoDS_Shape& shape, const ItemOnShape& edge);
Measurement leastDistanceOnShape(const TopoDS_Shape& shape, const ItemOnShape& first, const ItemOnShape& second);
/// Measures along the near face's normal. None if that misses the far face.
std::optional<Measurement> wallOnShape(const TopoDS_Shape& shape, const ItemOnShape& near, const ItemOnShape& far);

} // namespace cognate
