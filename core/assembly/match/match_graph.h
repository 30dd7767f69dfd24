#pragma once

#include "core/assembly/match/abstract_query.h"
#include "core/assembly/match/common_subgraph.h"

namespace cognate {

/// What the criteria look at in a part. A drawn part has no shape, and may leave the rest open.
struct PartTraits {
    std::vector<float> harmonics;
    double volume = 0;
    double area = 0;
    std::optional<ComponentClass> kind;
    std::optional<ArrangementType> arrangement;
};

/// What they look at in a joint.
struct JointTraits {
    bool open = false;                          ///< It is unsolved, or drawn without a motion, and matches any.
    std::optional<std::pair<int, int>> freedom; ///< Translations and rotations.
    std::vector<std::pair<int, int>> contacts;  ///< The same for each surface contact, in rising order.

    bool operator==(const JointTraits&) const = default;
};

/// An assembly, some of it, or a sketch, made ready for matching.
struct MatchGraph {
    struct Node {
        int component = 0;
        int group = noGroup;
        Vec3 centroid;
    };
    struct Link {
        std::array<int, 2> between{}; ///< Nodes.
        ContactKind kind = ContactKind::Surface;
        Freedom freedom;
    };

    bool drawn = false;
    std::vector<Node> nodes;
    std::vector<Link> links;
    LabelledGraph graph;
    std::vector<PartTraits> parts;   ///< By node label.
    std::vector<JointTraits> joints; ///< By arc label.

    [[nodiscard]] const PartTraits& traitsOf(int node) const { return parts[graph.labels[node]]; }
    /// The groups of some nodes that hang together.
    [[nodiscard]] std::vector<Indices> piecesOf(const Indices& some) const;
};

/// Of the components that are picked, or of all if none is. Loose surfaces are left out unless there is nothing else.
MatchGraph matchGraphOf(const Assembly& assembly, const Indices& picked, bool withoutFasteners);

MatchGraph matchGraphOf(const AbstractQuery& abstractQuery, bool withoutFasteners);

/// The distance between harmonics of unit length: 0 for one shape, and near 1 for shapes with nothing in common.
double shapeGap(const PartTraits& a, const PartTraits& b);

} // namespace cognate
