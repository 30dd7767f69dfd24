#pragma once

#include "core/features/corrections.h"
#include "core/library/library.h"

namespace cognate {

/// A model's tree with the user's corrections.
struct CorrectedTree {
    FeatureTree tree;
    Corrections corrections;
    /// The reasons why some corrections are not in effect. A newer recognition may have made the same change already.
    QStringList skipped;
};

/// Makes stored corrections again, one after the other.
CorrectedTree replayCorrections(const Analysis& analysis, Corrections corrections);

/// Returns the corrections of a geometry. They belong to that and not to a path, so they follow a file that is moved,
/// renamed, copied or saved again.
Corrections storedCorrections(const Library& library, const QByteArray& geometry);

/// Replaces the corrections of a geometry, which the file at `path` has. An empty list restores the automatic tree.
void storeCorrections(const Library& library, const QString& path, const QByteArray& geometry,
                      const Corrections& corrections);

/// Returns the corrections that were made to the file at `path` while it had another geometry. They no longer apply,
/// but are kept, and apply again if that geometry comes back.
Corrections outdatedCorrections(const Library& library, const QString& path, const QByteArray& geometry);

/// Stops showing the outdated corrections for this file.
void dismissOutdatedCorrections(const Library& library, const QString& path, const QByteArray& geometry);

} // namespace cognate
