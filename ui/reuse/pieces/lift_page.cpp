#include "ui/reuse/pieces/lift_page.h"

#include "core/io/output_file.h"
#include "core/library/freeform_feature_store.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"
#include "ui/reuse/pieces/feature_text.h"
#include "ui/reuse/pieces/part_pane.h"
#include "ui/reuse/pieces/separation_view.h"
#include "ui/reuse/review_bar.h"
#include "ui/reuse/warning_list.h"
#include "ui/session/session.h"
#include "ui/viewer/viewer.h"

#include <QComboBox>

namespace cognate::ui {
namespace {

using pieces::FreeformFeature;

Overlay outlineOf(const pieces::Scan& scan)
{
    const pieces::HeightField& surface = scan.surface;
    const auto pointAt = [&](int node) {
        return scan.plane.at(
            {surface.x(node % surface.columns), surface.y(node / surface.columns), surface.heights[node]});
    };
    return {.lines = {{mapped(pieces::borderOfGrid(surface.columns, surface.rows), pointAt), palette::accents[1]}}};
}

} // namespace

LiftPage::LiftPage(Session& session)
    : m_session(session), m_dragging(newAction(this, {}, tr("Drag a rectangle"), [] {})),
      m_source(new PartPane(session, tr("Choose the part to lift an embossing off"), true,
                            toolButton(m_dragging, Qt::ToolButtonTextOnly))),
      m_view(new SeparationView), m_grid(new QComboBox), m_name(new QLineEdit), m_warnings(new WarningList),
      m_result(new EmptyState(newResultPane())), m_bar(new ReviewBar(session))
{
    m_dragging->setCheckable(true);
    fillWithStack(this, {splitter(Qt::Horizontal, {{m_source}, {m_result}}),
                         new ProgressStrip(m_scanning.job(), tr("Sampling")), m_bar});

    m_source->setGuard([this] { return m_bar->losses(); });
    Viewer* viewer = &m_source->viewer();
    connect(m_dragging, &QAction::toggled, viewer, &Viewer::setDragsRectangle);
    connect(m_source, &PartPane::opened, this, &LiftPage::startAfresh);
    connect(viewer, &Viewer::faceClicked, this, &LiftPage::pickFace);
    connect(viewer, &Viewer::rectangleDragged, this,
            [this](int, const Vec3& from, const Vec3& to, const Vec3& right) { pickRectangle(from, to, right); });
    connect(m_view, &SeparationView::cutoffChosen, this, [this](double cutoff) {
        change({m_history.current().area, cutoff});
    });
    connect(m_view, &SeparationView::separationChanged, this, &LiftPage::showVerdict);
    connect(m_grid, &QComboBox::activated, this, [this] {
        Choice next = m_history.current();
        next.area.grid = m_grid->currentData().toInt();
        change(next);
    });
    connect(m_name, &QLineEdit::textChanged, this, &LiftPage::showVerdict);
    connect(&m_scanning, &PieceJob::failed, this, [this](QString message) {
        m_scanned = {};
        m_result->showMessage(tr("No embossing can be lifted here"), message.remove(m_source->file() + ": "));
    });
    connect(&m_keeping, &Job::failed, &m_bar->notice(), &Notice::tell);
    connect(m_bar, &ReviewBar::undone, this, [this] {
        m_history.undo();
        refresh();
    });
    connect(m_bar, &ReviewBar::redone, this, [this] {
        m_history.redo();
        refresh();
    });
    connect(m_bar, &ReviewBar::discarded, this, [this] { change({}); });
    connect(m_bar, &ReviewBar::applied, this, &LiftPage::save);
    refresh();
}

QWidget* LiftPage::newResultPane()
{
    m_grid->setAccessibleName(tr("Grid"));
    m_grid->addItem(tr("Grid as the detail needs"), pieces::automaticGrid);
    for (const int nodes : {32, 64, 128, 256})
        m_grid->addItem(tr("Grid of %1").arg(nodes), nodes);
    m_name->setObjectName("featureName");
    m_name->setPlaceholderText(tr("Name"));
    m_name->setAccessibleName(tr("The embossing's name"));
    const auto nothing = [](const FreeformFeature&) {};
    m_uses = {newAction(this, "saved", tr("Keep in the library"), [this] { keep(); }),
              newAction(this, "search", tr("Find similar"),
                        [this, nothing] {
                            withFeature(nothing,
                                        [this](const FreeformFeature& feature) { Q_EMIT searchRequested(feature); });
                        }),
              newAction(this, "place", tr("Paste on a part"), [this, nothing] {
                  withFeature(nothing, [this](const FreeformFeature& feature) { Q_EMIT pasteRequested(feature); });
              })};
    QWidget* foot = column({m_warnings, row({m_name, pushButton(m_uses[0])}),
                            row({m_grid, nullptr, pushButton(m_uses[1]), pushButton(m_uses[2])})},
                           8);
    foot->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    return stack({m_view, foot});
}

void LiftPage::open(const ModelPlace& place)
{
    m_wanted = place;
    m_source->open(place.file);
}

void LiftPage::startAfresh()
{
    const pieces::OpenedFile& part = *m_source->part();
    const bool exact = part.kind == pieces::OpenedFile::Kind::Exact;
    const ModelPlace wanted = std::exchange(m_wanted, {});
    m_history =
        History(Choice{.area = {exact && wanted.file == m_source->file() ? wanted.facesIn(part.mesh) : Indices()}});
    if (const Indices& faces = m_history.current().area.faces; !faces.empty())
        m_source->turnTo(faces);
    m_scanned = {};
    m_dragging->setChecked(!exact);
    m_name->clear();
    refresh();
}

void LiftPage::pickFace(int fileFace, bool adding)
{
    Choice next{{adding ? m_history.current().area.faces : Indices(), {}, m_history.current().area.grid}};
    if (std::erase(next.area.faces, fileFace) == 0)
        next.area.faces.push_back(fileFace);
    change(next);
}

void LiftPage::pickRectangle(const Vec3& from, const Vec3& to, const Vec3& right)
{
    const pieces::Window window{(from + to) / 2, right, std::abs(dot(to - from, right)),
                                norm(across(to - from, right))};
    m_dragging->setChecked(false);
    change({{{}, window, m_history.current().area.grid}});
}

void LiftPage::change(const Choice& choice)
{
    m_history.push(choice);
    refresh();
}

void LiftPage::refresh()
{
    const Area area = m_history.current().area;
    m_bar->setUndoable(m_history.canUndo(), m_history.canRedo());
    m_bar->setEdits(m_source->file(), m_history.canUndo() && !area.isEmpty() ? m_history.serial() : 0);
    m_grid->setCurrentIndex(m_grid->findData(area.grid));
    if (area != m_scanned || area.isEmpty()) {
        m_scanned = area;
        m_scan.reset();
        if (m_source->part()) {
            m_source->viewer().setColours(highlighting(*m_source->mesh(), area.faces));
            m_source->viewer().setOverlay({});
        }
        if (area.isEmpty()) {
            m_scanning.forget();
            m_result->showMessage(
                tr("Lift a bump, a dent or a texture"),
                tr("Click the face that carries it, with Ctrl for more faces, or drag a rectangle around it."));
        } else {
            m_scanning.request(
                [file = m_source->file(), area](const Progress& progress) {
                    return PieceJob::worker().scan(file, area.faces, area.window, area.grid, progress);
                },
                [this](pieces::Scan scan) { showScan(std::move(scan)); });
        }
    }
    m_view->showScan(m_scan, m_history.current().cutoff);
}

void LiftPage::showScan(pieces::Scan scan)
{
    if (m_scanning.isBehind())
        return;
    m_scan = std::make_shared<const pieces::Scan>(std::move(scan));
    m_source->viewer().setOverlay(outlineOf(*m_scan));
    m_warnings->setWarnings(m_scan->warnings);
    m_result->showContent();
    m_view->showScan(m_scan, m_history.current().cutoff);
}

void LiftPage::showVerdict()
{
    const std::shared_ptr<const pieces::Separation>& separation = m_view->separation();
    const bool usable = separation && !separation->isPlain();
    for (QAction* use : m_uses)
        enableIf(use, usable, tr("Nothing stands out from the base here."));
    m_bar->setOutput(fileNameFor(m_name->text()), featureFileFilter());
    if (usable)
        m_bar->setVerdict(tr("An embossing of %1, on a grid of %2 × %3. Apply writes it to a file.")
                              .arg(sizeTextOf(separation->relief))
                              .arg(m_scan->surface.columns)
                              .arg(m_scan->surface.rows),
                          true);
    else
        m_bar->setVerdict(separation ? tr("Nothing stands out from the base here.") : QString(), false);
}

void LiftPage::withFeature(const std::function<void(const FreeformFeature&)>& work,
                           const std::function<void(const FreeformFeature&)>& done)
{
    if (!m_view->separation())
        return;
    m_keeping.commit(
        [separation = m_view->separation(), name = m_name->text().trimmed(), work](const Progress&) {
            FreeformFeature feature = pieces::featureOf(name, separation->relief);
            work(feature);
            return feature;
        },
        done);
}

void LiftPage::keep()
{
    withFeature([library = m_session.library()](
                    const FreeformFeature& feature) { pieces::keepFeature(Library(library), feature); },
                [this](const FreeformFeature& feature) {
                    m_bar->noteKept();
                    m_bar->notice().tell(tr("\"%1\" is in the library now.").arg(feature.name));
                });
}

void LiftPage::save(const QString& path)
{
    withFeature(
        [path, source = m_source->file()](const FreeformFeature& feature) {
            requireOtherFile(path, {source});
            pieces::writeFeatureFile(feature, path);
        },
        [this, path](const FreeformFeature&) {
            m_bar->noteKept();
            m_bar->notice().tell(tr("%1 was written.").arg(path));
        });
}

} // namespace cognate::ui
