#include "core/worker/worker.h"

#include "core/base/archive.h"
#include "core/base/file_path.h"
#include "core/base/logging.h"
#include "core/base/memory.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>
#include <QThread>

namespace cognate {
namespace {

struct WorkerText {
    Q_DECLARE_TR_FUNCTIONS(Worker)
};

constexpr int pollMilliseconds = 40;
/// OpenCASCADE seldom gives memory back, so a process that has grown this large is replaced between files.
constexpr qint64 bloatedMegabytes = 500;
/// These are about five and three times what real STEP files need for each megabyte of theirs, on one core.
constexpr qint64 secondsPerMegabyte = 2;
constexpr qint64 memoryPerMegabyte = 16;

} // namespace

int defaultWorkerCount()
{
    return std::clamp(QThread::idealThreadCount(), 1, 8);
}

Worker::Worker(WorkerOptions options) : m_options(std::move(options))
{
    if (m_options.program.isEmpty())
        m_options.program = QCoreApplication::applicationDirPath() + "/cognate-cli";
}

Worker::~Worker()
{
    stop();
}

void Worker::start()
{
    if (m_process) {
        m_process->waitForFinished(0); // The system may have ended it while it was idle.
        if (m_process->state() == QProcess::Running)
            return;
    }
    auto process = std::make_unique<QProcess>();
    // Libraries chatter on standard error, which is worth passing on only to someone who has asked for the log.
    if (logging::isAnyEnabled())
        process->setProcessChannelMode(QProcess::ForwardedErrorChannel);
    else
        process->setStandardErrorFile(QProcess::nullDevice());
    process->start(m_options.program, {protocol::workerArgument});
    if (!process->waitForStarted())
        throw Error(
            WorkerText::tr("%1, which reads the CAD files, cannot be started (%2). Install or build Cognate again.")
                .arg(m_options.program, process->errorString()));
    m_process = std::move(process);
}

void Worker::stop()
{
    if (!m_process)
        return;
    m_process->kill();
    m_process->waitForFinished();
    m_process.reset();
}

Analysis Worker::analyse(const QString& path, Detail detail, const Progress& progress, const ContactOptions& contacts)
{
    Analysis analysis =
        run(AnalyseFile{QFileInfo(path).absoluteFilePath(), detail, contacts, m_options.previewsParts}, progress);
    returnFreeMemory();
    analysis.mesh = withCopies(std::move(analysis.mesh));
    return analysis;
}

std::vector<QString> Worker::writeExcerpts(const QString& path, std::vector<Excerpt> excerpts, const Progress& progress)
{
    return run(WriteExcerpts{QFileInfo(path).absoluteFilePath(), std::move(excerpts)}, progress);
}

WorkerOptions WorkerOptions::suitedTo(const QString& path) const
{
    const qint64 megabytes = path.isEmpty() ? 0 : statusOfFile(addressIn(path).file).size >> 20;
    const auto grown = [](int limit, int standard, qint64 needed) {
        return limit == standard ? static_cast<int>(std::clamp<qint64>(needed, limit, INT_MAX)) : limit;
    };
    WorkerOptions options = *this;
    options.timeLimit = grown(options.timeLimit, ReadingLimits().seconds, secondsPerMegabyte * megabytes);
    options.memoryLimit = grown(options.memoryLimit, ReadingLimits().memoryMegabytes, memoryPerMegabyte * megabytes);
    return options;
}

QByteArray Worker::ask(const protocol::Request& request, const WorkerOptions& limits, const Progress& progress)
{
    start();
    returnFreeMemory(); // The file may just have been read here too, for its hash.
    const QByteArray message = archive::pack(request);
    m_process->write(archive::pack(static_cast<qint64>(message.size())) + message);
    protocol::Reply reply;
    try {
        const QDeadlineTimer deadline(std::chrono::seconds(limits.timeLimit));
        for (reply = awaitReply(limits, deadline, progress); reply.isInterim;
             reply = awaitReply(limits, deadline, progress))
            progress.report(reply.step);
    } catch (...) {
        stop();
        throw;
    }
    if (residentMegabytesOf(m_process->processId()) > bloatedMegabytes)
        stop();
    if (!reply.error.isEmpty())
        throw Error(reply.error);
    return reply.result;
}

protocol::Reply Worker::awaitReply(const WorkerOptions& limits, const QDeadlineTimer& deadline,
                                   const Progress& progress)
{
    const auto awaitMessage = [&] {
        const auto size = archive::unpack<qint64>(awaitBytes(sizeof(qint64), limits, deadline, progress));
        return awaitBytes(size, limits, deadline, progress);
    };
    auto reply = archive::unpack<protocol::Reply>(awaitMessage());
    reply.result = awaitMessage();
    return reply;
}

/// The bytes are taken as they arrive, so that they do not also pile up in the buffer of the pipe.
QByteArray Worker::awaitBytes(qint64 count, const WorkerOptions& limits, const QDeadlineTimer& deadline,
                              const Progress& progress)
{
    QByteArray bytes(count, Qt::Uninitialized);
    for (qint64 taken = 0;
         (taken += std::max<qint64>(m_process->read(bytes.data() + taken, count - taken), 0)) < count;) {
        progress.throwIfCancelled();
        if (m_process->state() == QProcess::NotRunning)
            throw Error(WorkerText::tr("The file crashed the reader, so it is probably damaged. Export it again."));
        if (deadline.hasExpired())
            throw Error(WorkerText::tr("The work passed the time limit of %1 s. The file may be damaged; if it is just "
                                       "large, raise the limit in Settings or with --time-limit.")
                            .arg(limits.timeLimit));
        if (residentMegabytesOf(m_process->processId()) > limits.memoryLimit)
            throw Error(WorkerText::tr("The work passed the memory limit of %1 MB. The file may be damaged; if it is "
                                       "just large, raise the limit in Settings or with --memory-limit.")
                            .arg(limits.memoryLimit));
        m_process->waitForReadyRead(pollMilliseconds);
    }
    return bytes;
}

} // namespace cognate
