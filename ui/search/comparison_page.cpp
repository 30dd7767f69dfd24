#include "ui/search/comparison_page.h"

#include "core/picture/palette.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/model_title.h"
#include "ui/common/progress_strip.h"
#include "ui/search/difference_table.h"
#include "ui/viewer/viewer.h"

#include <QHideEvent>

namespace cognate::ui {
namespace {

FaceColours coloursOfSide(const SideBySide::Side& side, const Indices& singledOut)
{
    FaceColours colours = highlighting(*side.mesh, side.marked);
    for (const int face : singledOut)
        colours[face] = palette::accents[1];
    return colours;
}

} // namespace

ComparisonPage::ComparisonPage(Session& session)
    : m_session(session), m_previous(newAction(
                              this, "back", tr("Previous"), [this] { goTo(m_position - 1); }, Qt::Key_PageUp)),
      m_next(newAction(
          this, "forward", tr("Next"), [this] { goTo(m_position + 1); }, Qt::Key_PageDown)),
      m_caption(new QLabel),
      m_verdict(plainLabel()), m_left{headingLabel({}, 1.15), new Viewer}, m_right{headingLabel({}, 1.15), new Viewer},
      m_table(new DifferenceTable), m_state(new EmptyState(newPanes()))
{
    QAction* back = newAction(
        this, "back", tr("Back to the list"), [this] { Q_EMIT closed(); }, Qt::Key_Escape);
    QAction* fit = newAction(
        this, "fit", tr("Fit"),
        [this] {
            m_table->clearSelection();
            m_left.viewer->turnTo(m_shown.camera);
        },
        Qt::Key_F);
    m_adapt = newAction(this, "reuse", tr("Adapt"), [this] {
        m_session.adapt(m_pairs[m_position].query.partPath(), {m_pairs[m_position].result.partPath()}, 0);
    });
    m_adapt->setToolTip(tr("Give the model on the right the sizes of the one on the left"));
    m_editable = newAction(this, "history", tr("Make editable"),
                           [this] { m_session.makeEditable(m_pairs[m_position].result.partPath()); });
    m_editable->setToolTip(tr("Write the model on the right as a FreeCAD document with sketches and named sizes"));
    m_caption->setTextFormat(Qt::PlainText);
    fillWithStack(this, {row({toolButton(back), nullptr, toolButton(m_previous, Qt::ToolButtonIconOnly), m_caption,
                              toolButton(m_next, Qt::ToolButtonIconOnly), nullptr, toolButton(m_adapt),
                              toolButton(m_editable), toolButton(fit)},
                             6),
                         m_state, new ProgressStrip(m_job, tr("Comparing"))});

    m_left.viewer->linkCameraWith(*m_right.viewer);
    connect(m_table, &QTreeWidget::itemSelectionChanged, this, &ComparisonPage::showSelectedDifference);
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        m_shownPosition = m_position;
        m_state->showMessage(tr("The models cannot be compared"), message);
    });
    connect(&m_job, &Job::runningChanged, this, [this](bool running) {
        if (!running && m_shownPosition != m_position && isVisible()) // The user has cancelled.
            Q_EMIT closed();
    });
}

QWidget* ComparisonPage::newPanes()
{
    QWidget* halves =
        splitter(Qt::Horizontal, {{newHalf(m_left, &ModelPair::query), 0}, {newHalf(m_right, &ModelPair::result), 0}});
    return splitter(Qt::Vertical, {{halves, 0}, {stack({row({m_verdict}, 8), m_table}), 220}});
}

QWidget* ComparisonPage::newHalf(const Half& half, ModelPlace ModelPair::*place)
{
    const auto shown = [this, place] { return m_pairs[m_shownPosition].*place; };
    half.name->setWordWrap(false);
    half.name->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    half.viewer->setAccessibleName(tr("3D view"));
    connect(half.viewer, &Viewer::backgroundClicked, m_table, &QTreeWidget::clearSelection);
    connect(half.viewer, &Viewer::failed, m_verdict, &QLabel::setText, Qt::QueuedConnection);
    QAction* open = newAction(this, "model", tr("Open in Model"), [this, shown] { m_session.openModel(shown()); });
    QAction* find = newAction(this, "search", tr("Find similar"), [this, shown] { m_session.findSimilar(shown()); });
    return stack({row({half.name, toolButton(find), toolButton(open)}, 6), half.viewer});
}

void ComparisonPage::compare(const std::vector<ModelPair>& pairs, int chosen)
{
    m_pairs = pairs;
    m_shownPosition = -1;
    m_state->showMessage({});
    goTo(chosen);
}

void ComparisonPage::hideEvent(QHideEvent* event)
{
    if (isHidden()) // This is false while the page is merely behind another workspace.
        m_job.cancel();
    QWidget::hideEvent(event);
}

void ComparisonPage::goTo(int position)
{
    m_position = position;
    enableIf(m_previous, position > 0, tr("This is the first."));
    enableIf(m_next, position + 1 < sizeOf(m_pairs), tr("This is the last."));

    m_caption->setText(tr("%1 of %2: %3").arg(position + 1).arg(m_pairs.size()).arg(m_pairs[position].caption));
    m_job.start([library = m_session.library(), pair = m_pairs[position]](
                    const Progress& progress) { return layOut(Library(library), pair, progress); },
                [this](SideBySide pair) { showPair(std::move(pair)); });
}

void ComparisonPage::showPair(SideBySide pair)
{
    m_aiming.cancel();
    m_shown = std::move(pair);
    m_shownPosition = m_position;
    const auto fill = [this](const Half& half, const ModelPlace& place, const SideBySide::Side& side) {
        const QString file = titleOfModelAt(place.file);
        half.name->setText(place.components.empty() ? file : tr("A part of %1").arg(file));
        half.name->setToolTip(plainToolTip(place.file));
        half.viewer->showMesh(side.mesh, coloursOfSide(side, {}), m_shown.camera);
    };
    fill(m_left, m_pairs[m_position].query, m_shown.query);
    fill(m_right, m_pairs[m_position].result, m_shown.result);
    m_verdict->setText(verdict());
    m_table->showDifferences(m_shown.comparison.differences);
    m_state->showContent();
}

QString ComparisonPage::verdict() const
{
    const std::optional<Sameness> sameness = m_shown.comparison.sameness;
    if (m_shown.marksMatches)
        return tr("The faces that matched are orange. The table compares the whole parts.");
    if (sameness == Sameness::Identical)
        return tr("Identical: the two have the same geometry.");
    if (sameness == Sameness::Mirrored)
        return tr("Mirrored: one is the mirror image of the other.");
    if (sameness == Sameness::Scaled)
        return tr("Scaled: the same shape in another size.");
    if (m_shown.involvesMesh)
        return tr("A mesh has no faces or features, so only the overall sizes are compared.");
    return tr("The faces that differ are orange: %1 on the left, %2 on the right. Click a row to see its faces in "
              "blue.")
        .arg(m_shown.query.marked.size())
        .arg(m_shown.result.marked.size());
}

void ComparisonPage::showSelectedDifference()
{
    const Difference difference = m_table->selected();
    m_left.viewer->setColours(coloursOfSide(m_shown.query, difference.queryFaces));
    m_right.viewer->setColours(coloursOfSide(m_shown.result, difference.resultFaces));

    const bool onRight = !difference.resultFaces.empty();
    const Indices faces = onRight ? difference.resultFaces : difference.queryFaces;
    if (faces.empty())
        m_aiming.cancel();
    else
        m_aiming.start([mesh = onRight ? m_shown.result.mesh : m_shown.query.mesh,
                        faces](const Progress&) { return closeUpCamera(*mesh, faces, {}); },
                       [this](const Camera& camera) { m_left.viewer->turnTo(camera); });
}

} // namespace cognate::ui
