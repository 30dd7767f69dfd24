#include "app/cli/slurm.h"

#include "core/base/collections.h"

#include <QProcess>
#include <QRegularExpression>

namespace cognate::cli::slurm {
namespace {

/// Returns the lines that one of Slurm's commands prints.
QStringList ask(const QString& program, const QStringList& arguments)
{
    // Such variables are the user's default filters. With them a job that is still running would seem to have left.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString& name : environment.keys())
        if (name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"))
            environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    if (!process.waitForStarted())
        throw Error(
            QString("%1 cannot be started. Run this on a machine from which Slurm jobs are submitted.").arg(program));
    process.waitForFinished(-1);
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw Error(QString("%1 failed: %2").arg(program, QString(process.readAllStandardError()).simplified()));
    QStringList lines = QString(process.readAllStandardOutput()).split('\n');
    for (QString& line : lines)
        line = line.trimmed();
    return lines;
}

QStringList clusterOptionFor(const Jobs& jobs)
{
    return jobs.front().cluster.isEmpty() ? QStringList() : QStringList{"--clusters=" + jobs.front().cluster};
}

} // namespace

QString Job::text() const
{
    return cluster.isEmpty() ? id : id + ';' + cluster;
}

std::optional<Job> Job::fromText(const QString& line)
{
    static const QRegularExpression form(R"(^(\d+)(?:;(\S+))?$)");
    const QRegularExpressionMatch match = form.match(line);
    return match.hasMatch() ? std::optional(Job{match.captured(1), match.captured(2)}) : std::nullopt;
}

Job submit(const QStringList& arguments)
{
    QStringList lines;
    try {
        lines = ask("sbatch", QStringList{"--parsable"} + arguments);
    } catch (const Error& error) {
        if (error.message().contains("Invalid job array specification"))
            throw ArrayTooLarge(error.message());
        throw;
    }
    for (const QString& line : lines) // Some sites print a notice first.
        if (const std::optional<Job> job = Job::fromText(line))
            return *job;
    throw Error("sbatch gave no job id. Check the --sbatch options. It printed: " + lines.join(' ').simplified());
}

bool isAnyQueued(const Jobs& jobs)
{
    if (jobs.empty())
        return false;
    // Without --all, squeue leaves out hidden partitions. With --jobs, it would fail for a job that it has forgotten.
    const QStringList queued =
        ask("squeue", QStringList{"--me", "--all", "--noheader", "--format=%F"} + clusterOptionFor(jobs));
    return anyOf(jobs, [&](const Job& job) { return queued.contains(job.id); });
}

void cancel(const Jobs& jobs)
{
    if (jobs.empty())
        return;
    QStringList arguments = clusterOptionFor(jobs);
    for (const Job& job : jobs)
        arguments << job.id;
    ask("scancel", arguments);
}

} // namespace cognate::cli::slurm
