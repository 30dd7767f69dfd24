#pragma once

#include "core/worker/piece_worker.h"

namespace cognate::ui {

/// A region or a freeform feature, ready to be put on a target.
struct Placeable {
    QString key; ///< Identifies the piece to its page.
    Mesh shape;  ///< The mesh is in the piece's own frame.
    double size = 0;
    pieces::RegionSizes ownSizes; ///< Those of a region in its source.
    pieces::RegionSizes sizes;    ///< Those that it has been given instead.
    /// Runs on a job's thread.
    std::function<pieces::PieceReview(const pieces::Destination&, double gain, const Progress&)> place;
};

/// All that the user has asked for.
struct Placing {
    std::shared_ptr<const Placeable> piece;
    pieces::Site site;
    double gain = 1;

    [[nodiscard]] bool hasSite() const { return site.fileFace != pieces::anyFace; }
    bool operator==(const Placing&) const = default;
};

enum class PieceKind : std::uint8_t { Region, Freeform };

} // namespace cognate::ui
