#pragma once

#include "core/patterns/catalogue.h"

#include <set>

namespace cognate {

/// Identifies an instance by fingerprint and faces, so that it is found again after its file has moved.
struct InstanceMark {
    QByteArray geometry;
    Indices fileFaces;

    bool operator<(const InstanceMark& other) const
    {
        return geometry != other.geometry ? geometry < other.geometry : fileFaces < other.fileFaces;
    }
};

/// All that users have said about a library's patterns. An own or compound pattern exists by having an entry.
struct Curation {
    std::map<Anchor, PatternNotes> patterns;
    std::set<InstanceMark> hiddenInstances;
};

InstanceMark markOf(const Catalogue& catalogue, int instance);

/// The anchor of the user's own pattern of the regions that match this one exactly.
Anchor ownAnchor(const RegionTree& tree);

Anchor compoundAnchor(const std::vector<Anchor>& members);

/// A freshly mined catalogue with the users' notes, their own and compound patterns, and what they hid.
Catalogue curated(Catalogue catalogue, const Curation& curation);

/// Whether each of the words occurs in the pattern's title, name, functions, fields of use or notes.
bool matchesWords(const Pattern& pattern, const QString& words);

} // namespace cognate
