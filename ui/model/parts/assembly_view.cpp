#include "ui/model/parts/assembly_view.h"

#include "core/assembly/vocabulary.h"
#include "ui/assembly/joint_marks.h"
#include "ui/assembly/part_colours.h"
#include "ui/model/parts/assembly_state.h"

#include <set>

namespace cognate::ui {

AssemblyView::AssemblyView(AssemblyState& state) : m_state(state)
{
    connect(&state, &AssemblyState::selectionChanged, this, &AssemblyView::refresh);
    connect(&state, &AssemblyState::looksChanged, this, &AssemblyView::refresh);
    connect(&state, &AssemblyState::classesChanged, this, &AssemblyView::refresh);
    connect(this, &Viewer::faceClicked, this,
            [this](int face, bool adding) { m_state.pick({m_componentOfFace[face]}, adding); });
    connect(this, &Viewer::faceRightClicked, this, [this](int face) {
        if (!m_state.isSelected(m_componentOfFace[face]))
            m_state.select({m_componentOfFace[face]});
    });
    connect(this, &Viewer::labelClicked, &state, &AssemblyState::selectJoint);
    connect(this, &Viewer::backgroundClicked, this, [this] { m_state.select({}); });
}

void AssemblyView::showAssembly(const Camera& camera)
{
    const std::shared_ptr<const Mesh> mesh(m_state.model(), &m_state.model()->mesh);
    m_componentOfFace = componentOfFaces(m_state.assembly(), *mesh);
    showMesh(mesh, coloursWith({}), camera);
}

void AssemblyView::setShowsJoints(bool on)
{
    m_showsJoints = on;
    refresh();
}

void AssemblyView::refresh()
{
    const bool inSight =
        m_state.selection().size() == 1 && m_state.lookOf(m_state.selection().front()) != AssemblyState::Look::Hidden;
    const Indices joints = m_showsJoints && inSight ? m_state.shownJoints() : Indices();
    setColours(coloursWith(joints));
    setOverlay(marksOf(joints));
}

FaceColours AssemblyView::coloursWith(const Indices& joints) const
{
    using Look = AssemblyState::Look;
    const Assembly& assembly = m_state.assembly();
    FaceColours colours = ownColours(m_state.model()->mesh);
    const std::vector<Colour> wanted = m_state.componentColours();
    for (const int index : indicesOf(assembly.components)) {
        const bool selected = m_state.isSelected(index);
        if (selected || !wanted.empty())
            paintComponent(colours, assembly.components[index], selected ? cognate::palette::highlight : wanted[index]);
    }
    for (const int face : indicesOf(colours)) {
        const int component = m_componentOfFace[face];
        const Look look = m_state.lookOf(component);
        const bool seenThrough = look == Look::Transparent || (!joints.empty() && !m_state.isSelected(component));
        colours[face].alpha = look == Look::Hidden            ? 0
                              : !seenThrough                  ? 255
                              : m_state.isSelected(component) ? 3 * ghostAlpha
                                                              : ghostAlpha;
    }
    for (const int index : joints) {
        const Joint& joint = assembly.joints[index];
        for (const Contact& contact : joint.contacts)
            for (const int face : contact.fileFaces.at(m_state.isSelected(joint.between[0]) ? 0 : 1))
                colours[face] = withAlpha(cognate::palette::accents[1], colours[face].alpha);
    }
    return colours;
}

/// Only one of several equal joints with equal parts is marked, such as one of a ring's joints with its balls.
Overlay AssemblyView::marksOf(const Indices& joints) const
{
    const Assembly& assembly = m_state.assembly();
    const Indices arrangements = assembly.arrangementOfComponents();
    std::map<std::pair<int, QString>, Indices> alike;
    for (const int index : joints) {
        const int other = assembly.joints[index].otherThan(m_state.selection().front());
        const bool isOneOfMany =
            joints.size() > 6 ||
            (arrangements[other] >= 0 && assembly.arrangements[arrangements[other]].components.size() > 2);
        alike[{isOneOfMany ? assembly.components[other].definition : -1 - other, nameOf(assembly.joints[index])}]
            .push_back(index);
    }
    // Beyond this many, labels hide the part and each other. Joints of one kind then share one, whatever they are with.
    constexpr size_t mostLabels = 6;
    if (alike.size() > mostLabels) {
        alike.clear();
        for (const int index : joints)
            alike[{0, nameOf(assembly.joints[index])}].push_back(index);
    }
    Overlay marks;
    if (const Interference found = joints.size() == 1 ? assembly.joints[joints.front()].interference : Interference();
        found.exists())
        marks.labels.push_back({.at = found.place,
                                .text = tr("Interference: %1").arg(describe(found)),
                                .colour = cognate::palette::fault});
    for (const auto& [key, some] : alike) {
        const Joint& joint = assembly.joints[some.front()];
        const auto sizeOfSide = [&](int side) {
            return assembly.definitionOf(joint.between.at(side)).descriptor.size[0];
        };
        append(marks.lines, arrowsOf(joint, std::min(sizeOfSide(0), sizeOfSide(1))));
        marks.labels.push_back({.at = placeOfJoint(joint),
                                .text = some.size() > 1 ? tr("%1 × %2").arg(some.size()).arg(key.second) : key.second,
                                .item = some.front()});
    }
    return marks;
}

} // namespace cognate::ui
