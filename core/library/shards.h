#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"

namespace cognate {

/// One of several libraries among which the files of some folders are shared out, to be indexed on several machines.
struct Shard {
    int number = 1; ///< Shards count from 1.
    int count = 1;

    /// Tells whether a file belongs to this shard. Only its path decides, so that machines agree without talking, and a
    /// file stays in its shard when others come or go.
    [[nodiscard]] bool holds(const QString& path) const;

    bool operator==(const Shard&) const = default;
};

/// Marks a library as an unfinished shard. Throws an Error if it is a whole library or another shard. With no shard
/// given, it only checks that the library is none.
void beginShard(const Library& library, const std::optional<Shard>& shard);

/// Marks a shard as finished. `gaps` are the folders and drives that it could not look into.
void finishShard(const Library& library, const QStringList& gaps);

struct MergeReport {
    int indexed = 0;
    QStringList offline; ///< The places that a shard could not look into. The library keeps what it had of them.
};

/// Puts the files of a whole set of shards in place of what a library has of their folders, creating it if need be. Its
/// other folders and the user's own data stay. Throws an Error that names any shard that is missing, repeated,
/// unfinished or of another version, and then changes nothing.
MergeReport mergeShards(const QStringList& shards, const QString& libraryPath, const Progress& progress = {});

} // namespace cognate
