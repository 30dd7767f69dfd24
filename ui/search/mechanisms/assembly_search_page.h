#pragma once

#include "ui/search/mechanisms/assembly_answer.h"
#include "ui/session/session.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace cognate::ui {

class AssemblyQueryPanel;
class EmptyState;
class MatchCards;

/// A search for assemblies and its results. It shows the query that it is given, and proposes the next one.
class AssemblySearchPage : public QWidget {
    Q_OBJECT

public:
    explicit AssemblySearchPage(Session& session);

    /// Searches, unless the query differs from the last only in how the results are ordered.
    void showQuery(const AssemblyQuery& query);
    void searchAgain();
    /// The library has changed, so the next query is searched for whatever it is.
    void forgetAnswer() { m_current = false; }
    void offerFolders(const LibraryContents& contents);

Q_SIGNALS:
    void edited(const cognate::AssemblyQuery& query);
    void wholeShapeWanted(const QString& file);
    void comparisonWanted(const cognate::ui::AssemblyAnswer& answer, int result);

private:
    QWidget* newBar();
    void showBar();
    AssemblyAnswer answerTo(const AssemblyQuery& query, const Progress& progress);
    void showAnswer();

    Session& m_session;
    AssemblyQuery m_query;
    AssemblyAnswer m_answer;
    bool m_answered = false;
    bool m_current = false;
    ShapeCache m_shapes; ///< Only the job's thread touches it.

    AssemblyQueryPanel* m_panel;
    QComboBox* m_ranking;
    QComboBox* m_folder;
    QAction* m_within;
    QAction* m_searchAgain;
    QLabel* m_count;
    MatchCards* m_cards;
    EmptyState* m_state;
    Job m_job;
};

} // namespace cognate::ui
