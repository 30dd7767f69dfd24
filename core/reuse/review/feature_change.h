#pragma once

#include "core/base/collections.h"

#include <QString>

#include <tuple>

namespace cognate {

/// How one feature of a result differs from the original's.
struct FeatureChange {
    int feature = 0;
    QString name; ///< As the tree labels it in the original.
    QString text; ///< What happened to it, such as "Ø3.2 → Ø4.3, moved by 15 along X".
    bool asked = false;
    bool onlyItsRun = false; ///< It has only become longer or shorter, as the wall or the edge that it runs along did.
    Indices fileFaces;       ///< The original's faces of the members that differ.
    Indices resultFaces;     ///< The result's faces that show the difference.

    static auto fields(auto& self)
    {
        return std::tie(self.feature, self.name, self.text, self.asked, self.onlyItsRun, self.fileFaces,
                        self.resultFaces);
    }
};

using FeatureChanges = std::vector<FeatureChange>;

} // namespace cognate
