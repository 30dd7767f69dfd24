#pragma once

#include "core/assembly/assembly.h"
#include "core/model/model.h"

namespace cognate {

/// A model taken apart into its bodies, each analysed once however often it is placed.
struct Breakdown {
    /// A solid, or all the loose faces of one part, in a frame of its own.
    struct Solid {
        FaceGraph graph;
        FeatureTree tree;
        Mesh mesh;
        double volume = 0; ///< It is 0 for loose faces.
        Vec3 centroid;
        bool sound = false; ///< It is closed, and its triangles cover it.
        /// The first solid of the same shape and size. Files often define equal parts separately.
        int original = 0;
        Placement fromOriginal; ///< Maps the original onto this solid.
    };

    /// One placed instance of a solid.
    struct Use {
        int solid = 0;
        Placement pose;
        QString name;
        int group = noGroup;
        Indices fileFaces; ///< The file's index for each face of the solid.
    };

    std::vector<Solid> solids;
    std::vector<Use> uses;
    std::vector<ComponentGroup> groups;
    int fileFaceCount = 0;
    KnownMasses masses;
};

/// Whether the model is an assembly, or a part with several solids.
bool hasSeveralParts(const Model& model);

enum class Meshing : std::uint8_t { Do, Skip };

Breakdown breakDown(const Model& model, Meshing meshing = Meshing::Do, const ReadyPartListener& listener = {});

/// One component as a model of its own, still in its assembled position. Throws an Error if there is no such one.
Model componentOf(const Model& model, int component);

} // namespace cognate
