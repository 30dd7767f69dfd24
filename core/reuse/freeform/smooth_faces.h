#pragma once

#include "core/reuse/transplant/target_face.h"

#include <set>

namespace cognate::pieces {

/// A face together with those that go on from it without a crease, such as a flat, its fillet and the next flat.
class SmoothFaces {
public:
    /// Takes in the faces within `reach` of a point. With a reach of 0 it is the first face alone.
    SmoothFaces(const AnalysedModel& model, const TargetFace& first, const Vec3& middle, double reach);

    [[nodiscard]] bool isOneFace() const { return m_faces.size() == 1; }

    /// The foot of a point on whichever face lies under it. None if it is beside them all, or further from them than
    /// `within`.
    std::optional<Sample> footOf(const Vec3& point, double within);
    /// The file faces on which a foot has been found.
    [[nodiscard]] const std::set<int>& trodden() const { return m_trodden; }

private:
    const AnalysedModel& m_model;
    std::vector<TargetFace> m_faces; ///< The one that had the last foot comes first.
    std::set<int> m_trodden;
};

} // namespace cognate::pieces
