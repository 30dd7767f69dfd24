#pragma once

#include "ui/search/query_history.h"
#include "ui/search/searcher.h"
#include "ui/search/side_by_side.h"
#include "ui/session/session.h"

#include <QWidget>

class QStackedWidget;

namespace cognate::ui {

class AssemblySearchPage;
class CodeForm;
class ComparisonPage;
class DuplicatesPage;
class EmptyState;
class FamiliesPage;
class FilterBar;
class MatchPage;
class QueryPanel;
class ResultList;
class SavedSearches;

/// A query with its results, the library's duplicates and families, and the comparison of any of them. Each part shows
/// the current query and proposes the next one; only this class asks it.
class SearchWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit SearchWorkspace(Session& session);

    /// Searches by the place's faces or parts, or by the whole model if it has none. An assembly, or several parts of
    /// one, finds assemblies.
    void findSimilar(const ModelPlace& place);
    void findInterface(const ModelPlace& holes);
    void showFamily(const QString& file);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* newTools();
    void connectQueryParts();
    void connectPages();

    [[nodiscard]] bool seeksAssemblies() const;
    void findAssemblies(const QString& file, const Indices& components);
    void chooseQueryFile();
    void openQuery();
    void visit(const AnyQuery& query);
    void refine(const AnyQuery& query);
    void step(int by);
    void offerSteps();
    void showQuery();
    void showPartQuery();
    void ask();
    void showAnswer(const Answer& answer);
    void keepDigits(const TechnologyCode& digits);
    void followLibrary();
    /// Null goes back to the results of the current query.
    void showList(QWidget* list);
    void updateList();

    Session& m_session;
    std::shared_ptr<IndexCache> m_index = std::make_shared<IndexCache>();
    Searcher m_searcher;
    QueryHistory m_history;
    Query m_query;                ///< The last query for parts.
    bool m_mayBeAssembly = false; ///< Its file is of a kind that is not known until it has been read.
    bool m_awaited = false;       ///< The current query has no answer yet.
    bool m_outdated = false;      ///< The library has changed since it was asked.

    QAction* m_back;
    QAction* m_forward;
    QAction* m_chooseFile;
    QAction* m_byFeatures;
    QAction* m_byCode;
    QAction* m_byAbstractQuery;
    QAction* m_showDuplicates;
    QAction* m_showFamilies;
    QAction* m_askAgain;
    SavedSearches* m_saved;
    QueryPanel* m_panel;
    QWidget* m_panelArea;
    CodeForm* m_codeForm;
    FilterBar* m_filters;
    ResultList* m_results;
    EmptyState* m_searchPage;
    DuplicatesPage* m_duplicates;
    FamiliesPage* m_families;
    ComparisonPage* m_comparison;
    AssemblySearchPage* m_assemblies;
    MatchPage* m_match;
    QStackedWidget* m_lists;
    QStackedWidget* m_pages;
};

} // namespace cognate::ui
