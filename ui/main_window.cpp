#include "ui/main_window.h"

#include "core/base/error.h"
#include "core/base/file_path.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/look.h"
#include "ui/help/about.h"
#include "ui/help/key_list.h"
#include "ui/help/manual_window.h"
#include "ui/library_menu.h"
#include "ui/settings.h"
#include "ui/workspaces.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace cognate::ui {
namespace {

constexpr const char* geometrySetting = "window/geometry";
constexpr const char* librarySetting = "window/library";

QString droppedPath(const QDropEvent& event)
{
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow(const QString& library)
{
    applyStoredSettings();
    setWindowIcon(icon("cognate"));
    setAcceptDrops(true);
    qApp->installEventFilter(this);
    addMenus();
    if (!restoreGeometry(QSettings().value(geometrySetting).toByteArray()))
        resize(QSize(1360, 860).boundedTo(screen()->availableSize()));
    openLibrary(library, Library::IfMissing::Create);
}

MainWindow::~MainWindow()
{
    delete centralWidget(); // It refers to the session, so it must go first.
}

QString MainWindow::lastLibrary()
{
    const QString last = QSettings().value(librarySetting).toString();
    return QFileInfo::exists(last) ? last : defaultLibraryPath();
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    // A grey entry gives its reason in its tool tip, which menus do not show by default.
    if (auto* menu = event->type() == QEvent::Show ? qobject_cast<QMenu*>(watched) : nullptr)
        menu->setToolTipsVisible(true);
    return false;
}

void MainWindow::addMenus()
{
    qDeleteAll(menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    m_fileMenu = menuBar()->addMenu(tr("&File"));
    m_fileMenu->addSeparator();
    m_newLibrary = m_fileMenu->addAction(tr("New library…"), this, &MainWindow::newLibrary);
    m_openLibrary = m_fileMenu->addAction(tr("Open library…"), this, &MainWindow::chooseLibrary);
    m_endOfLibraryActions = m_fileMenu->addSeparator();
    m_fileMenu->addAction(tr("Settings…"), Qt::CTRL | Qt::Key_Comma, this, &MainWindow::showSettings);
    m_fileMenu->addAction(tr("Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    m_goMenu = menuBar()->addMenu(tr("&Go"));
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("Manual"), Qt::Key_F1, this, [this] { showManual(this); });
    help->addAction(tr("Keys and mouse"), this, [this] { showKeys(this); });
    help->addSeparator();
    help->addAction(tr("About Cognate"), this, [this] { showAbout(this); });
}

void MainWindow::open(const QString& fileOrFolder)
{
    if (!m_session)
        return;
    if (const QFileInfo path(fileOrFolder); statusOfFile(fileOrFolder).isFolder)
        m_session->indexing().addFolder(path.absoluteFilePath());
    else
        m_session->openModel({path.absoluteFilePath()});
}

void MainWindow::newLibrary()
{
    chooseNewFile(this, tr("New library"), tr("Cognate libraries (*.db)"), "library.db", IfPresent::PassOn,
                  [this](const QString& path) {
                      if (QFileInfo::exists(path))
                          showProblem(this, tr("%1 exists already, and a new library never replaces a file. Choose "
                                               "another name, or use Open library.")
                                                .arg(path));
                      else
                          switchLibrary(path, Library::IfMissing::Create);
                  });
}

void MainWindow::chooseLibrary()
{
    chooseFile(this, tr("Open a library"), tr("Cognate libraries (*.db);;All files (*)"),
               [this](const QString& path) { switchLibrary(path, Library::IfMissing::Refuse); });
}

QStringList MainWindow::losses() const
{
    if (!m_session)
        return {};
    QStringList all = m_session->unfinishedWork().losses();
    if (m_session->indexing().isReadingFiles())
        all << tr("Files are still being indexed. That would stop, and go on when the library is next opened.");
    return all;
}

void MainWindow::switchLibrary(const QString& path, Library::IfMissing ifMissing)
{
    askBeforeLosing(this, losses(), tr("Close this library anyway"), [this, path, ifMissing] {
        openLibrary(path, ifMissing);
        if (m_session)
            QSettings().setValue(librarySetting, m_session->library());
    });
}

void MainWindow::openLibrary(const QString& path, Library::IfMissing ifMissing)
{
    QString file;
    try {
        file = Library(path, ifMissing).database().path();
    } catch (const Error& error) {
        refuseLibrary(error.message());
        return;
    }
    delete centralWidget();
    m_session.reset(); // The old session's work must end first, since the new one may use the same file.
    m_session = std::make_unique<Session>(file);
    showWorkspaces();
    setWindowTitle(file == defaultLibraryPath() ? QString() : QFileInfo(file).fileName());
}

void MainWindow::showWorkspaces()
{
    delete centralWidget();
    auto* workspaces = new Workspaces(*m_session);
    setCentralWidget(workspaces);
    m_fileMenu->insertActions(m_fileMenu->actions().constFirst(), workspaces->fileActions());
    m_fileMenu->insertActions(m_endOfLibraryActions, (new LibraryMenu(*m_session, workspaces))->actions());
    m_goMenu->addActions(workspaces->navigationActions());
}

void MainWindow::showSettings()
{
    auto* dialog = new SettingsDialog(this);
    if (m_session) {
        connect(dialog, &SettingsDialog::wordingChanged, this, &MainWindow::offerToReword);
        connect(dialog, &SettingsDialog::limitsChanged, &m_session->indexing(), &Indexing::retryFailed);
    }
    dialog->open();
}

void MainWindow::offerToReword()
{
    const QStringList lines =
        QStringList{
            tr("The language and the unit change when Cognate next starts. The window can also start afresh now, "
               "with the same model open.")} +
        m_session->unfinishedWork().losses();
    confirm(
        this, lines.join("\n\n"), tr("Start afresh now"),
        [this] {
            applyStoredSettings();
            addMenus();
            showWorkspaces();
            m_session->indexing().update();
        },
        tr("Later"));
}

void MainWindow::refuseLibrary(const QString& reason)
{
    if (centralWidget() != nullptr) {
        showProblem(this, reason);
        return;
    }
    auto* state = new EmptyState(new QWidget);
    state->showMessage(tr("The library cannot be opened"), reason, {m_openLibrary, m_newLibrary});
    setCentralWidget(state);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (const QStringList atStake = losses(); !m_mayClose && !atStake.isEmpty()) {
        event->ignore();
        askBeforeLosing(this, atStake, tr("Quit anyway"), [this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    QSettings().setValue(geometrySetting, saveGeometry());
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedPath(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // A move would let the file manager delete the original.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    if (const QFileInfo path(droppedPath(*event)); m_session && !path.isDir())
        m_session->findSimilar({path.absoluteFilePath()});
    else
        open(path.filePath());
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace cognate::ui
