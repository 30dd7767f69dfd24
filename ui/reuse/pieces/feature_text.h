#pragma once

#include "core/reuse/freeform/freeform_feature.h"

namespace cognate::ui {

/// Also for one that has no name yet.
QString nameOf(const pieces::FreeformFeature& feature);
/// "34 × 20 × 0.8 mm"
QString sizeTextOf(const pieces::HeightField& relief);

QString featureFileFilter();
QString fileNameFor(QString featureName);

} // namespace cognate::ui
