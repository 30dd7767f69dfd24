#include "core/reuse/freeform/pasting.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/model/occ.h"
#include "core/reuse/freeform/clearance.h"
#include "core/reuse/freeform/patch.h"
#include "core/reuse/freeform/smooth_faces.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepLib.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
#include <TopExp.hxx>
#include <TopTools_MapOfOrientedShape.hxx>
#include <TopoDS.hxx>

#include <map>

namespace cognate::pieces {
namespace {

struct PastingText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

/// How far a display's triangles may be from their faces, as a share of the model's size.
constexpr double displayError = 0.003;
/// The least tolerance of the patch's edges, in millimetres. This value and the one above were chosen by trial.
constexpr double leastBorderTolerance = 1e-5;
constexpr int borderChecks = 301;
/// A step of the drape ends nearer to its face than this share of the relief's size.
constexpr double longestDrop = 0.025;

/// Widens the tolerance of the patch's edges to cover their distance from the target's faces.
void loosenBorder(const TopoDS_Face& patch, const FootFinder& footOf)
{
    double gap = 0;
    for (const TopoDS_Shape& edge : subShapes(patch, TopAbs_EDGE)) {
        const BRepAdaptor_Curve curve(TopoDS::Edge(edge));
        for (int i = 0; i <= borderChecks; ++i) {
            const Vec3 point =
                toVec3(curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), 1.0 * i / borderChecks)));
            if (const std::optional<Sample> foot = footOf(point))
                gap = std::max(gap, distance(point, foot->point));
        }
    }
    for (const TopoDS_Shape& edge : subShapes(patch, TopAbs_EDGE))
        BRep_Builder().UpdateEdge(TopoDS::Edge(edge), std::max(2 * gap, leastBorderTolerance));
    BRepLib::UpdateTolerances(patch);
}

/// Adds to the faces along the inside of a border those `candidates` that can be reached without crossing it.
void addEnclosed(Shapes& inside, Shapes candidates, const TopoDS_Wire& border)
{
    TopTools_IndexedMapOfShape fence;
    TopExp::MapShapes(border, TopAbs_EDGE, fence);
    TopTools_IndexedMapOfShape reached;
    for (size_t next = 0; next < inside.size(); ++next) {
        TopExp::MapShapes(inside[next], TopAbs_EDGE, reached);
        std::erase_if(candidates, [&](const TopoDS_Shape& face) {
            if (anyOf(inside, [&](const TopoDS_Shape& known) { return known.IsSame(face); }))
                return true;
            const Shapes edges = subShapes(face, TopAbs_EDGE);
            const bool isEnclosed = !anyOf(edges, [&](const TopoDS_Shape& edge) { return fence.Contains(edge); }) &&
                                    anyOf(edges, [&](const TopoDS_Shape& edge) { return reached.Contains(edge); });
            if (isEnclosed)
                inside.push_back(face);
            return isEnclosed;
        });
    }
}

/// Imprints the patch's border on the solid, and replaces what lies inside it by the patch. This avoids intersecting
/// the two surfaces, which is unreliable because they are tangent. Only the faces that the relief is `lyingOn` can
/// vanish whole. Returns whether it worked.
bool inlay(Edit& edit, const TopoDS_Face& patch, const Shapes& lyingOn)
{
    const Shapes border = subShapes(patch, TopAbs_EDGE);
    BRepAlgoAPI_Splitter splitter;
    splitter.SetArguments(listOf({edit.shape()}));
    splitter.SetTools(listOf({compoundOf(border)}));
    splitter.SetNonDestructive(true);
    splitter.Build();
    if (splitter.HasErrors())
        return false;
    edit.become(splitter.Shape(), splitter.History());

    // The border comes in more pieces where it crosses a seam.
    const BRep_Builder builder;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    TopTools_MapOfOrientedShape drawn;
    for (const TopoDS_Shape& edge : border) {
        const TopTools_ListOfShape& pieces = splitter.Modified(edge);
        for (const TopoDS_Shape& piece : pieces.IsEmpty() ? listOf({edge}) : pieces) {
            builder.Add(wire, piece.Oriented(edge.Orientation()));
            drawn.Add(piece.Oriented(edge.Orientation()));
        }
    }
    wire.Closed(true);
    TopoDS_Shape inlaid = patch.EmptyCopied();
    builder.Add(inlaid, wire);
    builder.NaturalRestriction(TopoDS::Face(inlaid), false);

    // A face runs along the border as the patch does if it lies on the patch's side.
    Shapes inside = filtered(subShapes(edit.shape(), TopAbs_FACE), [&](const TopoDS_Shape& face) {
        return anyOf(subShapes(face, TopAbs_EDGE), [&](const TopoDS_Shape& edge) { return drawn.Contains(edge); });
    });
    if (inside.empty())
        return false;
    addEnclosed(inside, filtered(lyingOn, [&](const TopoDS_Shape& face) { return splitter.Modified(face).IsEmpty(); }),
                wire);
    BRepTools_ReShape swap;
    swap.Replace(inside.front(), inlaid);
    std::for_each(inside.begin() + 1, inside.end(), [&](const TopoDS_Shape& face) { swap.Remove(face); });
    const Handle(BRepTools_History) history = new BRepTools_History;
    for (const TopoDS_Shape& face : inside)
        history->Remove(face);
    edit.become(swap.Apply(edit.shape()), history);
    return true;
}

/// The volume between the target face and the raised nodes, by Simpson's rule along each normal.
double volumeUnder(const Drape& laid)
{
    const int columns = laid.heights.columns;
    double volume = 0;
    for (int node = columns; node + columns < sizeOf(laid.nodes); ++node) {
        if (node % columns == 0 || node % columns == columns - 1)
            continue;
        const double height = laid.heights.heights[node];
        const auto areaAt = [&](double level) {
            const auto at = [&](int other) { return laid.nodes[other].point + laid.nodes[other].normal * level; };
            return norm(cross(at(node + 1) - at(node - 1), at(node + columns) - at(node - columns))) / 4;
        };
        volume += height * (areaAt(0) + 4 * areaAt(height / 2) + areaAt(height)) / 6;
    }
    return volume;
}

/// None if the patch cannot be joined to the faces.
std::optional<Reshaped> pastedOn(SmoothFaces faces, const HeightField& relief, const AnalysedModel& target,
                                 const Mesh& mesh, const PlacementFrame& frame, double scale, double gain)
{
    Edit edit(target);
    const auto footOf = [&](const Vec3& point) { return faces.footOf(point, longestDrop * relief.size() * scale); };
    const Drape laid = drape(relief, footOf, frame, scale, gain);
    std::map<int, TargetFace> others;
    requireClearance(laid, mesh, gain,
                     {displayError * target.size(), [&](int face, const Axis& line) {
                          return others.try_emplace(face, target, face).first->second.reach(line).value_or(0);
                      }});

    const TopoDS_Face patch = patchOf(laid);
    loosenBorder(patch, footOf);
    const Shapes lyingOn = mapped(faces.trodden(), [&](int face) -> TopoDS_Shape { return target.face(face); });
    if (const bool inlaid = inlay(edit, patch, lyingOn); !inlaid || !invalidityOf(edit.shape()).isEmpty()) {
        qCDebug(logging::reuse) << "pasting failed:"
                                << (inlaid ? invalidityOf(edit.shape()) : QString("the border could not be imprinted"));
        return std::nullopt;
    }
    Reshaped reshaped = edit.result();
    reshaped.volumeChange = volumeUnder(laid);
    reshaped.warnings = laid.warnings;
    return reshaped;
}

} // namespace

Reshaped pasteOnSolid(const HeightField& relief, const AnalysedModel& target, const Mesh& mesh,
                      const FacePlacement& placement, double scale, double gain)
{
    const auto facesWithin = [&](double reach) {
        return SmoothFaces(target, placement.targetFace, placement.frame.origin, reach);
    };
    const SmoothFaces around = facesWithin(relief.size() * scale);
    std::optional<Reshaped> reshaped = pastedOn(around, relief, target, mesh, placement.frame, scale, gain);
    if (!reshaped && !around.isOneFace()) // It may still fit on the one face, with its rim trimmed.
        reshaped = pastedOn(facesWithin(0), relief, target, mesh, placement.frame, scale, gain);
    if (reshaped)
        return std::move(*reshaped);
    requireValidTarget(target);
    throw Error(PastingText::tr(
        "The embossing could not be joined to the face. Move it clear of small holes, or make it smaller."));
}

} // namespace cognate::pieces
