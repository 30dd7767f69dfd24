#include "core/assembly/match/match_graph.h"

#include "core/assembly/contact/freedom.h"
#include "core/base/fault.h"

#include <map>

namespace cognate {
namespace {

class GraphMaker {
public:
    explicit GraphMaker(size_t componentCount) : m_nodeOf(componentCount, -1) {}

    /// Parts with one key have the same traits.
    void addNode(const MatchGraph::Node& node, const std::array<int, 3>& key, const std::function<PartTraits()>& traits)
    {
        const auto [label, isNew] = m_labels.try_emplace(key, sizeOf(m_result.parts));
        if (isNew)
            m_result.parts.push_back(traits());
        m_nodeOf[node.component] = sizeOf(m_result.nodes);
        m_result.nodes.push_back(node);
        m_result.graph.labels.push_back(label->second);
        m_result.graph.arcs.emplace_back();
    }

    /// The link is between components, and is dropped unless both are nodes.
    void addLink(MatchGraph::Link link, const JointTraits& traits)
    {
        const int a = m_nodeOf[link.between[0]];
        const int b = m_nodeOf[link.between[1]];
        if (a < 0 || b < 0)
            return;
        const auto label = static_cast<int>(std::ranges::find(m_result.joints, traits) - m_result.joints.begin());
        if (label == sizeOf(m_result.joints))
            m_result.joints.push_back(traits);
        link.between = {a, b};
        m_result.links.push_back(link);
        m_result.graph.arcs[a].push_back({b, label});
        m_result.graph.arcs[b].push_back({a, label});
    }

    MatchGraph finish(bool drawn) &&
    {
        for (auto& arcs : m_result.graph.arcs)
            std::sort(arcs.begin(), arcs.end());
        m_result.drawn = drawn;
        return std::move(m_result);
    }

private:
    Indices m_nodeOf;
    std::map<std::array<int, 3>, int> m_labels;
    MatchGraph m_result;
};

template <class Enum>
int keyFor(const std::optional<Enum>& value)
{
    return value ? static_cast<int>(*value) : -1;
}

std::optional<std::pair<int, int>> countsOf(const Freedom& freedom)
{
    return freedom.known ? std::optional(std::pair(freedom.translations, freedom.rotations)) : std::nullopt;
}

JointTraits traitsOfJoint(const Joint& joint)
{
    JointTraits traits{joint.kind == ContactKind::Unsolved, countsOf(joint.freedom)};
    for (const Contact& contact : joint.contacts)
        if (const auto counts = traits.open ? std::nullopt : countsOf(freedomOf({&contact, 1})))
            traits.contacts.push_back(*counts);
    std::sort(traits.contacts.begin(), traits.contacts.end());
    return traits;
}

} // namespace

std::vector<Indices> MatchGraph::piecesOf(const Indices& some) const
{
    return connectedGroups(some, mapped(links, [](const Link& l) { return std::pair(l.between[0], l.between[1]); }));
}

MatchGraph matchGraphOf(const Assembly& assembly, const Indices& picked, bool withoutFasteners)
{
    Indices components = picked.empty() ? indicesOf(assembly.components) : sortedUnique(picked);
    const auto isSolid = [&](int component) { return assembly.definitionOf(component).volume > 0; };
    if (countOf(components, isSolid) > 1)
        components = filtered(components, isSolid);
    const Indices arrangements = assembly.arrangementOfComponents();

    GraphMaker maker(assembly.components.size());
    for (const int index : components) {
        const Component& component = assembly.components[index];
        if (withoutFasteners && isFastener(component.kind))
            continue;
        std::optional<ArrangementType> arrangement;
        if (arrangements[index] >= 0)
            arrangement = assembly.arrangements[arrangements[index]].type;
        const PartDefinition& part = assembly.definitionOf(index);
        maker.addNode({index, component.group, component.centroid},
                      {component.definition, static_cast<int>(component.kind), keyFor(arrangement)}, [&] {
                          return PartTraits{
                              harmonicsOf(part.descriptor), part.volume, part.area, component.kind, arrangement,
                              part.descriptor.size[0]};
                      });
    }
    for (const Joint& joint : assembly.joints)
        maker.addLink({joint.between, joint.kind, joint.freedom}, traitsOfJoint(joint));
    return std::move(maker).finish(false);
}

MatchGraph matchGraphOf(const AbstractQuery& abstractQuery, bool withoutFasteners)
{
    GraphMaker maker(abstractQuery.parts.size());
    for (const int index : indicesOf(abstractQuery.parts))
        if (const AbstractQuery::Part& part = abstractQuery.parts[index];
            !(withoutFasteners && part.kind && isFastener(*part.kind)))
            maker.addNode(
                {index, part.group - 1}, {part.size > 0 ? index + 1 : 0, keyFor(part.kind), keyFor(part.arrangement)},
                [&] { return PartTraits{.kind = part.kind, .arrangement = part.arrangement, .size = part.size}; });
    for (const auto& [between, motion] : abstractQuery.links)
        maker.addLink({between}, {motion == AbstractQuery::Motion::Any, countsOf(freedomOf(motion))});
    return std::move(maker).finish(true);
}

double shapeGap(const PartTraits& a, const PartTraits& b)
{
    if (a.harmonics.empty() || b.harmonics.empty())
        return a.size > 0 && b.size > 0 ? 1 - std::min(a.size / b.size, b.size / a.size) : 0;
    COGNATE_REQUIRE(a.harmonics.size() == b.harmonics.size());
    return std::sqrt(std::transform_reduce(a.harmonics.begin(), a.harmonics.end(), b.harmonics.begin(), 0.0F,
                                           std::plus(), [](float x, float y) { return (x - y) * (x - y); }));
}

} // namespace cognate
