#pragma once

#include "core/assembly/assembly.h"
#include "core/assembly/contact/contact_options.h"
#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"
#include "core/model/mesh.h"
#include "core/model/model_info.h"
#include "core/shape/descriptor.h"

#include <QByteArray>

namespace cognate {

struct Model;

/// Raise this with any change to what analyse() computes, or to the layout of the structs that it stores. Libraries
/// then read their files again, and keep the user's own data.
constexpr int analysisVersion = 7;

/// The result of the analysis pipeline for one file, as plain data.
struct Analysis {
    ModelInfo info;
    /// The fingerprint of the geometry: see fingerprintOf(). The user's own data is stored under it, so the way it is
    /// computed must never change.
    QByteArray geometry;
    FaceGraph graph;
    FeatureTree tree;
    Mesh mesh;
    ShapeDescriptor descriptor;
    Assembly assembly; ///< Empty for a single part.

    static auto fields(auto& self)
    {
        return std::tie(self.info, self.geometry, self.graph, self.tree, self.mesh, self.descriptor, self.assembly);
    }
};

/// How much of an Analysis to compute.
enum class Detail : std::uint8_t { Info, Tree, Everything };

/// Runs the analysis pipeline: it builds the face graph, recognises the features and, at full detail, adds the mesh,
/// the shape descriptor and the contacts of an assembly.
Analysis analyse(const Model& model, Detail detail = Detail::Everything, const ContactOptions& contacts = {},
                 const ReadyPartListener& listener = {});

/// Analyses a mesh file. It has no B-rep faces, so its face graph and its feature tree stay empty.
Analysis analyse(Mesh mesh, Detail detail = Detail::Everything);

} // namespace cognate
