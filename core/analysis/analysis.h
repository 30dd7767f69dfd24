#pragma once

#include "core/assembly/assembly.h"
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
constexpr int analysisVersion = 4;

/// All that is derived from one file, as plain data.
struct Analysis {
    ModelInfo info;
    /// Equal for models whose faces are the same in number, order, kind and size, as after saving a file again. It
    /// finds the user's own data, so it must never change.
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

Analysis analyse(const Model& model, Detail detail = Detail::Everything);

/// A mesh file has no faces, so its graph and its tree are empty.
Analysis analyse(Mesh mesh, Detail detail = Detail::Everything);

} // namespace cognate
