#pragma once

#include "core/assembly/match/abstract_query.h"
#include "core/assembly/match/common_subgraph.h"

namespace cognate {

/// What the criteria compare in a part. A part of an abstract query has no shape, and may leave the rest open.
struct PartTraits {
    std::vector<float> harmonics;
    double volume = 0;
    double area = 0;
    std::optional<ComponentClass> kind;
    std::optional<ArrangementType> arrangement;
    double size = 0; ///< Its longest side.
};

/// What the criteria compare in a joint.
struct JointTraits {
    bool open = false;                          ///< It is unsolved, or drawn without a motion, and matches any.
    std::optional<std::pair<int, int>> freedom; ///< The numbers of translations and rotations.
    /// The numbers of translations and rotations that each surface contact alone leaves, in rising order.
    std::vector<std::pair<int, int>> contacts;

    bool operator==(const JointTraits&) const = default;
};

/// An assembly, some of its components or an abstract query, as a labelled graph for matching.
struct MatchGraph {
    struct Node {
        int component = 0;
        int group = noGroup;
        Vec3 centroid;
    };
    struct Link {
        std::array<int, 2> between{}; ///< These are nodes, not components.
        ContactKind kind = ContactKind::Surface;
        Freedom freedom;
    };

    /// The graph comes from an abstract query, so it has no geometry.
    bool drawn = false;
    std::vector<Node> nodes;
    std::vector<Link> links;
    LabelledGraph graph;
    std::vector<PartTraits> parts;   ///< By node label.
    std::vector<JointTraits> joints; ///< By arc label.

    [[nodiscard]] const PartTraits& traitsOf(int node) const { return parts[graph.labels[node]]; }
    /// Splits some nodes into the connected components of the subgraph that they induce.
    [[nodiscard]] std::vector<Indices> piecesOf(const Indices& some) const;
};

/// The graph of the picked components, or of all if none is picked. Loose surfaces are left out if there are at least
/// two solids.
MatchGraph matchGraphOf(const Assembly& assembly, const Indices& picked, bool withoutFasteners);

MatchGraph matchGraphOf(const AbstractQuery& abstractQuery, bool withoutFasteners);

/// The distance between harmonics of unit length: 0 for one shape, and near 1 for shapes with nothing in common. A part
/// of an abstract query has only its size, and this is the share by which that differs.
double shapeGap(const PartTraits& a, const PartTraits& b);

} // namespace cognate
