#include "ui/model/file_actions.h"

#include "core/base/file_path.h"
#include "core/search/export/model_export.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/notice.h"
#include "ui/model/model_document.h"
#include "ui/session/session.h"

#include <QDesktopServices>
#include <QDir>
#include <QMenu>
#include <QProcess>
#include <QSettings>
#include <QUrl>

namespace cognate::ui {
namespace {

constexpr const char* recentSetting = "files/recent";
constexpr int mostRecent = 10;

} // namespace

FileActions::FileActions(QWidget& owner, Session& session, const ModelDocument& document, Notice& notice,
                         std::function<std::vector<int>()> selectedFaces)
    : QObject(&owner), m_owner(owner), m_session(session), m_document(document), m_notice(notice),
      m_recent(new QMenu(tr("Open recent"), &owner))
{
    const QList<QAction*> onModel{
        newAction(&owner, "folder", tr("Show in folder"), [this] { showInFolder(); }),
        newAction(
            &owner, {}, tr("Open in CAD system"), [this] { openInCadSystem(); }, Qt::CTRL | Qt::SHIFT | Qt::Key_O),
        newAction(
            &owner, "export", tr("Export model…"), [this] { exportFaces({}); }, Qt::CTRL | Qt::Key_E),
        newAction(&owner, {}, tr("Export selection…"), [this, selectedFaces = std::move(selectedFaces)] {
            if (const Indices faces = selectedFaces(); faces.empty())
                m_notice.tell(tr("Nothing is selected. Click a part, a feature or some faces first."));
            else
                exportFaces(faces);
        })};
    m_actions = QList{m_recent->menuAction()} + onModel;
    const auto enable = [this, onModel] {
        for (QAction* action : onModel)
            enableIf(action, m_document.isOpen(), tr("No model is open."));
    };
    enable();
    listRecentFiles();
    connect(&document, &ModelDocument::closed, this, enable);
    connect(&document, &ModelDocument::opened, this, [this, enable] {
        enable();
        remember(m_document.file());
    });
    session.unfinishedWork().watch(m_job, tr("A model is still being exported, and that would stop."));
    connect(&m_job, &Job::failed, &notice, &Notice::tell);
}

void FileActions::remember(const QString& file)
{
    QStringList files = QStringList{file} + QSettings().value(recentSetting).toStringList();
    files.removeDuplicates();
    QSettings().setValue(recentSetting, files.mid(0, mostRecent));
    listRecentFiles();
}

void FileActions::listRecentFiles()
{
    m_recent->clear();
    for (const QString& file : QSettings().value(recentSetting).toStringList())
        m_recent
            ->addAction(QFileInfo(file).fileName().replace('&', "&&"), this,
                        [this, file] { m_session.openModel({file}); })
            ->setToolTip(plainToolTip(file));
    enableIf(m_recent->menuAction(), !m_recent->isEmpty(), tr("No model has been opened yet."));
}

void FileActions::showInFolder()
{
    if (const QString folder = QFileInfo(m_document.file()).path();
        !QDesktopServices::openUrl(QUrl::fromLocalFile(folder)))
        m_notice.tell(tr("No file manager could be started. The file is in %1.").arg(folder));
}

void FileActions::openInCadSystem()
{
    // No shell is involved, so the file's name is never read as a command.
    QStringList words = QProcess::splitCommand(QSettings().value(cadProgramSetting).toString());
    if (words.isEmpty())
        m_notice.tell(tr("Name the program of your CAD system in Settings first."));
    else if (const QString program = words.takeFirst(); !QProcess::startDetached(
                 program, words << QFileInfo(addressIn(m_document.file()).file).absoluteFilePath()))
        m_notice.tell(tr("%1 cannot be started. Check the CAD system in Settings.").arg(program));
}

void FileActions::exportFaces(const Indices& fileFaces)
{
    const QString exact = m_document.isMesh() ? QString() : QString("STEP (*.step *.stp);;");
    const QString name =
        QFileInfo(m_document.file()).completeBaseName() + (m_document.isMesh() ? "-copy.stl" : "-copy.step");
    chooseNewFile(
        &m_owner, tr("Export"), exact + "STL (*.stl);;glTF (*.glb)", name, IfPresent::AskToReplace,
        [this, fileFaces, file = m_document.file(), model = m_document.sharedAnalysis()](const QString& output) {
            m_job.append([=](const Progress& progress) { exportModel(file, *model, fileFaces, output, progress); },
                         [this, output] { m_notice.tell(tr("Exported to %1.").arg(output)); });
        });
}

} // namespace cognate::ui
