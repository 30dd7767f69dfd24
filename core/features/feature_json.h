#pragma once

#include "core/features/feature_tree.h"

#include <QJsonArray>
#include <QJsonObject>

namespace cognate {

/// Indices as the ids that users see, which count from 1.
QJsonArray toIds(const Indices& indices);

QJsonArray toJson(const Vec3& vector);

QJsonObject featureJson(const FeatureTree& tree, int index);

} // namespace cognate
