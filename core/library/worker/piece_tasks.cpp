#include "core/library/worker/task.h"

namespace cognate {

TaskTable pieceTasks()
{
    return {};
}

} // namespace cognate
