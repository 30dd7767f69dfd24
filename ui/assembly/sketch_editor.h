#pragma once

#include "core/assembly/match/sketch.h"
#include "ui/assembly/node_diagram.h"

class QComboBox;

namespace cognate::ui {

/// A sketch's parts in the colours of their classes, and its links.
std::vector<NodeDiagram::Node> nodesOfSketch(const MechanismSketch& sketch);
std::vector<NodeDiagram::Edge> edgesOfSketch(const MechanismSketch& sketch);

/// Draws a mechanism to search for: parts of some classes, and joints between them.
class SketchEditor : public QWidget {
    Q_OBJECT

public:
    SketchEditor();

    void showSketch(const MechanismSketch& sketch);

Q_SIGNALS:
    void edited(const cognate::MechanismSketch& sketch);

private:
    QWidget* newTools();
    void connectControls();
    void addPart(std::optional<ComponentClass> kind);
    void removeSelected();
    void select(std::optional<int> part, std::optional<int> link);
    void passOn();

    MechanismSketch m_sketch;
    std::optional<int> m_part;
    std::optional<int> m_link;
    NodeDiagram* m_diagram;
    QComboBox* m_class;
    QComboBox* m_pattern;
    QComboBox* m_motion;
    QWidget* m_hint;
    QAction* m_remove;
};

} // namespace cognate::ui
