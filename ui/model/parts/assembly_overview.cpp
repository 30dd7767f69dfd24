#include "ui/model/parts/assembly_overview.h"

#include "core/assembly/vocabulary.h"
#include "core/features/description.h"
#include "ui/assembly/node_diagram.h"
#include "ui/assembly/part_colours.h"
#include "ui/assembly/tables.h"
#include "ui/common/controls.h"
#include "ui/model/parts/assembly_state.h"

namespace cognate::ui {

AssemblyOverview::AssemblyOverview(AssemblyState& state)
    : m_state(state), m_diagram(new NodeDiagram),
      m_bill(newTable("bill", {tr("Qty"), tr("Part"), tr("Size, %1").arg(unitSymbol())}, 1)),
      m_repeats(newTable("repeats", {tr("Part"), tr("Arrangement")})),
      m_interferences(newTable("interferences", {tr("Parts"), tr("Volume")}))
{
    m_diagram->setObjectName("jointDiagram");
    m_diagram->setAccessibleName(tr("Diagram of the joints"));
    setDocumentMode(true);
    addTab(m_diagram, tr("Joint diagram"));
    addTab(m_bill, tr("Bill of materials"));
    addTab(m_repeats, tr("Repeats"));
    addTab(m_interferences, tr("Interferences"));

    connect(&state, &AssemblyState::opened, this, &AssemblyOverview::open);
    connect(&state, &AssemblyState::classesChanged, this, &AssemblyOverview::listBill);
    connect(&state, &AssemblyState::classesChanged, this, &AssemblyOverview::followSelection);
    connect(&state, &AssemblyState::selectionChanged, this, &AssemblyOverview::followSelection);
    connect(m_diagram, &NodeDiagram::nodeClicked, this,
            [this](int node, bool adding) { m_state.pick(m_layout.nodes[node].components, adding); });
    connect(m_diagram, &NodeDiagram::edgeClicked, this,
            [this](int edge) { m_state.selectJoint(m_layout.edges[edge].joints.front()); });
    connect(m_diagram, &NodeDiagram::backgroundClicked, this, [this] { m_state.select({}); });
    const auto selectFrom = [this](QTreeWidget* table, const std::function<Indices(int)>& componentsOf) {
        table->setSelectionMode(QTreeWidget::ExtendedSelection);
        connect(table, &QTreeWidget::itemSelectionChanged, this, [this, table, componentsOf] {
            Indices components;
            for (const int row : selectedItemsOf(*table))
                append(components, componentsOf(row));
            m_state.select(components);
        });
    };
    connect(m_interferences, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (const Indices joints = selectedItemsOf(*m_interferences); !joints.empty())
            m_state.selectJoint(joints.front());
    });
    selectFrom(m_bill, [this](int line) { return m_lines[line].components; });
    selectFrom(m_repeats, [this](int row) { return m_state.assembly().arrangements[row].components; });
}

void AssemblyOverview::open()
{
    listBill();
    listRepeats();
    listInterferences();
    m_layout = {};
    m_diagram->fit();
    m_layingOut.start([model = m_state.model()](const Progress&) { return layOutJoints(model->assembly); },
                      [this](JointLayout layout) {
                          m_layout = std::move(layout);
                          drawDiagram();
                      });
}

void AssemblyOverview::listBill()
{
    const QSignalBlocker quiet(m_bill);
    m_bill->clear();
    m_lines = billOfMaterials(m_state.assembly());
    for (const int index : indicesOf(m_lines)) {
        const BillLine& line = m_lines[index];
        const auto side = [&](int i) {
            return formatLength(
                std::round(m_state.assembly().definitions[line.definition].descriptor.size.at(i) * 10.0) / 10);
        };
        QTreeWidgetItem* row = newRow({QString::number(line.components.size()),
                                       line.mirrored ? tr("%1 (other hand)").arg(line.name) : line.name,
                                       tr("%1 × %2 × %3").arg(side(0), side(1), side(2))},
                                      index);
        row->setTextAlignment(0, Qt::AlignCenter);
        row->setIcon(1, colourSwatch(colourOfClass(line.kind)));
        row->setToolTip(
            1, plainToolTip(row->text(1) + '\n' + kindNameOf(m_state.assembly().components[line.components.front()])));
        m_bill->addTopLevelItem(row);
    }
}

void AssemblyOverview::listRepeats()
{
    const QSignalBlocker quiet(m_repeats);
    const Assembly& assembly = m_state.assembly();
    m_repeats->clear();
    for (const int index : indicesOf(assembly.arrangements)) {
        const Arrangement& pattern = assembly.arrangements[index];
        QTreeWidgetItem* row =
            newRow({nameOf(assembly.components[pattern.components.front()]), describe(pattern)}, index);
        row->setIcon(0, colourSwatch(colourOfArrangement(index)));
        m_repeats->addTopLevelItem(row);
    }
}

void AssemblyOverview::listInterferences()
{
    const QSignalBlocker quiet(m_interferences);
    const Assembly& assembly = m_state.assembly();
    Indices joints =
        filtered(indicesOf(assembly.joints), [&](int joint) { return assembly.joints[joint].interference.exists(); });
    sortBy(joints, [&](int joint) { return -assembly.joints[joint].interference.volume; });
    m_interferences->clear();
    for (const int index : joints) {
        const Joint& joint = assembly.joints[index];
        QTreeWidgetItem* row = newRow(
            {tr("%1 and %2")
                 .arg(nameOf(assembly.components[joint.between[0]]), nameOf(assembly.components[joint.between[1]])),
             volumeText(joint.interference.volume)},
            index);
        row->setToolTip(1, plainToolTip(describe(joint.interference)));
        m_interferences->addTopLevelItem(row);
    }
    setTabVisible(indexOf(m_interferences), !joints.empty());
}

void AssemblyOverview::drawDiagram()
{
    const Assembly& assembly = m_state.assembly();
    const Indices shown = m_state.shownJoints();
    const auto nodeOf = [&](const JointLayout::Node& node) {
        const Component& first = assembly.components[node.components.front()];
        return NodeDiagram::Node{node.place, nameOf(first), colourOfClass(first.kind), sizeOf(node.components),
                                 anyOf(node.components, [&](int c) { return m_state.isSelected(c); })};
    };
    const auto edgeOf = [&](const JointLayout::Edge& edge) {
        const auto selected = std::find_first_of(edge.joints.begin(), edge.joints.end(), shown.begin(), shown.end());
        const Joint& joint = assembly.joints[selected != edge.joints.end() ? *selected : edge.joints.front()];
        return NodeDiagram::Edge{edge.nodes, nameOf(joint), joint.kind == ContactKind::Unsolved,
                                 selected != edge.joints.end()};
    };
    m_diagram->showDiagram(mapped(m_layout.nodes, nodeOf), mapped(m_layout.edges, edgeOf));
}

void AssemblyOverview::followSelection()
{
    drawDiagram();
    selectRows(*m_bill, [this](int line) { return m_state.areSelected(m_lines[line].components); });
    selectRows(*m_repeats,
               [this](int row) { return m_state.areSelected(m_state.assembly().arrangements[row].components); });
}

} // namespace cognate::ui
