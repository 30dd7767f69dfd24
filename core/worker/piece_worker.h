#pragma once

#include "core/reuse/edit/region_sizes.h"
#include "core/reuse/freeform/scan.h"
#include "core/worker/worker.h"

/// Work on pieces that needs exact geometry, and so a worker process.
namespace cognate::pieces {

/// A file that a piece may come from or go to.
struct OpenedFile {
    enum class Kind : std::uint8_t { Exact, Triangles, Points };

    Kind kind = Kind::Exact;
    Mesh mesh;
    FaceGraph graph; ///< Empty unless it is exact.

    static auto fields(auto& self) { return std::tie(self.kind, self.mesh, self.graph); }
};

/// Some faces of a file.
struct RegionSource {
    QString file;
    Indices fileFaces;
    bool flipped = false;
    RegionSizes sizes; ///< Those that it is to have instead of its own.

    bool operator==(const RegionSource&) const = default;
    static auto fields(auto& self) { return std::tie(self.file, self.fileFaces, self.flipped, self.sizes); }
};

/// A region in its own frame.
struct LiftedRegion {
    Mesh mesh;         ///< What it adds and what it takes away.
    RegionSizes sizes; ///< As they are in its source.

    static auto fields(auto& self) { return std::tie(self.mesh, self.sizes); }
};

/// A target with a piece on it, for the user to look at.
struct PieceReview {
    Mesh mesh;       ///< Empty if the result was written instead.
    Indices origins; ///< For each face of the result, the target's face that it comes from, or `newFace`.
    PlacementFrame frame;
    double volumeChange = 0;
    std::vector<QString> warnings;

    static auto fields(auto& self)
    {
        return std::tie(self.mesh, self.origins, self.frame, self.volumeChange, self.warnings);
    }
};

/// Where a piece goes.
struct Destination {
    QString target;
    Site site;
    QString output; ///< Empty for a preview.

    static auto fields(auto& self) { return std::tie(self.target, self.site, self.output); }
};

/// Each call blocks, and throws an Error that names the file. Nothing is written unless the result is verified.
class PieceWorker {
public:
    explicit PieceWorker(const WorkerOptions& options = {}) : m_worker(options), m_timeLimit(options.timeLimit) {}

    OpenedFile open(const QString& file, const Progress& progress = {});

    LiftedRegion lift(const RegionSource& region, const Progress& progress = {});
    PieceReview transplant(const RegionSource& region, const Destination& destination, const Progress& progress = {});

    /// Samples a window or, if that is not set, some faces; of a mesh or a point cloud, all of it.
    Scan scan(const QString& file, const Indices& fileFaces, const Window& window, int grid,
              const Progress& progress = {});
    PieceReview paste(const HeightField& relief, double gain, const Destination& destination,
                      const Progress& progress = {});

private:
    void read(const QString& file, const Progress& progress);
    template <class T>
    auto guarded(const T& task, const QString& file, const Progress& progress);

    Worker m_worker;
    int m_timeLimit;
};

} // namespace cognate::pieces
