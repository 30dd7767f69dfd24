#include "ui/reuse/rebuild/history_page.h"

#include "core/library/correction_store.h"
#include "core/library/model_lookup.h"
#include "core/library/up_axes.h"
#include "core/picture/palette.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/model_title.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"
#include "ui/reuse/rebuild/step_list.h"
#include "ui/reuse/review_bar.h"
#include "ui/session/session.h"
#include "ui/session/thread_worker.h"
#include "ui/settings.h"
#include "ui/viewer/viewer.h"

#include <QSettings>
#include <QSlider>

namespace cognate::ui {
namespace {

void paintFaces(FaceColours& colours, const Indices& faces, Colour colour)
{
    for (const int face : faces)
        if (face < sizeOf(colours))
            colours[face] = colour;
}

} // namespace

HistoryPage::HistoryPage(Session& session)
    : m_session(session),
      m_choose(newAction(
          this, "folder", tr("Choose a part…"),
          [this] { chooseModel(this, tr("Make a part editable"), [this](const QString& file) { open(file); }); })),
      m_partTitle(headingLabel()), m_stepTitle(headingLabel()), m_partView(new Viewer), m_stepView(new Viewer),
      m_slider(new QSlider(Qt::Horizontal)), m_steps(new StepList), m_bar(new ReviewBar(session))
{
    m_partView->setObjectName("part");
    m_stepView->setObjectName("step");
    m_partView->linkCameraWith(*m_stepView);
    m_slider->setAccessibleName(tr("Step"));
    m_slider->setTickPosition(QSlider::TicksBelow);
    m_slider->setTickInterval(1);
    m_slider->setPageStep(1);
    m_bar->hideUndo();
    const auto pane = [](QLabel* title, Viewer* viewer) {
        title->setWordWrap(false);
        title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        viewer->setAccessibleName(tr("3D view"));
        viewer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        return stack({row({title}, 6), viewer});
    };
    QWidget* views = splitter(Qt::Horizontal, {{pane(m_stepTitle, m_stepView)}, {pane(m_partTitle, m_partView)}});
    views->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_state = new EmptyState(
        stack({splitter(Qt::Horizontal, {{m_steps, 400}, {stack({views, row({m_slider}, 8)})}}), m_bar}));
    fillWithStack(this, {m_state, new ProgressStrip(m_job, tr("Working out the history"))});
    showStart();

    connect(m_slider, &QSlider::valueChanged, this, &HistoryPage::showStep);
    connect(m_steps, &StepList::stepChosen, m_slider, &QSlider::setValue);
    connect(m_steps, &StepList::correctionWanted, this, &HistoryPage::correct);
    connect(m_partView, &Viewer::faceClicked, this, [this](int fileFace) {
        const PartHistory& history = m_replayed->history;
        if (contains(history.inTheWay, fileFace))
            return correct({fileFace});
        for (const int step : indicesOf(history.steps))
            if (contains(history.steps[step].fileFaces, fileFace))
                return m_slider->setValue(step);
    });
    connect(m_bar, &ReviewBar::applied, this, &HistoryPage::write);
    connect(m_bar, &ReviewBar::discarded, this, [this] {
        m_job.cancel();
        showStart();
    });
    connect(&session, &Session::correctionsChanged, this, [this] { m_isStale = !isVisible(); });
    connect(&m_job, &Job::runningChanged, this, [this](bool running) {
        if (!running && !m_replayed && !m_file.isEmpty())
            showStart();
    });
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        if (m_replayed)
            m_bar->notice().tell(message);
        else
            m_state->showMessage(tr("%1 cannot be made editable").arg(titleOfModelAt(std::exchange(m_file, {}))),
                                 message, {m_choose});
    });
}

HistoryPage::Replayed HistoryPage::replayFile(const QString& library, const QString& file, const Progress& progress)
{
    progress.report({.current = file});
    const Library opened(library);
    Analysis analysis = analysisOfFile(opened, file, workerOfThisThread(), progress);
    const CorrectedTree known = replayCorrections(analysis, storedCorrections(opened, analysis.geometry));
    Replayed result{{.path = file,
                     .tree = known.tree,
                     .mayReread = known.corrections.empty(),
                     .partial = true,
                     .wantsMeshes = true},
                    analysis.geometry,
                    known.corrections,
                    std::move(analysis.mesh)};
    result.camera = overviewCamera(result.mesh, upOfFile(opened, file));
    result.history = workerOfThisThread().run(result.task, progress);
    // The user may have corrected the tree meanwhile, and their word counts.
    if (result.history.isReread && storedCorrections(opened, analysis.geometry).empty()) {
        result.corrections = {rereadingAs(result.history.tree)};
        storeCorrections(opened, libraryPathOf(file), analysis.geometry, result.corrections);
    }
    return result;
}

void HistoryPage::open(const QString& file)
{
    askBeforeLosing(this, m_bar->losses(), tr("Open the other part anyway"), [this, file] { replay(file); });
}

void HistoryPage::replay(const QString& file)
{
    m_file = file;
    m_replayed.reset();
    m_isStale = false;
    m_state->showMessage({}, tr("Replaying the features of %1…").arg(titleOfModelAt(file)));
    m_job.start(
        [library = m_session.library(), file](const Progress& progress) { return replayFile(library, file, progress); },
        [this](Replayed replayed) {
            m_replayed = std::make_shared<Replayed>(std::move(replayed));
            const PartHistory& history = m_replayed->history;
            m_session.noteReplay(m_replayed->geometry, m_replayed->corrections,
                                 history.isProven  ? Proof::Proven
                                 : history.isExact ? Proof::Improvised
                                                   : Proof::Differs);
            if (history.isReread)
                m_session.noteRereading(m_replayed->geometry);
            m_isStale = false;
            showReplay();
        });
}

void HistoryPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (m_isStale && !m_file.isEmpty() && !m_bar->isWriting())
        replay(m_file);
}

void HistoryPage::showStart()
{
    m_file.clear();
    m_replayed.reset();
    m_state->showMessage(tr("Make a part editable"),
                         tr("Its features are replayed one by one, and written as a FreeCAD document with sketches and "
                            "named sizes. Choose a file here, or Reuse ▸ Make editable in Model."),
                         {m_choose});
}

void HistoryPage::showReplay()
{
    const PartHistory& history = m_replayed->history;
    const std::shared_ptr<const Mesh> mesh(m_replayed, &m_replayed->mesh);
    m_partTitle->setText(titleOfModelAt(m_file));
    m_state->showContent();
    m_partView->showMesh(mesh, highlighting(*mesh, {}), m_replayed->camera);
    m_stepView->showMesh(mesh, FaceColours(mesh->faces.size()), m_replayed->camera);
    m_steps->showHistory(history);
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, std::max(sizeOf(history.steps) - 1, 0));
    m_slider->setValue(m_slider->maximum());
    showStep(m_slider->value());
    showVerdict();
}

void HistoryPage::showStep(int step)
{
    const PartHistory& history = m_replayed->history;
    FaceColours onPart = highlighting(m_replayed->mesh, {});
    m_stepTitle->setText(tr("No step could be made"));
    if (!history.steps.empty()) {
        const PartHistory::Step& shown = history.steps[step];
        FaceColours colours = highlighting(shown.mesh, {});
        paintFaces(colours, shown.newFaces, palette::hover);
        paintFaces(colours, step + 1 == sizeOf(history.steps) ? history.surplus : Indices(), palette::fault);
        paintFaces(onPart, shown.fileFaces, palette::hover);
        m_stepView->replaceMesh({m_replayed, &shown.mesh}, colours);
        m_stepTitle->setText(tr("After step %1 of %2").arg(step + 1).arg(history.steps.size()));
        m_steps->showStep(step);
    }
    paintFaces(onPart, history.inTheWay, palette::fault);
    m_partView->setColours(onPart);
}

void HistoryPage::showVerdict()
{
    const PartHistory& history = m_replayed->history;
    const int steps = sizeOf(history.steps);
    QStringList sentences;
    if (history.isProven)
        sentences << tr("The tree is proven: its %n step(s) give the part.", nullptr, steps);
    else if (history.isExact)
        sentences << tr("The %n step(s) give the part, but those with a warning sign go against its tree.", nullptr,
                        steps);
    else
        sentences << history.refusal;
    if (history.isReread)
        sentences << tr("Another reading of the part worked better, and is its tree from now on.");
    m_bar->setOutput(pathBeside(m_file,
                                history.isExact ? tr("editable", "in a file name") : tr("partial", "in a file name"),
                                "FCStd"),
                     tr("FreeCAD documents (*.FCStd)"));
    m_bar->setVerdict(sentences.join(' '), history.isExact);
    if (!history.isExact && steps > 0)
        m_bar->notice().offer(
            tr("What differs is red. You can still have the rest, in a document that is marked as partial."),
            tr("Write what could be rebuilt…"), [this] { m_bar->chooseOutput(); });
}

void HistoryPage::correct(const Indices& fileFaces)
{
    const FeatureTree& tree = m_replayed->history.tree;
    const int feature = tree.ownerOfFileFaces()[fileFaces.front()];
    // The primary shape is corrected by taking faces out of it, and any other feature as a whole.
    m_session.openModel({m_file, m_replayed->geometry, feature == 0 ? fileFaces : tree.fileFacesOf({feature})});
}

void HistoryPage::write(const QString& output)
{
    Rebuild task = m_replayed->task;
    task.wantsMeshes = false;
    task.partial = !m_replayed->history.isExact;
    task.output = output;
    task.freeCad = {.program = QSettings().value(freeCadSetting).toString()};
    m_job.start(
        [task](const Progress& progress) {
            const PartHistory history = workerOfThisThread().run(task, progress);
            if (!history.written)
                throw Error(history.refusal);
            return history.notes;
        },
        [this, output](const std::vector<QString>& notes) {
            m_bar->showWritten(output, {notes.begin(), notes.end()});
        });
    m_bar->watchWriting(m_job, m_state);
}

} // namespace cognate::ui
