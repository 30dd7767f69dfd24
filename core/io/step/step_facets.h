#pragma once

#include "core/model/model.h"

namespace cognate {

/// Adds to the model of a STEP file the products that its plain text has only as triangles. They get a flat face for
/// each triangle, after all the exact faces, whose numbers stay as they are. Bodies that are too fine for that, or
/// damaged, are counted in Model::omittedBodies.
Model withTessellatedProducts(Model model, QByteArrayView plainText);

/// Returns the number of bodies that plain STEP text has only as triangles.
int tessellatedBodyCount(QByteArrayView plainText);

} // namespace cognate
