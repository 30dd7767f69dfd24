#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"
#include "core/reuse/freeform/freeform_feature.h"

namespace cognate::pieces {

struct KeptFeature {
    FreeformFeature feature;
    QString file;          ///< Empty if it is kept in the library itself.
    double similarity = 0; ///< To a query, once ranked.
};

struct FeatureShelf {
    std::vector<KeptFeature> features; ///< By name.
    QStringList failures;              ///< Why others could not be read.
};

/// The freeform features in the library, and those in files in its folders.
FeatureShelf keptFeatures(const Library& library, const Progress& progress = {});

/// Throws an Error if it has no name, or if its name is taken.
void keepFeature(const Library& library, const FreeformFeature& feature);
/// Tells whether the library itself had one of that name.
bool forgetFeature(const Library& library, const QString& name);

/// The most similar first.
std::vector<KeptFeature> rankedBy(const Signature& query, std::vector<KeptFeature> features);

} // namespace cognate::pieces
