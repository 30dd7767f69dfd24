#pragma once

#include "core/patterns/catalogue.h"

namespace cognate {

/// Identifies an instance by fingerprint and faces, so that it is found again after its file has moved.
struct InstanceMark {
    QByteArray geometry;
    Indices fileFaces; ///< In rising order.

    bool operator==(const InstanceMark&) const = default;
    bool operator<(const InstanceMark& other) const
    {
        return geometry != other.geometry ? geometry < other.geometry : fileFaces < other.fileFaces;
    }
};

InstanceMark markOf(const Catalogue& catalogue, int instance);

/// The regions that an anchor stood for when it was last stored. Better recognition changes their trees, and with them
/// their keys, but hardly their faces.
struct Tie {
    QByteArray key; ///< The key that the instances had then.
    std::vector<InstanceMark> instances;
    bool alignedRelation = true; ///< The mining option under which they were regions.
    bool ofOtherAnalysis = false;
};

using Ties = std::map<Anchor, Tie>;

/// Returns as many of the marks as a tie keeps, spread over as many models as possible.
std::vector<InstanceMark> sampleOf(std::vector<InstanceMark> marks);

/// Finds what stored anchors and marks stand for in a catalogue whose trees may have changed since.
///
/// A mark leads to the region of its model that overlaps its faces best. An anchor keeps the key of its tie while the
/// analysis is the same and some region has that key. Otherwise each tied instance votes for the key of the region that
/// it leads to. The anchor itself never changes, so neither does the pattern's id. If no instance is found, because the
/// parts have changed or left, the old key is all that remains.
class TieFollower {
public:
    TieFollower(const Catalogue& catalogue, Ties ties);

    /// Returns the region at a mark, once for each file that has the geometry. It is empty if none overlaps enough.
    [[nodiscard]] Indices instancesAt(const InstanceMark& mark) const;

    /// Returns the key that the anchor's regions have in the catalogue.
    QByteArray keyOf(const Anchor& anchor);
    bool hasMoved(const Anchor& anchor);
    /// Returns the regions with that key. If it has moved to regions that mining leaves out, such as unrecognised ones,
    /// equal trees say little, and only the tied instances count.
    Indices instancesOf(const Anchor& anchor);

    /// Returns the anchor for a key of the catalogue. If a stored anchor has that text but now leads elsewhere, the new
    /// one is told apart by an apostrophe.
    Anchor freeAnchor(Anchor anchor);

    /// Returns the ties that the anchors should get now, for those that have instances.
    Ties freshTies(const std::vector<Anchor>& anchors);

private:
    QByteArray electedKey(Anchor::Sort sort, const Tie& tie);
    QByteArray withLook(Anchor::Sort sort, const QByteArray& key);
    const std::map<QByteArray, Indices>& instancesByKey(Anchor::Sort sort);
    Indices instancesWithKey(Anchor::Sort sort, const QByteArray& key);
    [[nodiscard]] bool appliesHere(const Tie& tie) const;

    const Catalogue& m_catalogue;
    Ties m_ties;
    std::map<QByteArray, Indices> m_instancesByGeometry;
    // These two are filled as they are needed.
    std::map<Anchor::Sort, std::map<QByteArray, Indices>> m_instancesByKey;
    std::map<Anchor, QByteArray> m_keys;
};

/// Returns the key of a tree at the level of detail of coarse, fine or own patterns.
QByteArray keyAtLevel(Anchor::Sort sort, const RegionTree& tree);

} // namespace cognate
