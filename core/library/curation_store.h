#pragma once

#include "core/library/library.h"
#include "core/patterns/curation.h"

namespace cognate {

Curation storedCuration(const Library& library);

/// Stores notes on a pattern. For an own or compound anchor, this is what makes the pattern.
void storeNotes(const Library& library, const Anchor& anchor, const PatternNotes& notes);

/// Drops the notes on a mined pattern, or the whole of an own or compound one.
void removeNotes(const Library& library, const Anchor& anchor);

void storeInstanceHidden(const Library& library, const InstanceMark& instance, bool hidden);

} // namespace cognate
