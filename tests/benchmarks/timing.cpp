#include "tests/benchmarks/timing.h"

#include "core/base/error.h"
#include "tests/support/scratch.h"

#include <QDirIterator>
#include <QElapsedTimer>
#include <QProcess>

#include <ctime>

namespace cognate::tests {

double secondsOf(const std::function<void()>& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

double processorSecondsOf(const std::function<void()>& work)
{
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

Cost costOfCommand(const QStringList& words)
{
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    const double seconds = secondsOf([&] {
        // A child of this process would count this one's memory as its own.
        process.start("/usr/bin/time", QStringList{"--format=%M", cliProgram()} + words);
        process.waitForFinished(-1);
    });
    const QByteArray errors = process.readAllStandardError().trimmed();
    if (process.error() == QProcess::FailedToStart || process.exitCode() != 0)
        throw Error(words.join(' ') + ": " + errors);
    return {seconds, errors.split('\n').back().toDouble() / 1024};
}

double medianOf(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return values.at(values.size() / 2);
}

QStringList stepFilesIn(const QString& folder)
{
    QStringList files;
    for (QDirIterator walk(folder, {"*.step", "*.stp"}, QDir::Files, QDirIterator::Subdirectories); walk.hasNext();)
        files << walk.next();
    files.sort();
    return files;
}

} // namespace cognate::tests
