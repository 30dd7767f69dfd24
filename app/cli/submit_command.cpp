#include "app/cli/command.h"
#include "app/cli/encoding_arguments.h"
#include "app/cli/slurm.h"
#include "app/cli/terminal_progress.h"
#include "app/cli/tolerance_arguments.h"
#include "core/io/input_file.h"
#include "core/io/output_file.h"
#include "core/library/folder_encodings.h"
#include "core/library/folder_scan.h"

#include <QCryptographicHash>
#include <QDeadlineTimer>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLocale>

#include <thread>

namespace cognate::cli {
namespace {

/// A shared scheduler should not be asked often, so the pause between two questions grows to this.
constexpr std::chrono::seconds longestSlurmPause(15);
/// This outlasts a restart of the scheduler, or its change to a backup.
constexpr int usualSlurmPatienceSeconds = 1800;

QString numbersText(const Indices& numbers, const QString& separator)
{
    QStringList texts;
    for (const int number : numbers)
        texts << QString::number(number);
    return texts.join(separator);
}

void sleepUnlessCancelled(std::chrono::seconds time, const Progress& progress)
{
    constexpr std::chrono::milliseconds step(100);
    for (const QDeadlineTimer end(time); !end.hasExpired(); std::this_thread::sleep_for(step))
        progress.throwIfCancelled();
}

/// Indexes some folders in shards, and merges those, as Slurm jobs. All its state is in files, also the jobs that are
/// in the queue, so that a later run can resume without putting a second job onto a shard.
class Submission {
public:
    explicit Submission(const Arguments& arguments)
        : m_library(QFileInfo(arguments.libraryPath()).absoluteFilePath()),
          m_count(arguments.whole("shards", 8, 1, 10'000)), m_arraySize(m_count),
          m_patience(arguments.whole("patience", usualSlurmPatienceSeconds, 0)),
          m_slurmOptions(arguments.texts("sbatch"))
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
        std::vector<FolderEncoding> encodings;
        Tolerances tolerances = tolerancesFrom(arguments);
        if (QFileInfo::exists(m_library)) {
            const Library library(m_library);
            library.requireWritable();
            encodings = storedEncodings(library);
            tolerances.merge(storedTolerances(library));
        }
        for (const auto& [name, millimetres] : tolerances)
            m_indexWords << "--" + name << QString::number(millimetres, 'f', QLocale::FloatingPointShortest);
        append(encodings, encodingsFrom(arguments));
        for (const FolderEncoding& choice : encodings)
            m_indexWords << "--encoding" << choice.folder + '=' + keyword(choice.encoding);

        makeFolder(m_work.path());
        writeWholeFile(pathOf("job"), readFile(":/slurm/job"));
        if (isMerged())
            startOver();
        if (m_work.exists("queued"))
            for (const QByteArray& line : readFile(pathOf("queued")).split('\n'))
                if (const std::optional<slurm::Job> job = slurm::Job::fromText(line))
                    m_jobs.push_back(*job);
    }

    [[nodiscard]] bool isMerged() const { return m_work.exists("merge.done"); }
    [[nodiscard]] bool hasJobs() const { return !m_jobs.empty(); }
    [[nodiscard]] QString pathOf(const QString& name) const { return m_work.filePath(name); }

    [[nodiscard]] Indices unfinishedShards() const
    {
        Indices numbers;
        for (int number = 1; number <= m_count; ++number)
            if (!m_work.exists(QString("shard-%1.done").arg(number)))
                numbers.push_back(number);
        return numbers;
    }

    /// Makes every shard count as unfinished. Their libraries stay, so only what has changed since is read.
    void startOver()
    {
        for (const QString& name : m_work.entryList({"*.done", "queued"}))
            m_work.remove(name);
    }

    /// Submits the unfinished shards, and the merge to follow them.
    void submitJobs()
    {
        submitShards();
        QStringList options{"--kill-on-invalid-dep=yes"};
        QString dependency = "--dependency=afterok";
        for (const slurm::Job& job : m_jobs)
            dependency += ':' + job.id;
        if (hasJobs())
            options << dependency;
        submit("merge", 0, options, {"--library", m_library});
    }

    /// Waits until the jobs have left the queue. Only the user's cancel ends them early.
    void awaitJobs(const Progress& progress)
    {
        try {
            watchQueue(progress);
        } catch (const Cancelled&) {
            slurm::cancel(m_jobs); // They stay on record, because they take a while to end.
            throw;
        }
        m_jobs.clear();
        m_work.remove("queued");
    }

private:
    /// A site limits the index of an array's tasks (MaxArraySize) and their number (max_array_tasks), on each cluster
    /// differently. So arrays are halved until sbatch takes them, and each task adds its array's offset to its index.
    void submitShards()
    {
        for (Indices waiting = unfinishedShards(); !waiting.empty();) {
            const int offset = (waiting.front() - 1) / m_arraySize * m_arraySize;
            const Indices tasks = filtered(mapped(waiting, [&](int shard) { return shard - offset; }),
                                           [&](int task) { return task <= m_arraySize; });
            try {
                submit("index", offset, {"--array=" + numbersText(tasks, ",")}, m_indexWords);
                waiting.erase(waiting.begin(), waiting.begin() + sizeOf(tasks));
            } catch (const slurm::ArrayTooLarge& error) {
                if (m_arraySize == 1)
                    throw Error(error.message() + R"(. The cluster seems to allow no job arrays. Run "index --shard" )"
                                                  R"(in jobs of your own, and then "merge".)");
                m_arraySize = (m_arraySize + 1) / 2;
            }
        }
    }

    void submit(const QString& step, int offset, QStringList options, const QStringList& words)
    {
        // Slurm may choose among several clusters, but a job can depend only on those of its own.
        if (hasJobs() && !m_jobs.front().cluster.isEmpty())
            options << "--clusters=" + m_jobs.front().cluster;
        const QStringList common{"--job-name=cognate-" + step, "--chdir=" + m_work.path(), "--output=slurm-%j.out"};
        const QStringList job{pathOf("job"),           step,
                              m_work.path(),           QString::number(m_count),
                              QString::number(offset), QCoreApplication::applicationFilePath()};
        m_jobs.push_back(slurm::submit(common + m_slurmOptions + options + job + words));
        QByteArray queued;
        for (const slurm::Job& known : m_jobs)
            queued += known.text().toUtf8() + '\n';
        writeWholeFile(pathOf("queued"), queued);
    }

    void watchQueue(const Progress& progress) const
    {
        QDeadlineTimer patience(m_patience);
        for (std::chrono::seconds pause(1); !isMerged(); pause = std::min(2 * pause, longestSlurmPause)) {
            progress.report({m_count - sizeOf(unfinishedShards()), m_count, "shards"});
            try {
                if (!slurm::isAnyQueued(m_jobs))
                    return;
                patience.setRemainingTime(m_patience);
            } catch (const Error& error) { // A busy scheduler often fails to answer, which says nothing about the jobs.
                progress.throwIfCancelled();
                if (patience.hasExpired())
                    throw Error(error.message() + ". The jobs go on. Run the command again to wait for them.");
            }
            sleepUnlessCancelled(pause, progress);
        }
    }

    QString m_library;
    int m_count;
    int m_arraySize;
    std::chrono::seconds m_patience;
    QStringList m_slurmOptions;
    QStringList m_indexWords;
    QDir m_work;
    slurm::Jobs m_jobs;
};

[[noreturn]] void giveUp(Submission& submission)
{
    if (const Indices shards = submission.unfinishedShards(); !shards.empty())
        throw Error(
            QString("These shards failed: %1. The library is unchanged, and the first cause is in %2. Run the "
                    "command again to go on.")
                .arg(numbersText(shards, ", "), submission.pathOf(QString("shard-%1.log").arg(shards.front()))));
    submission.startOver(); // The cause may lie in a shard, which the next run must then look at again.
    throw Error("The merge failed, and the library is unchanged. The cause is in " + submission.pathOf("merge.log"));
}

Exit runSubmit(const Arguments& arguments, const Output& out)
{
    const int retries = arguments.whole("retries", 2, 0, 100);
    Submission submission(arguments);
    if (submission.hasJobs()) {
        out.line("Waiting for the jobs of an earlier run");
        submission.awaitJobs(TerminalProgress());
    }
    QJsonArray resubmitted;
    for (int attempt = 0; !submission.isMerged(); ++attempt) {
        if (attempt > retries)
            giveUp(submission);
        const Indices shards = submission.unfinishedShards();
        for (const int shard : attempt > 0 ? shards : Indices())
            resubmitted << shard;
        out.line(shards.empty() ? "Submitting the merge" : "Submitting shards " + numbersText(shards, ", "));
        const TerminalProgress progress;
        submission.submitJobs();
        submission.awaitJobs(progress);
    }
    const QJsonDocument report =
        QJsonDocument::fromJson(readFile(submission.pathOf("merge.done")).trimmed().split('\n').back());
    const int indexed = report["indexed"].toInt();
    const QJsonArray offline = report["offline"].toArray();
    out.record({{"indexed", indexed}, {"resubmitted", resubmitted}, {"offline", offline}});
    for (const auto& folder : offline)
        out.line(folder.toString() + ": The folder is out of reach. Its files stay in the library.");
    out.line(QString("%1 files indexed. \"list --failed\" names any that could not be read.").arg(indexed));
    return Exit::Done;
}

} // namespace

Command submitCommand()
{
    return {
        "submit",
        "FOLDER...",
        "Index folders on a Slurm cluster, and merge the result into a library.",
        QList<QCommandLineOption>{
            libraryOption(),
            {"shards", "How many tasks to share the files among (8).", "N"},
            {"retries", "How often to submit failed shards again (2).", "N"},
            {"patience",
             QString("How long to go on asking a scheduler that does not answer (%1).").arg(usualSlurmPatienceSeconds),
             "SECONDS"},
            {"sbatch", "An option for sbatch. It can be given several times.", "OPTION"},
            encodingOption()} +
            toleranceOptions() + limitOptions(),
        {"submit /projects/cad --library /projects/team.db --shards 64 --sbatch -c8"},
        runSubmit};
}

} // namespace cognate::cli
