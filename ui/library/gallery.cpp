#include "ui/library/gallery.h"

#include "core/base/units.h"
#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/filter_bar.h"
#include "ui/common/mark_actions.h"
#include "ui/common/model_kind_name.h"
#include "ui/common/progress_strip.h"

#include <QActionGroup>
#include <QComboBox>
#include <QDir>

namespace cognate::ui {
namespace {

constexpr const char* orderSetting = "gallery/order";
constexpr const char* reversedSetting = "gallery/reversed";
constexpr const char* viewSetting = "gallery/view";

} // namespace

Gallery::Gallery(Session& session)
    : m_session(session), m_filters(new FilterBar(FilterBar::Purpose::Gallery)), m_count(plainLabel()),
      m_order(new QComboBox), m_reverse(newAction(this, "flip", tr("Reverse the order"),
                                                  [this] { sort(m_listing.order, m_reverse->isChecked()); })),
      m_cards(new CardView(session.thumbnails(), {.detailLines = 2})), m_table(new ModelTable),
      m_views(new QStackedWidget), m_state(new EmptyState(m_views))
{
    m_cards->setObjectName("gallery");
    m_cards->setAccessibleName(tr("Models"));
    m_cards->setSelectionMode(CardView::ExtendedSelection);
    m_views->addWidget(m_cards);
    m_views->addWidget(m_table);
    fillWithStack(this, {m_filters, m_state, new ProgressStrip(m_choosing, tr("Filtering")), newTools()});
    addMenus();

    connect(m_filters, &FilterBar::edited, this, [this](const SearchFilters& filters) {
        m_listing.filters = filters;
        m_filters->showFilters(filters);
        refresh();
    });
    // Starting anew for each file that is read would keep a slow filter from ever ending.
    connect(&session.indexing(), &Indexing::contentsChanged, this, [this] {
        if (m_isBehind = m_choosing.isRunning(); !m_isBehind)
            refresh();
    });
    connect(
        &m_choosing, &Job::runningChanged, this,
        [this](bool running) {
            if (!running && std::exchange(m_isBehind, false))
                refresh();
        },
        Qt::QueuedConnection);
    connect(&m_choosing, &Job::failed, this,
            [this](const QString& message) { m_state->showMessage(tr("The models cannot be listed"), message); });
    connect(m_cards, &CardView::opened, this, [this](const Card& card) { m_session.openModel(card.place); });
    connect(m_table, &ModelTable::opened, this, [this](const QString& file) { m_session.openModel({file}); });
    connect(m_table, &ModelTable::orderChosen, this,
            [this](Listing::Order order) { sort(order, order == m_listing.order && !m_listing.reversed); });
}

QWidget* Gallery::newTools()
{
    const Remembered remembered = m_session.remembered();
    m_count->setWordWrap(false);
    m_order->setObjectName("order");
    m_order->setAccessibleName(tr("Order"));
    m_order->addItems({tr("By folder"), tr("By name"), tr("By size"), tr("By date")});
    m_order->setCurrentIndex(std::clamp(remembered.value(orderSetting).toInt(), 0, m_order->count() - 1));
    m_reverse->setCheckable(true);
    m_reverse->setChecked(remembered.value(reversedSetting).toBool());
    m_listing.order = static_cast<Listing::Order>(m_order->currentIndex());
    m_listing.reversed = m_reverse->isChecked();
    // Whoever sorts by date wants the newest.
    connect(m_order, &QComboBox::activated, this, [this](int index) {
        const auto order = static_cast<Listing::Order>(index);
        sort(order, order == Listing::Order::Date);
    });

    auto* views = new QActionGroup(this);
    for (const auto& [iconName, text] : {std::pair{"gallery", tr("Pictures")}, {"table", tr("Table")}})
        views
            ->addAction(newAction(this, iconName, text,
                                  [this, view = sizeOf(views->actions())] {
                                      m_views->setCurrentIndex(view);
                                      m_session.remembered().setValue(viewSetting, view);
                                  }))
            ->setCheckable(true);
    m_views->setCurrentIndex(remembered.value(viewSetting).toInt());
    views->actions().at(m_views->currentIndex())->setChecked(true);
    return row({m_count, nullptr, m_order, toolButton(m_reverse, Qt::ToolButtonIconOnly),
                toolButton(views->actions().front()), toolButton(views->actions().back())},
               6);
}

void Gallery::addMenus()
{
    const auto onFirst = [this](const std::function<void(const QString&)>& run) {
        return [this, run] {
            if (const QStringList files = selectedFiles(); !files.isEmpty())
                run(files.front());
        };
    };
    m_cards->offerFindSimilar(m_session);
    newAction(m_table, "search", tr("Find similar"),
              onFirst([this](const QString& file) { m_session.findSimilar({file}); }));
    newAction(m_cards, "family", tr("Show its family"),
              onFirst([this](const QString& file) { m_session.showFamily(file); }));
    m_table->addAction(m_cards->actions().constLast());
    m_table->addActions(newMarkActions(m_cards, m_session, [this] { return selectedFiles(); }));
}

QStringList Gallery::selectedFiles() const
{
    return m_views->currentWidget() == m_table ? m_table->selectedFiles() : m_cards->selectedFiles();
}

void Gallery::showFolder(const QString& folder)
{
    m_folder = folder;
    refresh();
}

void Gallery::sort(Listing::Order order, bool reversed)
{
    m_listing.order = order;
    m_listing.reversed = reversed;
    m_order->setCurrentIndex(static_cast<int>(order));
    m_reverse->setChecked(reversed);
    m_session.remembered().setValue(orderSetting, static_cast<int>(order));
    m_session.remembered().setValue(reversedSetting, reversed);
    m_cards->scrollToTop();
    m_table->scrollToTop();
    refresh();
}

void Gallery::refresh()
{
    const LibraryContents& contents = m_session.indexing().contents();
    Listing listing = m_listing;
    listing.filters.folder = m_folder;
    m_choosing.start(
        [library = m_session.library(), models = contents.models, marks = contents.marks,
         listing](const Progress& progress) {
            return ShownModels{models, selectModels(Library(library), *models, listing, progress), marks};
        },
        [this](const ShownModels& models) { showModels(models); });
}

void Gallery::showModels(const ShownModels& models)
{
    const int inFolder = countOf(*models.all, [this](const ListedModel& model) {
        return m_folder.isEmpty() || isInFolder(model.entry.path, m_folder);
    });
    m_count->setText(models.count() == inFolder ? tr("%n model(s)", nullptr, inFolder)
                                                : tr("%1 of %n model(s)", nullptr, inFolder).arg(models.count()));
    if (models.count() == 0)
        explainEmptiness(inFolder > 0);
    else
        m_state->showContent();
    m_cards->setCards(models.count(), [models](int card) {
        return cardOf(models.at(card), models.marks.of(models.at(card).entry.path));
    });
    m_table->showModels(models, m_listing);
}

void Gallery::explainEmptiness(bool anyInFolder)
{
    if (anyInFolder)
        m_state->showMessage(tr("No model matches"), tr("Try fewer words, or clear the filters."));
    else if (m_session.indexing().job().isRunning())
        m_state->showMessage(tr("Reading your files"), tr("Each model appears here as soon as it has been read."));
    else
        m_state->showMessage(tr("No models here"), tr("Put CAD or mesh files into the folder, or add another folder."));
}

Card Gallery::cardOf(const ListedModel& model, Mark mark)
{
    const auto& [entry, size, modified] = model;
    const QFileInfo file(entry.path);
    const bool namedOtherwise = !entry.name.isEmpty() && entry.name != file.completeBaseName();
    return {.key = entry.path,
            .title = file.completeBaseName(),
            .details = {namedOtherwise ? entry.name : file.dir().dirName(), extentText(size[0], size[1], size[2])},
            .toolTip = namedOtherwise ? entry.name + '\n' + entry.path : entry.path,
            .badge = entry.kind == ModelKind::Part ? QString() : modelKindName(entry.kind),
            .place = {entry.path, entry.hash.toLatin1()},
            .mark = mark};
}

} // namespace cognate::ui
