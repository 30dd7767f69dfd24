#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"

namespace cognate {

/// One of several libraries among which the files of some folders are shared out, to be indexed on several machines.
struct Shard {
    int number = 1; ///< From 1.
    int count = 1;

    /// By the path alone, so that machines agree without talking, and a file stays in its shard when others come or go.
    [[nodiscard]] bool holds(const QString& path) const;

    bool operator==(const Shard&) const = default;
};

/// Marks a library as that shard, not yet finished. Throws an Error if it holds another's files, or if it is a shard
/// and none is given: either would mix up what belongs to whom.
void beginShard(const Library& library, const std::optional<Shard>& shard);
void finishShard(const Library& library);

/// Puts the files of a whole set of shards in place of what a library has of their folders, creating it if need be. Its
/// other folders and the user's own data stay. Tells how many files the shards had indexed. Throws an Error that names
/// any shard that is missing, repeated, unfinished or of another version, and then changes nothing.
int mergeShards(const QStringList& shards, const QString& libraryPath, const Progress& progress = {});

} // namespace cognate
