#include "ui/patterns/interface_page.h"

#include "core/search/library_mining.h"
#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/progress_strip.h"
#include "ui/patterns/interface_drawing.h"

#include <QFileInfo>

namespace cognate::ui {
namespace {

ModelPlace placeOfInterface(const InterfaceInstance& instance)
{
    return {instance.file, instance.geometry, instance.interface.fileFaces, instance.interface.direction};
}

} // namespace

InterfacePage::InterfacePage(Session& session)
    : m_session(session), m_mineAgain(newAction(this, "refresh", tr("Look again"), [this] { mine(); })),
      m_cards(new CardView(session.thumbnails(), {.detailLines = 2})), m_state(new EmptyState(m_cards)),
      m_title(headingLabel({}, 1.35)), m_sizes(plainLabel()),
      m_instances(new CardView(session.thumbnails(), {.pictureScale = 0.85}))
{
    QAction* find = newAction(this, "search", tr("Find parts with this interface"), [this] {
        if (const SharedInterface* shared = selected())
            m_session.findInterface(placeOfInterface(shared->instances.front()));
    });
    find->setToolTip(tr("Also where these holes are among others, or in adjusting slots"));
    m_details = new EmptyState(stack({column({m_title, m_sizes, row({toolButton(find), nullptr})}, 10), m_instances}));
    m_cards->setObjectName("interfaces");
    m_cards->setAccessibleName(tr("Interfaces"));
    m_instances->setObjectName("interfaceInstances");
    m_instances->setAccessibleName(tr("Parts with this interface"));
    fillWithStack(this, {m_state, new ProgressStrip(m_job, tr("Looking for interfaces"))});

    const auto giveUp = [this](const QString& title, const QString& cause) {
        m_awaited = false;
        m_mined.reset();
        m_state->showMessage(title, cause, {m_mineAgain});
    };
    connect(&m_job, &Job::failed, this,
            [giveUp](const QString& cause) { giveUp(tr("The interfaces cannot be listed"), cause); });
    connect(&m_job, &Job::runningChanged, this, [this, giveUp](bool running) {
        if (!running && m_awaited)
            giveUp(tr("The search for interfaces was cancelled"), {});
    });
    // Each file that is read would restart the mining, so it waits for the end of indexing.
    const auto follow = [this] {
        if (isVisible() && !m_session.indexing().job().isRunning())
            mine();
    };
    connect(&session.indexing(), &Indexing::contentsChanged, this, follow);
    connect(&session.indexing().job(), &Job::runningChanged, this, follow);
    connect(m_cards, &CardView::selectedByUser, this, &InterfacePage::showSelected);
    connect(m_instances, &CardView::opened, this, [this](const Card& card) { m_session.openModel(card.place); });
    showSelected();
}

QWidget* InterfacePage::details() const
{
    return m_details;
}

void InterfacePage::showEvent(QShowEvent* event)
{
    mine();
    QWidget::showEvent(event);
}

void InterfacePage::mine()
{
    const std::vector<LibraryEntry>& entries = m_session.indexing().contents().entries;
    if (std::exchange(m_mined, entries) == entries)
        return;
    m_awaited = true;
    if (m_interfaces.empty())
        m_state->showMessage(tr("Looking for interfaces"), {});
    m_job.start(
        [path = m_session.library()](const Progress& progress) {
            return filtered(loadInterfaces(Library(path), progress), std::mem_fn(&SharedInterface::recurs));
        },
        [this](const std::vector<SharedInterface>& interfaces) { showInterfaces(interfaces); });
}

void InterfacePage::showInterfaces(const std::vector<SharedInterface>& interfaces)
{
    m_awaited = false;
    m_interfaces = interfaces;
    m_cards->setCards(mapped(m_interfaces, [](const SharedInterface& shared) {
        Card card{.key = shared.id,
                  .title = shared.title(),
                  .details = {tr("In %n part(s)", nullptr, shared.designs)},
                  .toolTip = describe(shared.typical),
                  .drawing = [typical = shared.typical](QPainter& painter, const QRect& area, const QPalette& colours) {
                      drawInterface(painter, area, colours, typical);
                  }};
        if (shared.typical.standard != nullptr)
            card.details.prepend(holesText(shared.typical));
        return card;
    }));
    m_cards->selectFirstIfNone();
    if (m_interfaces.empty())
        m_state->showMessage(tr("No interfaces yet"),
                             tr("An interface is a group of mounting holes that lie alike in two parts or more."));
    else
        m_state->showContent();
    showSelected();
}

const SharedInterface* InterfacePage::selected() const
{
    const Cards cards = m_cards->selectedCards();
    const auto found =
        std::ranges::find(m_interfaces, cards.empty() ? QString() : cards.front().key, &SharedInterface::id);
    return found == m_interfaces.end() ? nullptr : &*found;
}

void InterfacePage::showSelected()
{
    m_instances->setCards({});
    const SharedInterface* shared = selected();
    if (shared == nullptr) {
        m_details->showMessage({}, tr("Select an interface to see the parts that have it."));
        return;
    }
    m_title->setText(shared->title());
    m_sizes->setText(describe(shared->typical) + '\n' +
                     tr("In %n part(s). Copies and revisions count once.", nullptr, shared->designs));
    m_instances->setCards(mapped(shared->instances, [](const InterfaceInstance& instance) {
        return Card{.key = instance.file + '#' + QString::number(instance.interface.fileFaces.front()),
                    .title = QFileInfo(instance.file).completeBaseName(),
                    .details = {holesText(instance.interface)},
                    .toolTip = instance.file + '\n' + describe(instance.interface),
                    .place = placeOfInterface(instance)};
    }));
    m_details->showContent();
}

} // namespace cognate::ui
