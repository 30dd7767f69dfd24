// Recognition reads each body in several ways, and keeps the reading with the shortest description. Textures, blends
// and holes look the same whatever the rest is, so they are found once. Then every plausible primary shape is proposed,
// a whole tree is finished for each by working outward from it, and the trees are compared. Faces that fit no feature
// stay unrecognised, which is costly but always possible.

#include "core/features/recognition.h"

#include "core/base/logging.h"
#include "core/features/description.h"
#include "core/features/description_length.h"
#include "core/features/faces/bosses.h"
#include "core/features/faces/cuts.h"
#include "core/features/faces/grooves.h"
#include "core/features/faces/holes.h"
#include "core/features/faces/leftovers.h"
#include "core/features/faces/textures.h"
#include "core/features/tree/arrays.h"
#include "core/features/tree/blend_leaves.h"
#include "core/features/tree/combining.h"
#include "core/features/tree/finishing.h"
#include "core/features/tree/hierarchy.h"
#include "core/features/tree/lettering.h"
#include "core/features/tree/purposes.h"

#include <set>

namespace cognate {
namespace {

struct Reading {
    Features features; ///< The root comes first. The blends are not among them yet.
    double length = std::numeric_limits<double>::infinity();
};

/// The graph in which only those blends are suppressed that none of the features has taken for itself.
BlendSuppressedGraph withoutBlendsOf(const Features& features, const BlendSuppressedGraph& unblended)
{
    const Indices owners = ownerOfFaces(features, sizeOf(unblended.graph().faces));
    return {unblended.graph(),
            filtered(unblended.blends(), [&](const Blend& blend) { return owners[blend.face] == noFeature; })};
}

FeatureTree treeOf(Features features, const BlendSuppressedGraph& unblended)
{
    const BlendSuppressedGraph chosen = withoutBlendsOf(features, unblended);
    addBlendLeaves(features, chosen);
    return finishTree(std::move(features), chosen);
}

class BodyReader {
public:
    BodyReader(const BlendSuppressedGraph& unblended, Indices faces, Features textures)
        : m_unblended(unblended), m_faces(std::move(faces)), m_textures(std::move(textures)),
          m_measure(unblended.graph(), m_faces)
    {
    }

    /// The `most` shortest readings, in that order.
    [[nodiscard]] std::vector<Reading> read(const BlendSuppressedGraph& asDrawn, int most) const
    {
        std::vector<Reading> best;
        for (const Base& base : proposals(asDrawn)) {
            Reading reading = finish(base);
            qCDebug(logging::recognition).noquote()
                << describe(base.features.front()) << "costs" << base.cost << "and with"
                << countOf(reading.features, [](const Feature& f) { return !f.faces.empty(); }) << "features"
                << reading.length;
            const auto longer = std::find_if(best.begin(), best.end(), [&](const Reading& other) {
                return clearlyAbove(other.length, reading.length);
            });
            best.insert(longer, std::move(reading));
            best.resize(std::min(sizeOf(best), most));
        }
        qCDebug(logging::recognition).noquote()
            << "The shortest reading starts from" << describe(best.front().features.front());
        return best;
    }

private:
    /// Starts a reading. Its first features are `given`, and the textures follow them.
    [[nodiscard]] Claims claimsWith(const Features& given, const BlendSuppressedGraph& unblended) const
    {
        Claims claims(unblended, filtered(m_faces, [&](int face) { return !unblended.isBlend(face); }));
        for (const Features* features : {&given, &m_textures})
            for (const Feature& feature : *features)
                claims.add(feature);
        return claims;
    }

    /// Of readings that are equally short, the earlier is kept.
    [[nodiscard]] Bases proposals(const BlendSuppressedGraph& asDrawn) const
    {
        const Claims bare = claimsWith({}, m_unblended);
        Claims drilled = bare;
        claimGrooves(drilled);
        claimHoles(drilled);
        const Bases sheet = proposeSheet(bare, asDrawn);
        Bases bases = proposeBlocks(drilled);
        for (const Bases& more :
             {proposeRevolutions(drilled), proposeExtrusions(drilled), sheet, proposeBentBar(bare, asDrawn),
              sheet.empty() ? proposeShell(bare) : Bases(), proposeTurnedOutline(bare)})
            append(bases, more);
        bases.push_back(largestPatch(drilled));
        return bases;
    }

    [[nodiscard]] Reading finish(const Base& base) const
    {
        const bool takesBlends = anyOf(base.features, [&](const Feature& feature) {
            return anyOf(feature.faces, [&](int face) { return m_unblended.isBlend(face); });
        });
        const auto own = takesBlends ? std::optional(withoutBlendsOf(base.features, m_unblended)) : std::nullopt;
        const BlendSuppressedGraph& unblended = own ? *own : m_unblended;

        Claims claims = claimsWith(base.features, unblended);
        claimGrooves(claims);
        claimHoles(claims);
        while (claimEnds(claims) || claimBosses(claims) || claimCuts(claims, base.box)) {
        }
        claimLeftovers(claims);

        Features features = withParents(withLeftoversExplained(claims), unblended);
        combineLettering(features, unblended);
        combineHoleSteps(features, unblended);
        combineSteppedBosses(features);
        absorbSlivers(features, unblended);
        nameByPurpose(features, unblended);
        formArrays(features, unblended.graph());
        const double length = m_measure.of(features, base, unblended);
        return {std::move(features), length};
    }

    const BlendSuppressedGraph& m_unblended;
    Indices m_faces;
    Features m_textures;
    DescriptionLength m_measure;
};

} // namespace

FeatureTree recogniseFeatures(const FaceGraph& graph)
{
    const Features textures = findTextures(graph);
    const BlendSuppressedGraph asDrawn(graph, {});
    const BlendSuppressedGraph unblended(graph, findBlends(graph, textures));
    std::vector<Indices> facesOfBody(graph.bodies.size());
    for (const int face : indicesOf(graph.faces))
        facesOfBody[graph.faces[face].body].push_back(face);

    Features features;
    for (const int body : indicesOf(facesOfBody)) {
        const auto isOnBody = [&](const Feature& texture) { return graph.faces[texture.faces.front()].body == body; };
        const int first = sizeOf(features);
        auto shortest = BodyReader(unblended, facesOfBody[body], filtered(textures, isOnBody)).read(asDrawn, 1);
        for (Feature& feature : shortest.front().features) {
            if (feature.parent != noFeature)
                feature.parent += first;
            features.push_back(std::move(feature));
        }
    }
    return treeOf(std::move(features), unblended);
}

std::vector<FeatureTree> readingsOf(const FaceGraph& graph)
{
    constexpr int most = 4; // Longer ones start from a face or two, and explain nothing.
    COGNATE_REQUIRE(graph.bodies.size() == 1);
    const Features textures = findTextures(graph);
    const BlendSuppressedGraph unblended(graph, findBlends(graph, textures));
    return mapped(BodyReader(unblended, indicesOf(graph.faces), textures).read({graph, {}}, most),
                  [&](const Reading& reading) { return treeOf(reading.features, unblended); });
}

} // namespace cognate
