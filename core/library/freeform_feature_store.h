#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"
#include "core/reuse/freeform/freeform_feature.h"

namespace cognate::pieces {

struct KeptFeature {
    FreeformFeature feature;
    QString file;          ///< It is empty if the feature is kept in the library itself.
    double similarity = 0; ///< The similarity to a query, which rankedBy() sets.
};

struct FeatureShelf {
    std::vector<KeptFeature> features; ///< They are sorted by name.
    QStringList failures;              ///< Why others could not be read.
};

/// Returns the freeform features in the library, and those in files in its folders.
FeatureShelf keptFeatures(const Library& library, const Progress& progress = {});

/// Stores a feature in the library. Throws an Error if it has no name, or if its name is taken.
void keepFeature(const Library& library, const FreeformFeature& feature);
/// Removes a feature, and returns whether the library itself had one of that name.
bool forgetFeature(const Library& library, const QString& name);

/// Sorts the features by their similarity to a query, the most similar first.
std::vector<KeptFeature> rankedBy(const Signature& query, std::vector<KeptFeature> features);

} // namespace cognate::pieces
