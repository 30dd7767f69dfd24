#include "ui/model/parts/joint_list.h"

#include "core/assembly/vocabulary.h"
#include "ui/assembly/tables.h"
#include "ui/common/controls.h"
#include "ui/model/parts/assembly_state.h"

namespace cognate::ui {

JointList::JointList(AssemblyState& state)
    : m_state(state), m_heading(headingLabel()), m_summary(plainLabel()),
      m_table(newTable("joints", {tr("With"), tr("Joint")}))
{
    m_heading->setWordWrap(false);
    m_table->setHeaderHidden(true);
    m_summary->setAlignment(Qt::AlignTop);
    m_summary->setMargin(6);
    m_summary->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    fillWithStack(this, {row({m_heading}, 6), m_summary, m_table});

    connect(&state, &AssemblyState::opened, this, [this] { m_listed.reset(); });
    connect(&state, &AssemblyState::selectionChanged, this, &JointList::list);
    connect(m_table, &QTreeWidget::itemSelectionChanged, this, [this] {
        const Indices joints = selectedItemsOf(*m_table);
        if (joints.empty())
            m_state.select(m_state.selection());
        else
            m_state.selectJoint(joints.front());
    });
}

QString JointList::summary() const
{
    const Assembly& assembly = m_state.assembly();
    if (m_state.selection().size() == 1)
        return tr("It touches no other part.");
    if (m_state.isOnePartSelected())
        return tr("They are all the same part. Click one of them to see its joints.");
    if (!m_state.selection().empty())
        return tr("Find these parts looks for them, joined as they are here, in other assemblies.");
    QStringList lines{
        tr("Parts: %1, of which different: %2").arg(assembly.components.size()).arg(assembly.definitions.size()),
        tr("Joints: %1").arg(assembly.joints.size())};
    if (const int unsolved = countOf(assembly.joints, [](const Joint& j) { return j.kind == ContactKind::Unsolved; });
        unsolved > 0)
        lines << tr("Unsolved: %1. There the parts only overlap.").arg(unsolved);
    return lines.join('\n') + "\n\n" + tr("Click a part to see its joints. Hold Ctrl to pick several.");
}

void JointList::list()
{
    const Assembly& assembly = m_state.assembly();
    const Indices& selection = m_state.selection();
    const std::optional<int> part = selection.size() == 1 ? std::optional(selection.front()) : std::nullopt;
    const Indices joints = part ? m_state.graph().jointsAt(*part) : Indices();
    m_heading->setText(part                ? tr("Joints of %1").arg(nameOf(assembly.components[*part]))
                       : selection.empty() ? tr("Assembly")
                                           : tr("Picked parts: %1").arg(selection.size()));
    m_summary->setText(summary());
    m_summary->setVisible(joints.empty());
    m_table->setVisible(!joints.empty());

    if (std::exchange(m_listed, part) != part) {
        const QSignalBlocker quiet(m_table);
        m_table->clear();
        for (const int index : joints) {
            const Joint& joint = assembly.joints[index];
            auto contacts = sortedUnique(mapped(joint.contacts, [](const Contact& c) { return nameOf(c); }));
            if (joint.interference.exists())
                contacts.push_back(tr("Interference: %1").arg(describe(joint.interference)));
            QTreeWidgetItem* row = newRow({nameOf(assembly.components[joint.otherThan(*part)]), nameOf(joint)}, index);
            row->setToolTip(1, plainToolTip(QStringList(contacts.begin(), contacts.end()).join('\n')));
            m_table->addTopLevelItem(row);
        }
    }
    selectRows(*m_table, [this](int joint) { return joint == m_state.joint(); });
}

} // namespace cognate::ui
