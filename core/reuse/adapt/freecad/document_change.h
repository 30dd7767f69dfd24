#pragma once

#include "core/reuse/adapt/adapter.h"

namespace cognate {

/// Finds the values of a document's own dimensions that meet a request, and previews on the plain solid what the
/// document will make of them. A size is listed as unmet unless that preview has it.
void changeDocument(const DimensionedPart& candidate, const AdaptationRequest& request, const ResizeRequest& resize,
                    AdaptedPart& adapted);

/// Takes the solid that FreeCAD has built for the result, and makes the report tell of that one: a size that it lacks
/// becomes unmet, and the features are compared anew. Throws an Error if it is no valid solid, or if its faces have not
/// followed one of the document's dimensions.
void takeRegenerated(const DimensionedPart& built, const DimensionedPart& candidate, const AdaptationRequest& request,
                     AdaptedPart& adapted);

} // namespace cognate
