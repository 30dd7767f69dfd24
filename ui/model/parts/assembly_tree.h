#pragma once

#include <QWidget>

class QTreeWidget;
class QTreeWidgetItem;

namespace cognate::ui {

class AssemblyState;

/// The sub-assemblies and parts, each with its class and a box that shows or hides it.
class AssemblyTree : public QWidget {
    Q_OBJECT

public:
    explicit AssemblyTree(AssemblyState& state);

private:
    void list();
    void showLooks();
    void followSelection();
    void passSelectionOn();

    AssemblyState& m_state;
    QTreeWidget* m_tree;
    std::vector<QTreeWidgetItem*> m_partRows;
    std::vector<QTreeWidgetItem*> m_groupRows;
    bool m_selecting = false;
};

} // namespace cognate::ui
