#include "ui/search/mechanisms/match_page.h"

#include "core/assembly/match/overlay_pose.h"
#include "core/assembly/vocabulary.h"
#include "core/base/error.h"
#include "core/library/up_axes.h"
#include "core/search/assemblies/assembly_store.h"
#include "ui/assembly/abstract_query_editor.h"
#include "ui/assembly/part_colours.h"
#include "ui/assembly/radar_chart.h"
#include "ui/assembly/tables.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/progress_strip.h"
#include "ui/search/result_cards.h"
#include "ui/search/side_by_side.h"
#include "ui/viewer/viewer.h"

#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>

namespace cognate::ui {
namespace {

/// While some pairs are singled out, the others are seen through as well.
FaceColours coloursOfPairs(const Mesh& mesh, const Assembly& assembly, const Indices& components,
                           const Indices& singledOut)
{
    FaceColours colours(mesh.faces.size(), withAlpha(palette::body, ghostAlpha));
    for (const int pair : indicesOf(components))
        paintComponent(
            colours, assembly.components[components[pair]],
            withAlpha(distinctColour(pair), singledOut.empty() || contains(singledOut, pair) ? 255 : ghostAlpha));
    return colours;
}

/// The places of those components that are too small to be housings or covers for the others.
Indices smallerOf(const Assembly& assembly, const Indices& components)
{
    const auto girthOf = [&](int component) { return assembly.definitionOf(component).descriptor.size[1]; };
    const double widest = girthOf(maxBy(components, girthOf));
    return filtered(indicesOf(components), [&](int place) { return girthOf(components[place]) < 0.53 * widest; });
}

Indices sideOf(const AssemblyMatch& match, bool inQuery)
{
    return mapped(match.pairs, [=](const auto& pair) { return inQuery ? pair.first : pair.second; });
}

} // namespace

MatchPage::MatchPage(Session& session)
    : m_session(session), m_previous(newAction(
                              this, "back", tr("Previous"), [this] { goTo(m_wanted - 1, 0); }, Qt::Key_PageUp)),
      m_next(newAction(
          this, "forward", tr("Next"), [this] { goTo(m_wanted + 1, 0); }, Qt::Key_PageDown)),
      m_seeInside(newAction(
          this, "eye", tr("See inside"), [this] { recolour(); }, Qt::Key_I)),
      m_caption(new QLabel), m_queryName(headingLabel({}, 1.15)), m_resultName(headingLabel({}, 1.15)),
      m_verdict(plainLabel()), m_left(new Viewer), m_abstractQuery(new NodeDiagram), m_right(new Viewer),
      m_matches(new QComboBox), m_pairs(newTable("pairs", {tr("In the query"), tr("In the result"), tr("Class")})),
      m_radar(new RadarChart), m_state(new EmptyState(newPanes()))
{
    QAction* back = newAction(
        this, "back", tr("Back to the list"), [this] { Q_EMIT closed(); }, Qt::Key_Escape);
    QAction* fit = newAction(
        this, "fit", tr("Fit"), [this] { m_right->turnTo(m_shown.camera); }, Qt::Key_F);
    fillWithStack(this,
                  {row({toolButton(back), nullptr, toolButton(m_previous, Qt::ToolButtonIconOnly), m_caption,
                        toolButton(m_next, Qt::ToolButtonIconOnly), nullptr, toolButton(m_seeInside), toolButton(fit)},
                       6),
                   m_state, new ProgressStrip(m_job, tr("Comparing"))});

    m_abstractQuery->hide();
    m_seeInside->setCheckable(true);
    m_seeInside->setToolTip(tr("Also see through the larger of the matched parts"));
    m_left->linkCameraWith(*m_right);
    for (Viewer* viewer : {m_left, m_right}) {
        viewer->setAccessibleName(tr("3D view"));
        connect(viewer, &Viewer::backgroundClicked, m_pairs, &QTreeWidget::clearSelection);
        connect(viewer, &Viewer::failed, m_verdict, &QLabel::setText, Qt::QueuedConnection);
    }
    connect(m_left, &Viewer::faceClicked, this, [this](int face) {
        pickPair(componentOfFaces(m_answer.subject->assembly, m_answer.subject->mesh)[face], true);
    });
    connect(m_right, &Viewer::faceClicked, this,
            [this](int face) { pickPair(componentOfFaces(m_shown.target, *m_shown.mesh)[face], false); });
    connect(m_abstractQuery, &NodeDiagram::nodeClicked, this, [this](int part) { pickPair(part, true); });
    connect(m_abstractQuery, &NodeDiagram::backgroundClicked, m_pairs, &QTreeWidget::clearSelection);
    connect(m_pairs, &QTreeWidget::itemSelectionChanged, this, &MatchPage::recolour);
    connect(m_matches, &QComboBox::activated, this, [this](int entry) { goTo(m_shown.result, entry); });
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        m_shown = {.result = m_wanted};
        m_state->showMessage(tr("The assemblies cannot be compared"), message);
    });
    connect(&m_job, &Job::runningChanged, this, [this](bool running) {
        if (!running && m_shown.result != m_wanted && isVisible()) // The user has cancelled.
            Q_EMIT closed();
    });
}

QWidget* MatchPage::newPanes()
{
    for (QLabel* name : {m_queryName, m_resultName}) {
        name->setWordWrap(false);
        name->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    }
    m_verdict->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_matches->setObjectName("otherMatches");
    m_matches->setAccessibleName(tr("Matches in this assembly"));
    m_matches->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_pairs->setSelectionMode(QTreeWidget::ExtendedSelection);
    m_pairs->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    QToolButton* open =
        toolButton(newAction(this, "model", tr("Open in Model"), [this] { m_session.openModel(placeOfResult()); }));
    m_queryName->setMinimumHeight(open->sizeHint().height());
    QWidget* halves = splitter(Qt::Horizontal, {{stack({row({m_queryName}, 6), m_left, m_abstractQuery}), 0},
                                                {stack({row({m_resultName, m_matches, open}, 6), m_right}), 0}});
    QWidget* below = stack({row({m_verdict}, 8), splitter(Qt::Horizontal, {{m_pairs, 0}, {m_radar, 460}})});
    return splitter(Qt::Vertical, {{halves, 0}, {below, 250}});
}

const AssemblyMatch& MatchPage::match() const
{
    return m_answer.results[m_shown.result].matches[m_shown.match];
}

ModelPlace MatchPage::placeOfResult() const
{
    const LibraryEntry& entry = m_answer.results[m_shown.result].entry;
    return {.file = entry.path, .content = entry.hash.toLatin1(), .components = sortedUnique(sideOf(match(), false))};
}

void MatchPage::compare(const AssemblyAnswer& answer, int result)
{
    m_answer = answer;
    m_shown = {};
    m_state->showMessage({});
    goTo(result, 0);
}

void MatchPage::hideEvent(QHideEvent* event)
{
    if (isHidden()) // This is false while the page is merely behind another workspace.
        m_job.cancel();
    QWidget::hideEvent(event);
}

MatchPage::Shown MatchPage::layOut(const Library& library, const AssemblyAnswer& answer, int result, int match)
{
    const LibraryEntry& entry = answer.results[result].entry;
    std::optional<Mesh> mesh = library.mesh(entry.hash);
    if (!mesh)
        throw Error(tr("%1 has changed or left the library. Search again.").arg(entry.path));
    Shown shown{result, match, withUserClasses(library, library.assembly(entry.hash))};
    if (answer.subject)
        mesh = placed(std::move(*mesh),
                      poseOfMatch(answer.subject->assembly, shown.target, answer.results[result].matches[match].pairs));
    shown.camera = widenedFor(answer.subject ? overviewCamera(answer.subject->mesh, answer.up)
                                             : overviewCamera(*mesh, upOfFile(library, entry.path)),
                              *mesh, {});
    shown.mesh = std::make_shared<const Mesh>(std::move(*mesh));
    return shown;
}

void MatchPage::goTo(int result, int match)
{
    m_wanted = result;
    enableIf(m_previous, result > 0, tr("This is the first."));
    enableIf(m_next, result + 1 < sizeOf(m_answer.results), tr("This is the last."));
    m_caption->setText(tr("%1 of %2").arg(result + 1).arg(m_answer.results.size()));
    m_job.start([library = m_session.library(), answer = m_answer, result,
                 match](const Progress&) { return layOut(Library(library), answer, result, match); },
                [this](Shown shown) {
                    m_shown = std::move(shown);
                    showMatch();
                });
}

void MatchPage::showMatch()
{
    const SharedAnalysis& subject = m_answer.subject;
    const QString& file = m_answer.results[m_shown.result].entry.path;
    m_queryName->setText(subject ? QFileInfo(m_answer.query.file).fileName() : tr("Your sketch"));
    m_resultName->setText(QFileInfo(file).fileName());
    m_resultName->setToolTip(plainToolTip(file));
    m_left->setVisible(subject != nullptr);
    m_abstractQuery->setVisible(subject == nullptr);
    if (subject)
        m_left->showMesh({subject, &subject->mesh}, ownColours(subject->mesh), m_shown.camera);
    m_right->showMesh(m_shown.mesh, ownColours(*m_shown.mesh), m_shown.camera);
    listMatch();
    recolour();
    m_state->showContent();
}

void MatchPage::listMatch()
{
    const auto figureOf = [&](Extent extent) {
        return percentText(match().similarity(extent, m_answer.query.weights));
    };
    m_verdict->setText(tr("Global %1, partial %2, local %3.")
                           .arg(figureOf(Extent::Global), figureOf(Extent::Partial), figureOf(Extent::Local)) +
                       ' ' + (match().exact ? QString() : tr("This match is not proven to be the best.") + ' ') +
                       tr("Click a pair to see it alone."));

    m_matches->clear();
    for (const AssemblyMatch& each : m_answer.results[m_shown.result].matches)
        m_matches->addItem(tr("Match %1: %2 parts").arg(m_matches->count() + 1).arg(each.pairs.size()));
    m_matches->setCurrentIndex(m_shown.match);
    m_matches->setVisible(m_matches->count() > 1);

    const QSignalBlocker quiet(m_pairs);
    const auto drawn = nodesOfAbstractQuery(m_answer.query.abstractQuery);
    m_pairs->clear();
    for (const int pair : indicesOf(match().pairs)) {
        const auto [q, t] = match().pairs[pair];
        const Component& found = m_shown.target.components[t];
        QTreeWidgetItem* row =
            newRow({m_answer.subject ? nameOf(m_answer.subject->assembly.components[q]) : drawn[q].text, nameOf(found),
                    nameOf(found.kind)},
                   pair);
        row->setIcon(0, colourSwatch(distinctColour(pair)));
        m_pairs->addTopLevelItem(row);
    }

    const auto spoke = [](const QString& name, std::optional<double> share) {
        return RadarChart::Spoke{name, share ? percentText(*share) : "–", share};
    };
    auto spokes =
        mapped(allMeasures, [&](Measure m) { return spoke(nameOf(m), match().measures.at(static_cast<size_t>(m))); });
    spokes.push_back(spoke(tr("Of the query"), match().queryCoverage));
    spokes.push_back(spoke(tr("Of the result"), match().targetCoverage));
    m_radar->showSpokes(std::move(spokes));
}

void MatchPage::recolour()
{
    if (m_shown.mesh == nullptr)
        return;
    const Indices selected = selectedItemsOf(*m_pairs);
    const Indices singledOut =
        selected.empty() && m_seeInside->isChecked() ? smallerOf(m_shown.target, sideOf(match(), false)) : selected;
    const Indices asked = sideOf(match(), true);
    m_right->setColours(coloursOfPairs(*m_shown.mesh, m_shown.target, sideOf(match(), false), singledOut));
    if (const SharedAnalysis& subject = m_answer.subject) {
        m_left->setColours(coloursOfPairs(subject->mesh, subject->assembly, asked, singledOut));
        return;
    }
    auto nodes = nodesOfAbstractQuery(m_answer.query.abstractQuery);
    for (NodeDiagram::Node& node : nodes)
        node.colour = cognate::palette::body;
    for (const int pair : indicesOf(asked)) {
        nodes[asked[pair]].colour = distinctColour(pair);
        nodes[asked[pair]].selected = contains(selected, pair);
    }
    m_abstractQuery->showDiagram(std::move(nodes), edgesOfAbstractQuery(m_answer.query.abstractQuery));
}

void MatchPage::pickPair(int component, bool inQuery)
{
    const Indices side = sideOf(match(), inQuery);
    selectRows(*m_pairs, [&](int pair) { return side[pair] == component; });
    recolour();
}

} // namespace cognate::ui
