#pragma once

#include "core/base/units.h"
#include "core/features/feature.h"

#include <QString>

namespace cognate {

/// As a designer would say it: "4 × through hole Ø5".
QString describe(const Feature& feature);

/// What it is, in lower case and without count or sizes: "through hole", or "through holes" for an array.
QString kindName(const Feature& feature);

QString typeName(FeatureType type);
QString contextName(Context context);
QString relationName(RelationKind kind);

struct Property {
    QString label;
    QString value;
};

/// The sizes that apply, the count and the layout.
std::vector<Property> propertiesOf(const Feature& feature);

QString capitalised(QString text);

} // namespace cognate
