#include "core/worker/service.h"

#include "core/base/memory.h"
#include "core/base/parallel.h"
#include "core/worker/protocol.h"
#include "core/worker/task.h"

#include <csignal>
#include <cstdio>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace cognate {
namespace {

TaskTable allTasks()
{
    TaskTable all;
    for (const auto tasks : {readingTasks, assemblyTasks, adaptationTasks, pieceTasks, historyTasks, measuringTasks})
        all.merge(tasks());
    return all;
}

protocol::Reply answer(const protocol::Request& request)
{
    static const TaskTable tasks = allTasks();
    setThreadsForOneTask(request.threads);
    setReadingLimits(request.limits);
    setFolderEncodings(request.encodings);
    setLengthUnit(request.unit);
    QLocale::setDefault(QLocale(request.locale));
    if (request.language != language())
        setLanguage(request.language);
    protocol::Reply reply;
    reply.error = failureOf([&] { reply.result = tasks.at(request.name)(request.task); });
    return reply;
}

/// Reserves standard output for the replies, because parts of OpenCASCADE print straight to it.
std::FILE* takeStandardOutput()
{
    std::FILE* taken = fdopen(dup(STDOUT_FILENO), "wb");
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    close(nowhere);
    return taken;
}

std::FILE* replies()
{
    static std::FILE* const taken = takeStandardOutput();
    return taken;
}

bool send(const QByteArray& message)
{
    const qint64 size = message.size();
    return std::fwrite(&size, sizeof size, 1, replies()) == 1 &&
           std::fwrite(message.data(), 1, size, replies()) == static_cast<size_t>(size);
}

bool send(const protocol::Reply& reply)
{
    return send(archive::pack(reply)) && send(reply.result) && std::fflush(replies()) == 0;
}

} // namespace

const Progress& progressOfTask()
{
    static const Progress progress(
        [](const Progress::Step& step) { send(protocol::Reply{.isInterim = true, .step = step}); });
    return progress;
}

int serveAsWorker()
{
    // The worker must end with its parent even if it hangs. Ctrl+C is left to the parent, and core dumps are off so
    // that crashes do not fill the disk.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    std::signal(SIGINT, SIG_IGN);
    const rlimit noCoreDumps{};
    setrlimit(RLIMIT_CORE, &noCoreDumps);

    replies();
    for (qint64 size = 0; std::fread(&size, sizeof size, 1, stdin) == 1;) {
        QByteArray request(size, Qt::Uninitialized);
        if (std::fread(request.data(), request.size(), 1, stdin) != 1)
            return 1;
        const protocol::Reply reply = answer(archive::unpack<protocol::Request>(request));
        returnFreeMemory();
        if (!send(reply))
            return 1;
    }
    return 0;
}

} // namespace cognate
