#include "core/reuse/transplant/collisions.h"

#include "core/features/description.h"
#include "core/model/occ.h"

#include <QCoreApplication>

#include <IntCurvesFace_Intersector.hxx>
#include <gp_Lin.hxx>

namespace cognate::pieces {
namespace {

struct CollisionText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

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
    if (overhang)
        warnings.push_back(CollisionText::tr("It overhangs the edge of the face."));
    const Indices owners = target.tree.ownerOfFileFaces();
    for (const int index : sortedUnique(mapped(struck, [&](int face) { return owners[face]; })))
        if (const Feature& feature = target.tree.features[index]; feature.type != FeatureType::Primary)
            warnings.push_back(CollisionText::tr("It runs into an existing feature: %1.").arg(describe(feature)));
        else if (!overhang)
            warnings.push_back(CollisionText::tr("It breaks through the wall, or meets another side of the part."));
    return warnings;
}

} // namespace cognate::pieces
