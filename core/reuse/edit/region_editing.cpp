#include "core/reuse/edit/region_editing.h"

#include "core/base/error.h"
#include "core/model/occ.h"
#include "core/reuse/edit/boolean_step.h"
#include "core/reuse/edit/editing.h"
#include "core/reuse/edit/hole_shape.h"
#include "core/reuse/intent/array_shape.h"
#include "core/reuse/transplant/lifting.h"
#include "core/reuse/transplant/placing.h"

#include <QCoreApplication>

#include <BRepPrimAPI_MakeBox.hxx>

namespace cognate::pieces {
namespace {

struct RegionEditText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

/// The array with the most members among some faces of the graph. One that stands on another array goes with that.
std::optional<int> mainArrayAmong(const PartLayout& part, const Indices& faces)
{
    const Indices arrays =
        filtered(sortedUnique(mapped(faces, [&](int face) { return part.ownerOf(face); })), [&](int index) {
            const Feature& feature = part.tree.features[index];
            return feature.form == Form::Array && !feature.isBlend() && !feature.isTexture() &&
                   allOf(feature.faces, [&](int face) { return contains(faces, face); }) &&
                   arrayShapeOf(part, index).kind != ArrayShape::Kind::Irregular;
        });
    if (arrays.empty())
        return {};
    return maxBy(arrays, [&](int index) { return part.tree.features[index].count; });
}

/// The holes of the main array if they are for screws, or else all of the region's that are for its smallest screw. A
/// wider bore is for a shaft or a bearing.
std::vector<HoleShape> screwHolesAmong(const PartLayout& part, const Indices& faces)
{
    const auto screwHolesAt = [&](const Indices& some) {
        return filtered(holesAt(part, some),
                        [&](const HoleShape& hole) { return hole.screw && contains(faces, hole.bores.front()); });
    };
    const std::optional<int> array = mainArrayAmong(part, faces);
    std::vector<HoleShape> holes = array ? screwHolesAt(part.tree.features[*array].faces) : std::vector<HoleShape>();
    if (holes.empty())
        holes = screwHolesAt(faces);
    if (holes.empty())
        return holes;
    const double smallest = maxBy(holes, [](const HoleShape& hole) { return -hole.screw->diameter; }).screw->diameter;
    return filtered(holes, [&](const HoleShape& hole) { return hole.screw->diameter == smallest; });
}

/// A plate under the XY plane with room for the edited region. It is as thick as the wall that the region went through.
TopoDS_Shape blankFor(const Piece& piece, const RegionSizes& sizes)
{
    double reach = 0;
    double wall = 0;
    for (const Lump& lump : piece.lumps) {
        for (const TopoDS_Face& face : facesIn(lump.solid))
            for (const Sample& sample : borderSamples(face))
                reach = std::max(reach, norm(sample.point));
        for (const Opening& opening : lump.far)
            wall = std::max(wall, -areaOf(opening.face).centre.z);
    }
    const double half = 2 * (reach + sizes.pitch) * (sizes.count + 2) + sizes.circle;
    return BRepPrimAPI_MakeBox(gp_Pnt(-half, -half, wall > 0 ? -wall : -2 * reach), gp_Pnt(half, half, 0)).Solid();
}

} // namespace

RegionSizes sizesOfRegion(const AnalysedModel& source, const Indices& fileFaces)
{
    const PartLayout part = layoutOf(source.graph, source.tree);
    const Indices faces = part.facesOf(fileFaces);
    RegionSizes sizes;
    if (const std::optional<int> array = mainArrayAmong(part, faces)) {
        const ArrayShape shape = arrayShapeOf(part, *array);
        sizes = {sizeOf(shape.members), shape.runs.empty() || shape.diameter > 0 ? 0 : shape.runs.front().pitch(),
                 shape.diameter};
    }
    if (const std::vector<HoleShape> holes = screwHolesAmong(part, faces); !holes.empty())
        sizes.screw = holes.front().screw->size;
    return sizes;
}

Piece withSizes(const Piece& piece, const RegionSizes& sizes)
{
    if (sizes == RegionSizes())
        return piece;
    const AnalysedModel blank({.shape = blankFor(piece, sizes)});
    const Reshaped placed = placePiece(piece, blank, {placementAt(blank, {}).targetFace, {}});
    const AnalysedModel analysed(placed.model);
    const PartLayout layout = layoutOf(analysed.graph, analysed.tree);
    const Indices faces = layout.facesOf(newFacesAmong(placed.origins));

    EditedPart part = uneditedPart(analysed.model, layout);
    if (!sizes.screw.isEmpty() || sizes.holeKind != HoleKind::Unchanged) {
        FeatureEdit edit{.kind = FeatureEdit::Kind::Hole, .screw = sizes.screw, .holeKind = sizes.holeKind};
        for (const HoleShape& hole : screwHolesAmong(layout, faces))
            append(edit.fileFaces, layout.fileFacesOf(hole.bores));
        if (edit.fileFaces.empty())
            throw Error(RegionEditText::tr("The region has no hole for a screw."));
        part = edited(layout, part, edit);
    }
    if (sizes.count > 0 || sizes.pitch > 0 || sizes.circle > 0) {
        const std::optional<int> array = mainArrayAmong(layout, faces);
        if (!array)
            throw Error(RegionEditText::tr("The region has no row, grid or circle of equal features."));
        part = edited(layout, part,
                      {.kind = FeatureEdit::Kind::Repeat,
                       .fileFaces = layout.fileFacesOf(layout.members[layout.membersOf(*array).front()].faces),
                       .count = sizes.count,
                       .pitch = sizes.pitch,
                       .circle = sizes.circle});
    }

    const Indices own = filtered(indicesOf(part.origins),
                                 [&](int face) { return placed.origins[part.origins[face].fileFace] == newFace; });
    RegionInPlace region = regionInPlace(analysedModelOf(part), own);
    if (region.frame.up.z < 0)
        region = regionInPlace(analysedModelOf(part), own, true);
    return moved(region.piece, {.origin = region.frame.origin}, {});
}

} // namespace cognate::pieces
