#pragma once

#include "core/io/fcstd/document.h"

#include <QDir>

#include <functional>

namespace cognate {

/// An affine map. Unlike a placement it may stretch and mirror, as the scale of a link does.
struct AffineMap {
    gp_Mat linear{1, 0, 0, 0, 1, 0, 0, 0, 1};
    gp_XYZ offset;

    [[nodiscard]] gp_XYZ operator()(const gp_XYZ& point) const { return linear * point + offset; }
    /// Returns the map that applies `inner` first.
    [[nodiscard]] AffineMap operator*(const AffineMap& inner) const
    {
        return {linear * inner.linear, (*this)(inner.offset)};
    }
};

/// An opened FCStd file.
struct DocumentFile {
    QDir folder;
    ZipArchive archive;
    FreeCadDocument document;
};

/// An object at one of the places where it appears.
struct Occurrence {
    const DocumentFile* file = nullptr;
    const DocumentObject* object = nullptr;
    AffineMap pose; ///< It maps to the top document's frame, and takes the place of the object's own placement.
};

/// What FreeCAD's 3D view shows of a document.
struct Scene {
    std::vector<Occurrence> occurrences; ///< Each is of an object with the role Shape or Mesh.
    std::vector<QString> unread;         ///< The labels of the visible objects that are not understood.
};

/// Opens the file that a document names in a link. The file must outlive the scene.
using DocumentOpener = std::function<const DocumentFile&(const DocumentFile& from, const QString& name)>;

/// Resolves the links, arrays and groups of a document. Throws an Error if it is damaged or passes a reading limit.
Scene sceneOf(const DocumentFile& file, const DocumentOpener& open);

} // namespace cognate
