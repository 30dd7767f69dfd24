#pragma once

#include "core/reuse/adapt/adaptation.h"
#include "core/reuse/adapt/freecad/parameters.h"
#include "core/reuse/edit/edited_part.h"

namespace cognate {

/// A model with what adaptation needs to know of it.
struct DimensionedPart {
    Model model;
    PartLayout layout;
    std::optional<Parametrics> parametrics; ///< Set only for a FreeCAD document.
    /// The overall sizes, those of a FreeCAD document, and those of each feature.
    Dimensions dimensions;
};

/// `document` is the FreeCAD file that the model came from, if any. `corrected` is the model's tree with the user's
/// corrections. Without one, the features are recognised anew.
DimensionedPart dimensioned(Model model, const QString& document = {}, FeatureTree corrected = {});

struct AdaptedPart {
    Adaptation report;
    std::optional<EditedPart> result;     ///< None after a refusal, or if only FreeCAD can build it.
    std::vector<double> parameterChanges; ///< Filled only if the report is parametric.
    TargetDimensions promised;            ///< The sizes that a document is taken to meet. Filled likewise.
};

/// Says that a dimension cannot have its value, and why.
QString refusalOf(const Change& unmet);

/// Adapts what can be adapted, and lists the rest. A resizing, whose `query` is null, is done whole or refused, and so
/// is any edit of a feature.
///
/// Features are removed first, because that makes room. Then the part takes its new sizes, and then the other edits
/// follow in their order. Throws an Error if the request itself is wrong or the shapes have nothing in common.
AdaptedPart adapt(const DimensionedPart* query, const DimensionedPart& candidate, const AdaptationRequest& request);

} // namespace cognate
