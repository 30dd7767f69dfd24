#pragma once

#include "core/assembly/assembly.h"

#include <QPointF>

namespace cognate::ui {

/// The joint graph of an assembly, laid out for drawing. The members of a pattern share a node, and in a large assembly
/// all equal parts do.
struct JointLayout {
    struct Node {
        Indices components;
        QPointF place;
    };
    struct Edge {
        std::array<int, 2> nodes{};
        Indices joints;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
};

/// This is slow for an assembly with many different parts.
JointLayout layOutJoints(const Assembly& assembly);

} // namespace cognate::ui
