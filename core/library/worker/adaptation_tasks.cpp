#include "core/library/worker/task.h"

namespace cognate {

TaskTable adaptationTasks()
{
    return {};
}

} // namespace cognate
