#pragma once

#include "core/assembly/match/abstract_query.h"
#include "ui/assembly/node_diagram.h"

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace cognate::ui {

/// These give an abstract query's parts, in the colours of their classes, and its links for a diagram.
std::vector<NodeDiagram::Node> nodesOfAbstractQuery(const AbstractQuery& abstractQuery);
std::vector<NodeDiagram::Edge> edgesOfAbstractQuery(const AbstractQuery& abstractQuery);

/// Draws a mechanism to search for: parts of some classes, and joints between them.
class AbstractQueryEditor : public QWidget {
    Q_OBJECT

public:
    AbstractQueryEditor();

    void showAbstractQuery(const AbstractQuery& abstractQuery);

Q_SIGNALS:
    void edited(const cognate::AbstractQuery& abstractQuery);

private:
    QWidget* newTools();
    void connectControls();
    void addPart(std::optional<ComponentClass> kind);
    void removeSelected();
    void select(std::optional<int> part, std::optional<int> link);
    void passOn();

    AbstractQuery m_abstractQuery;
    std::optional<int> m_part;
    std::optional<int> m_link;
    NodeDiagram* m_diagram;
    QComboBox* m_class;
    QComboBox* m_pattern;
    QComboBox* m_motion;
    QDoubleSpinBox* m_size;
    QSpinBox* m_group;
    QWidget* m_hint;
    QAction* m_remove;
};

} // namespace cognate::ui
