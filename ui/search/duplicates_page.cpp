#include "ui/search/duplicates_page.h"

#include "core/io/output_file.h"
#include "core/search/export/results_csv.h"
#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/mark_actions.h"
#include "ui/common/progress_strip.h"
#include "ui/search/result_cards.h"

namespace cognate::ui {

DuplicatesPage::DuplicatesPage(Session& session, std::shared_ptr<IndexCache> index)
    : m_session(session), m_index(std::move(index)),
      m_findAgain(newAction(this, "refresh", tr("Look again"), [this] { find(); })), m_summary(plainLabel()),
      m_cards(new CardView(session.thumbnails(), {})),
      m_state(new EmptyState(stack(
          {row({m_summary, toolButton(newAction(this, "export", tr("Export CSV…"), [this] { exportGroups(); }))}, 6),
           m_cards})))
{
    m_cards->setObjectName("duplicates");
    m_cards->setAccessibleName(tr("Duplicates"));
    m_cards->offerFindSimilar(session);
    newAction(m_cards, "model", tr("Open duplicate in Model"), [this] {
        for (const Card& card : m_cards->selectedCards())
            m_session.openModel(card.place);
    });
    newMarkActions(m_cards, session, [this] { return m_cards->selectedFiles(); });
    m_summary->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    fillWithStack(this, {m_state, new ProgressStrip(m_job, tr("Looking for duplicates"))});

    const auto giveUp = [this](const QString& title, const QString& cause) {
        m_awaited = false;
        m_examined.reset();
        m_state->showMessage(title, cause, {m_findAgain});
    };
    connect(&session.indexing(), &Indexing::contentsChanged, this, &DuplicatesPage::listGroups);
    connect(&m_writing, &Job::failed, this, [this](const QString& message) { showProblem(this, message); });
    connect(m_cards, &CardView::opened, this, &DuplicatesPage::compareFrom);
    connect(&m_job, &Job::failed, this,
            [giveUp](const QString& message) { giveUp(tr("The search cannot be run"), message); });
    connect(&m_job, &Job::runningChanged, this, [this, giveUp](bool running) {
        if (!running && m_awaited)
            giveUp(tr("The search for duplicates was cancelled"), {});
    });
}

QString DuplicatesPage::nameOf(Sameness relation)
{
    switch (relation) {
    case Sameness::Identical: return tr("Identical");
    case Sameness::Mirrored: return tr("Mirrored");
    case Sameness::Scaled: return tr("Scaled");
    }
    return {};
}

void DuplicatesPage::find()
{
    const std::vector<LibraryEntry>& entries = m_session.indexing().contents().entries;
    if (std::exchange(m_examined, entries) == entries)
        return;
    m_awaited = true;
    m_state->showMessage(tr("Looking for duplicates"), tr("Each likely pair is checked on its geometry."));
    m_job.start(
        [path = m_session.library(), index = m_index](const Progress& progress) {
            const Library library(path);
            return findDuplicates(library, *index->current(library, progress), progress);
        },
        [this](std::vector<DuplicateGroup> groups) { showGroups(std::move(groups)); });
}

void DuplicatesPage::showGroups(std::vector<DuplicateGroup> groups)
{
    m_awaited = false;
    m_groups = std::move(groups);
    if (m_groups.empty())
        m_state->showMessage(tr("No duplicates"), tr("No model is a copy of another, mirrored or scaled."));
    else
        m_state->showContent();
    listGroups();
}

void DuplicatesPage::listGroups()
{
    Cards cards;
    for (const int number : indicesOf(m_groups)) {
        const DuplicateGroup& group = m_groups[number];
        cards.push_back(Card::heading(tr("%1: %2 files").arg(nameOf(group.relation)).arg(group.entries.size())));
        for (const LibraryEntry& entry : group.entries) {
            Card& card = cards.emplace_back(cardOfEntry(entry));
            card.key += '#' + QString::number(number); // A file can be in several groups.
            card.item = number;
            card.mark = m_session.indexing().contents().marks.of(entry.path);
        }
    }
    m_summary->setText(tr("%n group(s) of duplicates. Click a model to compare it with the first of its group.",
                          nullptr, sizeOf(m_groups)));
    m_cards->setCards(std::move(cards));
}

void DuplicatesPage::exportGroups()
{
    chooseNewFile(this, tr("Export the duplicates"), tr("CSV files (*.csv)"), "duplicates.csv", IfPresent::AskToReplace,
                  [this, groups = m_groups, marks = m_session.indexing().contents().marks](const QString& path) {
                      m_writing.commit([=](const Progress&) { writeWholeFile(path, duplicatesCsv(groups, marks)); },
                                       [] {});
                  });
}

void DuplicatesPage::compareFrom(const Card& card)
{
    std::vector<ModelPair> pairs;
    int chosen = 0;
    for (const int number : indicesOf(m_groups)) {
        const auto& [relation, entries] = m_groups[number];
        for (int member = 0; member < sizeOf(entries); ++member) {
            if (number == card.item && entries[member].path == card.place.file)
                chosen = sizeOf(pairs); // For the first of a group, that is its pair with the second.
            if (member > 0)
                pairs.push_back({{entries.front().path}, {entries[member].path}, nullptr, nameOf(relation)});
        }
    }
    Q_EMIT comparisonWanted(pairs, chosen);
}

} // namespace cognate::ui
