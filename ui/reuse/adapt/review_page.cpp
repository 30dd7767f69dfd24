#include "ui/reuse/adapt/review_page.h"

#include "core/base/language.h"
#include "core/reuse/adapt/freecad/program.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/model_title.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"
#include "ui/reuse/adapt/change_list.h"
#include "ui/reuse/adapt/dimension_table.h"
#include "ui/reuse/adapt/feature_panel.h"
#include "ui/reuse/review_bar.h"
#include "ui/session/session.h"
#include "ui/settings.h"
#include "ui/viewer/viewer.h"

#include <QSettings>

namespace cognate::ui {
namespace {

template <class Item>
void setMember(std::vector<Item>& items, const Item& item, bool member)
{
    std::erase(items, item);
    if (member)
        items.push_back(item);
}

} // namespace

ReviewPage::ReviewPage(Session& session)
    : m_session(session), m_review(session.library()),
      m_parametric(newAction(
          this, "edit", tr("Keep it parametric"),
          [this] { m_review.edit([](AdaptationRequest& request) { request.parametric = !request.parametric; }); })),
      m_partTitle(headingLabel()), m_previewTitle(headingLabel()), m_hint(plainLabel()), m_partView(new Viewer),
      m_previewView(new Viewer), m_table(new DimensionTable), m_changes(new ChangeList),
      m_feature(new FeaturePanel(m_review)), m_bar(new ReviewBar(session))
{
    m_parametric->setCheckable(true);
    m_parametric->setToolTip(tr("Change the FreeCAD document through its own dimensions. A plain solid can take any "
                                "change, but has no sketches or history."));
    m_partView->setObjectName("part");
    m_previewView->setObjectName("preview");
    m_partView->linkCameraWith(*m_previewView);
    m_hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);

    connect(&m_review, &Review::opened, this, [this] {
        const Review::Subjects& subjects = *m_review.subjects();
        m_partTitle->setText(m_partTitleText.arg(titleOfModelAt(m_review.request().candidate)));
        m_shownPreview = subjects.candidate.mesh;
        for (Viewer* viewer : {m_partView, m_previewView})
            viewer->showMesh(m_shownPreview, ownColours(*m_shownPreview), subjects.camera);
        m_previewView->setGhost({});
        m_state->showContent();
        showSubjects();
    });
    connect(&m_review, &Review::changed, this, &ReviewPage::showState);
    connect(&m_review, &Review::written, m_bar, &ReviewBar::showWritten);
    connect(&m_review, &Review::differed, this, [this](const QString& path, const QString& difference) {
        m_bar->notice().offer(
            tr("FreeCAD has built something else, which the preview now shows. %1 Nothing has been written.")
                .arg(difference),
            tr("Write it as it is"), [this, path] { apply(path, true); });
    });
    connect(&m_review.job(), &Job::failed, this, &ReviewPage::showFailure);
    connect(&m_review.job(), &Job::runningChanged, this, [this](bool running) {
        if (!running && m_review.subjects() != nullptr && !m_review.isCurrent())
            m_bar->notice().offer(tr("The preview was stopped."), tr("Try again"), [this] { m_review.refresh(); });
        else if (!running && m_review.subjects() == nullptr && !m_review.request().candidate.isEmpty())
            showStart();
    });

    connect(m_bar, &ReviewBar::undone, &m_review, &Review::undo);
    connect(m_bar, &ReviewBar::redone, &m_review, &Review::redo);
    connect(m_bar, &ReviewBar::applied, this, [this](const QString& path) { apply(path, false); });
    connect(m_bar, &ReviewBar::discarded, this, [this] {
        m_review.discard();
        m_bar->setEdits({}, 0);
        showStart();
    });
    connect(m_changes, &QTreeWidget::itemSelectionChanged, this, &ReviewPage::showSelection);
    connect(m_partView, &Viewer::dragged, m_feature, &FeaturePanel::moveBy);
    connectTable();
}

void ReviewPage::connectTable()
{
    connect(m_table, &QTreeWidget::itemSelectionChanged, this, &ReviewPage::showSelection);
    // Each of these rebuilds the table, which must wait for its editor to close.
    const auto whenIdle = [this](auto signal, auto slot) {
        connect(m_table, signal, this, slot, Qt::QueuedConnection);
    };
    whenIdle(&DimensionTable::typed, [this](const Dimension& dimension, std::optional<double> value) {
        m_review.edit([&](AdaptationRequest& request) {
            std::erase_if(request.settings, [&](const Setting& setting) { return setting.id == dimension.id; });
            std::erase(request.skipped, dimension.id);
            if (dimension.isDiameter)
                requestScrew(request, *m_review.subjects(), dimension.from.fileFaces, {});
            if (value)
                request.settings.push_back({dimension.id, *value});
        });
    });
    whenIdle(&DimensionTable::screwTyped, [this](const Dimension& dimension, const QString& screw) {
        m_review.edit([&](AdaptationRequest& request) {
            requestScrew(request, *m_review.subjects(), dimension.from.fileFaces, screw);
        });
    });
    whenIdle(&DimensionTable::rejected, [this](const QString& reason) {
        showState();
        m_bar->notice().tell(reason);
    });
    whenIdle(&DimensionTable::ticked, [this](const QString& id, bool ticked) {
        m_review.edit([&](AdaptationRequest& request) {
            setMember(request.query.isEmpty() ? request.freed : request.skipped, id, !ticked);
        });
    });
    whenIdle(&DimensionTable::interfaceTicked, [this](const QString& id, bool kept) {
        m_review.edit([&](AdaptationRequest& request) {
            setMember(request.kept, id, kept);
            setMember(request.freed, id, !kept);
        });
    });
}

QWidget* ReviewPage::pane(QLabel* title, Viewer* viewer)
{
    title->setWordWrap(false);
    viewer->setAccessibleName(tr("3D view"));
    return stack({row({title}, 6), viewer});
}

void ReviewPage::build(QWidget* above, QWidget* firstPane, const QString& partTitle, const QList<QAction*>& tools)
{
    m_partTitleText = partTitle;
    QWidget* part = pane(m_partTitle, m_partView);
    QWidget* preview = pane(m_previewTitle, m_previewView);
    QWidget* views = firstPane != nullptr ? splitter(Qt::Horizontal, {{firstPane}, {part}, {preview}})
                                          : splitter(Qt::Horizontal, {{part}, {preview}});
    QWidget* toolRow = row({m_hint}, 6);
    for (QAction* tool : tools + QList{m_parametric})
        toolRow->layout()->addWidget(toolButton(tool));
    QWidget* lists = stack({toolRow, splitter(Qt::Horizontal, {{m_table}, {m_changes}})});
    QWidget* work = row({views, m_feature});
    work->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_state = new EmptyState(stack({splitter(Qt::Vertical, {{work, 0}, {lists, 260}}), m_bar}));
    auto* progress = new ProgressStrip(m_review.job(), tr("Working out the result"));
    if (above != nullptr) {
        above->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        fillWithStack(this, {above, m_state, progress});
    } else {
        fillWithStack(this, {m_state, progress});
    }
}

void ReviewPage::apply(const QString& path, bool acceptDifference)
{
    m_review.apply(path, acceptDifference);
    m_bar->watchWriting(m_review.job(), m_state);
}

void ReviewPage::leaveFor(const std::function<void()>& goOn)
{
    askBeforeLosing(this, m_bar->losses(), tr("Open the other part anyway"), goOn);
}

void ReviewPage::open(const QString& query, const QString& candidate)
{
    m_bar->setEdits({}, 0);
    m_selected.reset();
    m_table->forget();
    m_state->showMessage({}, tr("Opening %1…").arg(titleOfModelAt(candidate)));
    m_review.open(query, candidate);
}

void ReviewPage::showState()
{
    if (m_review.subjects() == nullptr)
        return;
    const AdaptationRequest& request = m_review.request();
    const std::shared_ptr<const Mesh>& original = m_review.subjects()->candidate.mesh;
    if (const auto preview = m_review.preview() ? m_review.preview() : original; preview != m_shownPreview) {
        m_shownPreview = preview;
        m_previewView->replaceMesh(preview, ownColours(*preview));
        m_previewView->setGhost(m_review.preview() ? original : nullptr);
    }
    m_previewTitle->setText(m_review.preview() ? tr("Preview, with the old shape as a ghost") : tr("No preview"));
    m_parametric->setVisible(isNamedAsFreeCad(request.candidate));
    m_parametric->setChecked(request.parametric && request.edits.empty());
    enableIf(m_parametric, request.edits.empty(),
             tr("An edit of a feature cannot be made through the document's own dimensions."));
    m_bar->setUndoable(m_review.history().canUndo(), m_review.history().canRedo());
    m_bar->setEdits(request.candidate, m_review.history().canUndo() ? m_review.history().serial() : 0);
    showVerdict();
    m_table->showReview(m_review);
    m_changes->showChanges(m_review.preview() ? m_review.report().features : FeatureChanges());
    m_feature->showFeature(m_selected);
    m_partView->setDraggable(m_feature->chosenFaces(), m_feature->handle());
    showSelection();
}

void ReviewPage::showSelection()
{
    if (m_review.subjects() == nullptr)
        return;
    m_previewView->setColours(m_changes->coloursOf(*m_shownPreview));
    showReview();
}

void ReviewPage::showVerdict()
{
    const Adaptation& report = m_review.report();
    const auto count = [&](Change::State wanted) {
        return countOf(report.changes, [&](const Change& change) { return change.state == wanted; });
    };
    const bool asDocument =
        report.parametric && !freeCadPrograms(QSettings().value(freeCadSetting).toString()).isEmpty();
    const QString word = !m_review.request().query.isEmpty() ? tr("adapted", "in a file name")
                         : m_review.request().edits.empty()  ? tr("resized", "in a file name")
                                                             : tr("edited", "in a file name");
    // A document that is only resized keeps its own history, so it is never given a new one.
    const bool canRebuild = !isNamedAsFreeCad(m_review.request().candidate) || !m_review.request().edits.empty();
    m_bar->setOutput(pathBeside(m_review.request().candidate, word, asDocument ? "FCStd" : "step"),
                     asDocument ? tr("FreeCAD documents (*.FCStd)")
                                : tr("STEP files (*.step *.stp)") +
                                      (canRebuild ? ";;" + tr("Editable FreeCAD documents (*.FCStd)") : QString()));
    if (!m_review.isCurrent() || !report.refusal.isEmpty()) {
        m_bar->setVerdict(m_review.isCurrent() ? report.refusal : tr("Working…"), false);
        offerToFree();
        return;
    }
    if (m_review.request().query.isEmpty() && count(Change::State::Made) == 0 && report.features.empty()) {
        m_bar->setVerdict({}, false);
        return;
    }
    QStringList sentences{tr("%n change(s).", nullptr, count(Change::State::Made))};
    if (const int unasked =
            countOf(report.features, [](const FeatureChange& one) { return !one.asked && !one.onlyItsRun; }))
        sentences << tr("%n other feature(s) changed with it.", nullptr, unasked);
    if (count(Change::State::Unmet) > 0)
        sentences << tr("%n size(s) could not be met.", nullptr, count(Change::State::Unmet));
    if (m_review.preview())
        sentences << tr("The result is one valid solid.");
    sentences << QStringList(report.notes.begin(), report.notes.end());
    m_bar->setVerdict(sentences.join(' '), report.parametric == asDocument);
    m_bar->setWarnings(report.warnings);
    offerToFree();
    if (report.parametric && !asDocument)
        m_bar->notice().offer(tr("FreeCAD is not installed, so the document cannot be regenerated. A plain solid has "
                                 "no sketches or history."),
                              tr("Use the plain solid"), [this] { m_parametric->trigger(); });
}

void ReviewPage::showFailure(const QString& message)
{
    if (m_review.subjects() == nullptr) {
        m_review.discard();
        m_state->showMessage(tr("The part cannot be opened"), message);
    } else if (m_review.report().parametric) {
        m_bar->notice().offer(message, tr("Use the plain solid"), [this] { m_parametric->trigger(); });
    } else {
        m_bar->notice().tell(message);
    }
}

void ReviewPage::offerToFree()
{
    const std::vector<QString> ids = m_review.report().toFree;
    if (!m_review.isCurrent() || ids.empty())
        return;
    QStringList names;
    for (const HoleGroup& group : m_review.holeGroups())
        if (contains(ids, group.id))
            names << group.title;
    for (const Dimension& dimension : m_review.subjects()->dimensions)
        if (contains(ids, dimension.id))
            names << dimension.label;
    m_bar->notice().offer(names.isEmpty() ? tr("A radius that is kept stands in the way.")
                                          : tr("In the way: %1.").arg(listOfAll(names)),
                          tr("Free it"), [this, ids] {
                              m_review.edit([&](AdaptationRequest& request) {
                                  for (const QString& id : ids) {
                                      setMember(request.kept, id, false);
                                      setMember(request.freed, id, true);
                                  }
                              });
                          });
}

void ReviewPage::showPart(FaceColours colours, Overlay overlay)
{
    const auto paint = [&](const Indices& faces, Colour colour) {
        for (const int face : faces)
            colours[face] = colour;
    };
    paint(m_review.request().lockedFaces, palette::unexplained);
    if (const FeatureChange* change = m_changes->selected())
        paint(change->fileFaces, palette::hover);
    if (m_selected)
        paint(m_feature->chosenFaces().empty() ? Indices{*m_selected} : m_feature->chosenFaces(), palette::hover);
    m_feature->mark(overlay);
    m_partView->setColours(std::move(colours));
    m_partView->setOverlay(std::move(overlay));
}

void ReviewPage::selectFace(std::optional<int> fileFace)
{
    m_selected = fileFace;
    m_table->clearSelection();
    showState();
    if (const PartLayout& part = m_review.subjects()->candidate.layout; fileFace)
        m_table->reveal(part.ownerOf(part.graph.fileFaces[*fileFace].merged));
}

void ReviewPage::setHint(const QString& text)
{
    m_hint->setText(text);
}

} // namespace cognate::ui
