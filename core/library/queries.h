#pragma once

#include "core/library/library.h"
#include "core/library/worker/worker.h"
#include "core/patterns/catalogue.h"
#include "core/patterns/tree_clusterer.h"

namespace cognate {

/// The library's regions and patterns, with the users' corrections and curation.
Catalogue loadCatalogue(const Library& library, const MiningOptions& options, const Progress& progress = {});

/// The same before curation, which is quick to apply and changes more often.
Catalogue mineLibrary(const Library& library, const MiningOptions& options, TreeClusterer& clusterer,
                      const Progress& progress = {});

/// The analysis of any file: from the library if it knows the content, or else from a worker. A file that the library
/// lists but that is out of reach is given as it was last read. Throws an Error.
Analysis analysisOfFile(const Library& library, const QString& path, Worker& worker, const Progress& progress = {});

/// The tree of the content with some hash, with the users' corrections. Empty if the library lacks it.
FeatureTree correctedTreeOf(const Library& library, const QString& hash);

/// The mesh of an indexed file as it was last read.
std::optional<Mesh> meshOfFile(const Library& library, const QString& path);

/// Likewise its assembly, which is empty for a single part.
Assembly assemblyOfFile(const Library& library, const QString& path);

/// The content hash of a file, and of those that it takes its parts from. Throws an Error if it cannot be read.
QString hashOfFile(const QString& path);
/// The same where those are known.
QString hashOfFiles(const QString& path, const QStringList& linked);

} // namespace cognate
