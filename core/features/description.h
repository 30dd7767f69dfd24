#pragma once

#include "core/base/units.h"
#include "core/features/feature.h"

#include <QString>

namespace cognate {

struct Standard;

/// As a designer would say it: "4 × through hole Ø5".
QString describe(const Feature& feature);

/// The labels of the first few of some features, on one line. Equal ones are counted.
QString describeSome(const Features& features, const Indices& some);

/// What it is, in lower case and without count or sizes: "through hole", or "through holes" for an array.
QString kindName(const Feature& feature);

QString standardName(const Standard& standard);
QString typeName(FeatureType type);
QString contextName(Context context);
QString relationName(RelationKind kind);

struct Property {
    QString label;
    QString value;
};

/// The lengths that a feature of this kind can have, with their names.
std::vector<std::pair<QString, double Sizes::*>> lengthsOf(const Feature& feature);

/// The sizes that apply, the count and the layout.
std::vector<Property> propertiesOf(const Feature& feature);

QString capitalised(QString text);

} // namespace cognate
