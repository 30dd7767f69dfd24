#pragma once

#include "core/model/model.h"
#include "core/reuse/adapt/adaptation.h"
#include "core/reuse/adapt/freecad/parameters.h"
#include "core/reuse/adapt/solid/resizable_solid.h"

namespace cognate {

/// A model with what adaptation needs to know of it.
struct DimensionedPart {
    Model model;
    PartLayout layout;
    std::optional<Parametrics> parametrics; ///< Set only for a FreeCAD document.

    /// The overall sizes, those of a FreeCAD document, and the inferred ones.
    [[nodiscard]] Dimensions dimensions() const;
};

/// `document` is the FreeCAD file that the model came from, if any.
DimensionedPart dimensioned(Model model, const QString& document = {});

struct AdaptedPart {
    Adaptation report;
    std::optional<ResizedSolid> solid;    ///< None after a refusal, or if only FreeCAD can build it.
    std::vector<double> parameterChanges; ///< Filled only if the report is parametric.
};

/// Adapts what can be adapted, and lists the rest. A resizing, whose `query` is null, is done whole or refused. Throws
/// an Error if the request itself is wrong or the shapes have nothing in common.
AdaptedPart adapt(const PartLayout* query, const DimensionedPart& candidate, const AdaptationRequest& request);

} // namespace cognate
