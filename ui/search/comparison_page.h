#pragma once

#include "ui/search/side_by_side.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class DifferenceTable;
class EmptyState;
class Viewer;

/// Two models side by side with linked cameras, over the table of their differences.
class ComparisonPage : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonPage(Session& session);

    /// The user can step from the chosen pair to the others.
    void compare(const std::vector<ModelPair>& pairs, int chosen);

Q_SIGNALS:
    void closed();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    struct Half {
        QLabel* name = nullptr;
        Viewer* viewer = nullptr;
    };

    QWidget* newPanes();
    QWidget* newHalf(const Half& half, ModelPlace ModelPair::*place);
    void goTo(int position);
    void showPair(SideBySide pair);
    [[nodiscard]] QString verdict() const;
    void showSelectedDifference();

    Session& m_session;
    std::vector<ModelPair> m_pairs;
    int m_position = 0;
    int m_shownPosition = -1; ///< Lags while the next pair is being laid out.
    SideBySide m_shown;

    QAction* m_previous;
    QAction* m_next;
    QAction* m_adapt = nullptr;
    QAction* m_editable = nullptr;
    QLabel* m_caption;
    QLabel* m_verdict;
    Half m_left;
    Half m_right;
    DifferenceTable* m_table;
    EmptyState* m_state;
    Job m_aiming;
    Job m_job;
};

} // namespace cognate::ui
