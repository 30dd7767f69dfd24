#include "ui/model/parts/assembly_state.h"

#include "core/picture/palette.h"
#include "core/search/assemblies/assembly_store.h"
#include "ui/assembly/part_colours.h"

namespace cognate::ui {

AssemblyState::AssemblyState(QString library) : m_library(std::move(library)), m_graph(m_assembly) {}

void AssemblyState::open(std::shared_ptr<const Analysis> model, Assembly classed)
{
    m_model = std::move(model);
    m_assembly = std::move(classed);
    m_graph = AssemblyGraph(m_assembly);
    m_selection.clear();
    m_joint.reset();
    m_looks.assign(m_assembly.components.size(), Look::Solid);
    Q_EMIT opened();
}

bool AssemblyState::isSelected(int component) const
{
    return std::binary_search(m_selection.begin(), m_selection.end(), component);
}

bool AssemblyState::areSelected(const Indices& components) const
{
    return allOf(components, [this](int component) { return isSelected(component); });
}

bool AssemblyState::isOnePartSelected() const
{
    return sortedUnique(mapped(m_selection, [this](int c) { return m_assembly.components[c].definition; })).size() == 1;
}

Indices AssemblyState::shownJoints() const
{
    if (m_joint)
        return {*m_joint};
    return m_selection.size() == 1 ? m_graph.jointsAt(m_selection.front()) : Indices();
}

void AssemblyState::select(Indices components)
{
    m_selection = sortedUnique(std::move(components));
    m_joint.reset();
    Q_EMIT selectionChanged();
}

void AssemblyState::pick(const Indices& components, bool adding)
{
    Indices picked = adding ? m_selection : Indices();
    if (adding && areSelected(components))
        std::erase_if(picked, [&](int component) { return contains(components, component); });
    else
        append(picked, components);
    select(std::move(picked));
}

void AssemblyState::selectJoint(int joint)
{
    const auto [a, b] = m_assembly.joints[joint].between;
    if (m_selection != Indices{a} && m_selection != Indices{b})
        m_selection = {m_assembly.definitionOf(a).volume < m_assembly.definitionOf(b).volume ? a : b};
    m_joint = joint;
    Q_EMIT selectionChanged();
}

std::vector<Colour> AssemblyState::componentColours() const
{
    if (m_colouring == Colouring::ByClass)
        return mapped(m_assembly.components, [](const Component& component) { return colourOfClass(component.kind); });
    if (m_colouring == Colouring::ByPattern)
        return mapped(m_assembly.arrangementOfComponents(), [](int arrangement) {
            return arrangement < 0 ? palette::body : colourOfArrangement(arrangement);
        });
    return {};
}

void AssemblyState::setLook(const Indices& components, Look look)
{
    for (const int component : components)
        m_looks[component] = look;
    Q_EMIT looksChanged();
}

void AssemblyState::isolateSelection()
{
    std::fill(m_looks.begin(), m_looks.end(), Look::Hidden);
    setLook(m_selection, Look::Solid);
}

void AssemblyState::setColouring(Colouring colouring)
{
    m_colouring = colouring;
    Q_EMIT looksChanged();
}

void AssemblyState::correctClass(std::optional<ComponentClass> kind)
{
    const auto parts = sortedUnique(mapped(m_selection, [this](int c) { return m_assembly.definitionOf(c).geometry; }));
    m_job.commit(
        [path = m_library, model = m_model, parts, kind](const Progress&) {
            const Library library(path);
            for (const QByteArray& geometry : parts)
                storeClass(library, geometry, kind);
            return withUserClasses(library, model->assembly);
        },
        [this, model = m_model](Assembly classed) {
            if (model == m_model) // Else the user has gone on to another model.
                m_assembly = std::move(classed);
            Q_EMIT classesChanged();
        });
}

Colour colourOfArrangement(int arrangement)
{
    return distinctColour(arrangement + 1); // The first is the colour of a selection.
}

} // namespace cognate::ui
