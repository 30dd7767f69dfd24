#pragma once

#include "core/features/faces/claims.h"

/// The primary shapes that a body could have started from. Each function proposes what is plausible and judges nothing:
/// the choice is made between finished trees, by their description length.
namespace cognate {

struct Base {
    /// The root first. A sheet also brings its flanges, bends and the like, with their parents among them.
    Features features;
    double cost = 0;        ///< The description length of all of them.
    std::optional<Box> box; ///< Set if the root is a block.
    double promise = 0;     ///< The area that it explains, which decides whether it is worth finishing a tree for.
};

using Bases = std::vector<Base>;

// These leave out the faces that are claimed already, such as those of holes.

Bases proposeBlocks(const Claims& claims);
Bases proposeExtrusions(const Claims& claims);
Bases proposeRevolutions(const Claims& claims);

/// With no shape to name, the root is just the largest smooth patch, and what remains is found from there.
Base largestPatch(const Claims& claims);

// These come before holes are claimed, because the inside of a tube or a cover would pass for a hole. They may take
// faces that passed for fillets, such as the bends of a sheet, so `asDrawn` is the graph with no blend suppressed.

Bases proposeSheet(const Claims& claims, const BlendSuppressedGraph& asDrawn);
Bases proposeShell(const Claims& claims);
Bases proposeBentBar(const Claims& claims, const BlendSuppressedGraph& asDrawn);
Bases proposeTurnedOutline(const Claims& claims);

/// Keeps the `count` most promising, and those that tie with the last of them. Of those with equal faces one stays.
Bases mostPromising(Bases bases, int count);

} // namespace cognate
