#pragma once

#include "core/reuse/freeform/freeform_feature.h"

namespace cognate::ui {

/// The feature's name, or a stand-in if it has none yet.
QString nameOf(const pieces::FreeformFeature& feature);
/// The size of a relief, for example "34 × 20 × 0.8 mm".
QString sizeTextOf(const pieces::HeightField& relief);

QString featureFileFilter();
QString fileNameFor(QString featureName);

} // namespace cognate::ui
