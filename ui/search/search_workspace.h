#pragma once

#include "ui/search/query_history.h"
#include "ui/search/searcher.h"
#include "ui/search/side_by_side.h"
#include "ui/session/session.h"

#include <QWidget>

class QStackedWidget;

namespace cognate::ui {

class CodeForm;
class ComparisonPage;
class DuplicatesPage;
class EmptyState;
class FilterBar;
class QueryPanel;
class ResultList;
class SavedSearches;

/// A query with its results, the library's duplicates, and the comparison of any of them. Each part shows the current
/// query and proposes the next one; only this class asks it.
class SearchWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit SearchWorkspace(Session& session);

    /// Searches by the place's faces, or by the whole model if it has none.
    void findSimilar(const ModelPlace& place);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* newTools();
    void connectQueryParts();
    void connectPages();

    void chooseQueryFile();
    void openQuery();
    void visit(const Query& query);
    void refine(const Query& query);
    void step(int by);
    void showQuery();
    void ask();
    void showAnswer(const Answer& answer);
    void keepDigits(const TechnologyCode& digits);
    void followLibrary();
    void showDuplicates(bool wanted);

    Session& m_session;
    std::shared_ptr<IndexCache> m_index = std::make_shared<IndexCache>();
    Searcher m_searcher;
    QueryHistory m_history;
    bool m_awaited = false;  ///< The current query has no answer yet.
    bool m_outdated = false; ///< The library has changed since it was asked.

    QAction* m_back;
    QAction* m_forward;
    QAction* m_chooseFile;
    QAction* m_byCode;
    QAction* m_showDuplicates;
    QAction* m_askAgain;
    SavedSearches* m_saved;
    QueryPanel* m_panel;
    CodeForm* m_codeForm;
    FilterBar* m_filters;
    ResultList* m_results;
    EmptyState* m_searchPage;
    DuplicatesPage* m_duplicates;
    ComparisonPage* m_comparison;
    QStackedWidget* m_lists;
    QStackedWidget* m_pages;
};

} // namespace cognate::ui
