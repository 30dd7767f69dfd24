#pragma once

#include "core/reuse/transplant/analysed_model.h"
#include "core/reuse/transplant/placement_frame.h"
#include "core/reuse/transplant/shapes.h"

#include <BRepTools_History.hxx>

namespace cognate::pieces {

/// A target with a piece on it, verified to be one valid solid.
struct Reshaped {
    Model model;
    Indices origins; ///< For each file face, the target's that it comes from, or else `newFace`.
    double volumeChange = 0;
    std::vector<QString> warnings;
};

/// A solid that is being edited, with the history of what became of the target's faces.
class Edit {
public:
    /// Throws an Error unless the target is one solid.
    explicit Edit(const AnalysedModel& target);

    [[nodiscard]] const TopoDS_Shape& shape() const { return m_shape; }

    // Both return whether the Boolean succeeded. Gaps up to `fuzz` count as closed.
    [[nodiscard]] bool cut(const Shapes& tools, double fuzz);
    [[nodiscard]] bool fuse(const Shapes& tools, double fuzz);

    /// Takes the result of any other operation.
    void become(const TopoDS_Shape& shape, const Handle(BRepTools_History) & history);

    /// Joins faces that the edit has left side by side on one surface, if the solid stays valid. The target's own edges
    /// stay, except those of the file faces that are `vanishing`.
    void tidy(const Indices& vanishing = {});

    /// The target's file faces that have been trimmed or have gone.
    [[nodiscard]] Indices touchedFaces() const;
    /// The edited solid with the target's name and colours. The caller fills in the change of volume and the warnings.
    [[nodiscard]] Reshaped result() const;

private:
    const AnalysedModel& m_target;
    TopoDS_Shape m_shape;
    Handle(BRepTools_History) m_history = new BRepTools_History;
};

/// Throws an Error if the target was no valid solid to begin with.
void requireValidTarget(const AnalysedModel& target);

} // namespace cognate::pieces
