#include "ui/library_menu.h"

#include "core/base/error.h"
#include "core/io/input_file.h"
#include "core/io/output_file.h"
#include "core/upkeep/user_data.h"
#include "core/upkeep/verification.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/library/tolerance_dialog.h"
#include "ui/session/session.h"

#include <QProgressDialog>

namespace cognate::ui {

LibraryMenu::LibraryMenu(Session& session, QWidget* parent) : QObject(parent), m_session(session), m_parent(parent)
{
    const QString filter = tr("Cognate data (*.json)");
    m_actions = {newAction(parent, {}, tr("Check library"), [this] { verify(); }),
                 newAction(parent, {}, tr("Tolerances of joints…"), [this] { askForTolerances(); }),
                 newAction(parent, {}, tr("Export my data…"),
                           [this, filter] {
                               chooseNewFile(m_parent, tr("Export corrections, notes, marks, searches and embossings"),
                                             filter, "cognate-data.json", IfPresent::AskToReplace,
                                             [this](const QString& path) { exportData(path); });
                           }),
                 newAction(parent, {}, tr("Import data…"), [this, filter] {
                     chooseFile(m_parent, tr("Import data"), filter, [this](const QString& path) { importData(path); });
                 })};
    session.unfinishedWork().watch(m_job, tr("The library is still being checked or changed."));
    connect(&m_job, &Job::failed, this, [this](const QString& message) { showProblem(m_parent, message); });
}

void LibraryMenu::verify()
{
    auto* dialog = new QProgressDialog(tr("Checking the library…"), tr("Cancel"), 0, 0, m_parent);
    dialog->setMinimumDuration(400);
    dialog->setValue(0);
    connect(dialog, &QProgressDialog::canceled, &m_job, &Job::cancel);
    connect(&m_job, &Job::progressed, dialog, [dialog](const Progress::Step& step) {
        dialog->setMaximum(static_cast<int>(step.total));
        dialog->setValue(static_cast<int>(step.done));
    });
    m_job.start(
        [library = m_session.library()](const Progress& progress) { return verifyLibrary(Library(library), progress); },
        [this](const Verification& result) {
            constexpr int mostShown = 8;
            const QString faults = result.faults.mid(0, mostShown).join("\n\n");
            if (result.faults.isEmpty())
                showNews(m_parent, tr("The library is sound: %n model(s) and your own data were checked.", nullptr,
                                      result.models));
            else if (result.damagedContent.isEmpty())
                showProblem(m_parent, faults);
            else
                confirm(m_parent, faults, tr("Repair"), [this, result] {
                    m_job.commit([library = m_session.library(),
                                  result](const Progress&) { dropDamagedModels(Library(library), result); },
                                 [this] { m_session.indexing().update(); });
                });
        });
    connect(&m_job, &Job::runningChanged, dialog, &QObject::deleteLater);
}

void LibraryMenu::askForTolerances()
{
    m_job.start([library = m_session.library()](const Progress&) { return storedTolerances(Library(library)); },
                [this](const Tolerances& stored) {
                    auto* dialog = new ToleranceDialog(stored, m_parent);
                    connect(dialog, &QDialog::accepted, this, [this, dialog] {
                        m_job.commit([library = m_session.library(), chosen = dialog->tolerances()](
                                         const Progress&) { storeTolerances(Library(library), chosen); },
                                     [this] { m_session.indexing().update(); });
                    });
                    dialog->open();
                });
}

void LibraryMenu::exportData(const QString& path)
{
    m_job.commit(
        [library = m_session.library(), path](const Progress&) {
            requireOtherFile(path, {library});
            writeWholeFile(path, exportUserData(Library(library)));
        },
        [this, path] { showNews(m_parent, tr("Your data is in %1.").arg(path)); });
}

void LibraryMenu::importData(const QString& path)
{
    m_job.commit(
        [library = m_session.library(), path](const Progress&) {
            try {
                return importUserData(Library(library), readFile(path));
            } catch (const Error& error) {
                throw Error(path + ": " + error.message());
            }
        },
        [this](const ImportReport& report) {
            QString news = tr("%n item(s) were added.", nullptr, report.added);
            if (report.conflicts > 0)
                news +=
                    ' ' + tr("%n item(s) differ from the library's own, which were kept.", nullptr, report.conflicts);
            showNews(m_parent, news);
            Q_EMIT m_session.correctionsChanged();
            m_session.indexing().update();
        });
}

} // namespace cognate::ui
