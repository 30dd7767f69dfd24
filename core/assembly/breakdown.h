#pragma once

#include "core/assembly/assembly.h"

namespace cognate {

struct Model;

/// A model taken apart into its bodies, each analysed once however often it is placed.
struct Breakdown {
    /// A solid, or all the loose faces of one part, in a frame of its own.
    struct Solid {
        FaceGraph graph;
        FeatureTree tree;
        Mesh mesh;
        double volume = 0; ///< 0 for loose faces.
        Vec3 centroid;
        bool sound = false; ///< It is closed, and its triangles cover it.
        /// The first solid of the same shape and size. Files often define equal parts separately.
        int original = 0;
        Placement fromOriginal; ///< Lays that one on this.
    };

    struct Use {
        int solid = 0;
        Placement pose;
        QString name;
        int group = noGroup;
        Indices fileFaces; ///< For each face of the solid.
    };

    std::vector<Solid> solids;
    std::vector<Use> uses;
    std::vector<ComponentGroup> groups;
    int fileFaceCount = 0;
};

/// Whether it is an assembly, or a part with several solids.
bool hasSeveralParts(const Model& model);

enum class Meshing : std::uint8_t { Do, Skip };

Breakdown breakDown(const Model& model, Meshing meshing = Meshing::Do);

} // namespace cognate
