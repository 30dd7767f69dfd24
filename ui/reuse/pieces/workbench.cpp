#include "ui/reuse/pieces/workbench.h"

#include "core/base/units.h"
#include "ui/common/controls.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"
#include "ui/reuse/edge_fields.h"
#include "ui/reuse/pieces/part_pane.h"
#include "ui/reuse/pieces/site_form.h"
#include "ui/reuse/pieces/site_marks.h"
#include "ui/reuse/review_bar.h"
#include "ui/reuse/warning_list.h"
#include "ui/viewer/viewer.h"

#include <QLineF>

namespace cognate::ui {
namespace {

/// A click within this many pixels of a snap point lands on it.
constexpr double snapReach = 12;

} // namespace

Workbench::Workbench(Session& session, PieceKind kind, QWidget* shelf)
    : m_kind(kind), m_target(new PartPane(session, tr("Choose the part to put it on"), false)),
      m_form(new SiteForm(kind)), m_warnings(new WarningList), m_bar(new ReviewBar(session))
{
    m_panes = stack({splitter(Qt::Horizontal,
                              {{shelf, 250}, {m_target}, {scrolling(column({m_form, m_warnings, nullptr}, 10)), 250}}),
                     m_bar});
    fillWithStack(this, {m_panes, new ProgressStrip(m_preview.job(), tr("Placing")),
                         new ProgressStrip(m_writing, tr("Writing"))});

    m_target->setGuard([this] { return m_bar->losses(); });
    connect(m_target, &PartPane::opened, this, &Workbench::startAfresh);
    connect(&m_target->viewer(), &Viewer::pointClicked, this, &Workbench::moveTo);
    connect(&m_target->viewer(), &Viewer::labelClicked, this, &Workbench::snapTo);
    connect(m_form, &SiteForm::edited, this, &Workbench::change);
    connect(&m_preview, &PieceJob::failed, this, &Workbench::showRefusal);
    connect(&m_writing, &Job::failed, &m_bar->notice(), &Notice::tell);
    connect(m_bar, &ReviewBar::undone, this, [this] {
        m_history.undo();
        refresh();
    });
    connect(m_bar, &ReviewBar::redone, this, [this] {
        m_history.redo();
        refresh();
    });
    connect(m_bar, &ReviewBar::discarded, this, [this] { change({placing().piece}); });
    connect(m_bar, &ReviewBar::applied, this, &Workbench::apply);
    refresh();
}

void Workbench::setPiece(std::shared_ptr<const Placeable> piece, bool asked)
{
    Placing next = placing();
    next.piece = std::move(piece);
    if (!placing().piece && !m_history.canUndo())
        m_history = History<Placing>(next);
    else if (!asked)
        m_history.undo();
    if (next != placing())
        m_history.push(next);
    refresh();
}

void Workbench::refuse(const QString& reason)
{
    setPiece(nullptr);
    m_bar->setVerdict(reason, false);
}

std::optional<Context> Workbench::context() const
{
    if (!placing().hasSite() || m_target->part()->kind != pieces::OpenedFile::Kind::Exact)
        return std::nullopt;
    return m_target->part()->graph.fileFaces[placing().site.fileFace].surface == SurfaceKind::Plane ? Context::Flat
                                                                                                    : Context::Curved;
}

void Workbench::change(const Placing& placing)
{
    if (placing != m_history.current())
        m_history.push(placing);
    refresh();
}

void Workbench::startAfresh()
{
    m_history = History<Placing>({placing().piece});
    m_origins.clear();
    const bool exact = m_target->part()->kind == pieces::OpenedFile::Kind::Exact;
    m_bar->setOutput(pathBeside(m_target->file(), tr("new", "ends a file's name"), exact ? "step" : "stl"),
                     exact ? tr("STEP files (*.step *.stp)") : tr("STL files (*.stl)"));
    refresh();
}

void Workbench::moveTo(int shownFace, const Vec3& point)
{
    Placing next = placing();
    // A click on the piece itself moves it over the face that it is on.
    if (const int origin = m_origins.empty() ? shownFace : m_origins[shownFace]; origin != pieces::newFace)
        next.site.fileFace = origin;
    next.site.point = point;
    next.site.centred = false;
    const Viewer& viewer = m_target->viewer();
    if (const auto snaps = snapsNear(*m_target->part(), next.site, m_kind);
        !snaps.empty() && QLineF(viewer.positionOf(point), viewer.positionOf(snaps.front().point)).length() < snapReach)
        next.site.point = snaps.front().point;
    change(next);
}

void Workbench::snapTo(int index)
{
    Placing next = placing();
    next.site.point = m_snaps.at(index).point;
    next.site.centred = false;
    change(next);
}

QString Workbench::nextStep() const
{
    if (!placing().piece)
        return m_kind == PieceKind::Region ? tr("Choose a region.") : tr("Choose an embossing.");
    if (!m_target->part())
        return tr("Choose the part to put it on.");
    return placing().hasSite() ? QString() : tr("Click a face of the part to put it there.");
}

void Workbench::refresh()
{
    const Placing asked = placing();
    m_form->showPlacing(asked);
    m_bar->setUndoable(m_history.canUndo(), m_history.canRedo());
    m_bar->setEdits(m_target->file(), asked.piece && asked.hasSite() ? m_history.serial() : 0);
    m_snaps = asked.hasSite() ? snapsNear(*m_target->part(), asked.site, m_kind) : std::vector<pieces::Snap>();
    if (const QString step = nextStep(); !step.isEmpty()) {
        m_preview.forget();
        showTarget();
        m_bar->setVerdict(step, false);
    } else {
        showGhost(palette::accents[1]);
        m_bar->setVerdict(tr("Placing…"), false);
        m_preview.request(
            [asked, file = m_target->file()](const Progress& progress) {
                return asked.piece->place({file, asked.site}, asked.gain, progress);
            },
            [this](pieces::PieceReview review) { showReview(std::move(review)); });
    }
    Q_EMIT changed();
}

void Workbench::showTarget()
{
    Viewer& viewer = m_target->viewer();
    if (!std::exchange(m_origins, {}).empty())
        viewer.replaceMesh(m_target->mesh(), highlighting(*m_target->mesh(), {}));
    if (m_target->part()) {
        viewer.setGhost(nullptr);
        viewer.setOverlay({});
    }
    m_warnings->setWarnings({});
    m_form->showEdges({});
}

/// Shows a faint copy of the piece until the exact result arrives. It stays if there is no result.
void Workbench::showGhost(Colour colour)
{
    const pieces::PlacementFrame frame = likelyFrame(*m_target->part(), placing().site);
    const auto ghost =
        std::make_shared<const Mesh>(pieces::placedIn(placing().piece->shape, frame, placing().site.scale));
    m_target->viewer().setOverlay({edgeLines(*ghost, colour), snapLabels(m_snaps, frame.origin)});
    m_target->viewer().setGhost(m_kind == PieceKind::Region ? ghost : nullptr);
}

void Workbench::showReview(pieces::PieceReview review)
{
    Viewer& viewer = m_target->viewer();
    m_origins = review.origins;
    const auto mesh = std::make_shared<const Mesh>(std::move(review.mesh));
    viewer.replaceMesh(mesh, highlighting(*mesh, pieces::newFacesAmong(m_origins)));
    if (m_preview.isBehind())
        return;
    viewer.setGhost(nullptr);
    Overlay marks{.labels = snapLabels(m_snaps, review.frame.origin)};
    const FaceGraph& graph = m_target->part()->graph;
    const auto distances = graph.faces.empty() ? std::vector<EdgeDistanceTarget>()
                                               : edgeDistancesOf(graph, graph.fileFaces[placing().site.fileFace].merged,
                                                                 review.frame.origin);
    markEdgeDistances(marks, review.frame.origin, distances);
    viewer.setOverlay(std::move(marks));
    m_form->showPosition(review.frame.origin);
    m_form->showEdges(distances);
    m_warnings->setWarnings(review.warnings);
    const QString volume = volumeText(std::abs(review.volumeChange));
    m_bar->setVerdict((review.volumeChange < 0 ? tr("It removes %1.") : tr("It adds %1.")).arg(volume), true);
}

void Workbench::showRefusal(const QString& message)
{
    showTarget();
    showGhost(palette::accents[4]);
    const QString aboutTarget = m_target->file() + ": ";
    m_warnings->setWarnings({message.startsWith(aboutTarget) ? message.mid(aboutTarget.size()) : message});
    m_bar->setVerdict(tr("There is no result to apply."), false);
}

void Workbench::apply(const QString& output)
{
    m_writing.start(
        [asked = placing(), file = m_target->file(), output](const Progress& progress) {
            asked.piece->place({file, asked.site, output}, asked.gain, progress);
        },
        [this, output] { m_bar->showWritten(output); });
    m_bar->watchWriting(m_writing, m_panes);
}

} // namespace cognate::ui
