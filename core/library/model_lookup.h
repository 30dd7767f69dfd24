#pragma once

#include "core/library/library.h"
#include "core/worker/worker.h"

namespace cognate {

/// Returns the analysis of any file: from the library if it knows the content, or else from a worker. A file that the
/// library lists but that is out of reach is given as it was last read. Throws an Error.
Analysis analysisOfFile(const Library& library, const QString& path, Worker& worker, const Progress& progress = {});

/// Returns the corrected tree of the content with some hash, or an empty tree if the library lacks it.
FeatureTree correctedTreeOf(const Library& library, const QString& hash);

/// Returns the face graph without its samples, which is quick to load, or an empty graph if the library lacks it.
FaceGraph graphWithoutSamplesOf(const Library& library, const QString& hash);

/// Returns the file faces of one of the parts that the library lists for an assembly.
Indices facesOfPart(const Library& library, const QString& hash, int component);

/// Returns the hash that an indexed file had when it was last read, given its path in the library.
QString recordedHashOf(const Library& library, const QString& path);

/// Counts the files that another version of Cognate analysed. They are left out until the library is indexed again.
int outdatedFileCount(const Library& library);

/// Returns the corrected tree from a database row that begins with a model's stored tree, its hash and its corrections.
FeatureTree correctedTreeFrom(const Library& library, const Database::Row& row);

/// Returns the mesh of an indexed file as it was last read.
std::optional<Mesh> meshOfFile(const Library& library, const QString& path);

/// Returns the assembly of an indexed file as it was last read. It is empty for a single part.
Assembly assemblyOfFile(const Library& library, const QString& path);

} // namespace cognate
