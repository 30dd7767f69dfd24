#include "core/base/memory.h"

#include <QFile>

#include <dlfcn.h>
#include <malloc.h>
#include <unistd.h>

namespace cognate {
namespace {

/// Below this many megabytes, taking the pages back for the next file would cost more than they are worth.
constexpr qint64 muchMemory = 400;

} // namespace

qint64 residentMegabytesOf(qint64 process)
{
    QFile pages(QString("/proc/%1/statm").arg(process));
    return pages.open(QIODevice::ReadOnly)
               ? pages.readAll().split(' ').value(1).toLongLong() * sysconf(_SC_PAGESIZE) >> 20
               : 0;
}

void returnFreeMemory()
{
    if (residentMegabytesOf(getpid()) < muchMemory)
        return;
    // Only the command line is linked with tcmalloc.
    if (void* release = dlsym(RTLD_DEFAULT, "MallocExtension_ReleaseFreeMemory"))
        reinterpret_cast<void (*)()>(release)();
    else
        malloc_trim(0);
}

} // namespace cognate
