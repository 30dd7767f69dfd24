#pragma once

#include "core/model/placement.h"
#include "core/reuse/adapt/dimension.h"
#include "core/reuse/edit/feature_edit.h"
#include "core/reuse/intent/held_interfaces.h"
#include "core/reuse/review/feature_change.h"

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
    std::vector<QString> freed;   ///< Overall sizes, radii and interfaces.
    std::vector<QString> kept;    ///< Groups of holes that are to be taken for interfaces.
    Indices lockedFaces;
    FeatureEdits edits;
    /// A FreeCAD document changes only through its own dimensions, unless there are edits.
    bool parametric = true;
    std::vector<HoleLayout> recurring; ///< The spacings of holes that several parts of the library have.

    static auto fields(auto& self)
    {
        return std::tie(self.query, self.candidate, self.alternative, self.pairs, self.settings, self.skipped,
                        self.freed, self.kept, self.lockedFaces, self.edits, self.parametric, self.recurring);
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

/// The report on a request: the pairing that was used, and what became of each dimension and each feature.
struct Adaptation {
    std::vector<FacePair> pairs;
    Placement pose; ///< Lays the query on the candidate.
    int alternatives = 0;
    bool parametric = false;
    std::vector<Change> changes;
    FeatureChanges features;
    HoleGroups holeGroups;
    Indices origins; ///< For each file face of the result, the candidate's that it comes from.
    std::vector<QString> warnings;
    std::vector<QString> notes;
    QString refusal;             ///< Why there is no result.
    std::vector<QString> toFree; ///< What stood in the way of a target, and could be freed.

    static auto fields(auto& self)
    {
        return std::tie(self.pairs, self.pose, self.alternatives, self.parametric, self.changes, self.features,
                        self.holeGroups, self.origins, self.warnings, self.notes, self.refusal, self.toFree);
    }
};

} // namespace cognate
