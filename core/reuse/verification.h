#pragma once

#include <QString>

class TopoDS_Shape;

namespace cognate {

struct Model;

/// Why a shape is not one valid solid, as a sentence; empty if it is one. Faces that cross are not looked for.
QString invalidityOf(const TopoDS_Shape& shape);

/// Like invalidityOf(), but also reports faces that pass through each other. This can take seconds.
QString faultOfSolid(const TopoDS_Shape& shape);

/// Writes STEP, but only if the file reads back as one valid solid with the model's volume, area, name and colours.
/// Throws an Error, and then leaves `path` as it was.
void writeVerifiedStep(const Model& model, const QString& path);

} // namespace cognate
