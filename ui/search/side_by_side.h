#pragma once

#include "core/shape/comparison/comparison.h"
#include "ui/search/shape_of_file.h"
#include "ui/session/model_place.h"

namespace cognate::ui {

/// Two models to compare. If their places have faces, those have matched each other. A place
/// with a component stands for that part alone.
struct ModelPair {
    ModelPlace query;
    ModelPlace result;
    SharedAnalysis queryShape; ///< It is set if the query has been read already.
    QString caption;
};

/// Two models, laid so that one camera suits both.
struct SideBySide {
    struct Side {
        std::shared_ptr<const Mesh> mesh;
        Indices marked; ///< The file faces that matched, or else those that differ.
    };

    Side query;
    Side result;
    bool marksMatches = false;
    bool involvesMesh = false;
    Camera camera;
    Comparison comparison;
};

/// Widens a camera's view to take in some faces of another mesh, or all of that mesh.
Camera widenedFor(Camera camera, const Mesh& mesh, const Indices& faces);

/// Slow. Throws an Error that names a file that cannot be read.
SideBySide layOut(const Library& library, const ModelPair& pair, const Progress& progress);

} // namespace cognate::ui
