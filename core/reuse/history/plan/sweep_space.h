#pragma once

#include "core/reuse/history/plan/evidence.h"
#include "core/reuse/history/plan/sweep.h"
#include "core/reuse/history/plane/arrangement.h"

#include <deque>

namespace cognate::history {

/// The part as one sweep sees it: the cells between its walls, the levels of its caps, and the probes in the column
/// over each cell.
class SweepSpace {
public:
    struct Mark {
        double height = 0;
        int probe = 0;
    };

    SweepSpace(const Sweep& sweep, const Target& target, const EdgeBlends& blends, Evidence& evidence);

    [[nodiscard]] const Sweep& sweep() const { return m_sweep; }
    [[nodiscard]] const Arrangement& arrangement() const { return m_arrangement; }
    /// In rising order. The first and the last lie beyond the part.
    [[nodiscard]] const std::vector<double>& levels() const { return m_levels; }
    /// The heights of axes across the sweep, at which a hole into a bore or a boss on a shaft can end.
    [[nodiscard]] const std::vector<double>& axisLevels() const { return m_axisLevels; }
    [[nodiscard]] Interval bounds() const { return {m_levels.front(), m_levels.back()}; }
    /// The heights that a face would cover if its edges were sharp.
    [[nodiscard]] Interval heightsOf(int face) const;
    [[nodiscard]] bool canMake(int face) const { return m_canMake[face]; }

    /// All probes over a cell, with those that have been added since the last call.
    const std::vector<Mark>& marksIn(int cell);
    /// Probes each layer of a column within some heights. Faces alone do not show what fills the space between them.
    void explore(int cell, const Interval& heights);
    /// Heights in the middle of each layer, within a range.
    [[nodiscard]] std::vector<double> layersIn(const Interval& heights) const;

private:
    [[nodiscard]] std::vector<Vec3> sharpPointsOf(int face) const;
    [[nodiscard]] Arrangement arrange();

    Sweep m_sweep;
    const Target& m_target;
    Evidence& m_evidence;
    std::vector<Indices> m_blendsOn;
    std::vector<bool> m_canMake;
    std::vector<double> m_levels;
    std::vector<double> m_axisLevels;
    Arrangement m_arrangement;
    std::vector<std::vector<Mark>> m_marks;
    std::vector<std::vector<double>> m_explored;
    int m_marked = 0;
};

/// Makes the space of each sweep when it is first needed.
class SweepSpaces {
public:
    SweepSpaces(const Target& target, const EdgeBlends& blends, Evidence& evidence)
        : m_target(target), m_blends(blends), m_evidence(evidence)
    {
    }

    SweepSpace& of(const Sweep& sweep);

private:
    const Target& m_target;
    const EdgeBlends& m_blends;
    Evidence& m_evidence;
    std::deque<SweepSpace> m_spaces;
};

} // namespace cognate::history
