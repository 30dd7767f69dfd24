#include "ui/reuse/pieces/region_page.h"

#include "core/features/description.h"
#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/progress_strip.h"
#include "ui/reuse/pieces/region_size_form.h"
#include "ui/reuse/pieces/workbench.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QFileInfo>

namespace cognate::ui {
namespace {

/// This is appended to the key of a piece that is placed on its other end.
constexpr QChar flippedMark = '!';

} // namespace

RegionPage::RegionPage(Session& session)
    : m_session(session), m_cards(new CardView(session.thumbnails(), {.pictureScale = 0.85})),
      m_flipped(new QCheckBox(tr("From the other side"))), m_sizes(new RegionSizeForm),
      m_workbench(new Workbench(session, PieceKind::Region, stack({m_cards, m_sizes, row({m_flipped}, 8)}))),
      m_state(new EmptyState(m_workbench))
{
    m_cards->setObjectName("candidateRegions");
    m_cards->setAccessibleName(tr("Regions"));
    m_flipped->setToolTip(tr("Seat a region that goes through a wall by its other end"));
    m_state->showMessage(tr("Place a region on another part"),
                         tr("Select a feature or a region in Model and choose Place on another part, or choose Use "
                            "this pattern in Patterns."));
    fillWithStack(this, {m_state, new ProgressStrip(m_lifting.job(), tr("Lifting the region"))});

    const auto liftSelected = [this](const pieces::RegionSizes& sizes) {
        if (const Cards selected = m_cards->selectedCards(); !selected.empty()) {
            m_chosenByUser = true;
            lift(selected.front().item, true, sizes);
        }
    };
    connect(m_cards, &CardView::selectedByUser, this, [liftSelected] { liftSelected({}); });
    connect(m_flipped, &QCheckBox::clicked, this, [this, liftSelected] { liftSelected(m_sizes->asked()); });
    connect(m_sizes, &RegionSizeForm::edited, this, [this, liftSelected] { liftSelected(m_sizes->asked()); });
    connect(m_workbench, &Workbench::changed, this, &RegionPage::followWorkbench);
    connect(&m_lifting, &PieceJob::failed, m_workbench, &Workbench::refuse);
}

void RegionPage::offer(const std::vector<ModelPlace>& regions)
{
    if (regions.empty())
        return;
    m_candidates = mapped(indicesOf(regions), [&](int index) { return candidateOf(regions[index], index); });
    m_chosenByUser = false;
    m_flipped->setChecked(false);
    m_state->showContent();
    listCandidates();
    lift(m_cards->selectedCards().front().item, true);
}

RegionPage::Candidate RegionPage::candidateOf(const ModelPlace& place, int index) const
{
    QString key = place.file;
    for (const int face : place.fileFaces)
        key += ',' + QString::number(face);
    Candidate candidate{{.key = key,
                         .title = QFileInfo(place.file).completeBaseName(),
                         .details = {tr("Faces: %1").arg(place.fileFaces.size())},
                         .toolTip = place.file,
                         .place = place,
                         .item = index}};
    const Catalogue& catalogue = *m_session.patterns().catalogue();
    for (const Instance& instance : catalogue.instances)
        if (const MinedModel& model = catalogue.models[instance.model];
            instance.fileFaces == place.fileFaces && model.file == place.file) {
            candidate.card.details = {describeSome(model.tree.features, instance.region.features)};
            candidate.context = instance.region.context;
        }
    return candidate;
}

void RegionPage::listCandidates()
{
    const bool sorts = m_context && m_candidates.size() > 1;
    Cards cards;
    for (const bool suited : {true, false}) {
        const auto group = filtered(m_candidates, [&](const Candidate& candidate) {
            return (!sorts || candidate.context == m_context) == suited;
        });
        if (sorts && !group.empty())
            cards.push_back(Card::heading(suited ? tr("Made for such a face") : tr("Made for other faces")));
        append(cards, mapped(group, &Candidate::card));
    }
    const QString first = cards[sorts ? 1 : 0].key;
    m_cards->setCards(std::move(cards));
    if (!m_chosenByUser)
        m_cards->select(first);
}

void RegionPage::lift(int candidate, bool asked, const pieces::RegionSizes& sizes)
{
    const Card& card = m_candidates[candidate].card;
    const pieces::RegionSource region{card.place.file, card.place.fileFaces, m_flipped->isChecked(), sizes};
    const auto place = [region](const pieces::Destination& destination, double /*gain*/, const Progress& progress) {
        return PieceJob::worker().transplant(region, destination, progress);
    };
    m_lifting.request([region](const Progress& progress) { return PieceJob::worker().lift(region, progress); },
                      [this, place, asked, sizes,
                       key = region.flipped ? card.key + flippedMark : card.key](pieces::LiftedRegion lifted) {
                          if (!m_lifting.isBehind())
                              m_workbench->setPiece(
                                  std::make_shared<const Placeable>(Placeable{.key = key,
                                                                              .shape = std::move(lifted.mesh),
                                                                              .ownSizes = lifted.sizes,
                                                                              .sizes = sizes,
                                                                              .place = place}),
                                  asked);
                      });
}

void RegionPage::followWorkbench()
{
    const std::shared_ptr<const Placeable> piece = m_workbench->placing().piece;
    if (piece) { // Undo may have brought back another.
        m_sizes->showSizes(piece->ownSizes, piece->sizes);
        m_flipped->setChecked(piece->key.endsWith(flippedMark));
        m_cards->select(m_flipped->isChecked() ? piece->key.chopped(1) : piece->key);
    }
    const std::optional<Context> before = std::exchange(m_context, m_workbench->context());
    if (before == m_context || m_candidates.empty())
        return;
    listCandidates();
    if (const Cards selected = m_cards->selectedCards();
        m_context && !m_chosenByUser && (!piece || selected.front().key != piece->key))
        lift(selected.front().item, false);
}

} // namespace cognate::ui
