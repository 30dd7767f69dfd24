#include "core/library/worker/service.h"

#include "core/base/archive.h"
#include "core/io/mesh_reader.h"
#include "core/io/step_reader.h"
#include "core/io/step_writer.h"
#include "core/library/worker/protocol.h"
#include "core/model/excerpt.h"

#include <Standard_Failure.hxx>

#include <csignal>
#include <cstdio>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace cognate {
namespace {

struct ServiceText {
    Q_DECLARE_TR_FUNCTIONS(Worker)
};

/// Runs `work`, and gives the reason if it fails.
QString failureOf(const std::function<void()>& work)
{
    const QString internal = ServiceText::tr(
        "The geometry could not be processed (%1). Check the model in its CAD system, and export it again.");
    try {
        work();
        return {};
    } catch (const Error& error) {
        return error.message();
    } catch (const Standard_Failure& failure) {
        return internal.arg(QString::fromUtf8(failure.DynamicType()->Name()));
    } catch (const std::exception& failure) {
        return internal.arg(QString::fromUtf8(failure.what()));
    }
}

protocol::Reply answer(const protocol::Request& request)
{
    protocol::Reply reply;
    reply.error = failureOf([&] {
        if (isMeshFile(request.path)) {
            reply.analysis = analyse(readMesh(request.path), request.detail);
            return;
        }
        const Model model = readStep(request.path);
        if (request.excerpts.empty())
            reply.analysis = analyse(model, request.detail);
        for (const protocol::Excerpt& excerpt : request.excerpts)
            reply.excerptErrors.push_back(
                failureOf([&] { writeStep(excerptOf(model, excerpt.fileFaces, excerpt.name), excerpt.output); }));
    });
    return reply;
}

/// Takes standard output for the replies alone: parts of OpenCASCADE print straight to it.
std::FILE* takeStandardOutput()
{
    std::FILE* replies = fdopen(dup(STDOUT_FILENO), "wb");
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    close(nowhere);
    return replies;
}

} // namespace

int serveAsWorker()
{
    // Die with the parent even while hanging, leave Ctrl+C to it, and crash without filling the disk.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    std::signal(SIGINT, SIG_IGN);
    const rlimit noCoreDumps{};
    setrlimit(RLIMIT_CORE, &noCoreDumps);

    std::FILE* replies = takeStandardOutput();
    for (qint64 size = 0; std::fread(&size, sizeof size, 1, stdin) == 1;) {
        QByteArray request(size, Qt::Uninitialized);
        if (std::fread(request.data(), request.size(), 1, stdin) != 1)
            return 1;
        const QByteArray reply = archive::pack(answer(archive::unpack<protocol::Request>(request)));
        size = reply.size();
        if (std::fwrite(&size, sizeof size, 1, replies) != 1 ||
            std::fwrite(reply.data(), reply.size(), 1, replies) != 1 || std::fflush(replies) != 0)
            return 1;
    }
    return 0;
}

} // namespace cognate
