#include "core/search/face_search.h"

#include "core/base/archive.h"
#include "core/base/units.h"
#include "core/features/description.h"
#include "core/library/model_lookup.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct FaceSearchText {
    Q_DECLARE_TR_FUNCTIONS(Search)
};

/// Holes that look like the pick but would not take the same part stay below every set that would.
constexpr double misfitShare = InterfaceMatcher::leastSimilarity - 0.05;

void requireFaces(const Analysis& subject, const Indices& faces)
{
    const int count = sizeOf(subject.graph.fileFaces);
    if (count == 0)
        throw Error(FaceSearchText::tr("A mesh has no faces to pick. Search with the whole of it."));
    if (faces.empty())
        throw Error(FaceSearchText::tr("No face is picked. Pick a face, a feature or a region."));
    for (const int face : faces)
        if (face < 0 || face >= count)
            throw Error(
                FaceSearchText::tr("There is no face %1: the model's faces are 1 to %2.").arg(face + 1).arg(count));
}

/// Holes are given with their spacing, whole features by their labels, and other faces by their diameters or area.
QString sizesOfFaces(const FaceGraph& graph, const FeatureTree& tree, const Indices& fileFaces)
{
    if (const std::optional<Interface> interface = interfacePicked(graph, tree, fileFaces))
        return describe(*interface);
    const Indices owners = tree.ownerOfFileFaces();
    const Indices features = sortedUnique(mapped(fileFaces, [&](int face) { return owners[face]; }));
    if (tree.fileFacesOf(features) == sortedUnique(fileFaces))
        return describeSome(tree.features, features);
    QStringList diameters;
    for (const int face : fileFaces)
        if (const Surface& surface = graph.faces[graph.fileFaces[face].merged].surface; surface.isCylinder())
            diameters << "Ø" + formatLength(2 * surface.radius);
    diameters.removeDuplicates();
    diameters << areaText(sumOf(fileFaces, [&](int face) { return graph.fileFaces[face].area; }));
    return diameters.join(" · ");
}

} // namespace

PickMatcher::PickMatcher(const Analysis& subject, const Indices& fileFaces, bool sameSizes) : m_sameSizes(sameSizes)
{
    requireFaces(subject, fileFaces);
    m_interface = InterfaceMatcher::ofPick(subject.graph, subject.tree, fileFaces);
    if (const std::optional<Region> region = regionPicked(subject.tree, fileFaces))
        m_region.emplace(subject.tree, *region, sameSizes);
    else
        m_faces.emplace(subject.graph, fileFaces, sameSizes);
}

std::optional<FoundFaces> PickMatcher::lookalikeIn(const FaceGraph& graph, const FeatureTree& tree) const
{
    std::optional<FaceMatch> match;
    if (m_region)
        match = m_region->bestIn(tree);
    else if (m_faces)
        match = m_faces->bestIn(graph);
    if (!match)
        return std::nullopt;
    return FoundFaces{match->fileFaces, match->similarity, sizesOfFaces(graph, tree, match->fileFaces)};
}

std::vector<Prospect> PickMatcher::prospectsOf(const DigestImage& digests, std::span<const int> files) const
{
    // These are unpacked into again and again, which keeps their memory.
    std::vector<HoleView> holes;
    std::vector<RegionDigest> regions;
    std::vector<PairDigest> pairs;
    return mapped(files, [&](int file) -> Prospect {
        const auto unpacked = [&](DigestImage::Kind kind, auto& items) -> decltype(items) {
            if (const QByteArrayView bytes = digests.of(file, kind); bytes.isEmpty())
                items.clear();
            else
                archive::Reader(bytes).read(items);
            return items;
        };
        if (m_interface)
            if (const double fit = m_interface->bestSimilarityIn(unpacked(DigestImage::Kind::Holes, holes));
                fit > 0 || m_sameSizes)
                return {fit};
        const double share = m_interface ? misfitShare : 1;
        if (m_region)
            return {share * m_region->bestSimilarityIn(unpacked(DigestImage::Kind::Regions, regions))};
        const double promise = m_faces ? m_faces->promiseOf(unpacked(DigestImage::Kind::Pairs, pairs)) : 0;
        return {promise > 0 ? share : 0, promise};
    });
}

std::vector<FoundFaces> PickMatcher::matchesIn(const Library& library, const QString& hash) const
{
    const FaceGraph graph = graphWithoutSamplesOf(library, hash);
    std::vector<FoundFaces> found;
    if (m_interface)
        found = mapped(m_interface->matchesIn(graph), [](const InterfaceMatch& match) {
            return FoundFaces{match.interface.fileFaces, match.similarity, describe(match.interface)};
        });
    if (m_interface && m_sameSizes)
        return found;

    std::optional<FoundFaces> alike = lookalikeIn(graph, correctedTreeOf(library, hash));
    if (alike && found.empty()) {
        alike->similarity *= m_interface ? misfitShare : 1;
        found.push_back(std::move(*alike));
    } else if (alike && std::ranges::includes(alike->fileFaces, found.front().fileFaces)) {
        found.front().fileFaces = alike->fileFaces; // The region also has the holes' floors and blends.
    }
    return found;
}

} // namespace cognate
