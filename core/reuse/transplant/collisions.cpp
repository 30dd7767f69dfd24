#include "core/reuse/transplant/collisions.h"

#include "core/features/description.h"
#include "core/model/occ.h"

#include <QCoreApplication>

#include <IntCurvesFace_Intersector.hxx>
#include <IntCurvesFace_ShapeIntersector.hxx>
#include <gp_Lin.hxx>

namespace cognate::pieces {
namespace {

struct CollisionText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

/// A face of a cut is a floor if it faces down by at least this cosine. A drill's tip and a countersink do.
constexpr double leastFloorCosine = 0.5;

bool overhangs(const Opening& opening, const TargetFace& targetFace)
{
    return anyOf(borderSamples(opening.face), [&](const Sample& sample) {
        const Axis line{sample.point, opening.direction};
        const std::optional<double> reach = targetFace.reach(line);
        return !reach || !targetFace.surrounds(line.at(*reach));
    });
}

/// The file faces of the features that stand on the target face, or are cut into it, under an opening.
Indices facesUnder(const Opening& opening, const AnalysedModel& target, const TargetFace& targetFace)
{
    const int face = target.graph.fileFaces[targetFace.fileFace()].merged;
    IntCurvesFace_Intersector footprint(opening.face, Precision::Confusion());
    const auto isUnder = [&](const Vec3& point) {
        footprint.Perform(gp_Lin(toPoint(point), toVector(opening.direction)), -target.size(), target.size());
        return footprint.NbPnt() > 0 && footprint.State(1) == TopAbs_IN;
    };
    Indices found;
    for (const Join& join : target.graph.joins)
        if (join.sideOf(face).face == face && join.sideOf(face).innerLoop &&
            dot(join.sideOf(face).normal, targetFace.footOf(areaOf(opening.face).centre).normal) > 0 &&
            anyOf(join.points, isUnder))
            append(found, target.tree.piecesOfFace[join.sideOpposite(face).face]);
    return found;
}

/// How deep a cut is at a floor that would lie beyond the far side of the wall, and how thick the wall is there.
std::optional<std::pair<double, double>> breakthroughOf(const Lump& cut, const AnalysedModel& target,
                                                        const FacePlacement& placement)
{
    const PlacementFrame& frame = placement.frame;
    IntCurvesFace_ShapeIntersector rays;
    rays.Load(target.model.shape, Precision::Confusion());
    for (const TopoDS_Face& face : facesIn(cut.solid)) {
        if (anyOf(cut.far, [&](const Opening& opening) { return opening.face.IsSame(face); }))
            continue;
        for (const Sample& sample : samplesOn(face)) {
            const Axis down{sample.point, -frame.up};
            const std::optional<double> entry = placement.targetFace.reach(down);
            if (dot(sample.normal, frame.up) > -leastFloorCosine || !entry || *entry > -tolerance::length ||
                !placement.targetFace.covers(down.at(*entry)))
                continue;
            rays.Perform(gp_Lin(toPoint(down.origin), toVector(down.direction)), *entry + tolerance::length,
                         tolerance::length);
            for (int hit = 1; hit <= rays.NbPnt(); ++hit)
                if (rays.Transition(hit) == IntCurveSurface_Out)
                    return std::pair(-*entry, rays.WParameter(hit) - *entry);
        }
    }
    return {};
}

} // namespace

std::vector<QString> collisionsOf(const Piece& piece, const Tools& tools, const AnalysedModel& target,
                                  const FacePlacement& placement, const Indices& touched)
{
    bool overhang = false;
    Indices struck = filtered(touched, [&](int face) {
        if (contains(target.piecesWith(placement.targetFace.fileFace()), face))
            return false;
        const TargetFace other(target, face);
        return !anyOf(tools.exits, [&](const Vec3& exit) { return other.covers(exit); });
    });
    for (const Lump& lump : piece.lumps)
        for (const Opening& opening : lump.near) {
            overhang = overhang || overhangs(opening, placement.targetFace);
            append(struck, facesUnder(opening, target, placement.targetFace));
        }

    std::vector<QString> warnings;
    for (const Lump& lump : piece.lumps)
        if (const auto depths = lump.adds || !warnings.empty() ? std::nullopt : breakthroughOf(lump, target, placement))
            warnings.push_back(
                CollisionText::tr("A blind cut of it breaks through: it is %1 deep where the wall is %2 thick.")
                    .arg(lengthText(depths->first), lengthText(depths->second)));
    const bool breaksThrough = !warnings.empty();
    if (overhang)
        warnings.push_back(CollisionText::tr("It overhangs the edge of the face."));
    const Indices owners = target.tree.ownerOfFileFaces();
    for (const int index : sortedUnique(mapped(struck, [&](int face) { return owners[face]; })))
        if (const Feature& feature = target.tree.features[index]; feature.type != FeatureType::Primary)
            warnings.push_back(CollisionText::tr("It runs into an existing feature: %1.").arg(describe(feature)));
        else if (!overhang && !breaksThrough)
            warnings.push_back(CollisionText::tr("It breaks through the wall, or meets another side of the part."));
    return warnings;
}

} // namespace cognate::pieces
