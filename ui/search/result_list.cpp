#include "ui/search/result_list.h"

#include "core/io/output_file.h"
#include "core/search/export/results_csv.h"
#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/search/result_cards.h"

namespace cognate::ui {

namespace {

ModelPlace aloneIfAPart(const ModelPlace& place)
{
    return place.components.size() == 1 ? ModelPlace{place.partPath()} : place;
}

} // namespace

ResultList::ResultList(Session& session)
    : m_session(session), m_cards(new CardView(session.thumbnails(), {.detailLines = 3})), m_count(plainLabel()),
      m_more(newAction(this, {}, tr("Show more"), [this] { Q_EMIT moreWanted(); })),
      m_export(newAction(this, "export", tr("Export CSV…"), [this] { exportResults(); })),
      m_state(new EmptyState(stack({m_cards, row({m_count, toolButton(m_more), nullptr}, 6)})))
{
    m_cards->setObjectName("results");
    m_cards->setAccessibleName(tr("Results"));
    m_cards->offerFindSimilar(session);
    m_adapt = m_cards->offer("reuse", tr("Adapt to the query's sizes"), [this](const Card& card) { adapt(card); });
    m_cards->offer("history", tr("Make editable"),
                   [this](const Card& card) { m_session.makeEditable(card.place.partPath()); });
    newAction(m_cards, "model", tr("Open result in Model"), [this] {
        for (const Card& card : m_cards->selectedCards())
            m_session.openModel(aloneIfAPart(card.place));
    });
    newAction(m_cards, "family", tr("Show its family"), [this] {
        for (const Card& card : m_cards->selectedCards())
            m_session.showFamily(card.place.file);
    });
    m_count->setWordWrap(false);
    enableIf(m_export, false, tr("There are no results to export."));
    fillWithStack(this, {m_state});

    connect(m_cards, &CardView::opened, this, &ResultList::open);
    connect(&m_writing, &Job::failed, this, [this](const QString& message) { showProblem(this, message); });
}

void ResultList::showAnswer(const Answer& answer)
{
    Query extended = m_answer.query;
    extended.top = answer.query.top;
    if (extended != answer.query)
        m_cards->setCards({}); // Other results are read from the top.
    m_answer = answer;

    if (!answer.refusal.isEmpty()) {
        showMessage(tr("The search cannot be run"), answer.refusal);
    } else if (answer.results.empty()) {
        showMessage(tr("Nothing matches"), adviceOnNoResults());
    } else {
        const int count = sizeOf(answer.results);
        m_count->setText(answer.hasMore ? tr("The first %1").arg(count) : tr("%n result(s)", nullptr, count));
        m_more->setVisible(answer.hasMore);
        m_adapt->setVisible(answer.query.by == Query::By::Part && answer.subject &&
                            answer.subject->info.kind == ModelKind::Part);
        enableIf(m_export, true, {});
        m_state->showContent();
        m_cards->setCards(
            mapped(answer.results, [&](const SearchResult& result) { return cardOfResult(result, answer.query); }));
    }
}

void ResultList::showMessage(const QString& title, const QString& advice, const QList<QAction*>& nextSteps)
{
    m_answer.results.clear();
    m_cards->setCards({});
    enableIf(m_export, false, tr("There are no results to export."));
    m_state->showMessage(title, advice, nextSteps);
}

QString ResultList::adviceOnNoResults() const
{
    const Query& query = m_answer.query;
    if (query.filters != SearchFilters())
        return tr("The filters may be too narrow. Clear them to search the whole library.");
    switch (query.by) {
    case Query::By::Part: return tr("The library has no other model to compare. Add a folder in Library.");
    case Query::By::Faces:
        return query.sameSizes ? tr("Allow other sizes, or pick fewer faces.") : tr("Pick fewer faces in Model.");
    case Query::By::Code: return tr("Raise the tolerance, or ask for fewer digits.");
    case Query::By::Description: break;
    }
    return {};
}

void ResultList::open(const Card& card)
{
    const Query& query = m_answer.query;
    if (!m_answer.subject) {
        m_session.openModel(aloneIfAPart(card.place));
        return;
    }
    const ModelPlace asked{.file = query.file,
                           .content = m_answer.subject->geometry,
                           .fileFaces = query.by == Query::By::Faces ? sortedUnique(query.faces) : Indices(),
                           .components = query.component < 0 ? Indices() : Indices{query.component}};
    std::vector<ModelPair> pairs;
    int chosen = 0;
    for (const Card& result : m_cards->cards()) {
        chosen = result.key == card.key ? sizeOf(pairs) : chosen;
        pairs.push_back({asked, result.place, m_answer.subject,
                         query.by == Query::By::Code ? result.details.back() : tr("%1 similar").arg(result.badge)});
    }
    Q_EMIT comparisonWanted(pairs, chosen);
}

void ResultList::adapt(const Card& card)
{
    QStringList files;
    for (const SearchResult& result : m_answer.results)
        if (const QString path = pathOf({result.entry.path, result.component});
            result.entry.kind == ModelKind::Part || result.component >= 0 || path == card.place.partPath())
            files << path;
    m_session.adapt(pathOf({m_answer.query.file, m_answer.query.component}), files,
                    static_cast<int>(files.indexOf(card.place.partPath())));
}

void ResultList::exportResults()
{
    chooseNewFile(this, tr("Export the results"), tr("CSV files (*.csv)"), "results.csv", IfPresent::AskToReplace,
                  [this, results = m_answer.results](const QString& path) {
                      m_writing.commit([=](const Progress&) { writeWholeFile(path, resultsCsv(results)); }, [] {});
                  });
}

} // namespace cognate::ui
