#pragma once

#include "core/features/corrections.h"
#include "core/library/library.h"

namespace cognate {

/// A model's tree with the user's corrections.
struct CorrectedTree {
    FeatureTree tree;
    Corrections corrections;
    /// Why some of them are not in effect: a newer recognition may have made the same change already.
    QStringList skipped;
};

/// Makes stored corrections again, one after the other.
CorrectedTree replayCorrections(const Analysis& analysis, Corrections corrections);

/// Corrections belong to a geometry, so they follow a file that is moved, renamed, copied or saved again.
Corrections storedCorrections(const Library& library, const QByteArray& geometry);

/// Replaces the corrections of a geometry, which the file at `path` has. None means back to automatic.
void storeCorrections(const Library& library, const QString& path, const QByteArray& geometry,
                      const Corrections& corrections);

/// The corrections that were made to the file at `path` while it had another geometry. They no longer apply, but are
/// kept, and apply again if that geometry comes back.
Corrections outdatedCorrections(const Library& library, const QString& path, const QByteArray& geometry);

/// Stops showing them for this file.
void dismissOutdatedCorrections(const Library& library, const QString& path, const QByteArray& geometry);

} // namespace cognate
