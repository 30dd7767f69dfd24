#include "core/reuse/transplant/lifting.h"

#include "core/base/error.h"
#include "core/base/least_squares.h"
#include "core/base/logging.h"
#include "core/reuse/transplant/mounting.h"

#include <QCoreApplication>

#include <BOPAlgo_BuilderSolid.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <TopTools_MapOfShape.hxx>

namespace cognate::pieces {
namespace {

struct LiftingText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

// Unless its comment derives it, each value below was chosen by trial.

/// Millimetres of gap to forgive, tried in turn: files are seldom as exact as they claim.
constexpr std::array liftingFuzzes{1e-5, 3e-4, 4e-3};
/// The share of a region's faces that must end up in the piece. The rest can only be slivers.
constexpr double leastEnclosed = 0.995;
/// The cosine between an opening's normal and the mounting direction below which it is a side, and not an end.
constexpr double leastFacing = 0.09;
/// Walls that run at a flatter cosine than this to the mounting direction are not followed when a lump is extended.
constexpr double leastSweepCosine = 3 * leastFacing;

/// The direction in which the largest feature among the faces opens or rises.
Vec3 approachOf(const AnalysedModel& source, const Indices& fileFaces)
{
    const Features& features = source.tree.features;
    const Indices owners = source.tree.ownerOfFileFaces();
    const Indices chosen = sortedUnique(mapped(fileFaces, [&](int face) { return owners[face]; }));
    const int leader = maxBy(chosen, [&](int index) {
        const Feature& feature = features[index];
        return std::tuple(!feature.isBlend(), !contains(chosen, feature.parent), sortKey(feature.boxVolume));
    });
    return features[leader].axis.direction;
}

/// The direction in which to extend a cap: along its walls if they are all swept one way, as in a slanting hole, and
/// otherwise `straight`.
Vec3 sweepAt(const TopoDS_Shape& solid, const TopoDS_Face& cap, const Vec3& straight)
{
    std::vector<Vec3> normals;
    for (const TopoDS_Face& face : facesIn(solid))
        if (!face.IsSame(cap))
            append(normals, mapped(borderSamples(face, cap), &Sample::normal));
    const Vec3 sweep = leastSpreadDirection(normals);
    const bool isSwept = allOf(normals, [&](const Vec3& normal) { return perpendicular(normal, sweep); });
    if (!isSwept || parallel(sweep, straight) || std::abs(dot(sweep, straight)) < leastSweepCosine)
        return straight;
    return dot(sweep, straight) > 0 ? sweep : -sweep;
}

/// The solids that cells make together, without the faces between them.
Shapes united(const std::vector<Cell>& cells)
{
    TopTools_MapOfShape seen;
    TopTools_MapOfShape between;
    Shapes faces;
    for (const Cell& cell : cells)
        append(faces, subShapes(cell.solid, TopAbs_FACE));
    for (const TopoDS_Shape& face : faces)
        if (!seen.Add(face))
            between.Add(face);
    if (between.IsEmpty())
        return mapped(cells, &Cell::solid);
    std::erase_if(faces, [&](const TopoDS_Shape& face) { return between.Contains(face); });
    BOPAlgo_BuilderSolid builder;
    builder.SetShapes(listOf(faces));
    builder.SetAvoidInternalShapes(true);
    builder.Perform();
    return {builder.Areas().begin(), builder.Areas().end()};
}

Lump lumpOf(const TopoDS_Shape& solid, bool adds, const std::vector<Cell>& cells, const Vec3& up)
{
    Lump lump{solid, adds};
    const TopTools_IndexedMapOfShape faces = fileFacesOf(solid);
    for (const Cell& cell : cells)
        for (const Cap& cap : cell.caps) {
            if (!faces.Contains(cap.face) || cap.sunken == adds)
                continue;
            for (const Vec3& way : {up, -up})
                if (allOf(cap.samples, [&](const Sample& sample) { return dot(sample.normal, way) > leastFacing; }))
                    ((way == up) != adds ? lump.near : lump.far).push_back({cap.face, sweepAt(solid, cap.face, way)});
        }
    return lump;
}

Piece pieceOf(const Enclosure& enclosure, const Mounting& mounting)
{
    Piece piece;
    const std::vector<Cell> taken = mapped(mounting.cells, [&](int cell) { return enclosure.cells[cell]; });
    for (const bool adds : {false, true}) {
        const std::vector<Cell> cells = filtered(taken, [&](const Cell& cell) { return cell.material == adds; });
        const Shapes solids = united(cells);
        if (!sameSize(volumeOf(compoundOf(solids)).amount,
                      sumOf(cells, [](const Cell& cell) { return cell.volume.amount; })))
            return {};
        for (const TopoDS_Shape& solid : solids)
            piece.lumps.push_back(lumpOf(solid, adds, cells, mounting.frame.up));
    }
    return piece;
}

} // namespace

Indices withBlends(const AnalysedModel& source, const Indices& fileFaces)
{
    Indices all;
    for (const int face : fileFaces)
        append(all, source.piecesWith(face));
    all = sortedUnique(all);
    const FeatureTree& tree = source.tree;
    for (const int index : indicesOf(tree.features))
        if (const Feature& feature = tree.features[index]; feature.isBlend() && feature.parent != noFeature) {
            const Indices rounded = tree.fileFacesOf({feature.parent});
            if (std::includes(all.begin(), all.end(), rounded.begin(), rounded.end())) {
                append(all, tree.fileFacesOf({index}));
                all = sortedUnique(all);
            }
        }
    return all;
}

Piece liftRegion(const AnalysedModel& source, const Indices& fileFaces, bool flipped)
{
    source.requireFaces(fileFaces);
    if (fileFaces.empty())
        throw Error(LiftingText::tr("No faces are chosen. Choose a feature or a region."));
    const RegionInPlace region = regionInPlace(source, withBlends(source, fileFaces), flipped);
    return moved(region.piece, region.frame, {});
}

RegionInPlace regionInPlace(const AnalysedModel& source, const Indices& faces, bool flipped)
{
    const Vec3 approach = approachOf(source, faces);
    QString cause =
        LiftingText::tr("These faces form no closed region with the faces around them. Choose all the faces "
                        "of a feature or a region.");
    for (const double fuzz : liftingFuzzes) {
        const Enclosure enclosure = enclose(source, faces, fuzz);
        const std::optional<Mounting> mounting = bestMounting(source, enclosure, approach, flipped);
        qCDebug(logging::reuse) << "lifting with fuzz" << fuzz << "gives" << enclosure.cells.size()
                                << "cells, which enclose" << (mounting ? mounting->enclosed : 0.0) << "of the faces";
        if (!mounting && flipped && bestMounting(source, enclosure, approach, false))
            throw Error(LiftingText::tr("The region does not go through its wall, so it has no other side to sit on."));
        if (!mounting && anyOf(enclosure.cells, [](const Cell& cell) { return !cell.walls.empty(); }))
            cause = LiftingText::tr("The region goes round the part, so no one face carries it. Choose a region that "
                                    "sits on one side.");
        if (!mounting || mounting->enclosed < leastEnclosed)
            continue;
        Piece piece = pieceOf(enclosure, *mounting);
        const auto isValid = [](const Lump& lump) { return BRepCheck_Analyzer(lump.solid).IsValid(); };
        if (!piece.lumps.empty() && allOf(piece.lumps, isValid)) {
            if (crossEachOther(source.faces, faces))
                throw Error(LiftingText::tr("The region's faces pass through each other. Repair the model in its CAD "
                                            "system, or choose another instance."));
            return {piece, mounting->frame, mounting->host};
        }
        cause =
            LiftingText::tr("The region's faces do not close into a valid solid. Repair the model in its CAD system, "
                            "or choose another instance.");
    }
    throw Error(cause);
}

} // namespace cognate::pieces
