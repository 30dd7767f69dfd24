#include "ui/model/parts/assembly_pane.h"

#include "core/assembly/assembly_json.h"
#include "core/assembly/vocabulary.h"
#include "core/io/output_file.h"
#include "ui/assembly/part_colours.h"
#include "ui/assembly/used_in_list.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/model/parts/assembly_overview.h"
#include "ui/model/parts/assembly_tree.h"
#include "ui/model/parts/assembly_view.h"
#include "ui/model/parts/joint_list.h"
#include "ui/model/view_tools.h"

#include <QActionGroup>
#include <QFileInfo>
#include <QJsonDocument>
#include <QMenu>

namespace cognate::ui {

AssemblyPane::AssemblyPane(Session& session, QAction* findSimilar, QAction* showFeatures)
    : m_state(session.library()), m_name(headingLabel({}, 1.15)), m_view(new AssemblyView(m_state)),
      m_tools(new ViewTools(*m_view)), m_usedIn(new UsedInList(session))
{
    m_name->setWordWrap(false);
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // A long name must not squeeze the buttons.
    m_name->setMinimumWidth(90);
    const QList<QAction*> looks = newLookActions();
    const QList<QAction*> classes = newClassActions();
    QAction* joints = newAction(
        this, "assembly", tr("Show joints"), [] {}, Qt::Key_J);
    joints->setCheckable(true);
    joints->setChecked(true);
    connect(joints, &QAction::toggled, m_view, &AssemblyView::setShowsJoints);
    QAction* fit = newAction(
        this, "fit", tr("Fit"), [this] { m_view->fit(); }, Qt::Key_F);
    const QList<QAction*> exports{newAction(this, {}, tr("Bill of materials as CSV…"), [this] { exportBill(); }),
                                  newAction(this, {}, tr("Parts and joints as JSON…"), [this] { exportModel(); })};
    m_openPart = newAction(this, "model", tr("Open part"), [this, &session] {
        session.openModel({pathOf({m_file, m_state.selection().front()})});
    });
    m_openPart->setToolTip(tr("Open the selected part alone, to see its features and to adapt or edit it"));
    newAction(
        this, {}, tr("Select nothing"), [this] { m_state.select({}); }, Qt::Key_Escape);

    auto* tree = new AssemblyTree(m_state);
    QWidget* parts = stack(
        {row({headingLabel(tr("Parts")), nullptr, toolButton(showFeatures), menuButton("edit", tr("Class"), classes)},
             6),
         tree});
    QWidget* tools = row({m_name, toolButton(m_openPart), toolButton(findSimilar), menuButton("eye", tr("Show"), looks),
                          menuButton("colour", tr("Colour"), newColourActions()), toolButton(joints), toolButton(fit),
                          menuButton("export", tr("Export"), exports)},
                         6);
    QWidget* left = splitter(Qt::Vertical, {{parts, 0}, {stack({new JointList(m_state), m_usedIn}), 280}});
    QWidget* right =
        stack({tools, splitter(Qt::Horizontal, {{stack({m_view, m_tools}), 0}, {new AssemblyOverview(m_state), 420}})});
    fillWithStack(this, {splitter(Qt::Horizontal, {{left, 340}, {right, 0}})});

    auto* menu = new QMenu(this);
    menu->addAction(m_openPart);
    menu->addAction(findSimilar);
    menu->addSeparator();
    menu->addActions(looks);
    menu->addSeparator();
    menu->addMenu(tr("Class"))->addActions(classes);
    tree->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tree, &QWidget::customContextMenuRequested, this,
            [menu, tree](const QPoint& at) { menu->popup(tree->mapToGlobal(at)); });
    connect(m_view, &Viewer::menuRequested, this, [menu](const QPoint& at) { menu->popup(at); });
    connect(m_view, &Viewer::failed, this, &AssemblyPane::failed, Qt::QueuedConnection);
    connect(&m_writing, &Job::failed, this, &AssemblyPane::failed);
    connect(&m_state.job(), &Job::failed, this, &AssemblyPane::failed);
    connect(&m_state, &AssemblyState::selectionChanged, this, &AssemblyPane::followSelection);
    connect(&m_state, &AssemblyState::classesChanged, &session, &Session::correctionsChanged);
}

QList<QAction*> AssemblyPane::newLookActions()
{
    using Look = AssemblyState::Look;
    const auto give = [this](Look look) {
        m_state.setLook(m_state.selection(), look);
        m_state.select({});
    };
    const QList<QAction*> ofSelection{
        newAction(
            this, "hide", tr("Hide"), [give] { give(Look::Hidden); }, Qt::Key_H),
        newAction(
            this, {}, tr("Isolate"), [this] { m_state.isolateSelection(); }, Qt::Key_I),
        newAction(
            this, {}, tr("Make transparent"), [give] { give(Look::Transparent); }, Qt::Key_T)};
    m_needSelection << ofSelection;
    return ofSelection +
           QList{newAction(
               this, "eye", tr("Show all"),
               [this] { m_state.setLook(indicesOf(m_state.assembly().components), Look::Solid); }, Qt::Key_A)};
}

QList<QAction*> AssemblyPane::newColourActions()
{
    using Colouring = AssemblyState::Colouring;
    auto* group = new QActionGroup(this);
    const auto add = [&](const QString& text, Colouring colouring) {
        QAction* action =
            group->addAction(newAction(this, {}, text, [this, colouring] { m_state.setColouring(colouring); }));
        action->setCheckable(true);
        action->setChecked(colouring == m_state.colouring());
    };
    add(tr("By class"), Colouring::ByClass);
    add(tr("By arrangement"), Colouring::ByPattern);
    add(tr("As in the file"), Colouring::Own);
    return group->actions();
}

QList<QAction*> AssemblyPane::newClassActions()
{
    QList<QAction*> actions;
    for (const ComponentClass kind : allComponentClasses()) {
        actions << newAction(this, {}, nameOf(kind), [this, kind] { m_state.correctClass(kind); });
        actions.back()->setIcon(colourSwatch(colourOfClass(kind)));
    }
    actions << newAction(this, "undo", tr("Automatic class"), [this] { m_state.correctClass({}); });
    m_needSelection << actions;
    return actions;
}

void AssemblyPane::open(const QString& file, std::shared_ptr<const Analysis> model, Assembly classed,
                        const Camera& camera)
{
    m_file = file;
    m_name->setText(QFileInfo(file).fileName());
    m_name->setToolTip(plainToolTip(file));
    m_state.open(std::move(model), std::move(classed));
    m_tools->showModel(file, m_state.model());
    m_view->showAssembly(camera);
}

void AssemblyPane::followSelection()
{
    const Indices& selection = m_state.selection();
    for (QAction* action : m_needSelection)
        enableIf(action, !selection.empty(), tr("Select a part first."));
    enableIf(m_openPart, m_state.isOnePartSelected(), tr("Select one part to open it alone."));
    if (m_state.isOnePartSelected()) {
        const PartDefinition& part = m_state.assembly().definitionOf(selection.front());
        m_usedIn->showUsesOf(part.volume, part.area, part.descriptor);
    } else {
        m_usedIn->showNothing();
    }
}

void AssemblyPane::exportBill()
{
    chooseNewFile(this, tr("Export the bill of materials"), tr("CSV files (*.csv)"),
                  QFileInfo(m_file).completeBaseName() + ".csv", IfPresent::AskToReplace,
                  [this, assembly = m_state.assembly()](const QString& path) {
                      m_writing.commit([=](const Progress&) { writeWholeFile(path, billOfMaterialsCsv(assembly)); },
                                       [] {});
                  });
}

void AssemblyPane::exportModel()
{
    chooseNewFile(
        this, tr("Export the parts and joints"), tr("JSON files (*.json)"),
        QFileInfo(m_file).completeBaseName() + ".json", IfPresent::AskToReplace,
        [this, assembly = m_state.assembly()](const QString& path) {
            m_writing.commit(
                [=](const Progress&) { writeWholeFile(path, QJsonDocument(assemblyJson(assembly, true)).toJson()); },
                [] {});
        });
}

} // namespace cognate::ui
