#pragma once

#include "core/assembly/bill_of_materials.h"
#include "ui/assembly/diagram_layout.h"
#include "ui/session/job.h"

#include <QTabWidget>

class QTreeWidget;

namespace cognate::ui {

class AssemblyState;
class NodeDiagram;

/// The whole assembly as a diagram of its joints, a bill of materials, its repeats and its interferences. Each
/// follows the selection, and sets it.
class AssemblyOverview : public QTabWidget {
    Q_OBJECT

public:
    explicit AssemblyOverview(AssemblyState& state);

private:
    void open();
    void listBill();
    void listRepeats();
    void listInterferences();
    void drawDiagram();
    void followSelection();

    AssemblyState& m_state;
    NodeDiagram* m_diagram;
    QTreeWidget* m_bill;
    QTreeWidget* m_repeats;
    QTreeWidget* m_interferences;
    JointLayout m_layout;
    std::vector<BillLine> m_lines;
    Job m_layingOut;
};

} // namespace cognate::ui
