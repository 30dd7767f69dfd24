#include "ui/reuse/review_bar.h"

#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/model_title.h"
#include "ui/common/notice.h"
#include "ui/reuse/warning_list.h"
#include "ui/session/session.h"

#include <QDir>
#include <QFileInfo>

namespace cognate::ui {

ReviewBar::ReviewBar(Session& session)
    : m_session(session), m_undo(newAction(
                              this, "undo", tr("Undo"), [this] { Q_EMIT undone(); }, QKeySequence::Undo)),
      m_redo(newAction(
          this, "redo", tr("Redo"), [this] { Q_EMIT redone(); }, QKeySequence::Redo)),
      m_apply(newAction(this, "apply", tr("Apply…"), [this] { chooseOutput(); })), m_verdict(plainLabel()),
      m_notice(new Notice), m_warnings(new WarningList)
{
    QAction* discard = newAction(this, "delete", tr("Discard"), [this] {
        m_notice->hide();
        Q_EMIT discarded();
    });
    m_warnings->setContentsMargins(12, 6, 12, 0);
    m_verdict->setObjectName("verdict");
    m_verdict->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    fillWithStack(this, {m_notice, m_warnings,
                         row({toolButton(m_undo, Qt::ToolButtonIconOnly), toolButton(m_redo, Qt::ToolButtonIconOnly),
                              m_verdict, pushButton(discard), pushButton(m_apply)},
                             8)});
    setUndoable(false, false);
    setVerdict({}, false);
    session.unfinishedWork().watch(this, [this] { return losses(); });
}

void ReviewBar::setUndoable(bool canUndo, bool canRedo)
{
    enableIf(m_undo, canUndo, tr("There is nothing to undo."));
    enableIf(m_redo, canRedo, tr("There is nothing to redo."));
}

void ReviewBar::hideUndo()
{
    for (QToolButton* button : findChildren<QToolButton*>())
        if (button->defaultAction() == m_undo || button->defaultAction() == m_redo)
            button->hide();
}

void ReviewBar::setEdits(const QString& file, int serial)
{
    m_editedFile = file;
    m_serial = serial;
}

void ReviewBar::watchWriting(Job& job, QWidget* frozen)
{
    const auto follow = [this, frozen](bool writing) {
        m_isWriting = writing;
        enableIf(frozen, !writing, tr("The result is being written. Wait for that, or cancel it."));
    };
    follow(true);
    connect(&job, &Job::runningChanged, this, follow, Qt::SingleShotConnection);
}

QStringList ReviewBar::losses() const
{
    if (m_isWriting)
        return {tr("A result is still being written, and would not be finished.")};
    if (m_serial != 0 && m_serial != m_keptSerial)
        return {tr("Your work on %1 has not been applied, and would be lost.").arg(titleOfModelAt(m_editedFile))};
    return {};
}

void ReviewBar::chooseOutput()
{
    chooseNewFile(this, tr("Write the result to a new file"), m_filter, m_suggestedPath, IfPresent::AskToReplace,
                  [this](const QString& path) { Q_EMIT applied(path); });
}

void ReviewBar::setVerdict(const QString& text, bool canApply)
{
    m_verdict->setText(text);
    enableIf(m_apply, canApply, (tr("There is no verified result to write.") + '\n' + text).trimmed());
    m_notice->hide();
    m_warnings->setWarnings({});
}

void ReviewBar::setWarnings(const std::vector<QString>& warnings)
{
    m_warnings->setWarnings(warnings);
}

void ReviewBar::setOutput(const QString& suggestedPath, const QString& filter)
{
    m_suggestedPath = suggestedPath;
    m_filter = filter;
}

void ReviewBar::showWritten(const QString& path, const QStringList& notes)
{
    noteKept();
    const auto withNotes = [&](const QString& text) { return (QStringList{text} + notes).join(' '); };
    const QString folder = QFileInfo(path).canonicalPath();
    const auto holdsIt = [&](const FolderState& known) { return (folder + '/').startsWith(known.path + '/'); };
    if (anyOf(m_session.indexing().contents().folders, holdsIt)) {
        m_session.indexing().update();
        m_notice->offer(withNotes(tr("%1 was written, and joins the library.").arg(path)), tr("Open in Model"),
                        [this, path] { m_session.openModel({path}); });
    } else {
        m_notice->offer(withNotes(tr("%1 was written.").arg(path)), tr("Add its folder to the library"),
                        [this, folder] { m_session.indexing().addFolder(folder); });
    }
}

QString pathBeside(const QString& file, const QString& word, const QString& suffix)
{
    const QFileInfo original(file);
    return original.dir().filePath(QString("%1-%2.%3").arg(original.completeBaseName(), word, suffix));
}

} // namespace cognate::ui
