#include "core/assembly/assembly_graph.h"

#include <boost/graph/adjacency_list.hpp>

namespace cognate {

struct AssemblyArc {
    enum class Layer : std::uint8_t { Structure, Joint, Contact };

    Layer layer = Layer::Structure;
    int item = 0; ///< The index of the joint or, for a structure arc, the child node.
    int contact = 0;
};

/// A component's node has the component's index. The assembly's own node follows those, and then the groups.
struct AssemblyGraph::Graph {
    using Layer = AssemblyArc::Layer;

    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, AssemblyArc> arcs;
    int componentCount = 0;

    [[nodiscard]] int nodeOf(int group) const { return componentCount + 1 + group; }

    /// Calls `read` with each arc of one layer at a node and with the node at its far end, and returns the results.
    template <class Read>
    auto along(int node, Layer layer, Read read) const
    {
        std::vector<decltype(read(AssemblyArc(), 0))> results;
        for (const auto& arc : boost::make_iterator_range(boost::out_edges(node, arcs)))
            if (arcs[arc].layer == layer)
                results.push_back(read(arcs[arc], static_cast<int>(boost::target(arc, arcs))));
        return results;
    }
};

AssemblyGraph::AssemblyGraph(const Assembly& assembly)
{
    using Layer = AssemblyArc::Layer;
    auto graph = std::make_shared<Graph>();
    graph->componentCount = sizeOf(assembly.components);
    for (int node = 0; node < graph->nodeOf(sizeOf(assembly.groups)); ++node)
        boost::add_vertex(graph->arcs);
    const auto addMember = [&](int node, int group) {
        boost::add_edge(graph->nodeOf(group), node, {Layer::Structure, node}, graph->arcs);
    };
    for (const int group : indicesOf(assembly.groups))
        addMember(graph->nodeOf(group), assembly.groups[group].parent);
    for (const int component : indicesOf(assembly.components))
        addMember(component, assembly.components[component].group);
    for (const int joint : indicesOf(assembly.joints)) {
        const auto [a, b] = assembly.joints[joint].between;
        boost::add_edge(a, b, {Layer::Joint, joint}, graph->arcs);
        for (const int contact : indicesOf(assembly.joints[joint].contacts))
            boost::add_edge(a, b, {Layer::Contact, joint, contact}, graph->arcs);
    }
    m_graph = std::move(graph);
}

Indices AssemblyGraph::jointsAt(int component) const
{
    return m_graph->along(component, Graph::Layer::Joint, [](const AssemblyArc& arc, int) { return arc.item; });
}

Indices AssemblyGraph::neighboursOf(int component) const
{
    return m_graph->along(component, Graph::Layer::Joint, [](const AssemblyArc&, int other) { return other; });
}

std::vector<std::pair<int, int>> AssemblyGraph::contactsAt(int component) const
{
    return m_graph->along(component, Graph::Layer::Contact,
                          [](const AssemblyArc& arc, int) { return std::pair(arc.item, arc.contact); });
}

Indices AssemblyGraph::componentsIn(int group) const
{
    Indices components;
    for (Indices open{m_graph->nodeOf(group)}; !open.empty();) {
        const int node = open.back();
        open.pop_back();
        for (const int member :
             m_graph->along(node, Graph::Layer::Structure, [](const AssemblyArc&arc, int) { return arc.item; }))
            if (member != node)
                (member < m_graph->componentCount ? components : open).push_back(member);
    }
    return sortedUnique(std::move(components));
}

} // namespace cognate
