#pragma once

#include "core/library/library.h"
#include "core/patterns/curation.h"

namespace cognate {

Curation storedCuration(const Library& library);
std::map<Anchor, PatternNotes> storedNotes(const Database& database);

/// Stores notes on a pattern, and ties them to its instances in the catalogue. For an own or compound anchor, this is
/// what makes the pattern.
void storeNotes(const Library& library, const Anchor& anchor, const PatternNotes& notes,
                const Catalogue& catalogue = {});

/// Drops the notes on a mined pattern, or the whole of an own or compound one.
void removeNotes(const Library& library, const Anchor& anchor);

/// Ties the notes that have no instances yet, such as imported ones, if the catalogue has regions with their keys.
void tieLooseNotes(const Library& library, const Catalogue& catalogue);

/// The catalogue is needed to show an instance that was hidden while its region had other faces.
void storeInstanceHidden(const Library& library, const InstanceMark& instance, bool hidden,
                         const Catalogue& catalogue = {});

/// A tie with this version may hold wrong instances, so it is followed only while no region has its key.
constexpr int uncertainTieVersion = 0;

/// `version` is that of the analysis in which the instances had the tie's key.
void storeTie(const Database& database, const Anchor& anchor, const Tie& tie, int version);

/// Reads a tie's instances: a line each, with the fingerprint, a colon and face ids such as "3,4,9". Throws an Error if
/// the text is anything else.
std::vector<InstanceMark> marksFromText(const QByteArray& text);

} // namespace cognate
