#pragma once

#include "core/io/fcstd/document.h"
#include "core/reuse/adapt/dimension.h"
#include "core/reuse/adapt/layout.h"

namespace cognate {

/// A number that a FreeCAD document is driven by: a sketch's constraint, a feature's property or a spreadsheet's cell.
struct Parameter {
    QString object;
    QString property; ///< The property's name, or the address of a cell.
    int constraint = -1;
    bool isCell = false;
    QString unit; ///< "mm", "deg", or none for a count and for a plain number in a cell.
    double value = 0;
    QString formula; ///< The expression that calculates it. A parameter that has one cannot be set.
};

/// A parameter, expressed as a dimension between faces, edges or axes of the solid.
struct PromotedDimension {
    Dimension dimension;
    int parameter = 0;
    double gain = 1;        ///< The dimension's change for a unit change of the parameter.
    bool isImplied = false; ///< It follows from another through an equality or a symmetry, and is not listed.
};

struct Parametrics {
    std::vector<Parameter> parameters;
    std::vector<PromotedDimension> dimensions;
    /// The origins of sketches and primitives, in the document's order. They stay put unless an earlier feature carries
    /// them.
    std::vector<Vec3> anchors;

    /// Adds a dimension that `own` drives, or else the cell that `own` merely copies.
    void add(const FreeCadDocument& document, Parameter own, const Dimension& dimension);
    /// Adds a dimension that a property of a feature drives, and names it after that.
    void addProperty(const FreeCadDocument& document, const DocumentObject& feature, const QString& property,
                     Dimension dimension);
    /// Adds a dimension that changes by `share` of what `source` does.
    void imply(const PromotedDimension& source, Dimension implied, double share);
};

/// Returns the driving dimensions of all sketches and features that go into the part.
Parametrics promoteDimensions(const FreeCadDocument& document, const PartLayout& part);

// These do the work of promoteDimensions() for one object. `frame` is the one in which the object's own placement is
// given.
void promoteSketch(const FreeCadDocument& document, const DocumentObject& sketch, const gp_Trsf& frame,
                   const PartLayout& part, Parametrics& found);
void promoteFeature(const FreeCadDocument& document, const DocumentObject& feature, const gp_Trsf& frame,
                    const PartLayout& part, Parametrics& found);
void promotePattern(const FreeCadDocument& document, const DocumentObject& pattern, const gp_Trsf& frame,
                    const PartLayout& part, Parametrics& found);

/// Returns the plane or the cylinder's axis that passes through a point perpendicular to a direction, or else a datum.
DimensionEnd endAt(const PartLayout& part, const Vec3& point, const Vec3& direction);

} // namespace cognate
