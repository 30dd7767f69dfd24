#include "ui/assembly/abstract_query_editor.h"

#include "core/assembly/vocabulary.h"
#include "ui/assembly/part_colours.h"
#include "ui/common/controls.h"
#include "ui/common/length_field.h"

#include <QComboBox>
#include <QMenu>
#include <QSpinBox>

namespace cognate::ui {
namespace {

/// The entries are the values in order. An entry for "any" comes first if a name is given for it.
template <class Value>
QComboBox* newChoice(const QString& name, const QString& any, const std::vector<Value>& values)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setMaxVisibleItems(sizeOf(values) + 1);
    box->setMinimumWidth(1);
    if (!any.isEmpty())
        box->addItem(any);
    for (const Value value : values)
        box->addItem(nameOf(value));
    return box;
}

template <class Value>
std::optional<Value> valueAt(int entry)
{
    return entry == 0 ? std::nullopt : std::optional(static_cast<Value>(entry - 1));
}

template <class Value>
int entryOf(const std::optional<Value>& value)
{
    return value ? static_cast<int>(*value) + 1 : 0;
}

} // namespace

std::vector<NodeDiagram::Node> nodesOfAbstractQuery(const AbstractQuery& abstractQuery)
{
    return mapped(abstractQuery.parts, [](const AbstractQuery::Part& part) {
        return NodeDiagram::Node{{part.x, part.y},
                                 part.kind ? nameOf(*part.kind) : AbstractQueryEditor::tr("Any part"),
                                 colourOfClass(part.kind.value_or(ComponentClass::Miscellaneous))};
    });
}

std::vector<NodeDiagram::Edge> edgesOfAbstractQuery(const AbstractQuery& abstractQuery)
{
    return mapped(abstractQuery.links, [](const AbstractQuery::Link& link) {
        return NodeDiagram::Edge{link.between,
                                 link.motion == AbstractQuery::Motion::Any ? QString() : nameOf(link.motion)};
    });
}

AbstractQueryEditor::AbstractQueryEditor()
    : m_diagram(new NodeDiagram), m_class(newChoice("sketchClass", tr("Any part"), allComponentClasses())),
      m_pattern(newChoice("sketchPattern", tr("Repeated or not"), allArrangementTypes())),
      m_motion(newChoice("sketchMotion", {}, allMotions())), m_size(new LengthField), m_group(new QSpinBox),
      m_hint(plainLabel(tr("Drag one part onto another to join them. Click a part or a joint to change it."))),
      m_remove(newAction(
          m_diagram, "delete", tr("Remove"), [this] { removeSelected(); }, QKeySequence::Delete))
{
    m_diagram->setObjectName("sketch");
    m_diagram->setAccessibleName(tr("Sketch of a mechanism"));
    m_diagram->makeEditable();
    m_diagram->setFixedHeight(240);
    m_class->setAccessibleName(tr("Class"));
    m_pattern->setAccessibleName(tr("Arrangement"));
    m_motion->setAccessibleName(tr("Motion"));
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    m_size->setObjectName("sketchSize");
    m_size->setAccessibleName(tr("Longest side"));
    m_size->setToolTip(tr("Its longest side. Results in which the part is nearer to this size rank higher."));
    m_size->setMinimum(0);
    m_size->setSpecialValueText(tr("Any size"));
    m_group->setObjectName("sketchGroup");
    m_group->setAccessibleName(tr("Sub-assembly"));
    m_group->setToolTip(tr("Results rank higher if the parts with one number share a sub-assembly there."));
    m_group->setPrefix(tr("Sub-assembly") + ' ');
    m_group->setSpecialValueText(tr("Any sub-assembly"));
    m_group->setKeyboardTracking(false);
    m_size->setKeyboardTracking(false);
    QWidget* details = column({row({m_hint, m_class, m_pattern, m_motion}), row({m_size, m_group})});
    details->setFixedHeight(5 * fontMetrics().height());
    fillWithStack(this, {newTools(), m_diagram, details});
    connectControls();
    select({}, {});
}

QWidget* AbstractQueryEditor::newTools()
{
    QToolButton* add = menuButton("place", tr("Add part"), {});
    add->menu()->setTitle(add->text());
    for (const ComponentClass kind : allComponentClasses())
        add->menu()->addAction(colourSwatch(colourOfClass(kind)), nameOf(kind), this, [this, kind] { addPart(kind); });
    add->menu()->addAction(tr("Any part"), this, [this] { addPart({}); });
    QAction* clear = newAction(this, {}, tr("Clear"), [this] {
        m_abstractQuery = {};
        select({}, {});
        passOn();
    });
    return row({add, nullptr, toolButton(m_remove, Qt::ToolButtonIconOnly), toolButton(clear)});
}

void AbstractQueryEditor::connectControls()
{
    connect(m_diagram, &NodeDiagram::nodeClicked, this, [this](int part) { select(part, {}); });
    connect(m_diagram, &NodeDiagram::edgeClicked, this, [this](int link) { select({}, link); });
    connect(m_diagram, &NodeDiagram::backgroundClicked, this, [this] { select({}, {}); });
    connect(m_diagram, &NodeDiagram::nodeMoved, this, [this](int part, const QPointF& place) {
        m_abstractQuery.parts[part].x = place.x();
        m_abstractQuery.parts[part].y = place.y();
        passOn();
    });
    connect(m_diagram, &NodeDiagram::nodesLinked, this, [this](int from, int to) {
        select({}, m_abstractQuery.link(from, to));
        passOn();
    });
    connect(m_class, &QComboBox::activated, this, [this](int entry) {
        m_abstractQuery.parts[*m_part].kind = valueAt<ComponentClass>(entry);
        passOn();
    });
    connect(m_pattern, &QComboBox::activated, this, [this](int entry) {
        m_abstractQuery.parts[*m_part].arrangement = valueAt<ArrangementType>(entry);
        passOn();
    });
    connect(m_size, &QDoubleSpinBox::valueChanged, this, [this](double size) {
        m_abstractQuery.parts[*m_part].size = size;
        passOn();
    });
    connect(m_group, &QSpinBox::valueChanged, this, [this](int group) {
        m_abstractQuery.parts[*m_part].group = group;
        passOn();
    });
    connect(m_motion, &QComboBox::activated, this, [this](int entry) {
        m_abstractQuery.links[*m_link].motion = allMotions().at(entry);
        passOn();
    });
}

void AbstractQueryEditor::showAbstractQuery(const AbstractQuery& abstractQuery)
{
    if (std::exchange(m_abstractQuery, abstractQuery) != abstractQuery)
        select({}, {});
}

/// The new part goes to the nearest free spot around the selected part, and is joined to that part.
void AbstractQueryEditor::addPart(std::optional<ComponentClass> kind)
{
    constexpr double spacing = 140;
    const AbstractQuery::Part anchor = m_part ? m_abstractQuery.parts[*m_part] : AbstractQuery::Part();
    AbstractQuery::Part part{kind, {}, anchor.x, anchor.y};
    const auto crowds = [&](const AbstractQuery::Part& other) {
        return std::hypot(other.x - part.x, other.y - part.y) < 0.8 * spacing;
    };
    for (int step = 0; anyOf(m_abstractQuery.parts, crowds); ++step) {
        const auto [turns, sixths] = std::div(step, 6);
        part.x = anchor.x + (turns + 1) * spacing * std::cos(degrees(60 * sixths + 30 * turns));
        part.y = anchor.y + (turns + 1) * spacing * std::sin(degrees(60 * sixths + 30 * turns));
    }
    m_abstractQuery.parts.push_back(part);
    if (m_part)
        m_abstractQuery.link(*m_part, sizeOf(m_abstractQuery.parts) - 1);
    passOn();
}

void AbstractQueryEditor::removeSelected()
{
    if (m_part)
        m_abstractQuery.removePart(*m_part);
    else if (m_link)
        m_abstractQuery.links.erase(m_abstractQuery.links.begin() + *m_link);
    select({}, {});
    passOn();
}

void AbstractQueryEditor::select(std::optional<int> part, std::optional<int> link)
{
    const QSignalBlocker quietSize(m_size);
    const QSignalBlocker quietGroup(m_group);
    m_part = part;
    m_link = link;
    auto nodes = nodesOfAbstractQuery(m_abstractQuery);
    auto edges = edgesOfAbstractQuery(m_abstractQuery);
    if (part) {
        nodes[*part].selected = true;
        m_size->setValue(m_abstractQuery.parts[*part].size);
        m_group->setValue(m_abstractQuery.parts[*part].group);
        m_class->setCurrentIndex(entryOf(m_abstractQuery.parts[*part].kind));
        m_pattern->setCurrentIndex(entryOf(m_abstractQuery.parts[*part].arrangement));
    }
    if (link) {
        edges[*link].selected = true;
        m_motion->setCurrentIndex(static_cast<int>(m_abstractQuery.links[*link].motion));
    }
    m_diagram->showDiagram(std::move(nodes), std::move(edges));
    m_hint->setVisible(!part && !link);
    m_class->setVisible(part.has_value());
    m_pattern->setVisible(part.has_value());
    m_size->setVisible(part.has_value());
    m_group->setVisible(part.has_value());
    m_motion->setVisible(link.has_value());
    enableIf(m_remove, part || link, tr("Select a part or a joint first."));
}

void AbstractQueryEditor::passOn()
{
    select(m_part, m_link);
    Q_EMIT edited(AbstractQuery(m_abstractQuery)); // It is copied, since the receiver shows the query again.
}

} // namespace cognate::ui
