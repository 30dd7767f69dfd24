#pragma once

#include "core/reuse/freeform/point_cloud.h"
#include "core/reuse/transplant/analysed_model.h"

#include <memory>
#include <optional>

namespace cognate::pieces {

/// A file's content in the worker process: exact geometry, points, or else only triangles.
class LoadedFile {
public:
    explicit LoadedFile(const QString& path);

    [[nodiscard]] const std::optional<AnalysedModel>& exact() const { return m_exact; }
    [[nodiscard]] const PointCloud& points() const { return m_points; }
    /// Returns the mesh, which is built when it is first needed.
    [[nodiscard]] const Mesh& mesh() const;

private:
    std::optional<AnalysedModel> m_exact;
    PointCloud m_points;
    mutable std::optional<Mesh> m_mesh;
};

/// Loads a file. The last few are cached while they do not change, so that successive previews analyse them only once.
/// Throws an Error that names the file.
std::shared_ptr<const LoadedFile> loadedFile(const QString& path);

/// Runs `work`, and puts the file's name before any failure.
void namingFile(const QString& path, const std::function<void()>& work);

} // namespace cognate::pieces
