#pragma once

#include "core/worker/piece_worker.h"

/// The tasks behind a PieceWorker.
namespace cognate::pieces {

/// A refusal comes back as an answer, so that an Error from the worker means that its process was stopped.
template <class Value>
struct PieceAnswer {
    Value value;
    QString refusal;

    static auto fields(auto& self) { return std::tie(self.value, self.refusal); }
};

struct OpenFile {
    static constexpr const char* name = "open for pieces";
    using Result = PieceAnswer<OpenedFile>;

    QString file;
    bool toShow = false; ///< If false, the file is only loaded into the worker's cache.

    static auto fields(auto& self) { return std::tie(self.file, self.toShow); }
};

struct LiftRegion {
    static constexpr const char* name = "lift region";
    using Result = PieceAnswer<LiftedRegion>;

    RegionSource region;

    static auto fields(auto& self) { return std::tie(self.region); }
};

struct PlaceRegion {
    static constexpr const char* name = "place region";
    using Result = PieceAnswer<PieceReview>;

    RegionSource region;
    Destination destination;

    static auto fields(auto& self) { return std::tie(self.region, self.destination); }
};

struct ScanSurface {
    static constexpr const char* name = "scan surface";
    using Result = PieceAnswer<Scan>;

    QString file;
    Indices fileFaces;
    Window window;
    int grid = automaticGrid;

    static auto fields(auto& self) { return std::tie(self.file, self.fileFaces, self.window, self.grid); }
};

struct PasteRelief {
    static constexpr const char* name = "paste relief";
    using Result = PieceAnswer<PieceReview>;

    HeightField relief;
    double gain = 1;
    Destination destination;

    static auto fields(auto& self) { return std::tie(self.relief, self.gain, self.destination); }
};

} // namespace cognate::pieces
