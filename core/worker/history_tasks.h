#pragma once

#include "core/features/feature_tree.h"
#include "core/model/mesh.h"
#include "core/reuse/adapt/freecad/program.h"
#include "core/reuse/history/named_size.h"
#include "core/reuse/history/operation.h"

namespace cognate {

/// A part's history, as far as it could be made.
struct PartHistory {
    struct Step {
        history::Operation operation = history::Operation::Pad;
        QString label;
        Indices fileFaces;       ///< Of the part: those that it is there to make.
        bool improvised = false; ///< It does what the tree does not say.
        Mesh mesh;               ///< The solid after it, in the file's frame, if that was asked for.
        Indices newFaces;        ///< Of that mesh.

        static auto fields(auto& self)
        {
            return std::tie(self.operation, self.label, self.fileFaces, self.improvised, self.mesh, self.newFaces);
        }
    };

    std::vector<Step> steps;
    FeatureTree tree;      ///< The one that the steps come from.
    bool isReread = false; ///< That is another reading than the one that was given.
    bool isExact = false;
    bool isProven = false; ///< It is exact, and no step is improvised.
    Indices inTheWay;      ///< The file faces of the part that keep it from being exact.
    Indices surplus;       ///< The faces of the last mesh that the part does not have.
    QString refusal;       ///< Why it is not exact, with the features in the way.

    bool written = false;
    std::vector<history::NamedSize> sizes;
    std::vector<QString> notes;

    static auto fields(auto& self)
    {
        return std::tie(self.steps, self.tree, self.isReread, self.isExact, self.isProven, self.inTheWay, self.surplus,
                        self.refusal, self.written, self.sizes, self.notes);
    }
};

/// Replays a part's tree, and writes a FreeCAD document if there is an `output` and the history is exact or may be
/// `partial`.
struct Rebuild {
    static constexpr const char* name = "rebuild";
    using Result = PartHistory;

    QString path;
    FeatureTree tree;      ///< With the user's corrections, or empty.
    bool mayReread = true; ///< The user's corrections rule other readings out.
    bool partial = false;
    bool wantsMeshes = false;
    QString output;
    FreeCadOptions freeCad;

    static auto fields(auto& self)
    {
        return std::tie(self.path, self.tree, self.mayReread, self.partial, self.wantsMeshes, self.output,
                        self.freeCad);
    }
};

} // namespace cognate
