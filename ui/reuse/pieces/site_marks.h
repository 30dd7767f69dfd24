#pragma once

#include "ui/reuse/pieces/placing.h"
#include "ui/viewer/overlay.h"

/// What the window can tell about a site at once, before the worker has placed anything.
namespace cognate::ui {

/// The snaps of the site's face, the nearest first, and no more than can be told apart.
std::vector<pieces::Snap> snapsNear(const pieces::OpenedFile& target, const pieces::Site& site, PieceKind kind);

/// A quick estimate of the placement frame that the worker will find.
pieces::PlacementFrame likelyFrame(const pieces::OpenedFile& target, const pieces::Site& site);

/// A label for each snap that the piece is not on; its item is the snap's position in the list.
std::vector<Overlay::Label> snapLabels(const std::vector<pieces::Snap>& snaps, const Vec3& position);

std::vector<Overlay::Line> edgeLines(const Mesh& mesh, Colour colour);

} // namespace cognate::ui
