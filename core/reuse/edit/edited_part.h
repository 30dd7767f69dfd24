#pragma once

#include "core/model/model.h"
#include "core/reuse/adapt/constraints/constraints.h"

namespace cognate {

/// Where a file face of an edited part comes from.
struct FaceOrigin {
    int fileFace = 0;
    int copy = 0;       ///< Above 0 in a member that an edit has added. Each such member has its own number.
    bool isNew = false; ///< It had no counterpart, and only belongs to the same feature, as a new counterbore does.
};

/// A verified solid after any number of edits. It keeps the features and members of the original, by their indices in
/// the tree, so that nothing is recognised twice and each of them can be compared with what it was.
struct EditedPart {
    Model model;
    PartLayout layout;
    std::vector<FaceOrigin> origins; ///< For each file face, that of the original.

    /// The file faces that some of the original's have become, leaving out copies and new faces.
    [[nodiscard]] Indices imagesOf(const Indices& originalFaces) const;
};

/// Throws an Error unless the model is one solid.
EditedPart uneditedPart(Model model, PartLayout layout);

/// The part after one more step. `origins` refer to the file faces of `before`.
EditedPart successorOf(const EditedPart& before, const TopoDS_Shape& shape, FaceGraph graph,
                       const std::vector<FaceOrigin>& origins);
/// The same for a step that has kept all faces and their numbers.
EditedPart successorOf(const EditedPart& before, const TopoDS_Shape& shape, FaceGraph graph);
/// The same for a result that was made from uneditedPart() of `before`.
EditedPart successorOf(const EditedPart& before, EditedPart result);

/// Puts some faces on other surfaces without any Boolean. The `loose` faces follow as they must, and no other moves.
/// Throws an Error if that would change which faces meet.
EditedPart tweaked(const EditedPart& part, const std::vector<WantedSurface>& surfaces, Indices loose);

} // namespace cognate
