#include "ui/model/model_workspace.h"

#include "core/model/reading_notes.h"
#include "ui/assembly/used_in_list.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"
#include "ui/model/arriving_parts.h"
#include "ui/model/correction_actions.h"
#include "ui/model/face_colours.h"
#include "ui/model/feature_tree_view.h"
#include "ui/model/file_actions.h"
#include "ui/model/model_view.h"
#include "ui/model/parts/assembly_pane.h"
#include "ui/model/properties_panel.h"
#include "ui/model/regions_panel.h"
#include "ui/model/reuse_actions.h"
#include "ui/viewer/viewer.h"

#include <QFileInfo>
#include <QMenu>
#include <QStackedWidget>

namespace cognate::ui {

ModelWorkspace::ModelWorkspace(Session& session)
    : m_session(session), m_document(session.library()), m_selection(m_document),
      m_openFile(newAction(
          this, "model", tr("Open model…"), [this] { openFile(); }, QKeySequence::Open)),
      m_findSimilar(newAction(
          this, "search", tr("Find similar"), [this] { findSimilar(); }, Qt::CTRL | Qt::Key_F)),
      m_reuse(newReuseActions(*this, session, m_document, m_selection)),
      m_showParts(newAction(this, "assembly", tr("Parts"), [this] { switchToParts(); })),
      m_showFeatures(newAction(this, "model", tr("Features"), [this] { switchToFeatures(); })),
      m_showAssembly(newAction(this, "assembly", tr("Up to its assembly"),
                               [this] {
                                   const PartAddress address = addressIn(m_document.file());
                                   m_session.openModel({.file = address.file, .components = {address.component}});
                               })),
      m_notice(new Notice), m_outdated(new Notice), m_correctionCount(plainLabel()), m_proof(plainLabel()),
      m_tree(new FeatureTreeView(m_selection)), m_view(new ModelView(m_document, m_selection, m_findSimilar, m_reuse)),
      m_regions(new RegionsPanel(m_document, m_selection, session.patterns())), m_usedIn(new UsedInList(session)),
      m_parts(new AssemblyPane(session, m_findSimilar, m_showFeatures)),
      m_arriving(new ArrivingParts(m_document.job())), m_panes(new QStackedWidget), m_state(new EmptyState(m_panes)),
      m_files(new FileActions(*this, session, m_document, *m_notice, [this] { return selectedFaces(); }))
{
    m_showParts->setToolTip(tr("Show the parts of this model, and their joints"));
    m_showFeatures->setToolTip(tr("Show the features and regions of this model"));
    m_panes->addWidget(newFeaturePanes());
    m_panes->addWidget(m_parts);
    m_panes->addWidget(m_arriving);
    fillWithStack(this, {m_outdated, m_notice, m_state, new ProgressStrip(m_document.job(), tr("Reading the model")),
                         new ProgressStrip(m_files->job(), tr("Exporting"))});
    showNoModel();

    connect(&m_document, &ModelDocument::opened, this, &ModelWorkspace::showModel);
    connect(&m_document, &ModelDocument::closed, m_arriving, &ArrivingParts::restart);
    connect(m_arriving, &ArrivingParts::arrived, this, [this] {
        m_panes->setCurrentWidget(m_arriving);
        m_state->showContent();
    });
    connect(&m_document, &ModelDocument::treeChanged, this, [this] { showTree(m_selection.faces()); });
    connect(&m_document, &ModelDocument::correctionsStored, &session, &Session::correctionsChanged);
    connect(&session, &Session::replayed, this, &ModelWorkspace::showProof);
    connect(&session, &Session::reread, this, [this](const QByteArray& geometry) {
        if (m_document.isOpen() && m_document.analysis().geometry == geometry)
            open({m_document.file()});
    });
    connect(&m_selection, &Selection::changed, this, &ModelWorkspace::nameFindSimilar);
    connect(&m_parts->state(), &AssemblyState::selectionChanged, this, &ModelWorkspace::nameFindSimilar);
    connect(m_panes, &QStackedWidget::currentChanged, this, &ModelWorkspace::nameFindSimilar);
    connect(m_parts, &AssemblyPane::failed, m_notice, &Notice::tell);
    connect(&m_document.job(), &Job::failed, this, &ModelWorkspace::showFailure);
    connect(&m_document.job(), &Job::runningChanged, this, [this](bool running) {
        if (running)
            m_notice->hide();
        else if (!m_document.isOpen() && !m_failedToOpen)
            showNoModel();
    });
    connect(m_view, &ModelView::roomWanted, m_regions, &QWidget::setHidden);
    connect(m_view, &ModelView::colouringChanged, this, &ModelWorkspace::showSwatches);
    connect(&m_view->viewer(), &Viewer::failed, m_notice, &Notice::tell, Qt::QueuedConnection);
    connect(m_tree, &QTreeWidget::itemDoubleClicked, m_view, &ModelView::turnToSelectedFeature);
    connect(m_regions, &RegionsPanel::regionChosen, this, [this](const Indices& fileFaces, const Vec3& approach) {
        m_selection.setFaces(fileFaces);
        m_view->turnToSelection(approach);
    });
}

QWidget* ModelWorkspace::newFeaturePanes()
{
    auto* corrections = new CorrectionActions(*m_tree, m_document, m_selection, *m_notice);
    QToolButton* correct = menuButton("edit", tr("Correct"), corrections->menu());
    auto* menu = new QMenu(this);
    menu->addAction(m_findSimilar);
    menu->addActions(m_reuse);
    menu->addSeparator();
    menu->addActions(corrections->menu());
    m_regions->addToMenu(m_findSimilar);
    connect(&m_view->viewer(), &Viewer::menuRequested, this, [menu](const QPoint& at) { menu->popup(at); });
    m_tree->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_tree, &QWidget::customContextMenuRequested, this,
            [this, menu](const QPoint& at) { menu->popup(m_tree->viewport()->mapToGlobal(at)); });
    m_correctionCount->setMargin(6);
    m_proof->setMargin(6);
    m_proof->setObjectName("proof");

    QWidget* tools = row({headingLabel(tr("Features")), nullptr, toolButton(m_showParts),
                          toolButton(m_showAssembly, Qt::ToolButtonIconOnly),
                          toolButton(corrections->undo(), Qt::ToolButtonIconOnly),
                          toolButton(corrections->redo(), Qt::ToolButtonIconOnly), correct},
                         6);
    QWidget* properties =
        stack({row({headingLabel(tr("Properties"))}, 6), new PropertiesPanel(m_document, m_selection), m_usedIn});
    QWidget* left =
        splitter(Qt::Vertical, {{stack({tools, m_tree, m_proof, m_correctionCount}), 0}, {properties, 240}});
    return splitter(Qt::Horizontal, {{left, 340}, {splitter(Qt::Vertical, {{m_view, 0}, {m_regions, 180}}), 0}});
}

QList<QAction*> ModelWorkspace::fileActions() const
{
    return QList{m_openFile} + m_files->actions();
}

Indices ModelWorkspace::selectedFaces() const
{
    const AssemblyState& parts = m_parts->state();
    return m_panes->currentWidget() == m_parts ? parts.assembly().fileFacesOf(parts.selection()) : m_selection.faces();
}

void ModelWorkspace::openFile()
{
    chooseModel(this, tr("Open a model"), [this](const QString& file) { m_session.openModel({file}); });
}

void ModelWorkspace::findSimilar()
{
    if (!m_document.isOpen())
        return;
    const AssemblyState& parts = m_parts->state();
    ModelPlace place{m_document.file(), m_document.analysis().geometry};
    if (m_panes->currentWidget() != m_parts)
        place.fileFaces = m_selection.faces();
    else if (parts.isOnePartSelected())
        place.components = {parts.selection().front()};
    else if (!parts.selection().empty())
        place.components = parts.selection();
    // A part with several bodies would otherwise be searched for by its outer shape.
    else if (m_document.analysis().info.kind != ModelKind::Assembly)
        place.components = indicesOf(parts.assembly().components);
    m_session.findSimilar(place);
}

void ModelWorkspace::nameFindSimilar()
{
    const AssemblyState& parts = m_parts->state();
    if (m_panes->currentWidget() != m_parts)
        m_findSimilar->setText(m_selection.faces().empty() ? tr("Find similar") : tr("Find similar faces"));
    else
        m_findSimilar->setText(parts.selection().empty()   ? tr("Find similar")
                               : parts.isOnePartSelected() ? tr("Find similar parts")
                                                           : tr("Find these parts"));
    m_findSimilar->setIconText(m_findSimilar->text());
}

void ModelWorkspace::open(const ModelPlace& place)
{
    m_failedToOpen = false;
    m_outdated->hide();
    m_state->showMessage({}, tr("Opening %1…").arg(QFileInfo(place.file).fileName()));
    m_document.open(place);
}

void ModelWorkspace::switchToParts()
{
    const std::vector<Component>& all = m_document.assembly().components;
    const Indices faces = sortedUnique(m_selection.faces());
    const Indices selected = filtered(indicesOf(all), [&](int component) {
        return anyOf(all[component].fileFaces,
                     [&](int face) { return std::binary_search(faces.begin(), faces.end(), face); });
    });
    showParts(selected);
    m_parts->state().select(selected);
}

void ModelWorkspace::switchToFeatures()
{
    const Indices faces = sortedUnique(selectedFaces());
    const Indices before = m_hasFeatures ? sortedUnique(m_selection.faces()) : Indices();
    showFeatures(faces);
    // A feature that was selected stays so while its part does.
    if (before.empty() || !std::includes(faces.begin(), faces.end(), before.begin(), before.end()))
        m_selection.setFaces(faces);
}

void ModelWorkspace::showParts(const Indices& components)
{
    if (!std::exchange(m_hasParts, true)) {
        m_parts->open(m_document.file(), m_document.sharedAnalysis(), m_document.assembly(), m_camera);
        m_parts->state().select(components);
    }
    m_panes->setCurrentWidget(m_parts);
}

void ModelWorkspace::showFeatures(const Indices& fileFaces)
{
    m_panes->setCurrentIndex(0);
    if (!std::exchange(m_hasFeatures, true)) {
        m_view->showModel(m_camera);
        showTree(fileFaces);
    }
    m_tree->setFocus();
}

void ModelWorkspace::showModel(const ModelPlace& place, const Camera& camera)
{
    const Analysis& model = m_document.analysis();
    const Indices components = place.componentsIn(model.assembly);
    Q_EMIT modelChanged(m_document.file());
    m_camera = camera;
    m_hasParts = m_hasFeatures = false;
    m_showParts->setVisible(!model.assembly.isEmpty());
    m_showAssembly->setVisible(addressIn(m_document.file()).component >= 0);
    m_state->showContent();
    if (!components.empty() || (model.info.kind == ModelKind::Assembly && place.fileFaces.empty()))
        showParts(components);
    else
        showFeatures(place.fileFaces);
    m_usedIn->showNothing();
    if (model.assembly.isEmpty())
        m_usedIn->showUsesOf(model.info.volume, model.info.area, model.descriptor);

    if (const QStringList notes = notesOn(model.info); !notes.isEmpty())
        m_notice->tell(notes.join(' '));
    if (m_document.outdatedCount() > 0)
        m_outdated->offer(tr("%n correction(s) are outdated: the geometry has changed since. They are kept, and apply "
                             "again if it comes back.",
                             nullptr, m_document.outdatedCount()),
                          tr("Dismiss"), [this] { m_document.dismissOutdated(); });
}

void ModelWorkspace::showTree(const Indices& selectedFaces)
{
    if (!m_hasFeatures)
        return;
    m_tree->showFeatures(m_document.tree(), m_document.assembly());
    showSwatches();
    showStateOfCorrections();
    showProof();
    m_regions->refresh();
    m_selection.setFaces(selectedFaces);
}

void ModelWorkspace::showSwatches()
{
    m_tree->showColours(m_view->isColouredByFeature() ? featureColours(m_document.tree().features)
                                                      : std::vector<Colour>());
}

void ModelWorkspace::showStateOfCorrections()
{
    const int made = sizeOf(m_document.corrections());
    const QStringList& skipped = m_document.skippedCorrections();
    m_correctionCount->setVisible(made > 0);
    m_correctionCount->setText(
        skipped.empty() ? tr("%n correction(s) of yours", nullptr, made)
                        : tr("%n correction(s) of yours, %1 not in effect", nullptr, made).arg(skipped.size()));
    m_correctionCount->setToolTip(skipped.empty() ? QString() : plainToolTip(skipped.join('\n')));
}

void ModelWorkspace::showProof()
{
    const Proof proof = m_document.isOpen()
                            ? m_session.proofOf(m_document.analysis().geometry, m_document.corrections())
                            : Proof::NotReplayed;
    m_proof->setVisible(proof != Proof::NotReplayed);
    m_proof->setText(proof == Proof::Proven       ? tr("Proven: replayed, this tree gives the part.")
                     : proof == Proof::Improvised ? tr("Not proven: the replay needed steps that go against this tree.")
                                                  : tr("Not proven: replayed, this tree does not give the part."));
}

void ModelWorkspace::showNoModel()
{
    m_state->showMessage(tr("No model is open"),
                         tr("Click a model in Library or an instance in Patterns, or open any CAD or mesh file."),
                         {m_openFile});
}

void ModelWorkspace::showFailure(const QString& message)
{
    m_failedToOpen = !m_document.isOpen();
    Q_EMIT modelChanged(m_failedToOpen ? QString() : m_document.file());
    if (m_failedToOpen)
        m_state->showMessage(tr("%1 cannot be opened").arg(QFileInfo(m_document.file()).fileName()),
                             m_document.file() + '\n' + message, {m_openFile});
    else
        m_notice->tell(tr("The tree was not changed. %1").arg(message));
}

} // namespace cognate::ui
