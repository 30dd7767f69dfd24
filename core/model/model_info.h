#pragma once

#include <QString>

#include <cstdint>
#include <tuple>
#include <vector>

namespace cognate {

enum class ModelKind : std::uint8_t { Part, Assembly, Mesh };

/// A short summary of a file's content.
struct ModelInfo {
    ModelKind kind = ModelKind::Part;
    QString name;  ///< The product's name. Empty if the file gives none.
    QString units; ///< The file's own unit of length. All figures are in millimetres whatever it is.
    double volume = 0;
    double area = 0;
    int solids = 0;
    int faces = 0;
    std::vector<QString> missingFiles; ///< The files that an assembly refers to but that could not be read.
    int droppedFaces = 0;
    int facetedFaces = 0;               ///< See Model::facetedFaces.
    int omittedBodies = 0;              ///< See Model::omittedBodies.
    int invalidSolids = 0;              ///< The number of solids whose faces do not enclose a definite volume.
    std::vector<QString> unreadObjects; ///< The labels of a FreeCAD document's visible objects that are left out.

    static auto fields(auto& self)
    {
        return std::tie(self.kind, self.name, self.units, self.volume, self.area, self.solids, self.faces,
                        self.missingFiles, self.droppedFaces, self.facetedFaces, self.omittedBodies, self.invalidSolids,
                        self.unreadObjects);
    }
};

} // namespace cognate
