#include "core/search/adaptable.h"

#include "core/base/error.h"
#include "core/reuse/adapt/pairing.h"

#include <QCoreApplication>

namespace cognate {
namespace {

/// Pairing a part takes some milliseconds, so only this many of the most alike are tried.
constexpr int mostPartsTried = 200;
/// The faces that stand for the shape's must make up this share of a part. An open box reaches about a half, since its
/// inside has no counterpart.
constexpr double leastPairedShare = 0.37;
/// Above this cost the paired faces lie elsewhere in the part than in the shape. Chosen by trial on real parts.
constexpr double worstPairingCost = 0.23;

bool isOfKind(const PartLayout& shape, const PartLayout& part)
{
    const std::vector<Pairing> pairings = pairFaces(shape, part);
    return anyOf(pairings, [&](const Pairing& pairing) {
        return !contains(pairing.partners, unpaired) && pairing.cost < worstPairingCost &&
               sumOf(pairing.partners, [&](int group) { return part.faceGroups[group].area; }) >
                   leastPairedShare * sumOf(part.faceGroups, &FaceGroup::area);
    });
}

} // namespace

std::vector<SearchResult> adaptableParts(const Library& library, const SearchIndex& index, Query query,
                                         const Analysis& shape, const Progress& progress)
{
    if (shape.graph.faces.empty())
        throw Error(QCoreApplication::translate(
            "Search", "A mesh has no faces to take sizes from. Use a STEP, IGES, BREP or FreeCAD file."));
    const int wanted = std::exchange(query.top, std::max(query.top, mostPartsTried));
    query.preset = Preset::Rough;
    query.filters.kind = ModelKind::Part;
    query.insideAssemblies = false;
    const PartLayout own = layoutOf(shape.graph, shape.tree);
    const std::vector<SearchResult> alike = search(library, index, query, &shape, progress);
    std::vector<SearchResult> found;
    for (int tried = 0; tried < sizeOf(alike) && sizeOf(found) < wanted; ++tried) {
        progress.throwIfCancelled();
        progress.report({tried, sizeOf(alike), alike[tried].entry.path});
        if (std::optional<Analysis> part = library.analysis(alike[tried].entry.hash);
            part && part->graph.bodies.size() == 1 &&
            isOfKind(own, layoutOf(std::move(part->graph), std::move(part->tree))))
            found.push_back(alike[tried]);
    }
    return found;
}

} // namespace cognate
