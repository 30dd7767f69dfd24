#pragma once

#include "core/io/text_encoding.h"
#include "core/library/marks.h"
#include "core/library/up_axes.h"
#include "core/search/listing.h"
#include "ui/session/job.h"

#include <QTimer>

namespace cognate::ui {

struct FolderState {
    QString path;
    int models = 0;
    bool offline = false;
    TextEncoding encoding = TextEncoding::Guessed;
    std::map<QString, int> subfolders; ///< Those at any depth that hold models, with the number of those.
};

struct LibraryContents {
    std::vector<FolderState> folders;
    std::vector<LibraryEntry> entries;
    /// The same files with their sizes and dates. They are never changed, so a job may keep them.
    std::shared_ptr<const std::vector<ListedModel>> models = std::make_shared<std::vector<ListedModel>>();
    std::vector<FileRecord> failures;
    Marks marks;
    UpAxes upAxes;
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
    [[nodiscard]] bool isIdle() const
    {
        return !m_run.isRunning() && !m_changing.isRunning() && !m_reading.isRunning();
    }
    /// Whether the last run was cancelled or failed.
    [[nodiscard]] bool isInterrupted() const { return !m_run.isRunning() && !m_complete; }
    /// Whether the run has found files to read. One that only looks over the folders has not.
    [[nodiscard]] bool isReadingFiles() const { return m_run.isRunning() && m_readsFiles; }
    [[nodiscard]] bool isAddingSamples() const { return m_run.isRunning() && m_addingSamples; }

    void update();
    void resume();
    void addFolder(const QString& folder);
    void addSamples();
    void removeFolder(const QString& folder);
    void setEncoding(const FolderEncoding& choice);
    void retryFailed();

    // These two change the user's own data, and leave the run alone.
    void mark(const QStringList& files, Mark mark);
    void setUpAxis(const QString& folder, UpAxis axis);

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
    bool m_readsFiles = false;
    QTimer m_nextReading;
    QTimer m_nextLook;
    QString m_lastState;
    Job m_looking;
    Job m_reading;
    Job m_changing;
    Job m_run;
};

} // namespace cognate::ui
