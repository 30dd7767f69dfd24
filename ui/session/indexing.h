#pragma once

#include "core/io/text_encoding.h"
#include "core/library/library.h"
#include "ui/session/job.h"

#include <QTimer>

namespace cognate::ui {

struct FolderState {
    QString path;
    int models = 0;
    bool offline = false;
    TextEncoding encoding = TextEncoding::Guessed;
};

struct LibraryContents {
    std::vector<FolderState> folders;
    std::vector<LibraryEntry> entries;
    std::vector<FileRecord> failures;
    bool readOnly = false; ///< This account only reads the library, and its owner indexes it.
};

/// Watches a library's folders and keeps it up to date with them, and knows what it holds meanwhile. Every action
/// interrupts the run in progress, and ends by resuming it. If this account may only read the library, it watches
/// what the owner does instead.
class Indexing : public QObject {
    Q_OBJECT

public:
    explicit Indexing(QString library);

    /// Empty until it has first been read.
    [[nodiscard]] const LibraryContents& contents() const { return m_contents; }
    [[nodiscard]] Job& job() { return m_run; }
    /// Whether the run has ended, and contents() has its result.
    [[nodiscard]] bool isIdle() const { return !m_run.isRunning() && !m_reading.isRunning(); }
    /// Whether the last run was cancelled or failed.
    [[nodiscard]] bool isInterrupted() const { return !m_run.isRunning() && !m_complete; }
    [[nodiscard]] bool isAddingSamples() const { return m_run.isRunning() && m_addingSamples; }

    void update();
    void resume();
    void addFolder(const QString& folder);
    void addSamples();
    void removeFolder(const QString& folder);
    void setEncoding(const FolderEncoding& choice);
    void retryFailed();

Q_SIGNALS:
    void contentsChanged();

private:
    void run(const std::function<void(const Progress&)>& firstStep);
    void readContents();
    void watch();

    QString m_library;
    LibraryContents m_contents;
    bool m_complete = true;
    bool m_addingSamples = false;
    QTimer m_nextReading;
    QTimer m_nextLook;
    QString m_lastState;
    Job m_looking;
    Job m_reading;
    Job m_run;
};

} // namespace cognate::ui
