#pragma once

#include "core/library/library.h"
#include "core/search/query.h"

#include <map>

namespace cognate {

/// The digits that users have set for a geometry, with `any` where the derived one stands.
TechnologyCode storedDigits(const Library& library, const QByteArray& geometry);
void storeDigits(const Library& library, const QByteArray& geometry, const TechnologyCode& digits);

/// Returns the saved queries by their names.
std::map<QString, Query> savedQueries(const Library& library);
/// Saves a query, replacing any of the same name.
void saveQuery(const Library& library, const QString& name, const Query& query);
void deleteQuery(const Library& library, const QString& name);

} // namespace cognate
