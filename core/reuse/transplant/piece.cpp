#include "core/reuse/transplant/piece.h"

#include "core/model/occ.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <TopoDS.hxx>
#include <gp_Ax3.hxx>

namespace cognate::pieces {

Piece moved(const Piece& piece, const PlacementFrame& from, const PlacementFrame& to, double scale)
{
    const auto frameOf = [](const PlacementFrame& frame) {
        return gp_Ax3(toPoint(frame.origin), toVector(frame.up), toVector(frame.x));
    };
    gp_Trsf motion;
    motion.SetDisplacement(frameOf(from), frameOf(to));
    gp_Trsf scaling;
    scaling.SetScale(toPoint(to.origin), scale);

    BRepBuilderAPI_Transform copy(compoundOf(mapped(piece.lumps, &Lump::solid)), scale == 1 ? motion : scaling * motion,
                                  true);
    const auto imageOf = [&](const TopoDS_Shape& shape) {
        return copy.ModifiedShape(shape).Oriented(shape.Orientation());
    };
    const auto movedOpening = [&](const Opening& opening) {
        return Opening{TopoDS::Face(imageOf(opening.face)), to.direction(from.localDirection(opening.direction))};
    };
    return {mapped(piece.lumps, [&](const Lump& lump) {
        return Lump{imageOf(lump.solid), lump.adds, mapped(lump.near, movedOpening), mapped(lump.far, movedOpening)};
    })};
}

} // namespace cognate::pieces
