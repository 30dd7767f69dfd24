#pragma once

#include "core/features/feature.h"

namespace cognate {

/// One line of a feature tree as it is shown.
struct TreeLine {
    QString label;
    Indices features; ///< One feature, or the members of a group.
    int parent = -1;  ///< The line that this one is indented under.
    int depth = 0;

    [[nodiscard]] bool isGroup() const { return features.size() > 1; }
};

/// A line for each feature, in reading order. Equal siblings that form no array are also gathered under a line of their
/// own, such as "13 × through hole Ø3.2". That is only a way to read the tree: regions and patterns see the members.
std::vector<TreeLine> linesOf(const Features& features);

} // namespace cognate
