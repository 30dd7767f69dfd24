#include "ui/workspaces.h"

#include "ui/background_status.h"
#include "ui/common/controls.h"
#include "ui/library/library_workspace.h"
#include "ui/model/model_workspace.h"
#include "ui/navigation_bar.h"
#include "ui/patterns/patterns_workspace.h"
#include "ui/reuse/reuse_workspace.h"
#include "ui/search/search_workspace.h"

#include <QActionGroup>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>

namespace cognate::ui {
namespace {

constexpr const char* workspaceSetting = "workspace";
constexpr const char* modelSetting = "model";

/// Splitters are identified by their order, so sizes that a release with other splitters stored are ignored.
void rememberSplitters(const QWidget& root)
{
    const QList<QSplitter*> splitters = root.findChildren<QSplitter*>();
    for (int number = 0; QSplitter * box : splitters) {
        const QString key = QString("layout/%1-of-%2").arg(++number).arg(splitters.size());
        box->restoreState(QSettings().value(key).toByteArray());
        QObject::connect(box, &QSplitter::splitterMoved, box,
                         [box, key] { QSettings().setValue(key, box->saveState()); });
    }
}

} // namespace

Workspaces::Workspaces(Session& session)
    : m_bar(new NavigationBar), m_navigation(new QActionGroup(this)), m_pages(new QStackedWidget)
{
    fillWithStack(this, {m_bar, m_pages, new BackgroundStatus(session)});

    auto* library = new LibraryWorkspace(session);
    auto* model = new ModelWorkspace(session);
    auto* patterns = new PatternsWorkspace(session);
    auto* search = new SearchWorkspace(session);
    auto* reuse = new ReuseWorkspace(session);
    add(library, "library", tr("Library"));
    add(model, "model", tr("Model"));
    add(patterns, "patterns", tr("Patterns"));
    add(search, "search", tr("Search"));
    add(reuse, "reuse", tr("Reuse"));
    m_fileActions << model->fileActions() << new QAction(this);
    m_fileActions.back()->setSeparator(true);
    m_fileActions << library->menuActions();
    rememberSplitters(*this);
    connect(m_pages, &QStackedWidget::currentChanged, this, [this, &session, model, patterns] {
        if (m_pages->currentWidget() == model || m_pages->currentWidget() == patterns)
            session.patterns().require();
    });

    connect(&session, &Session::modelRequested, this, [this, model](const ModelPlace& place) {
        model->open(place);
        goTo(model);
    });
    connect(&session, &Session::similarRequested, this, [this, search](const ModelPlace& place) {
        search->findSimilar(place);
        goTo(search);
    });
    connect(&session, &Session::interfaceRequested, this, [this, search](const ModelPlace& holes) {
        search->findInterface(holes);
        goTo(search);
    });
    connect(&session, &Session::familyRequested, this, [this, search](const QString& file) {
        search->showFamily(file);
        goTo(search);
    });
    connect(reuse, &ReuseWorkspace::wanted, this, [this, reuse] { goTo(reuse); });
    connect(&session.patterns(), &PatternStore::created, this, [this, patterns](const QString& id) {
        goTo(patterns);
        patterns->reveal(id);
    });

    const Remembered remembered = session.remembered();
    if (const QString file = remembered.value(modelSetting).toString(); !file.isEmpty())
        model->open({file});
    goTo(m_pages->widget(std::clamp(remembered.value(workspaceSetting).toInt(), 0, m_pages->count() - 1)));
    connect(model, &ModelWorkspace::modelChanged, this,
            [remembered](const QString& file) { remembered.setValue(modelSetting, file); });
    connect(m_pages, &QStackedWidget::currentChanged, this,
            [remembered](int page) { remembered.setValue(workspaceSetting, page); });
}

QList<QAction*> Workspaces::navigationActions() const
{
    return m_navigation->actions();
}

void Workspaces::add(QWidget* workspace, const QString& iconName, const QString& name)
{
    workspace->setWindowTitle(name); // The list of keys is grouped by it.
    const int page = m_pages->addWidget(workspace);
    QAction* action = newAction(
        this, iconName, name, [this, workspace] { goTo(workspace); },
        Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + page));
    action->setCheckable(true);
    m_navigation->addAction(action);
    m_bar->addEntry(action);
}

void Workspaces::goTo(QWidget* workspace)
{
    m_pages->setCurrentWidget(workspace);
    m_navigation->actions().at(m_pages->currentIndex())->setChecked(true);
}

} // namespace cognate::ui
