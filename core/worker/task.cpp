#include "core/worker/task.h"

#include "core/assembly/breakdown.h"
#include "core/base/fault.h"
#include "core/base/file_path.h"
#include "core/base/logging.h"
#include "core/io/model_reader.h"
#include "core/io/text_encoding.h"

#include <BRepBuilderAPI_Copy.hxx>
#include <Standard_Failure.hxx>

#include <deque>

namespace cognate {

namespace {

Model exactModelAt(const QString& path)
{
    const auto [file, component] = addressIn(path);
    return component < 0 ? readModel(file) : componentOf(modelAt(file), component);
}

} // namespace

std::variant<Model, Mesh> shapeAt(const QString& path, const Progress& progress)
{
    if (addressIn(path).component < 0)
        return readShape(path, progress);
    // Meshing writes into the faces, which are shared with the assembly that is kept.
    Model part = exactModelAt(path);
    part.shape = BRepBuilderAPI_Copy(part.shape, false).Shape();
    return part;
}

Model modelAt(const QString& path)
{
    constexpr size_t kept = 4;
    using Stamp = std::tuple<QString, qint64, qint64, TextEncoding>;
    static std::deque<std::pair<Stamp, Model>> recent;

    const FileStatus file = statusOfFile(addressIn(path).file);
    const Stamp stamp{path, file.size, file.modified, encodingOfFile(path)};
    for (const auto& [known, model] : recent)
        if (known == stamp)
            return model;
    Model model;
    if (const QString failure = failureOf([&] { model = exactModelAt(path); }); !failure.isEmpty())
        throw Error(path + ": " + failure);
    recent.emplace_front(stamp, model);
    recent.resize(std::min(recent.size(), kept));
    return model;
}

QString failureOf(const std::function<void()>& work)
{
    try {
        work();
        return {};
    } catch (const Error& error) {
        return error.message();
    } catch (const Standard_Failure& failure) {
        // OpenCASCADE throws for geometry that it cannot handle, which a new export often mends.
        qCDebug(logging::files) << failure.DynamicType()->Name() << failure.GetMessageString();
        return QCoreApplication::translate("Worker", "The geometry could not be processed. Check the model in its "
                                                     "CAD system, and export it again.");
    } catch (const std::exception& fault) {
        return describeFault(fault);
    }
}

} // namespace cognate
