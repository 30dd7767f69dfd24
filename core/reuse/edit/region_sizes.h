#pragma once

#include "core/reuse/edit/feature_edit.h"

namespace cognate::pieces {

/// What can be changed in a region before it is placed. Each is 0 or empty if it does not apply, or is to stay.
struct RegionSizes {
    int count = 0;
    double pitch = 0;
    double circle = 0;
    QString screw;
    HoleKind holeKind = HoleKind::Unchanged;

    bool operator==(const RegionSizes&) const = default;
    static auto fields(auto& self) { return std::tie(self.count, self.pitch, self.circle, self.screw, self.holeKind); }
};

} // namespace cognate::pieces
