#include "core/model/face_adjacency.h"

#include <boost/graph/adjacency_list.hpp>

namespace cognate {

struct FaceAdjacency::Graph {
    explicit Graph(size_t faces) : list(faces) {}

    /// Each edge carries the index of its join.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, int> list;
};

FaceAdjacency::FaceAdjacency(const FaceGraph& graph)
{
    auto built = std::make_shared<Graph>(graph.faces.size());
    for (const int join : indicesOf(graph.joins))
        boost::add_edge(graph.joins[join].sides[0].face, graph.joins[join].sides[1].face, join, built->list);
    m_graph = std::move(built);
}

Indices FaceAdjacency::joinsAt(int face) const
{
    Indices joins;
    for (const auto edge : boost::make_iterator_range(boost::out_edges(face, m_graph->list)))
        joins.push_back(m_graph->list[edge]);
    return joins;
}

Indices FaceAdjacency::neighbours(int face) const
{
    const auto [first, last] = boost::adjacent_vertices(face, m_graph->list);
    return sortedUnique(Indices(first, last));
}

} // namespace cognate
