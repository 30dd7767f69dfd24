// Two models are relatives in one of three ways. Size variants have the same faces joined in the same way, or else many
// faces and a very similar shape. Revisions have about the same size and mostly the same features. Near copies have all
// but equal descriptors, which also serves meshes. Each way asks for a likeness of shape too, and the fewer faces a
// model has the more, since a washer and a tube have the same four. A family is a connected group of relatives, so a
// series holds together whose ends differ much. Each model is compared only with its neighbours in two orders, which
// keeps the cost linear and can split a very large family.

#include "core/search/families/families.h"

#include "core/base/grouping.h"
#include "core/library/model_lookup.h"
#include "core/patterns/revisions.h"
#include "core/shape/similarity.h"

namespace cognate {
namespace {

// The limits of similarity were chosen by viewing the families of real parts.

constexpr double nearCopySimilarity = 0.93;
constexpr double revisionSimilarity = 0.72;
/// Size variants of this many faces or fewer are plain shapes, which many unrelated parts have.
constexpr int plainFaceCount = 8;
constexpr double plainVariantSimilarity = 0.83;
/// From this many faces on, two designers hardly ever arrive at one topology.
constexpr int distinctiveFaceCount = 16;
constexpr double distinctiveVariantSimilarity = 0.6;
/// Two such parts can also be variants with other faces, as two panels with different numbers of holes are.
constexpr double lookalikeSimilarity = 0.87;

/// A face's code takes in the faces that are up to this many edges away.
constexpr int refiningRounds = 3;
/// A model is compared with this many before it, in each order.
constexpr int neighboursCompared = 200;

/// A code that is the same for face graphs of like topology, whatever their sizes and the order of their faces.
size_t topologyCodeOf(const FaceGraph& graph)
{
    std::vector<size_t> codes = mapped(graph.faces, [](const Face& face) {
        return qHashMulti(0, static_cast<int>(face.surface.kind), face.surface.hollow);
    });
    // Exporters split edges differently, so each pair of faces counts once.
    const auto links = sortedUnique(mapped(graph.joins, [](const Join& join) {
        return std::tuple(std::min(join.sides[0].face, join.sides[1].face),
                          std::max(join.sides[0].face, join.sides[1].face), static_cast<int>(join.convexity));
    }));
    for (int round = 0; round < refiningRounds; ++round) {
        std::vector<size_t> next = mapped(codes, [](size_t code) { return qHash(code, 1); });
        for (const auto& [first, second, convexity] : links) {
            next[first] += qHash(codes[second], 2 + convexity);
            next[second] += qHash(codes[first], 2 + convexity);
        }
        codes = std::move(next);
    }
    return std::accumulate(codes.begin(), codes.end(), size_t{0});
}

struct Kin {
    int entry = 0;
    int faces = 0;
    size_t topology = 0;
    DesignTraits design;
};

double leastVariantSimilarity(int faces)
{
    return std::lerp(plainVariantSimilarity, distinctiveVariantSimilarity,
                     std::clamp(1.0 * (faces - plainFaceCount) / (distinctiveFaceCount - plainFaceCount), 0.0, 1.0));
}

bool areRelatives(const SearchIndex& index, const Kin& a, const Kin& b)
{
    const ShapeDescriptor& first = index.descriptor(a.entry);
    const ShapeDescriptor& second = index.descriptor(b.entry);
    const double similarity = shapeSimilarity(first, second, Preset::Shape);
    return (a.faces > 0 && a.topology == b.topology && similarity >= leastVariantSimilarity(a.faces)) ||
           (std::min(a.faces, b.faces) >= distinctiveFaceCount && similarity >= lookalikeSimilarity) ||
           (similarity >= revisionSimilarity && a.design.isOneDesignWith(b.design)) ||
           (similarity >= nearCopySimilarity &&
            shapeSimilarity(first, second, Preset::ShapeAndSize) >= nearCopySimilarity);
}

} // namespace

std::vector<ModelFamily> findFamilies(const Library& library, const SearchIndex& index, const Indices& entries,
                                      const Progress& progress)
{
    int done = 0;
    std::vector<Kin> kin = mapped(entries, [&](int entry) {
        progress.throwIfCancelled();
        progress.report({done++, sizeOf(entries), index.entry(entry).path});
        const QString hash = index.entry(entry).hash;
        const FaceGraph graph = graphWithoutSamplesOf(library, hash);
        return Kin{entry, sizeOf(graph.faces), topologyCodeOf(graph),
                   DesignTraits(correctedTreeOf(library, hash), index.descriptor(entry).size)};
    });
    Pairs relatives;
    const auto linkNeighbours = [&](const auto& key) {
        sortBy(kin, key);
        for (const int later : indicesOf(kin)) {
            progress.throwIfCancelled();
            for (int earlier = std::max(later - neighboursCompared, 0); earlier < later; ++earlier)
                if (areRelatives(index, kin[earlier], kin[later]))
                    relatives.emplace_back(kin[earlier].entry, kin[later].entry);
        }
    };
    linkNeighbours([&](const Kin& one) { return std::pair(one.topology, index.descriptor(one.entry).signature); });
    linkNeighbours([&](const Kin& one) { return std::pair(index.descriptor(one.entry).size, one.entry); });

    std::vector<ModelFamily> families;
    for (Indices& group : connectedGroups(mapped(kin, &Kin::entry), relatives))
        if (group.size() > 1)
            families.push_back({std::move(group)});
    sortBy(families, [](const ModelFamily& family) { return std::pair(-sizeOf(family.members), family.members[0]); });
    return families;
}

} // namespace cognate
