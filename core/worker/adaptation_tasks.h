#pragma once

#include "core/features/feature_tree.h"
#include "core/model/mesh.h"
#include "core/reuse/adapt/adaptation.h"
#include "core/reuse/adapt/freecad/program.h"

namespace cognate {

struct PartDimensions {
    Dimensions dimensions;
    HoleGroups holeGroups;

    static auto fields(auto& self) { return std::tie(self.dimensions, self.holeGroups); }
};

struct ListDimensions {
    static constexpr const char* name = "list dimensions";
    using Result = PartDimensions;

    QString path;
    FeatureTree tree;                  ///< With the user's corrections, or empty.
    std::vector<HoleLayout> recurring; ///< The spacings of holes that several parts of the library have.

    static auto fields(auto& self) { return std::tie(self.path, self.tree, self.recurring); }
};

struct AdaptationOutcome {
    Adaptation report;
    Mesh mesh; ///< The mesh of the verified result, if there is one and it was asked for.
    bool written = false;
    QString difference;                 ///< How FreeCAD's result differs from the preview; empty if they agree.
    std::vector<QString> documentNotes; ///< What the user should know of the regenerated document.

    static auto fields(auto& self)
    {
        return std::tie(self.report, self.mesh, self.written, self.difference, self.documentNotes);
    }
};

/// Adapts or resizes, and writes the result if there is an `output`: a FreeCAD document if it is named as one, or else
/// STEP. A part that is no document, or whose features are edited, gets a new history. A regenerated document that
/// differs from the preview is written only if that is accepted.
struct Adapt {
    static constexpr const char* name = "adapt";
    using Result = AdaptationOutcome;

    AdaptationRequest request;
    QString output;
    bool wantsMesh = false;
    bool acceptsDifference = false;
    FreeCadOptions freeCad;
    FeatureTree tree; ///< The candidate's, with the user's corrections, or empty.

    static auto fields(auto& self)
    {
        return std::tie(self.request, self.output, self.wantsMesh, self.acceptsDifference, self.freeCad, self.tree);
    }
};

struct WriteQuickShape {
    static constexpr const char* name = "write quick shape";
    using Result = double; ///< The volume of the shape.

    QString kind;
    std::vector<double> sizes;
    QString output;

    static auto fields(auto& self) { return std::tie(self.kind, self.sizes, self.output); }
};

bool isNamedAsFreeCad(const QString& path);

} // namespace cognate
