#include "ui/session/indexing.h"

#include "core/library/indexer.h"
#include "resources/samples/sample_library.h"

#include <QFileInfo>

namespace cognate::ui {
namespace {

constexpr int pollMilliseconds = 600;

LibraryContents contentsOf(const Library& library)
{
    LibraryContents contents{.entries = library.entries(), .failures = library.failures()};
    contents.folders = mapped(library.folders(), [&](const QString& folder) {
        const QFileInfo info(folder);
        return FolderState{
            folder,
            countOf(contents.entries, [&](const LibraryEntry& entry) { return isInFolder(entry.path, folder); }),
            !info.isDir() || !info.isReadable()};
    });
    return contents;
}

} // namespace

Indexing::Indexing(QString library) : m_library(std::move(library))
{
    m_poll.setInterval(pollMilliseconds);
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (!m_reading.isRunning())
            readContents();
    });
    connect(&m_run, &Job::runningChanged, this, [this](bool running) {
        if (running)
            m_poll.start();
        else
            m_poll.stop();
        readContents();
    });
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
    *m_samplesWanted = true;
    update();
}

void Indexing::removeFolder(const QString& folder)
{
    run([library = m_library, folder](const Progress&) { Library(library).removeFolder(folder); });
}

void Indexing::retryFailed()
{
    run([library = m_library](const Progress& progress) {
        indexFolders(library, {}, {.retryFailed = true}, progress);
    });
}

void Indexing::run(const std::function<void(const Progress&)>& firstStep)
{
    m_complete = false;
    m_run.start(
        [library = m_library, firstStep, samplesWanted = m_samplesWanted](const Progress& progress) {
            firstStep(progress);
            if (*samplesWanted) {
                samples::writeSampleLibrary(samples::defaultSampleFolder(), progress);
                Library(library).addFolder(libraryPathOf(samples::defaultSampleFolder()));
                *samplesWanted = false;
            }
            indexFolders(library, {}, {}, progress);
        },
        [this] { m_complete = true; });
}

void Indexing::readContents()
{
    m_reading.start([library = m_library](const Progress&) { return contentsOf(Library(library)); },
                    [this](LibraryContents contents) {
                        m_contents = std::move(contents);
                        Q_EMIT contentsChanged();
                    });
}

} // namespace cognate::ui
