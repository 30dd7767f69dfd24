#pragma once

#include "core/search/face_search.h"

#include <queue>

namespace cognate {

/// Hands out the files that a search by faces must read, the most promising first, until no other can reach the best
/// results. For holes and for whole regions that is certain. For other faces it is a guess, so in a large library the
/// list ends after a few hundred files, and may miss a match.
class Shortlist {
public:
    Shortlist(const Library& library, const SearchIndex& index, const PickMatcher& matcher, const Indices& files,
              int top, const Progress& progress);

    /// Returns nothing when the search is over.
    std::optional<int> next();
    /// Call it for each result that will be listed on its own.
    void noteResult(double similarity);

    /// How many files have been handed out, and how many can be at most.
    [[nodiscard]] Progress::Step step() const { return {m_handedOut, m_handedOut + sizeOf(m_waiting)}; }

private:
    struct Candidate {
        Prospect prospect;
        int file = 0;

        [[nodiscard]] auto rank() const { return std::tuple(prospect.ceiling, prospect.guess, -file); }
        bool operator<(const Candidate& other) const { return rank() < other.rank(); }
    };

    std::priority_queue<Candidate> m_waiting;
    std::priority_queue<double, std::vector<double>, std::greater<>> m_best; ///< At most `top`, the least on top.
    int m_top;
    int m_handedOut = 0;
    int m_guessesLeft;
};

} // namespace cognate
