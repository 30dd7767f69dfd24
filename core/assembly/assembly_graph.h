#pragma once

#include "core/assembly/assembly.h"

#include <memory>

namespace cognate {

/// An Assembly loaded into Boost.Graph as an attributed multigraph, for walking it. The nodes are the assembly itself,
/// its groups and its components. Arcs of structure lead from each to what it is made of, and two components that meet
/// have one arc for their joint and one for each of its contacts.
class AssemblyGraph {
public:
    explicit AssemblyGraph(const Assembly& assembly);

    [[nodiscard]] Indices jointsAt(int component) const;
    /// The components that have a joint with this one.
    [[nodiscard]] Indices neighboursOf(int component) const;
    /// A component's contacts, each as the index of its joint and its index within that joint.
    [[nodiscard]] std::vector<std::pair<int, int>> contactsAt(int component) const;
    /// The components in a group and its subgroups, in rising order. `noGroup` gives all components.
    [[nodiscard]] Indices componentsIn(int group) const;

private:
    struct Graph;
    std::shared_ptr<const Graph> m_graph;
};

} // namespace cognate
