#include "tests/benchmarks/timing.h"

#include "core/base/error.h"
#include "resources/samples/sample_library.h"
#include "tests/support/scratch.h"

#include <QDirIterator>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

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

int runOnParts(int argc, char** argv, const char* name, void (*measure)(benchmark::State&, const QStringList& files))
{
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir scratch;
    if (argc == 1)
        samples::writeSampleLibrary(scratch.path());
    QStringList files;
    for (QDirIterator found(argc == 1 ? scratch.path() : QFile::decodeName(argv[1]), {"*.step", "*.stp"}, QDir::Files,
                            QDirIterator::Subdirectories);
         found.hasNext();)
        files << found.next();
    files.sort();
    benchmark::RegisterBenchmark(name, measure, files)->Iterations(1)->Unit(benchmark::kSecond);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
    return 0;
}

} // namespace cognate::tests
