#pragma once

#include "core/reuse/adapt/dimension.h"
#include "core/shape/comparison/comparison.h"

namespace cognate {

/// A value that the user has typed.
struct Setting {
    QString id;
    double value = 0;

    static auto fields(auto& self) { return std::tie(self.id, self.value); }
};

/// File faces that the user has paired. A candidate's face of -1 leaves the query's without a partner.
struct ForcedPair {
    int query = 0;
    int candidate = -1;
};

/// Everything that decides a result, so that undo only has to keep requests. A request without a query is a plain
/// resize, in which radii and overall sizes stay unless they are set or freed.
struct AdaptationRequest {
    QString query;
    QString candidate;
    int alternative = 0;
    std::vector<ForcedPair> pairs;
    std::vector<Setting> settings;
    std::vector<QString> skipped; ///< Dimensions that are to stay as they are.
    std::vector<QString> freed;
    Indices lockedFaces;
    bool parametric = true; ///< A FreeCAD document changes only through its own dimensions.

    static auto fields(auto& self)
    {
        return std::tie(self.query, self.candidate, self.alternative, self.pairs, self.settings, self.skipped,
                        self.freed, self.lockedFaces, self.parametric);
    }
};

/// File faces on one surface of the query, and those that do their job in the candidate.
struct FacePair {
    Indices query;
    Indices candidate;

    static auto fields(auto& self) { return std::tie(self.query, self.candidate); }
};

struct Change {
    enum class State : std::uint8_t {
        Made,
        Skipped,
        Follows, ///< It was not requested, but results from the other changes.
        Unmet,
    };

    TargetDimension target;
    State state = State::Made;
    QString reason; ///< Why it is unmet.

    static auto fields(auto& self) { return std::tie(self.target, self.state, self.reason); }
};

/// The report on a request: the pairing that was used, and what became of each dimension.
struct Adaptation {
    std::vector<FacePair> pairs;
    Placement pose; ///< Lays the query on the candidate.
    int alternatives = 0;
    bool parametric = false;
    std::vector<Change> changes;
    std::vector<QString> notes;
    QString refusal; ///< Why there is no result.

    static auto fields(auto& self)
    {
        return std::tie(self.pairs, self.pose, self.alternatives, self.parametric, self.changes, self.notes,
                        self.refusal);
    }
};

} // namespace cognate
