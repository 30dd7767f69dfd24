#include "ui/search/families_page.h"

#include "core/base/units.h"
#include "core/io/output_file.h"
#include "core/search/export/results_csv.h"
#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/mark_actions.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"
#include "ui/search/family_model.h"
#include "ui/search/result_cards.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QTableView>

namespace cognate::ui {

FamiliesPage::FamiliesPage(Session& session, std::shared_ptr<IndexCache> index)
    : m_session(session), m_index(std::move(index)),
      m_findAgain(newAction(this, "refresh", tr("Look again"), [this] { find(); })), m_notice(new Notice),
      m_summary(plainLabel()), m_caption(plainLabel()),
      m_cards(new CardView(session.thumbnails(), {.pictureScale = 0.7})), m_members(new QTableView),
      m_model(new FamilyModel(session.thumbnails(), m_members))
{
    m_cards->setObjectName("families");
    m_cards->setAccessibleName(tr("Families"));
    m_summary->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QAction* exportCsv = newAction(this, "export", tr("Export CSV…"), [this] { exportTables(); });
    m_state = new EmptyState(splitter(
        Qt::Horizontal, {{stack({row({m_summary, toolButton(exportCsv)}, 6), m_cards}), 330}, {newMemberPane()}}));
    fillWithStack(this, {m_notice, m_state, new ProgressStrip(m_finding, tr("Looking for families")),
                         new ProgressStrip(m_writing, tr("Exporting"))});
    session.unfinishedWork().watch(m_writing, tr("Families are still being exported, and that would stop."));

    connect(m_cards, &CardView::selectedByUser, this, &FamiliesPage::showChosen);
    connect(&m_tabling, &Job::failed, m_notice, &Notice::tell);
    connect(&m_writing, &Job::failed, m_notice, &Notice::tell);
    connect(&m_finding, &Job::failed, this, [this](const QString& message) {
        m_examined.reset();
        m_state->showMessage(tr("The search cannot be run"), message, {m_findAgain});
    });
    connect(&m_finding, &Job::runningChanged, this, [this](bool running) {
        if (!running && !m_found && std::exchange(m_examined, std::nullopt))
            m_state->showMessage(tr("The search for families was cancelled"), {}, {m_findAgain});
    });
    connect(&session.indexing(), &Indexing::contentsChanged, this, [this] {
        m_model->setMarks(m_session.indexing().contents().marks);
        if (m_found)
            listFamilies();
    });
}

QWidget* FamiliesPage::newMemberPane()
{
    m_members->setObjectName("members");
    m_members->setAccessibleName(tr("Members of the family"));
    m_members->setModel(m_model);
    m_members->setFrameShape(QFrame::NoFrame);
    m_members->setShowGrid(false);
    m_members->setWordWrap(false);
    m_members->setTextElideMode(Qt::ElideMiddle);
    m_members->horizontalHeader()->setMaximumSectionSize(42 * fontMetrics().horizontalAdvance('0'));
    m_members->setAlternatingRowColors(true);
    m_members->setSelectionBehavior(QTableView::SelectRows);
    m_members->setHorizontalScrollMode(QTableView::ScrollPerPixel);
    m_members->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_members->verticalHeader()->hide();
    m_members->verticalHeader()->setDefaultSectionSize(FamilyModel::pictureSize.height() + 4);
    m_members->horizontalHeader()->setHighlightSections(false);
    m_members->horizontalHeader()->setResizeContentsPrecision(50);
    m_members->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_caption->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);

    const auto open = [this] { m_session.openModel({selectedFiles().front()}); };
    m_onMembers = newMarkActions(m_members, m_session, [this] { return selectedFiles(); });
    m_onMembers << newAction(m_members, "duplicates", tr("Compare"), [this] { compare(); })
                << newAction(m_members, "model", tr("Open in Model"), open);
    m_onMembers[3]->setToolTip(tr("Compare the selected member with the preferred one, or else with the first"));
    QWidget* tools = row({}, 6);
    for (QAction* action : m_onMembers)
        tools->layout()->addWidget(toolButton(action));
    tools->layout()->setAlignment(Qt::AlignLeft);
    offerActions();
    connect(m_members->selectionModel(), &QItemSelectionModel::selectionChanged, this, &FamiliesPage::offerActions);
    connect(m_members, &QTableView::doubleClicked, m_onMembers.back(), &QAction::trigger);
    connect(&m_session.thumbnails(), &Thumbnails::drawn, m_members->viewport(), qOverload<>(&QWidget::update));
    return stack({tools, m_members, row({m_caption}, 6)});
}

QStringList FamiliesPage::selectedFiles() const
{
    QStringList files;
    for (const QModelIndex& row : m_members->selectionModel()->selectedRows())
        files << m_model->table().members[row.row()].path;
    return files;
}

void FamiliesPage::offerActions()
{
    for (QAction* action : m_onMembers)
        enableIf(action, !selectedFiles().isEmpty(), tr("Select a member in the table first."));
}

void FamiliesPage::find()
{
    const std::vector<LibraryEntry>& entries = m_session.indexing().contents().entries;
    if (std::exchange(m_examined, entries) == entries)
        return;
    m_found.reset();
    m_state->showMessage(tr("Looking for families"),
                         tr("Near copies, revisions and other sizes are told by their geometry."));
    m_finding.start(
        [path = m_session.library(), cache = m_index](const Progress& progress) {
            const Library library(path);
            const std::shared_ptr<const SearchIndex> index = cache->current(library, progress);
            requireSearchable(library, *index);
            return Found{index, findFamilies(library, *index, index->files(), progress)};
        },
        [this](Found found) {
            m_found = std::make_shared<const Found>(std::move(found));
            listFamilies();
            m_cards->selectFirstIfNone();
            showWanted();
        });
}

void FamiliesPage::listFamilies()
{
    if (m_found->families.empty())
        m_state->showMessage(tr("No families"), tr("No model is a near copy, a revision or another size of another."));
    else
        m_state->showContent();
    m_summary->setText(tr("%n family(ies)", nullptr, sizeOf(m_found->families)));
    m_cards->setCards(mapped(indicesOf(m_found->families), [this](int number) {
        const Indices& members = m_found->families[number].members;
        const Marks& marks = m_session.indexing().contents().marks;
        const auto markOf = [&](int entry) { return marks.of(m_found->index->entry(entry).path); };
        const int best = *std::ranges::min_element(members, {}, markOf);
        Card card = cardOfEntry(m_found->index->entry(best));
        card.key = m_found->index->entry(members.front()).path;
        card.details = {tr("%n member(s)", nullptr, sizeOf(members))};
        card.item = number;
        card.mark = markOf(best);
        return card;
    }));
}

void FamiliesPage::reveal(const QString& file)
{
    m_wanted = file;
    if (m_found)
        showWanted();
}

void FamiliesPage::showWanted()
{
    m_notice->hide();
    if (!m_wanted.isEmpty()) {
        const int entry = m_found->index->entryAt(m_wanted);
        const auto family = std::ranges::find_if(m_found->families,
                                                 [&](const ModelFamily& one) { return contains(one.members, entry); });
        if (family == m_found->families.end())
            m_notice->tell(tr("%1 belongs to no family.").arg(QFileInfo(m_wanted).fileName()));
        else
            m_cards->select(m_found->index->entry(family->members.front()).path);
    }
    showChosen();
}

void FamiliesPage::showChosen()
{
    const Cards chosen = m_cards->selectedCards();
    if (chosen.empty())
        return;
    m_tabling.start(
        [library = m_session.library(), found = m_found, number = chosen.front().item](const Progress&) {
            return tableOf(Library(library), *found->index, found->families[number]);
        },
        [this, wanted = std::exchange(m_wanted, {})](FamilyTable table) {
            m_caption->setText(table.columns.empty()
                                   ? tr("No size differs. Compare two members to see whether anything has moved.")
                                   : tr("Only the sizes that differ are listed, in %1.").arg(unitSymbol()));
            m_model->setTable(std::move(table));
            const std::vector<LibraryEntry>& members = m_model->table().members;
            if (const auto row = std::ranges::find(members, wanted, &LibraryEntry::path); row != members.end())
                m_members->selectRow(static_cast<int>(row - members.begin()));
            offerActions();
        });
}

void FamiliesPage::compare()
{
    const std::vector<LibraryEntry>& members = m_model->table().members;
    const Marks& marks = m_session.indexing().contents().marks;
    const QString standard =
        std::ranges::min_element(members, {}, [&](const LibraryEntry& one) { return marks.of(one.path); })->path;
    std::vector<ModelPair> pairs;
    int chosen = 0;
    for (const LibraryEntry& member : members)
        if (member.path != standard) {
            chosen = member.path == selectedFiles().front() ? sizeOf(pairs) : chosen;
            pairs.push_back({{standard}, {member.path}, nullptr, tr("Of one family")});
        }
    Q_EMIT comparisonWanted(pairs, chosen);
}

void FamiliesPage::exportTables()
{
    chooseNewFile(this, tr("Export the families"), tr("CSV files (*.csv)"), "families.csv", IfPresent::AskToReplace,
                  [this, found = m_found](const QString& path) {
                      m_writing.append(
                          [found, path, file = m_session.library()](const Progress& progress) {
                              const Library library(file);
                              const auto tables = mapped(found->families, [&](const ModelFamily& family) {
                                  progress.throwIfCancelled();
                                  return tableOf(library, *found->index, family);
                              });
                              writeWholeFile(path, familiesCsv(tables, Marks(library)));
                          },
                          [this, path] { m_notice->tell(tr("Exported to %1.").arg(path)); });
                  });
}

} // namespace cognate::ui
