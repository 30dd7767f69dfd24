#pragma once

#include "core/assembly/assembly.h"
#include "core/base/file_path.h"
#include "core/picture/camera.h"

#include <QString>

namespace cognate::ui {

/// A model, or some faces or parts of it: what a thumbnail shows, and where a click on it leads.
struct ModelPlace {
    QString file;
    QByteArray content; ///< The file's hash or its geometry's fingerprint, when the faces had these numbers.
    Indices fileFaces;  ///< In rising order; none for the whole model.
    Vec3 approach;
    Indices components; ///< Components of an assembly, in rising order. They are given instead of faces.
    int repeats = 1;    ///< If the faces are several repeats of one thing, a picture shows one of them.

    /// The path by which the one component is opened as a part of its own. For any other place it is the file's.
    [[nodiscard]] QString partPath() const { return pathOf({file, components.size() == 1 ? components.front() : -1}); }

    /// The components, or none if the file has changed so that the assembly lacks some of them.
    [[nodiscard]] Indices componentsIn(const Assembly& assembly) const
    {
        return components.empty() || components.back() >= sizeOf(assembly.components) ? Indices() : components;
    }

    /// The faces, or none if the file has changed so that the mesh lacks some of them.
    [[nodiscard]] Indices facesIn(const Mesh& mesh) const
    {
        return fileFaces.empty() || fileFaces.back() >= sizeOf(mesh.faces) ? Indices() : fileFaces;
    }

    /// `up` is the direction that points up in the file, or zero.
    [[nodiscard]] Camera cameraIn(const Mesh& mesh, const Vec3& up) const
    {
        Camera camera =
            facesIn(mesh).empty() ? overviewCamera(mesh, up) : closeUpCamera(mesh, fileFaces, approach, repeats);
        camera.vertical = up;
        return camera;
    }
};

} // namespace cognate::ui
