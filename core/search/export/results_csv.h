#pragma once

#include "core/search/search.h"

namespace cognate {

/// Results as CSV in UTF-8, with the byte-order mark that spreadsheets need. Text stays text there: what would be taken
/// for a formula, or a code for a number, gets an apostrophe before it.
QByteArray resultsCsv(const std::vector<SearchResult>& results);

} // namespace cognate
