#pragma once

#include "core/reuse/transplant/analysed_model.h"
#include "core/reuse/transplant/placement_frame.h"

#include <memory>
#include <optional>

namespace cognate::pieces {

/// The face on which something is placed, including all file faces that a designer sees as one with it. Each projection
/// starts from the previous result, so queries are fastest when successive points lie close together.
class TargetFace {
public:
    TargetFace(const AnalysedModel& model, int fileFace);

    [[nodiscard]] int fileFace() const { return m_fileFace; }
    [[nodiscard]] bool isFlat() const { return m_flat; }

    /// The nearest point of the surface, which may go on beyond the face.
    [[nodiscard]] Sample footOf(const Vec3& point) const;
    /// How far along a line the surface lies. None if the line misses or grazes it.
    [[nodiscard]] std::optional<double> reach(const Axis& line) const;
    /// Whether a point of the surface lies in the face.
    [[nodiscard]] bool covers(const Vec3& point) const;
    /// Like covers(), but the holes in the face count as part of it.
    [[nodiscard]] bool surrounds(const Vec3& point) const;
    /// The face's leading direction or, if it has none, that of its first parameter near a point.
    [[nodiscard]] Vec3 leadingAt(const Vec3& point) const;
    /// The frame at the projection of a point, with its x along the face's leading direction.
    [[nodiscard]] PlacementFrame frameAt(const Vec3& point) const;

private:
    struct Piece;

    std::vector<std::shared_ptr<Piece>> m_pieces;
    int m_fileFace;
    bool m_flat;
    Vec3 m_leading;
};

struct FacePlacement {
    TargetFace targetFace;
    PlacementFrame frame;
};

/// Finds a site on the model. The mouth of a hole counts as part of the face around it. Throws an Error if the point
/// is not on the model.
FacePlacement placementAt(const AnalysedModel& model, const Site& site);

/// Formats a point for users, such as "(10, 20, 5.5)".
QString pointText(const Vec3& point);

} // namespace cognate::pieces
