#pragma once

#include "core/features/feature.h"

#include <QString>

#include <optional>

namespace cognate {

// The words used in JSON. Scripts and stored corrections rely on them.
const char* keyword(FeatureType type);
const char* keyword(Form form);
const char* keyword(Profile profile);
const char* keyword(Style style);
const char* keyword(Layout layout);
const char* keyword(Context context);
const char* keyword(RelationKind kind);

std::optional<FeatureType> featureTypeFromKeyword(const QString& word);
std::optional<Style> styleFromKeyword(const QString& word);

} // namespace cognate
