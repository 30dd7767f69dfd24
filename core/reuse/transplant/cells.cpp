#include "core/reuse/transplant/cells.h"

#include "core/model/occ.h"

#include <BOPAlgo_MakerVolume.hxx>
#include <BOPTools_AlgoTools.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <IntTools_Context.hxx>
#include <TopExp.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>

#include <map>

namespace cognate::pieces {
namespace {

/// How far from a region's middle the faces around it are extended, as a share of its size. It was chosen by trial.
constexpr double hostReach = 0.77;

/// A region's faces, and one file face for each surface that borders them.
struct Rim {
    Shapes faces;
    Indices hosts;
};

Rim rimOf(const AnalysedModel& source, const Indices& fileFaces, bool closeInnerLoops)
{
    TopTools_IndexedDataMapOfShapeListOfShape facesAtEdge;
    TopExp::MapShapesAndAncestors(source.model.shape, TopAbs_EDGE, TopAbs_FACE, facesAtEdge);
    const auto isOwn = [&](int face) { return std::binary_search(fileFaces.begin(), fileFaces.end(), face); };

    Rim rim;
    std::map<int, int> hostOfSurface;
    for (const int fileFace : fileFaces) {
        const TopoDS_Face face = source.face(fileFace);
        const TopoDS_Face forward = TopoDS::Face(face.Oriented(TopAbs_FORWARD));
        const TopoDS_Shape outline = BRepTools::OuterWire(forward);
        TopoDS_Shape kept = forward.EmptyCopied();
        for (const TopoDS_Shape& wire : subShapes(forward, TopAbs_WIRE)) {
            Indices neighbours;
            for (const TopoDS_Shape& edge : subShapes(wire, TopAbs_EDGE))
                for (const TopoDS_Shape& side : facesAtEdge.FindFromKey(edge))
                    if (!side.IsSame(face))
                        neighbours.push_back(source.faces.FindIndex(side) - 1);
            if (closeInnerLoops && !wire.IsSame(outline) && !anyOf(neighbours, isOwn))
                continue;
            BRep_Builder().Add(kept, wire);
            for (const int neighbour : neighbours)
                if (!isOwn(neighbour))
                    hostOfSurface.emplace(source.graph.faces[source.graph.fileFaces[neighbour].merged].surfaceGroup,
                                          neighbour);
        }
        rim.faces.push_back(kept.Oriented(face.Orientation()));
    }
    rim.hosts = mapped(hostOfSurface, [](const auto& entry) { return entry.second; });
    return rim;
}

/// Maps each piece into which the maker has split some faces to the index of its face.
TopTools_DataMapOfShapeInteger piecesOf(BOPAlgo_MakerVolume& maker, const Shapes& faces)
{
    TopTools_DataMapOfShapeInteger pieces;
    for (const int index : indicesOf(faces)) {
        const TopTools_ListOfShape* images = maker.Images().Seek(faces[index]);
        for (const TopoDS_Shape& piece : images ? *images : listOf({faces[index]}))
            pieces.Bind(piece, index);
    }
    return pieces;
}

} // namespace

Enclosure enclose(const AnalysedModel& source, const Indices& fileFaces, double fuzz)
{
    Rim rim = rimOf(source, fileFaces, true);
    if (rim.hosts.empty())
        rim = rimOf(source, fileFaces, false);
    if (rim.hosts.empty())
        return {};
    const Indices merged =
        sortedUnique(mapped(fileFaces, [&](int face) { return source.graph.fileFaces[face].merged; }));
    const Vec3 centre = source.graph.centroid(merged);
    const double reach = hostReach * source.graph.size(merged);
    const Shapes hosts = mapped(rim.hosts, [&](int host) -> TopoDS_Shape {
        return widened(source.face(host), source.surfaceOf(host), centre, reach);
    });

    BOPAlgo_MakerVolume maker;
    maker.SetArguments(listOf(hosts));
    maker.AddArgument(compoundOf(rim.faces)); // As one argument, they are not intersected with each other.
    maker.SetNonDestructive(true);
    maker.SetAvoidInternalShapes(true);
    maker.SetFuzzyValue(fuzz);
    maker.Perform();
    if (maker.HasErrors())
        return {};

    const TopTools_DataMapOfShapeInteger hostPieces = piecesOf(maker, hosts);
    TopTools_DataMapOfShapeInteger ownPieces = piecesOf(maker, rim.faces);
    // A floor that is level with the face around the region is a part of that face, and encloses nothing.
    for (TopTools_DataMapOfShapeInteger::Iterator piece(hostPieces); piece.More(); piece.Next())
        ownPieces.UnBind(piece.Key());
    const auto agrees = [&](const TopoDS_Face& piece, const TopoDS_Shape& whole) {
        return !BOPTools_AlgoTools::IsSplitToReverse(piece, TopoDS::Face(whole), maker.Context());
    };

    Enclosure enclosure;
    TopTools_IndexedMapOfShape walls;
    for (const TopoDS_Shape& solid : subShapes(maker.Shape(), TopAbs_SOLID)) {
        Cell cell{.solid = solid, .volume = volumeOf(solid)};
        int facingOut = 0;
        for (const TopoDS_Face& face : facesIn(solid))
            if (const int* own = ownPieces.Seek(face)) {
                cell.walls.push_back(walls.Add(face) - 1);
                facingOut += agrees(face, rim.faces[*own]) ? 1 : 0;
            } else if (const int* host = hostPieces.Seek(face)) {
                cell.caps.push_back(
                    {face, rim.hosts[*host], agrees(face, hosts[*host]), areaOf(face), samplesOn(face)});
            }
        cell.material =
            cell.walls.empty()
                ? BRepClass3d_SolidClassifier(source.model.shape, toPoint(cell.volume.centre), fuzz).State() ==
                      TopAbs_IN
                : facingOut > 0;
        // If some walls face in and others out, the cell has leaked round the end of a wall, and is dropped.
        if (cell.volume.amount > 0 && (facingOut == 0 || facingOut == sizeOf(cell.walls)))
            enclosure.cells.push_back(std::move(cell));
    }
    for (TopTools_DataMapOfShapeInteger::Iterator piece(ownPieces); piece.More(); piece.Next())
        walls.Add(piece.Key());
    for (int wall = 1; wall <= walls.Extent(); ++wall)
        enclosure.wallAreas.push_back(areaOf(walls(wall)).amount);
    return enclosure;
}

} // namespace cognate::pieces
