#pragma once

#include "core/base/collections.h"

#include <QByteArrayList>

#include <array>
#include <optional>

/// The feature trees that analysis versions 1 to 4 stored, with the regions and keys that those releases made of them.
/// It is a frozen copy, and must not follow any change to Feature, to its keywords or to region_tree.cpp.
namespace cognate::released {

struct Node {
    QByteArray type;
    QByteArray form;
    QByteArray profile;
    QByteArray style;
    bool through = false;
    int count = 1;
    int parent = -1;
    Indices faces;                    ///< These are faces of the face graph.
    std::array<Indices, 3> relations; ///< The adjacent, the intersecting and the aligned siblings.
    double boxVolume = 0;
    /// A correction has touched the feature. The release then measured it again, so only its type is known here.
    bool corrected = false;
};

struct Tree {
    std::vector<Node> nodes;
    std::vector<Indices> piecesOfFace; ///< The file faces that make up each face of the graph.
    Indices repeatedRoots;
};

/// Returns nothing if the version is not one of 1 to 4, or if the bytes are damaged.
std::optional<Tree> decodeTree(const QByteArray& bytes, int version);

/// Replays stored corrections as far as that is possible without geometry: which faces make a feature, its type and its
/// parent. A split is left out, and features that a correction brings together are not related to each other.
void replayCorrections(Tree& tree, const QByteArray& json);

/// A region's key at one level of detail.
struct Key {
    QByteArray text;
    QByteArrayList certainNodes; ///< How the text of each node begins that no correction has touched.
};

struct Region {
    Indices fileFaces;
    Key coarse;
    Key fine;
    Key exact;
    bool corrected = false; ///< If so, the release may have written other keys.
};

std::vector<Region> regionsOf(const Tree& tree, bool alignedRelation);

/// Tells whether the release may have written `stored` for a corrected region: the types and their nesting are the
/// same, and so are the nodes that no correction has touched.
bool mayHaveBeen(const Key& key, const QByteArray& stored);

} // namespace cognate::released
