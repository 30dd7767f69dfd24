#include "core/library/worker/task.h"

namespace cognate {

TaskTable assemblyTasks()
{
    return {};
}

} // namespace cognate
