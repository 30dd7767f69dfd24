#pragma once

#include "core/patterns/catalogue.h"

namespace cognate {

/// Gives the copies, mirror images and revisions of a part one `design`. They are told by their geometry alone: about
/// the same overall size, and mostly the same features in exactly the same sizes. The members of a family of sizes
/// stay designs of their own.
void markRevisions(std::vector<MinedModel>& models, const Progress& progress = {});

} // namespace cognate
