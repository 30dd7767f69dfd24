#pragma once

#include "ui/search/answer.h"
#include "ui/search/side_by_side.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class CardView;
class EmptyState;
struct Card;

/// The ranked results as cards, or why there are none.
class ResultList : public QWidget {
    Q_OBJECT

public:
    explicit ResultList(Session& session);

    [[nodiscard]] const Answer& answer() const { return m_answer; }
    [[nodiscard]] QAction* exportAction() const { return m_export; }

    void showAnswer(const Answer& answer);
    /// Shows a message in place of the results.
    void showMessage(const QString& title, const QString& advice = {}, const QList<QAction*>& nextSteps = {});

Q_SIGNALS:
    void moreWanted();
    void comparisonWanted(const std::vector<cognate::ui::ModelPair>& pairs, int chosen);

private:
    [[nodiscard]] QString adviceOnNoResults() const;
    void open(const Card& card);
    void adapt(const Card& card);
    void exportResults();

    Session& m_session;
    Answer m_answer;
    CardView* m_cards;
    QLabel* m_count;
    QAction* m_more;
    QAction* m_export;
    QAction* m_adapt = nullptr;
    EmptyState* m_state;
    Job m_writing;
};

} // namespace cognate::ui
