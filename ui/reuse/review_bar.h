#pragma once

#include <QWidget>

class QLabel;

namespace cognate::ui {

class Job;
class Notice;
class Session;
class WarningList;

/// The foot of every page in Reuse: undo, what the preview comes to, Discard and Apply.
class ReviewBar : public QWidget {
    Q_OBJECT

public:
    explicit ReviewBar(Session& session);

    void setUndoable(bool canUndo, bool canRedo);
    /// For a page on which there is nothing to take back.
    void hideUndo();
    /// Apply is enabled only for a verified result.
    void setVerdict(const QString& text, bool canApply);
    /// They stand above Apply until the next verdict.
    void setWarnings(const std::vector<QString>& warnings);
    /// What Apply suggests: a path, and a filter as for a file dialog.
    void setOutput(const QString& suggestedPath, const QString& filter);

    /// Tells which of the user's edits to a file the page shows: see History::serial(). It is 0 if there are none.
    void setEdits(const QString& file, int serial);
    /// The edits as they stand are safe, though not through Apply.
    void noteKept() { m_keptSerial = m_serial; }
    /// Call it when the job has been given the result to write. Until it ends, `frozen` takes no change that would stop
    /// it.
    void watchWriting(Job& job, QWidget* frozen);
    [[nodiscard]] bool isWriting() const { return m_isWriting; }
    /// What leaving the page's part would lose, in sentences.
    [[nodiscard]] QStringList losses() const;

    /// Asks where to write, as Apply does.
    void chooseOutput();

    /// Says that the file is there, and lets it join the library.
    void showWritten(const QString& path, const QStringList& notes = {});
    [[nodiscard]] Notice& notice() const { return *m_notice; }

Q_SIGNALS:
    void undone();
    void redone();
    void discarded();
    void applied(const QString& output);

private:
    Session& m_session;
    QString m_suggestedPath;
    QString m_filter;
    QString m_editedFile;
    int m_serial = 0;
    int m_keptSerial = 0;
    bool m_isWriting = false;
    QAction* m_undo;
    QAction* m_redo;
    QAction* m_apply;
    QLabel* m_verdict;
    Notice* m_notice;
    WarningList* m_warnings;
};

/// Suggests an output path, for example "bracket-adapted.step" beside "bracket.stp".
QString pathBeside(const QString& file, const QString& word, const QString& suffix);

} // namespace cognate::ui
