#pragma once

#include "core/library/library.h"
#include "core/patterns/catalogue.h"

namespace cognate {

/// Writes the patterns as one web page that holds its own pictures and style. Throws an Error.
void exportAsHtml(const Library& library, const Catalogue& catalogue, const std::vector<const Pattern*>& patterns,
                  const QString& path, const Progress& progress = {});

} // namespace cognate
