#include "ui/session/indexing.h"

#include "core/library/folder_encodings.h"
#include "core/library/folder_scan.h"
#include "core/library/indexer.h"
#include "resources/samples/sample_library.h"

#include <QElapsedTimer>

#include <sys/resource.h>
#include <unistd.h>

namespace cognate::ui {
namespace {

constexpr std::chrono::milliseconds readingInterval(700);

/// Indexing fills every core. On Linux a priority belongs to one thread, and passes to the threads and the worker
/// processes that it starts.
void yieldToTheWindow()
{
    setpriority(PRIO_PROCESS, gettid(), 5);
}

LibraryContents contentsOf(const Library& library)
{
    LibraryContents contents{.models = std::make_shared<std::vector<ListedModel>>(listModels(library)),
                             .failures = library.failures(),
                             .marks = Marks(library),
                             .upAxes = UpAxes(library),
                             .readOnly = library.database().isReadOnly()};
    contents.entries = mapped(*contents.models, &ListedModel::entry);
    const QStringList offline = offlinePlaces(library);
    contents.folders = mapped(library.folders(), [&](const QString& folder) {
        FolderState state{folder, 0, offline.contains(folder), encodingInFolder(folder)};
        for (const LibraryEntry& entry : contents.entries)
            if (isInFolder(entry.path, folder)) {
                ++state.models;
                for (qsizetype end = folder.size(); (end = entry.path.indexOf('/', end + 1)) > 0;)
                    ++state.subfolders[entry.path.left(end)];
            }
        return state;
    });
    return contents;
}

/// Returns a text that changes when a drive comes or goes, or when another program has indexed.
QString stateOf(const Library& library)
{
    const QVariant files = library.database().value(
        "SELECT count(*) || ' ' || total(modified) || ' ' || total(version + unicode(hash)) FROM files");
    return (library.folders() << files.toString() << offlinePlaces(library)).join('\n');
}

struct Look {
    bool isBehind = false;
    QString state;
    std::chrono::milliseconds took{};
};

Look lookAt(const Library& library, const Progress& progress)
{
    QElapsedTimer timer;
    timer.start();
    return {!library.database().isReadOnly() && isBehindItsFolders(library, progress), stateOf(library),
            std::chrono::milliseconds(timer.elapsed())};
}

} // namespace

Indexing::Indexing(QString library) : m_library(std::move(library))
{
    m_nextReading.setSingleShot(true);
    m_nextReading.setInterval(readingInterval);
    connect(&m_nextReading, &QTimer::timeout, this, &Indexing::readContents);
    connect(&m_run, &Job::runningChanged, this, &Indexing::readContents);
    connect(&m_changing, &Job::failed, &m_run, &Job::failed);
    connect(&m_run, &Job::progressed, this, [this](const Progress::Step& step) {
        m_readsFiles = step.done < step.total;
        if (!m_nextReading.isActive() && !m_reading.isRunning())
            m_nextReading.start();
    });
    m_nextLook.setInterval(watchingPause({}));
    connect(&m_nextLook, &QTimer::timeout, this, &Indexing::watch);
    m_nextLook.start();
}

void Indexing::watch()
{
    if (m_run.isRunning() || m_looking.isRunning() || !m_complete) // What the user cancelled stays so.
        return;
    m_looking.start([library = m_library](const Progress& progress) { return lookAt(Library(library), progress); },
                    [this](const Look& look) {
                        m_nextLook.start(watchingPause(look.took));
                        const QString before = std::exchange(m_lastState, look.state);
                        if (m_run.isRunning())
                            return;
                        if (look.isBehind || (!before.isEmpty() && before != look.state))
                            update();
                    });
}

void Indexing::resume()
{
    if (m_addingSamples)
        addSamples();
    else
        update();
}

void Indexing::update()
{
    run([](const Progress&) {});
}

void Indexing::addFolder(const QString& folder)
{
    run([library = m_library, folder](const Progress& progress) { indexFolders(library, {folder}, {}, progress); });
}

void Indexing::addSamples()
{
    run([library = m_library](const Progress& progress) {
        samples::writeSampleLibrary(samples::defaultSampleFolder(), progress);
        Library(library).addFolder(libraryPathOf(samples::defaultSampleFolder()));
    });
    m_addingSamples = true;
}

void Indexing::removeFolder(const QString& folder)
{
    run([library = m_library, folder](const Progress&) { Library(library).removeFolder(folder); });
}

void Indexing::setEncoding(const FolderEncoding& choice)
{
    run([library = m_library, choice](const Progress&) { storeEncoding(Library(library), choice); });
}

void Indexing::retryFailed()
{
    if (m_contents.readOnly)
        return;
    run([library = m_library](const Progress& progress) {
        indexFolders(library, {}, {.retryFailed = true}, progress);
    });
}

void Indexing::mark(const QStringList& files, Mark mark)
{
    m_changing.commit(
        [path = m_library, files, mark](const Progress&) {
            const Library library(path);
            library.database().transaction([&] {
                for (const QString& file : files)
                    storeMark(library, file, mark);
            });
        },
        [this] { readContents(); });
}

void Indexing::setUpAxis(const QString& folder, UpAxis axis)
{
    m_changing.commit(
        [library = m_library, folder, axis](const Progress&) { storeUpAxis(Library(library), folder, axis); },
        [this] { readContents(); });
}

void Indexing::run(const std::function<void(const Progress&)>& firstStep)
{
    m_complete = false;
    m_lastState.clear();
    m_looking.cancel();
    m_addingSamples = m_readsFiles = false;
    m_run.start(
        [library = m_library, firstStep](const Progress& progress) {
            yieldToTheWindow();
            firstStep(progress);
            if (!Library(library).database().isReadOnly())
                indexFolders(library, {}, {}, progress);
            return stateOf(Library(library));
        },
        [this](const QString& state) {
            m_complete = true;
            m_lastState = state;
        });
    m_nextReading.start(); // To show a new folder while it is still being searched.
}

void Indexing::readContents()
{
    m_nextReading.stop(); // A reading after the end of the run would only make the workspaces search again.
    m_reading.start([library = m_library](const Progress&) { return contentsOf(Library(library)); },
                    [this](LibraryContents contents) {
                        m_contents = std::move(contents);
                        Q_EMIT contentsChanged();
                    });
}

} // namespace cognate::ui
