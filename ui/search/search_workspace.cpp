#include "ui/search/search_workspace.h"

#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/filter_bar.h"
#include "ui/common/progress_strip.h"
#include "ui/search/code_form.h"
#include "ui/search/comparison_page.h"
#include "ui/search/duplicates_page.h"
#include "ui/search/families_page.h"
#include "ui/search/mechanisms/assembly_search_page.h"
#include "ui/search/mechanisms/match_page.h"
#include "ui/search/query_panel.h"
#include "ui/search/result_list.h"
#include "ui/search/saved_searches.h"

#include <QStackedWidget>

namespace cognate::ui {
namespace {

constexpr int resultsAtOnce = 30;

} // namespace

SearchWorkspace::SearchWorkspace(Session& session)
    : m_session(session), m_searcher(session.library(), m_index),
      m_back(newAction(
          this, "back", tr("Back"), [this] { step(-1); }, QKeySequence::Back)),
      m_forward(newAction(
          this, "forward", tr("Forward"), [this] { step(1); }, QKeySequence::Forward)),
      m_chooseFile(newAction(this, "folder", tr("Choose file…"), [this] { chooseQueryFile(); })),
      m_byFeatures(
          newAction(this, "edit", tr("Describe a part"),
                    [this] {
                        visit(Query{.by = Query::By::Description, .top = resultsAtOnce, .insideAssemblies = true});
                        m_filters->focusFeatures();
                    })),
      m_byCode(
          newAction(this, "code", tr("Search by code"),
                    [this] { visit(Query{.by = Query::By::Code, .top = resultsAtOnce, .insideAssemblies = true}); })),
      m_byAbstractQuery(newAction(
          this, "assembly", tr("Sketch a mechanism"),
          [this] { visit(withPreset({.abstractQuery = exampleAbstractQuery()}, AssemblyPreset::ContainsThis)); })),
      m_showDuplicates(newAction(this, "duplicates", tr("Duplicates"),
                                 [this] { showList(m_showDuplicates->isChecked() ? m_duplicates : nullptr); })),
      m_showFamilies(newAction(this, "family", tr("Families"),
                               [this] { showList(m_showFamilies->isChecked() ? m_families : nullptr); })),
      m_askAgain(newAction(this, "refresh", tr("Search again"), [this] { ask(); })),
      m_saved(new SavedSearches(session.library(), this)),
      m_panel(new QueryPanel(newAction(this, "model", tr("Open in Model"), [this] { openQuery(); }))),
      m_panelArea(scrolling(m_panel)), m_codeForm(new CodeForm), m_filters(new FilterBar(FilterBar::Purpose::Search)),
      m_results(new ResultList(session)),
      m_searchPage(
          new EmptyState(splitter(Qt::Horizontal, {{m_panelArea, 1}, {stack({m_codeForm, m_filters, m_results}), 0}}))),
      m_duplicates(new DuplicatesPage(session, m_index)), m_families(new FamiliesPage(session, m_index)),
      m_comparison(new ComparisonPage(session)), m_assemblies(new AssemblySearchPage(session)),
      m_match(new MatchPage(session)), m_lists(new QStackedWidget), m_pages(new QStackedWidget)
{
    m_lists->addWidget(m_searchPage);
    m_lists->addWidget(m_duplicates);
    m_lists->addWidget(m_families);
    m_lists->addWidget(m_assemblies);
    m_pages->addWidget(stack({newTools(), m_lists, new ProgressStrip(m_searcher.job(), tr("Searching"))}));
    m_pages->addWidget(m_comparison);
    m_pages->addWidget(m_match);
    fillWithStack(this, {m_pages});
    m_searchPage->showMessage(tr("Do we have one like this?"),
                              tr("Drop a CAD or mesh file on this window, or choose Find similar on any model.\nTo "
                                 "find a detail, pick its faces in Model first."),
                              {m_chooseFile, m_byFeatures, m_byCode, m_byAbstractQuery});
    connectQueryParts();
    connectPages();
}

QWidget* SearchWorkspace::newTools()
{
    offerSteps();
    m_showDuplicates->setCheckable(true);
    m_showFamilies->setCheckable(true);
    QToolButton* saved = menuButton("saved", m_saved->title(), {});
    saved->setMenu(m_saved);
    return row({toolButton(m_back, Qt::ToolButtonIconOnly), toolButton(m_forward, Qt::ToolButtonIconOnly),
                toolButton(m_chooseFile), toolButton(m_byFeatures), toolButton(m_byCode), toolButton(m_byAbstractQuery),
                toolButton(m_showFamilies), toolButton(m_showDuplicates), nullptr, saved,
                toolButton(m_results->exportAction())},
               6);
}

void SearchWorkspace::connectQueryParts()
{
    connect(m_panel, &QueryPanel::edited, this, &SearchWorkspace::visit);
    connect(m_saved, &SavedSearches::chosen, this, &SearchWorkspace::visit);
    connect(m_codeForm, &CodeForm::edited, this, &SearchWorkspace::visit);
    connect(m_assemblies, &AssemblySearchPage::edited, this, &SearchWorkspace::refine);
    connect(m_assemblies, &AssemblySearchPage::wholeShapeWanted, this,
            [this](const QString& file) { visit(Query{.file = file, .top = resultsAtOnce}); });
    connect(m_codeForm, &CodeForm::digitsKept, this, &SearchWorkspace::keepDigits);
    connect(m_filters, &FilterBar::edited, this, [this](const SearchFilters& filters) {
        Query query = m_query;
        query.filters = filters;
        refine(query);
    });
    connect(m_results, &ResultList::moreWanted, this, [this] {
        Query query = m_query;
        query.top += resultsAtOnce;
        refine(query);
    });

    connect(&m_searcher, &Searcher::answered, this, &SearchWorkspace::showAnswer);
    connect(&m_searcher.job(), &Job::failed, this, [this](const QString& message) { showProblem(this, message); });
    connect(&m_searcher.job(), &Job::runningChanged, this, [this](bool running) {
        if (!running && m_awaited)
            m_results->showMessage(tr("The search was stopped"), {}, {m_askAgain});
    });
    connect(&m_session, &Session::correctionsChanged, this, &SearchWorkspace::followLibrary);
    connect(&m_session.indexing(), &Indexing::contentsChanged, this, &SearchWorkspace::followLibrary);
}

void SearchWorkspace::connectPages()
{
    const auto compare = [this](const std::vector<ModelPair>& pairs, int chosen) {
        m_pages->setCurrentWidget(m_comparison);
        m_comparison->compare(pairs, chosen);
    };
    connect(m_results, &ResultList::comparisonWanted, this, compare);
    connect(m_duplicates, &DuplicatesPage::comparisonWanted, this, compare);
    connect(m_families, &FamiliesPage::comparisonWanted, this, compare);
    connect(m_comparison, &ComparisonPage::closed, this, [this] { m_pages->setCurrentIndex(0); });
    connect(m_assemblies, &AssemblySearchPage::comparisonWanted, this,
            [this](const AssemblyAnswer& answer, int result) {
                m_pages->setCurrentWidget(m_match);
                m_match->compare(answer, result);
            });
    connect(m_match, &MatchPage::closed, this, [this] { m_pages->setCurrentIndex(0); });
}

void SearchWorkspace::findSimilar(const ModelPlace& place)
{
    const std::vector<LibraryEntry>& entries = m_session.indexing().contents().entries;
    const auto entry = std::ranges::find(entries, place.file, &LibraryEntry::path);
    const bool isWhole = place.fileFaces.empty() && place.components.empty();
    if (place.components.size() > 1 || (isWhole && entry != entries.end() && entry->kind == ModelKind::Assembly)) {
        findAssemblies(place.file, place.components);
        return;
    }
    // Filters that are out of sight would come as a surprise.
    visit(Query{.by = place.fileFaces.empty() ? Query::By::Part : Query::By::Faces,
                .file = place.file,
                .faces = place.fileFaces,
                .filters = m_filters->isVisible() ? m_query.filters : SearchFilters(),
                .top = resultsAtOnce,
                .component = place.components.empty() ? -1 : place.components.front(),
                .insideAssemblies = true});
    m_mayBeAssembly = isWhole && entry == entries.end();
}

void SearchWorkspace::findInterface(const ModelPlace& holes)
{
    visit(Query{.by = Query::By::Faces,
                .file = holes.file,
                .faces = holes.fileFaces,
                .sameSizes = true,
                .top = resultsAtOnce,
                .insideAssemblies = true});
}

void SearchWorkspace::showFamily(const QString& file)
{
    showList(m_families);
    m_families->reveal(file);
}

bool SearchWorkspace::seeksAssemblies() const
{
    return std::holds_alternative<AssemblyQuery>(m_history.current());
}

void SearchWorkspace::findAssemblies(const QString& file, const Indices& components)
{
    AssemblyQuery query = withPreset({.file = file, .components = components},
                                     components.empty() ? AssemblyPreset::Similar : AssemblyPreset::ContainsThis);
    // A further search among the last results is what the user kept them for.
    if (const AnyQuery last = m_history.current(); m_assemblies->isVisible())
        query.filters.within = std::get<AssemblyQuery>(last).filters.within;
    visit(query);
}

void SearchWorkspace::chooseQueryFile()
{
    chooseModel(this, tr("Find models like this file"), [this](const QString& file) { findSimilar({file}); });
}

void SearchWorkspace::openQuery()
{
    const Query query = m_query;
    const SharedAnalysis& subject = m_results->answer().subject;
    m_session.openModel({query.file,
                         subject ? subject->geometry : QByteArray(),
                         sortedUnique(query.faces),
                         {},
                         query.component < 0 ? Indices() : Indices{query.component}});
}

void SearchWorkspace::visit(const AnyQuery& query)
{
    m_history.visit(query);
    showQuery();
}

void SearchWorkspace::refine(const AnyQuery& query)
{
    m_history.refine(query);
    showQuery();
}

void SearchWorkspace::step(int by)
{
    m_history.step(by);
    showQuery();
}

void SearchWorkspace::offerSteps()
{
    enableIf(m_back, m_history.canStep(-1), tr("There is no earlier search."));
    enableIf(m_forward, m_history.canStep(1), tr("There is no later search."));
}

void SearchWorkspace::showQuery()
{
    const AnyQuery query = m_history.current();
    m_mayBeAssembly = false;
    offerSteps();
    m_saved->setCurrent(query);
    showList(nullptr);
    if (seeksAssemblies()) {
        m_awaited = false;
        m_searcher.job().cancel();
        m_assemblies->showQuery(std::get<AssemblyQuery>(query));
        m_outdated = false;
    } else {
        m_query = std::get<Query>(query);
        showPartQuery();
    }
}

void SearchWorkspace::showPartQuery()
{
    const Query& query = m_query;
    m_panelArea->setVisible(!query.file.isEmpty());
    m_panel->showQuery(query);
    m_codeForm->setVisible(query.by == Query::By::Code);
    m_codeForm->showQuery(query);
    m_filters->showFilters(query.filters);
    // While a query is only refined, its last results stay, so that the list does not flicker.
    if (const Query& shown = m_results->answer().query; shown.file != query.file || shown.faces != query.faces)
        m_results->showMessage({}, tr("Searching…"));
    m_searchPage->showContent();
    ask();
}

void SearchWorkspace::ask()
{
    m_outdated = false;
    m_awaited = !seeksAssemblies();
    if (m_awaited)
        m_searcher.ask(m_query);
    else
        m_assemblies->searchAgain();
}

void SearchWorkspace::showAnswer(const Answer& answer)
{
    m_awaited = false;
    if (std::exchange(m_mayBeAssembly, false) && answer.subject && answer.subject->info.kind == ModelKind::Assembly) {
        m_history.replace(AssemblyQuery{.file = answer.query.file});
        showQuery();
        return;
    }
    m_panel->showSubject(answer);
    m_codeForm->showSubject(answer);
    m_results->showAnswer(answer);
    const auto files = mapped(answer.results, [](const SearchResult& result) { return result.entry.path; });
    m_filters->offerResults({files.begin(), files.end()});
}

void SearchWorkspace::keepDigits(const TechnologyCode& digits)
{
    Query query = m_query;
    const Answer& answer = m_results->answer();
    if (!answer.subject || answer.query.file != query.file)
        return;
    m_searcher.keepDigits(answer.subject->geometry, digits);
    query.code = {};
    visit(query);
}

void SearchWorkspace::followLibrary()
{
    m_index->invalidate();
    m_outdated = !m_history.isEmpty();
    m_assemblies->forgetAnswer();
    if (m_session.indexing().job().isRunning()) // Else each file that is read would restart a long search.
        return;
    m_filters->offerFolders(m_session.indexing().contents());
    m_assemblies->offerFolders(m_session.indexing().contents());
    if (isVisible() || sizeOf(m_session.indexing().contents().entries) <= largeLibrary)
        m_searcher.prepare();
    if (m_outdated && isVisible())
        ask();
    if (isVisible())
        updateList();
}

void SearchWorkspace::showEvent(QShowEvent* event)
{
    if (m_outdated)
        ask();
    updateList();
    QWidget::showEvent(event);
}

void SearchWorkspace::showList(QWidget* list)
{
    QWidget* const results = seeksAssemblies() ? static_cast<QWidget*>(m_assemblies) : m_searchPage;
    m_pages->setCurrentIndex(0);
    m_lists->setCurrentWidget(list != nullptr ? list : results);
    m_showDuplicates->setChecked(list == m_duplicates);
    m_showFamilies->setChecked(list == m_families);
    m_results->exportAction()->setVisible(m_lists->currentWidget() == m_searchPage);
    updateList();
}

void SearchWorkspace::updateList()
{
    if (m_lists->currentWidget() == m_duplicates)
        m_duplicates->find();
    else if (m_lists->currentWidget() == m_families)
        m_families->find();
}

} // namespace cognate::ui
