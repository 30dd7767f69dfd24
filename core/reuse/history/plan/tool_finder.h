#pragma once

#include "core/reuse/history/plan/tool.h"

namespace cognate::history {

/// A probe that a tool should take in.
struct Seed {
    int probe = 0;
    double weight = 0;
    int cell = noCell;
    double height = 0;
};

using Seeds = std::vector<Seed>;

/// The seeds that one sweep can take in, and the heights that it needs for them.
struct Reach {
    SweepSpace* space = nullptr;
    bool adds = true;
    Seeds seeds;
    Interval heights;

    [[nodiscard]] double weight() const { return sumOf(seeds, &Seed::weight); }
};

/// Finds tools that may come before the passes which it has taken so far: a cut must meet no material, and a boss no
/// air, except where one of those passes settles the matter anyway.
class ToolFinder {
public:
    explicit ToolFinder(Evidence& evidence) : m_evidence(evidence) {}

    /// From the last step backward.
    [[nodiscard]] const Passes& passes() const { return m_passes; }
    bool isSettled(int probe);
    void take(Pass pass);

    Reach bestReach(SweepSpace& space, Seeds seeds, bool adds);
    /// Grows a tool from its seeds as far as it may go, which leaves most freedom to the steps before it.
    Tool largestTool(const Reach& reach);

private:
    bool isBlocked(SweepSpace& space, int cell, const Interval& heights, bool adds);

    Evidence& m_evidence;
    Passes m_passes;
    std::vector<bool> m_settled;
};

/// The narrowest range within `limits` that covers `needed` and ends on levels. Where there is no such level, it ends
/// on an axis, or else where it is needed.
Interval betweenLevels(const SweepSpace& space, const Interval& needed, const Interval& limits);

} // namespace cognate::history
