#pragma once

#include "core/reuse/edit/boolean_step.h"
#include "core/reuse/edit/hole_shape.h"

namespace cognate {

/// Makes the solids that cut one hole. Levels are taken along the hole's axis, from its origin.
class HoleTools {
public:
    /// `analysed` is the part that still has the hole. Tools go `overlap` past a face that they have to cross.
    HoleTools(const PartLayout& part, const pieces::AnalysedModel& analysed, const HoleShape& hole, double overlap)
        : m_part(part), m_analysed(analysed), m_hole(hole), m_overlap(overlap)
    {
    }

    /// The level at which a tool of some radius is clear of the part, at the head end if `sense` is 1 and at the far
    /// end if it is -1. At a blind end it is the level of the floor.
    [[nodiscard]] double endLevel(int sense, double radius) const;
    /// The level from which a seat of some radius is sunk at that end: where its rim is lowest.
    [[nodiscard]] double mouthLevel(int sense, double radius) const;
    [[nodiscard]] bool isOpen(int sense) const { return !mouthsAt(sense).empty(); }

    [[nodiscard]] TopoDS_Shape cylinder(double radius, double from, double to) const;
    [[nodiscard]] TopoDS_Shape cone(double fromRadius, double from, double toRadius, double to) const;
    /// The convex prism in front of some walls. Where they leave it open, it ends as far from the axis as `room` says
    /// along the second and third of the `axes`.
    [[nodiscard]] TopoDS_Shape prism(const std::vector<Surface>& walls, const Triad& axes, const Spans& room,
                                     double from, double to) const;

    /// The bore from end to end, with the drill's tip at a blind one.
    [[nodiscard]] pieces::Shapes bore(double radius) const;
    /// The hole as it is, with some faces on other surfaces.
    [[nodiscard]] pieces::Shapes reshaped(const std::vector<WantedSurface>& surfaces) const;

private:
    [[nodiscard]] Indices mouthsAt(int sense) const;
    [[nodiscard]] Interval rimLevels(int sense, double radius) const;
    [[nodiscard]] pieces::Shapes trapTools(const std::function<Surface(int)>& surfaceOf) const;

    const PartLayout& m_part;
    const pieces::AnalysedModel& m_analysed;
    const HoleShape& m_hole;
    double m_overlap;
};

} // namespace cognate
