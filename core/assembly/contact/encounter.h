#pragma once

#include "core/assembly/contact/contact_body.h"
#include "core/assembly/contact/contact_options.h"
#include "core/base/grouping.h"

namespace cognate {

/// Two faces, one of each body, that come near each other.
struct NearFaces {
    std::array<int, 2> faces{};
    std::array<Surface, 2> surfaces;
    Pairs facets; ///< The pairs of facets, one of each face, that are near each other.

    [[nodiscard]] bool isFreeform(int side) const { return surfaces.at(side).kind == SurfaceKind::Freeform; }

    /// The surface of one side, for which a facet's plane stands in if it is freeform.
    [[nodiscard]] Surface surfaceAt(int side, const ContactFacet& facet) const
    {
        return isFreeform(side) ? Surface{SurfaceKind::Plane, {facet.corners[0], facet.normal}} : surfaces.at(side);
    }
};

/// Two bodies in one frame, and where they come near each other.
struct Encounter {
    std::array<PlacedBody, 2> bodies;
    ContactOptions options;
    std::vector<NearFaces> near;

    /// A contact between two faces. Its file faces are numbered as in each solid.
    [[nodiscard]] Contact contact(ContactKind kind, const std::array<int, 2>& faces, const Sample& spot) const
    {
        const auto piecesOf = [&](int side) {
            return bodies.at(side).body().solid().tree.piecesOfFace[faces.at(side)];
        };
        return {kind, bodies[0].surface(faces[0]), false, 0, {spot}, {piecesOf(0), piecesOf(1)}};
    }
};

/// The broad phase: finds the pairs of faces whose facets come `within` a distance, or within the clearance of a fit.
std::vector<NearFaces> nearFacesOf(const Encounter& encounter, double within);

/// Two facets face each other if the cosine between their normals is below this. It is loose because the facets of
/// curved faces are coarse. Chosen by trial.
constexpr double facingCosine = -0.8;

/// Calls `accept` with the projected overlap of each two facets that face each other, until it returns true.
template <class Accept>
void forEachFacing(const Encounter& encounter, const NearFaces& near, Accept accept)
{
    for (const auto& [i, j] : near.facets) {
        const ContactFacet a = encounter.bodies[0].facet(i);
        const ContactFacet b = encounter.bodies[1].facet(j);
        if (const auto overlap = dot(a.normal, b.normal) < facingCosine ? projectedOverlapOn(a, b) : std::nullopt)
            if (accept(*overlap, a, b))
                return;
    }
}

} // namespace cognate
