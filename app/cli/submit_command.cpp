#include "app/cli/command.h"
#include "app/cli/terminal_progress.h"
#include "core/io/input_file.h"
#include "core/io/output_file.h"
#include "core/library/folder_scan.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QThread>

namespace cognate::cli {
namespace {

/// The output of one of Slurm's commands.
QString askSlurm(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForStarted())
        throw Error(
            QString("%1 cannot be started. Run this on a machine from which Slurm jobs are submitted.").arg(program));
    process.waitForFinished(-1);
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw Error(QString("%1 failed: %2").arg(program, QString(process.readAllStandardError()).simplified()));
    return QString(process.readAllStandardOutput()).trimmed();
}

/// Indexes some folders in shards, and merges those, as Slurm jobs. All its state is in files, so that a later run can
/// resume.
class Submission {
public:
    explicit Submission(const Arguments& arguments)
        : m_library(QFileInfo(arguments.libraryPath()).absoluteFilePath()),
          m_count(arguments.whole("shards", 8, 1, 10'000)), m_slurmOptions(arguments.texts("sbatch"))
    {
        for (const QString& folder : arguments.operands(1)) {
            if (!isReachable(folder))
                throw Error(QString("%1 is not a folder that can be read. Check its path.").arg(folder));
            m_indexWords << libraryPathOf(folder);
        }
        const QByteArray set = QCryptographicHash::hash(m_indexWords.join('\n').toUtf8(), QCryptographicHash::Sha1);
        m_work = QDir(QString("%1.shards/%2-%3").arg(m_library, set.toHex().left(8), QString::number(m_count)));
        for (const QCommandLineOption& limit : limitOptions())
            if (const QString name = limit.names().front(); arguments.has(name))
                m_indexWords << "--" + name << arguments.text(name);

        makeFolder(m_work.path());
        writeWholeFile(m_work.filePath("job"), readFile(":/slurm/job"));
        if (isMerged()) // The shards stay, so that only what has changed since is read.
            for (const QString& report : m_work.entryList({"*.done"}))
                m_work.remove(report);
    }

    [[nodiscard]] bool isMerged() const { return m_work.exists("merge.done"); }
    [[nodiscard]] QString pathOf(const QString& name) const { return m_work.filePath(name); }

    [[nodiscard]] QStringList unfinishedShards() const
    {
        QStringList numbers;
        for (int number = 1; number <= m_count; ++number)
            if (!m_work.exists(QString("shard-%1.done").arg(number)))
                numbers << QString::number(number);
        return numbers;
    }

    /// Submits the unfinished shards and the merge, and waits until they have left the queue.
    void attempt(const Progress& progress) const
    {
        QStringList jobs;
        QStringList mergeOptions{"--kill-on-invalid-dep=yes"};
        if (const QStringList shards = unfinishedShards(); !shards.isEmpty()) {
            jobs << submit("index", {"--array=" + shards.join(',')}, m_indexWords);
            mergeOptions << "--dependency=afterok:" + jobs.front();
        }
        try {
            jobs << submit("merge", mergeOptions, {"--library", m_library});
            waitFor(jobs, progress);
        } catch (...) {
            QProcess::execute("scancel", jobs);
            throw;
        }
    }

private:
    [[nodiscard]] QString submit(const QString& step, const QStringList& options, const QStringList& words) const
    {
        const QStringList common{"--parsable", "--job-name=cognate-" + step, "--chdir=" + m_work.path(),
                                 "--output=slurm-%j.out"};
        const QStringList job{m_work.filePath("job"), step, m_work.path(), QString::number(m_count),
                              QCoreApplication::applicationFilePath()};
        return askSlurm("sbatch", common + m_slurmOptions + options + job + words).section(';', 0, 0);
    }

    void waitFor(const QStringList& jobs, const Progress& progress) const
    {
        constexpr int longestPause = 15; // Seconds. A shared scheduler should not be asked often.
        for (int pause = 1;; pause = std::min(pause + 1, longestPause)) {
            const QStringList queued = askSlurm("squeue", {"--me", "--noheader", "--format=%F"}).split('\n');
            progress.report({m_count - unfinishedShards().size(), m_count, "shards"});
            if (!anyOf(jobs, [&](const QString& job) { return queued.contains(job); }))
                return;
            for (int tenth = 0; tenth < 10 * pause; ++tenth) {
                progress.throwIfCancelled();
                QThread::msleep(100);
            }
        }
    }

    QString m_library;
    int m_count;
    QStringList m_slurmOptions;
    QStringList m_indexWords;
    QDir m_work;
};

Exit runSubmit(const Arguments& arguments, const Output& out)
{
    const int retries = arguments.whole("retries", 2, 0, 100);
    const Submission submission(arguments);
    QJsonArray resubmitted;
    for (int attempt = 0; !submission.isMerged(); ++attempt) {
        const QStringList shards = submission.unfinishedShards();
        if (attempt > retries && shards.isEmpty())
            throw Error("The merge failed, and the library is unchanged. The cause is in " +
                        submission.pathOf("merge.log"));
        if (attempt > retries)
            throw Error(
                QString("These shards failed: %1. The library is unchanged, and the first cause is in %2. Run the "
                        "command again to go on.")
                    .arg(shards.join(", "), submission.pathOf("shard-" + shards.front() + ".log")));
        for (const QString& shard : attempt > 0 ? shards : QStringList())
            resubmitted << shard.toInt();
        out.line(shards.isEmpty() ? "Submitting the merge" : "Submitting shards " + shards.join(", "));
        submission.attempt(TerminalProgress());
    }
    const QByteArray report = readFile(submission.pathOf("merge.done")).trimmed().split('\n').back();
    const int indexed = QJsonDocument::fromJson(report)["indexed"].toInt();
    out.record({{"indexed", indexed}, {"resubmitted", resubmitted}});
    out.line(QString("%1 files indexed. \"list --failed\" names any that could not be read.").arg(indexed));
    return Exit::Done;
}

} // namespace

Command submitCommand()
{
    return {"submit",
            "FOLDER...",
            "Index folders on a Slurm cluster, and merge the result into a library.",
            QList<QCommandLineOption>{libraryOption(),
                                      {"shards", "How many tasks to share the files among (8).", "N"},
                                      {"retries", "How often to submit failed shards again (2).", "N"},
                                      {"sbatch", "An option for sbatch. It can be given several times.", "OPTION"}} +
                limitOptions(),
            {"submit /projects/cad --library /projects/team.db --shards 64 --sbatch -c8"},
            runSubmit};
}

} // namespace cognate::cli
