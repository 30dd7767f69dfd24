#pragma once

#include "core/model/colour.h"
#include "core/model/mass_properties.h"
#include "core/model/model_info.h"

#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Shape.hxx>

#include <map>
#include <vector>

namespace cognate {

/// One use of a part or a sub-assembly in the file's product structure.
struct Product {
    QString name;
    int parent = -1; ///< The parent's index, which is lower than its children's, or -1 for a root.
    bool isAssembly = false;
};

/// A CAD file's content as exact geometry, in millimetres and in the file's own frame.
struct Model {
    TopoDS_Shape shape;
    ModelKind kind = ModelKind::Part;
    QString name;
    QString units;
    std::vector<Colour> faceColours; ///< By file face; empty if the file has no colours.
    std::vector<Product> products;   ///< Empty if the format has no product structure.
    std::vector<int> productOfFace;  ///< By file face; empty if there are no products.
    std::vector<QString> missingFiles;
    int droppedFaces = 0; ///< The number of faces in the file that could not be read.
    /// The last so many file faces are flat triangles, made for bodies that the file has only as a mesh.
    int facetedFaces = 0;
    int omittedBodies = 0;              ///< The number of such bodies that are left out.
    std::vector<QString> unreadObjects; ///< The labels of a FreeCAD document's visible objects that are left out.
};

/// The "file faces": the one numbering that every command and view uses. Users count them from 1, the code from 0.
TopTools_IndexedMapOfShape fileFacesOf(const TopoDS_Shape& shape);

/// The mass properties of solids and faces, by their geometry and the scale at which it is placed.
using KnownMasses = std::map<std::pair<const void*, double>, MassProperties>;

ModelInfo summarise(const Model& model, KnownMasses known = {});

} // namespace cognate
