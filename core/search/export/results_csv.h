#pragma once

#include "core/search/duplicates.h"
#include "core/search/families/family_table.h"
#include "core/search/search.h"

namespace cognate {

/// Results as CSV in UTF-8, with the byte-order mark that spreadsheets need. Text stays text there: what would be taken
/// for a formula, or a code for a number, gets an apostrophe before it.
QByteArray resultsCsv(const std::vector<SearchResult>& results);

QByteArray duplicatesCsv(const std::vector<DuplicateGroup>& groups, const Marks& marks);

/// There is a row for each size of each member, because every family has sizes of its own.
QByteArray familiesCsv(const std::vector<FamilyTable>& families, const Marks& marks);

} // namespace cognate
