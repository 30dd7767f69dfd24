#include "ui/search/mechanisms/assembly_search_page.h"

#include "core/base/error.h"
#include "core/library/up_axes.h"
#include "core/search/assemblies/assembly_store.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/filter_bar.h"
#include "ui/common/progress_strip.h"
#include "ui/search/mechanisms/assembly_query_panel.h"
#include "ui/search/mechanisms/match_cards.h"

#include <QComboBox>

namespace cognate::ui {
namespace {

/// Strips a query of the settings that only order the results, leaving those that decide which parts match.
AssemblyQuery withoutOrder(AssemblyQuery query)
{
    query.weights = {};
    query.ranking = {};
    for (AbstractQuery::Part& part : query.abstractQuery.parts)
        part.x = part.y = 0;
    return query;
}

} // namespace

AssemblySearchPage::AssemblySearchPage(Session& session)
    : m_session(session),
      m_panel(new AssemblyQueryPanel(
          {newAction(this, "model", tr("Open in Model"),
                     [this] {
                         m_session.openModel({.file = m_query.file,
                                              .content = m_answer.subject ? m_answer.subject->geometry : QByteArray(),
                                              .components = m_query.components});
                     }),
           newAction(this, "search", tr("Search by outer shape instead"),
                     [this] { Q_EMIT wholeShapeWanted(m_query.file); })})),
      m_ranking(new QComboBox), m_folder(newFolderBox()),
      m_within(newAction(this, "filter", tr("Within these results"),
                         [this] {
                             AssemblyQuery query = m_query;
                             const auto files = mapped(m_answer.results,
                                                       [](const AssemblyResult& result) { return result.entry.path; });
                             query.filters.within = m_within->isChecked()
                                                        ? std::optional(QStringList(files.begin(), files.end()))
                                                        : std::nullopt;
                             Q_EMIT edited(query);
                         })),
      m_searchAgain(newAction(this, "refresh", tr("Search again"), [this] { searchAgain(); })), m_count(new QLabel),
      m_cards(new MatchCards(session.thumbnails())), m_state(new EmptyState(m_cards))
{
    fillWithStack(this, {splitter(Qt::Horizontal, {{m_panel, 1}, {stack({newBar(), m_state}), 0}}),
                         new ProgressStrip(m_job, tr("Matching"))});
    m_cards->offer("search", tr("Find similar"), [this](const Card& card) {
        m_session.findSimilar({card.place.file, card.place.content});
    });
    m_cards->offer("model", tr("Open result in Model"), [this](const Card& card) { m_session.openModel(card.place); });

    connect(m_panel, &AssemblyQueryPanel::edited, this, &AssemblySearchPage::edited);
    connect(m_cards, &CardView::opened, this,
            [this](const Card& card) { Q_EMIT comparisonWanted(m_answer, card.item); });
    connect(&m_job, &Job::runningChanged, this, [this](bool running) {
        if (!running && !m_answered)
            m_state->showMessage(tr("The search was stopped"), {}, {m_searchAgain});
    });
}

QWidget* AssemblySearchPage::newBar()
{
    m_ranking->setObjectName("ranking");
    m_ranking->setMinimumWidth(12 * fontMetrics().averageCharWidth());
    m_ranking->setAccessibleName(tr("Rank by"));
    m_ranking->addItems({tr("Global: alike as a whole"), tr("Partial: holds most of the query"),
                         tr("Local: the matched parts are alike")});
    m_within->setCheckable(true);
    m_within->setToolTip(tr("Keep the next searches to the assemblies that are listed now"));
    connect(m_ranking, &QComboBox::activated, this, [this](int entry) {
        AssemblyQuery query = m_query;
        query.ranking = allExtents.at(entry);
        Q_EMIT edited(query);
    });
    connect(m_folder, &QComboBox::activated, this, [this] {
        AssemblyQuery query = m_query;
        query.filters.folder = m_folder->currentData().toString();
        Q_EMIT edited(query);
    });
    return row({new QLabel(tr("Rank by")), m_ranking, m_folder, toolButton(m_within), nullptr, m_count}, 8);
}

void AssemblySearchPage::showBar()
{
    m_ranking->setCurrentIndex(static_cast<int>(m_query.ranking));
    showFolder(*m_folder, m_query.filters.folder);
    m_within->setChecked(m_query.filters.within.has_value());
    enableIf(m_within, m_query.filters.within || !m_answer.results.empty(), tr("There are no results to keep to."));
}

void AssemblySearchPage::offerFolders(const LibraryContents& contents)
{
    listFolders(*m_folder, contents);
    showBar();
}

void AssemblySearchPage::showQuery(const AssemblyQuery& query)
{
    const AssemblyQuery before = std::exchange(m_query, query);
    m_panel->showQuery(query);
    showBar();
    if (m_answered && m_current && withoutOrder(before) == withoutOrder(query)) {
        showAnswer();
        return;
    }
    // While a query is only refined, its last results stay, so that the list does not flicker.
    if (before.file != query.file || before.components != query.components)
        m_state->showMessage({}, tr("Searching…"));
    searchAgain();
}

void AssemblySearchPage::searchAgain()
{
    m_answered = false;
    m_current = true;
    m_job.start([this, query = m_query](const Progress& progress) { return answerTo(query, progress); },
                [this](AssemblyAnswer answer) {
                    m_answer = std::move(answer);
                    m_answered = true;
                    m_cards->setCards({}); // Other results are read from the top.
                    showAnswer();
                });
}

AssemblyAnswer AssemblySearchPage::answerTo(const AssemblyQuery& query, const Progress& progress)
{
    progress.throwIfCancelled();
    AssemblyAnswer answer{.query = query};
    try {
        const Library library(m_session.library());
        Assembly subject;
        if (!query.file.isEmpty()) {
            answer.subject = m_shapes.shapeOf(library, query.file, progress);
            answer.up = upOfFile(library, query.file);
            subject = withUserClasses(library, answer.subject->assembly);
        }
        answer.results = searchAssemblies(library, query, subject, progress);
    } catch (const Error& error) {
        answer.refusal = error.message();
    }
    if (!query.file.isEmpty() && query.components.empty())
        std::erase_if(answer.results,
                      [own = libraryPathOf(query.file)](const auto& result) { return result.entry.path == own; });
    return answer;
}

void AssemblySearchPage::showAnswer()
{
    m_answer.query = m_query;
    rankAssemblies(m_answer.results, m_query.ranking, m_query.weights);
    m_panel->showSubject(m_answer);
    m_cards->showResults(m_answer);
    m_count->setText(m_answer.results.empty() ? QString() : tr("Assemblies found: %1").arg(m_answer.results.size()));
    showBar();
    if (m_query.file.isEmpty() && m_query.abstractQuery.parts.size() < 2)
        m_state->showMessage(tr("Sketch a mechanism"), tr("Add two parts or more, and join them."));
    else if (!m_answer.refusal.isEmpty())
        m_state->showMessage(tr("The search cannot be run"), m_answer.refusal);
    else if (m_answer.results.empty())
        m_state->showMessage(
            tr("No assembly matches"),
            m_query.file.isEmpty()
                ? tr("Take a part or a joint out of the sketch, or ask for less of it under Advanced.")
                : tr("Try another kind of search, ignore the fasteners, or pick fewer parts in Model."));
    else
        m_state->showContent();
}

} // namespace cognate::ui
