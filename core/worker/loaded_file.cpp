#include "core/worker/loaded_file.h"

#include "core/base/file_path.h"
#include "core/io/model_reader.h"
#include "core/io/text_encoding.h"
#include "core/worker/task.h"

namespace cognate::pieces {

LoadedFile::LoadedFile(const QString& path)
    : m_points(addressIn(path).component < 0 ? readPointCloud(path) : PointCloud())
{
    if (!m_points.empty())
        return;
    if (auto shape = shapeAt(path); std::holds_alternative<Mesh>(shape))
        m_mesh = std::get<Mesh>(std::move(shape));
    else
        m_exact.emplace(std::get<Model>(std::move(shape)));
}

const Mesh& LoadedFile::mesh() const
{
    if (!m_mesh)
        m_mesh = m_exact ? meshOfCopy(m_exact->model) : meshOf(m_points);
    return *m_mesh;
}

std::shared_ptr<const LoadedFile> loadedFile(const QString& path)
{
    constexpr size_t kept = 3;
    using Stamp = std::tuple<QString, qint64, qint64, TextEncoding>;
    static std::vector<std::pair<Stamp, std::shared_ptr<const LoadedFile>>> recent;

    const FileStatus file = statusOfFile(addressIn(path).file);
    const Stamp stamp{path, file.size, file.modified, encodingOfFile(path)};
    const auto known =
        std::find_if(recent.begin(), recent.end(), [&](const auto& entry) { return entry.first == stamp; });
    if (known != recent.end())
        std::rotate(recent.begin(), known, known + 1);
    else
        namingFile(path, [&] { recent.emplace(recent.begin(), stamp, std::make_shared<LoadedFile>(path)); });
    recent.resize(std::min(recent.size(), kept));
    return recent.front().second;
}

void namingFile(const QString& path, const std::function<void()>& work)
{
    if (const QString failure = failureOf(work); !failure.isEmpty())
        throw Error(path + ": " + failure);
}

} // namespace cognate::pieces
