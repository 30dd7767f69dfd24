#pragma once

#include "core/patterns/catalogue.h"

namespace cognate {

/// What the copies, mirror images and revisions of a part are told by: about the same overall size, and mostly the same
/// features in exactly the same sizes.
class DesignTraits {
public:
    DesignTraits(const FeatureTree& tree, const std::array<float, 3>& size);

    [[nodiscard]] bool isOneDesignWith(const DesignTraits& other) const;

private:
    std::array<float, 3> m_size;
    std::vector<size_t> m_details; ///< A sorted code for each feature but the roots, made of its kind and its sizes.
};

/// Gives the copies, mirror images and revisions of a part one `design`. The members of a family of sizes stay designs
/// of their own.
void markRevisions(std::vector<MinedModel>& models, const Progress& progress = {});

} // namespace cognate
