#pragma once

#include "core/base/archive.h"
#include "core/base/memory.h"
#include "core/base/progress.h"

#include <functional>
#include <map>
#include <variant>

namespace cognate {

struct Mesh;
struct Model;

/// Work on exact geometry, for Worker::run(): a struct of plain data that names itself and its `Result`.
template <class T>
concept Task = requires
{
    typename T::Result;
    QByteArray(T::name);
};

// What follows is for the worker process.

/// Maps a task's name to its handler, which takes the packed task and returns the packed result.
using TaskTable = std::map<QByteArray, std::function<QByteArray(QByteArrayView)>>;

template <Task T>
TaskTable::value_type handlerOf(typename T::Result (*perform)(const T&))
{
    return {T::name, [perform](QByteArrayView task) {
                const typename T::Result result = perform(archive::unpack<T>(task));
                returnFreeMemory();
                return archive::pack(result);
            }};
}

TaskTable readingTasks();
TaskTable assemblyTasks();
TaskTable adaptationTasks();
TaskTable pieceTasks();
TaskTable historyTasks();
TaskTable measuringTasks();

/// What is reported here reaches the Progress that was given to Worker::run(). A cancel ends the process instead.
const Progress& progressOfTask();

/// Reads a file, or the component that the path names: see PartAddress.
std::variant<Model, Mesh> shapeAt(const QString& path, const Progress& progress = progressOfTask());

/// Reads a file unless it is among the last few that were asked for and has not changed, so that one preview after
/// another costs no reading. Throws an Error that names the file. The shape is shared: change only copies of it.
Model modelAt(const QString& path);

/// Runs `work`, and gives the reason if it fails.
QString failureOf(const std::function<void()>& work);

} // namespace cognate
