#include "ui/session/thread_worker.h"

#include <QThreadStorage>

namespace cognate::ui {

Worker& workerOfThisThread()
{
    static QThreadStorage<Worker*> workers;
    if (!workers.hasLocalData())
        workers.setLocalData(new Worker);
    return *workers.localData();
}

} // namespace cognate::ui
