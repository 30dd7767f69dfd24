#pragma once

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace cognate::ui {

class AssemblyState;

/// The joints of the selected part, or what there is to say of the assembly while no one part is selected.
class JointList : public QWidget {
    Q_OBJECT

public:
    explicit JointList(AssemblyState& state);

private:
    void list();
    [[nodiscard]] QString summary() const;

    AssemblyState& m_state;
    QLabel* m_heading;
    QLabel* m_summary;
    QTreeWidget* m_table;
    std::optional<int> m_listed; ///< The component whose joints the table has.
};

} // namespace cognate::ui
