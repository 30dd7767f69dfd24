#pragma once

#include "core/patterns/ties.h"

#include <set>

namespace cognate {

/// All that users have said about a library's patterns. An own or compound pattern exists by having an entry.
struct Curation {
    std::map<Anchor, PatternNotes> patterns;
    std::set<InstanceMark> hiddenInstances;
    Ties ties; ///< For the anchors of mined and own patterns, also where they are only members of a compound one.
};

/// The anchor of the user's own pattern of the regions that match this one exactly.
Anchor ownAnchor(const RegionTree& tree);

Anchor compoundAnchor(const std::vector<Anchor>& members);

/// Returns the members of a compound anchor. Any other anchor is its own only member.
std::vector<Anchor> membersOf(const Anchor& anchor);

/// Returns the anchor under which to store a new own or compound pattern. It differs from the given one if the same
/// pattern is stored already under the key that it had in older trees.
Anchor anchorToStore(const Anchor& anchor, const Catalogue& catalogue, const Curation& curation);

/// Returns the anchors that are in use, but have no tie.
std::vector<Anchor> looseAnchors(const Curation& curation);

/// A freshly mined catalogue with the users' notes, their own and compound patterns, and what they hid.
Catalogue curated(Catalogue catalogue, const Curation& curation);

/// Whether each of the words occurs in the pattern's title, name, functions, fields of use or notes. An "and"
/// between them changes nothing, and an "or" begins an alternative.
bool matchesWords(const Pattern& pattern, const QString& words);

} // namespace cognate
