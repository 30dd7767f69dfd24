#include "core/reuse/freeform/pasting.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/model/occ.h"
#include "core/reuse/freeform/clearance.h"
#include "core/reuse/freeform/patch.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepLib.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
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

/// Widens the tolerance of the patch's edges to cover their distance from the target face.
void loosenBorder(const TopoDS_Face& patch, const TargetFace& targetFace)
{
    double gap = 0;
    for (const TopoDS_Shape& edge : subShapes(patch, TopAbs_EDGE)) {
        const BRepAdaptor_Curve curve(TopoDS::Edge(edge));
        for (int i = 0; i <= borderChecks; ++i) {
            const Vec3 point =
                toVec3(curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), 1.0 * i / borderChecks)));
            gap = std::max(gap, distance(point, targetFace.footOf(point).point));
        }
    }
    for (const TopoDS_Shape& edge : subShapes(patch, TopAbs_EDGE))
        BRep_Builder().UpdateEdge(TopoDS::Edge(edge), std::max(2 * gap, leastBorderTolerance));
    BRepLib::UpdateTolerances(patch);
}

/// Imprints the patch's border on the solid, and replaces what lies inside it by the patch. This avoids intersecting
/// the two surfaces, which is unreliable because they are tangent. Returns whether it worked.
bool inlay(Edit& edit, const TopoDS_Face& patch)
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
    const Shapes inside = filtered(subShapes(edit.shape(), TopAbs_FACE), [&](const TopoDS_Shape& face) {
        return anyOf(subShapes(face, TopAbs_EDGE), [&](const TopoDS_Shape& edge) { return drawn.Contains(edge); });
    });
    if (inside.empty())
        return false;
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

} // namespace

Reshaped pasteOnSolid(const HeightField& relief, const AnalysedModel& target, const Mesh& mesh,
                      const FacePlacement& placement, double scale, double gain)
{
    Edit edit(target);
    const TargetFace& targetFace = placement.targetFace;
    const auto footOnFace = [&](const Vec3& point) {
        const Sample foot = targetFace.footOf(point);
        return targetFace.covers(foot.point) ? std::optional(foot) : std::nullopt;
    };
    const Drape laid = drape(relief, footOnFace, placement.frame, scale, gain);
    std::map<int, TargetFace> others;
    requireClearance(laid, mesh, gain,
                     {displayError * target.size(), [&](int face, const Axis& line) {
                          return others.try_emplace(face, target, face).first->second.reach(line).value_or(0);
                      }});

    const TopoDS_Face patch = patchOf(laid);
    loosenBorder(patch, targetFace);
    if (const bool inlaid = inlay(edit, patch); !inlaid || !invalidityOf(edit.shape()).isEmpty()) {
        qCDebug(logging::reuse) << "pasting failed:"
                                << (inlaid ? invalidityOf(edit.shape()) : QString("the border could not be imprinted"));
        requireValidTarget(target);
        throw Error(PastingText::tr(
            "The feature could not be joined to the face. Move it clear of small holes, or make it smaller."));
    }
    Reshaped reshaped = edit.result();
    reshaped.volumeChange = volumeUnder(laid);
    reshaped.warnings = laid.warnings;
    return reshaped;
}

} // namespace cognate::pieces
