#include "core/reuse/transplant/target_face.h"

#include "core/base/error.h"
#include "core/features/description.h"
#include "core/model/occ.h"
#include "core/reuse/intent/edge_distances.h"

#include <QCoreApplication>

#include <BRepBndLib.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopoDS.hxx>

namespace cognate::pieces {
namespace {

struct TargetFaceText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

// Unless its comment derives it, each value below was chosen by trial.

/// How far beside a pole, in the surface's parameter, the normal is taken.
constexpr double poleOffset = 1e-5;
/// Millimetres within which a point counts as lying on the surface.
constexpr double onSurface = 10 * tolerance::length;
/// The search for a line's intersection stops at a step of this many millimetres.
constexpr double convergedReach = 1e-6;
/// How far from the model a point may be, as a share of its size: a click lands on triangles, and people round.
constexpr double siteTolerance = 0.0031;
/// A line only grazes a surface if its cosine with the normal is below this, which is about 10° off the surface.
constexpr double grazing = 0.17;
constexpr double projectionPrecision = 1e-7;

TopoDS_Face withoutHoles(const TopoDS_Face& face)
{
    const TopoDS_Face forward = TopoDS::Face(face.Oriented(TopAbs_FORWARD));
    TopoDS_Face closed = TopoDS::Face(forward.EmptyCopied());
    if (const TopoDS_Wire outline = BRepTools::OuterWire(forward); !outline.IsNull())
        BRep_Builder().Add(closed, outline);
    return closed;
}

} // namespace

struct TargetFace::Piece {
    explicit Piece(const TopoDS_Face& face)
        : surface(BRep_Tool::Surface(face)), reversed(face.Orientation() == TopAbs_REVERSED),
          inside(face, Precision::PConfusion()), outline(withoutHoles(face), Precision::PConfusion())
    {
    }

    gp_Pnt2d parametersOf(const Vec3& point)
    {
        // A search from the last answer is quick, and is made again from scratch if it ends too far away.
        last = lastFoot ? surface.NextValueOfUV(last, toPoint(point), projectionPrecision,
                                                distance(point, *lastFoot) + tolerance::length)
                        : surface.ValueOfUV(toPoint(point), projectionPrecision);
        lastFoot = toVec3(surface.Value(last));
        return last;
    }

    Sample footOf(const Vec3& point, Vec3* leading = nullptr)
    {
        const gp_Pnt2d uv = parametersOf(point);
        gp_Pnt foot;
        gp_Vec alongU;
        gp_Vec alongV;
        surface.Adaptor3d()->D1(uv.X(), uv.Y(), foot, alongU, alongV);
        if (alongU.Crossed(alongV).Magnitude() < projectionPrecision) { // At a pole, its surroundings tell the normal.
            gp_Pnt beside;
            surface.Adaptor3d()->D1(
                uv.X(),
                uv.Y() + (uv.Y() > surface.Adaptor3d()->FirstVParameter() + poleOffset ? -poleOffset : poleOffset),
                beside, alongU, alongV);
        }
        if (leading)
            *leading = toVec3(alongU);
        return {toVec3(foot), unit(toVec3(alongU.Crossed(alongV))) * (reversed ? -1 : 1)};
    }

    bool holds(const Vec3& point, const BRepTopAdaptor_FClass2d& border)
    {
        return border.Perform(parametersOf(point)) != TopAbs_OUT && distance(point, *lastFoot) < onSurface;
    }

    ShapeAnalysis_Surface surface;
    bool reversed;
    BRepTopAdaptor_FClass2d inside;
    BRepTopAdaptor_FClass2d outline;
    gp_Pnt2d last;
    std::optional<Vec3> lastFoot;
};

TargetFace::TargetFace(const AnalysedModel& model, int fileFace)
    : m_pieces(
          mapped(model.piecesWith(fileFace), [&](int piece) { return std::make_shared<Piece>(model.face(piece)); })),
      m_fileFace(fileFace), m_flat(model.surfaceOf(fileFace).isPlane()),
      m_leading(leadingDirection(model.graph, model.graph.fileFaces[fileFace].merged))
{
}

Sample TargetFace::footOf(const Vec3& point) const
{
    return maxBy(mapped(m_pieces, [&](const auto& piece) { return piece->footOf(point); }),
                 [&](const Sample& foot) { return -distance(foot.point, point); });
}

std::optional<double> TargetFace::reach(const Axis& line) const
{
    double along = 0;
    for (int step = 0; step < 20; ++step) {
        const Sample foot = footOf(line.at(along));
        const double cosine = dot(foot.normal, line.direction);
        if (std::abs(cosine) < grazing)
            break;
        const double rest = dot(foot.point - line.at(along), foot.normal) / cosine;
        along += rest;
        if (std::abs(rest) < convergedReach)
            return along;
    }
    return std::nullopt;
}

bool TargetFace::covers(const Vec3& point) const
{
    return anyOf(m_pieces, [&](const auto& piece) { return piece->holds(point, piece->inside); });
}

bool TargetFace::surrounds(const Vec3& point) const
{
    return anyOf(m_pieces, [&](const auto& piece) { return piece->holds(point, piece->outline); });
}

Vec3 TargetFace::leadingAt(const Vec3& point) const
{
    Vec3 along = m_leading;
    if (norm(along) == 0)
        m_pieces.front()->footOf(point, &along);
    return along;
}

PlacementFrame TargetFace::frameAt(const Vec3& point) const
{
    return frameOn(footOf(point), leadingAt(point));
}

FacePlacement placementAt(const AnalysedModel& model, const Site& site)
{
    if (site.fromSides.front().side != anyFace) {
        Site plain = site;
        plain.fromSides = {};
        const FacePlacement start = placementAt(model, plain);
        std::vector<EdgeDistanceTarget> targets;
        for (const auto& [side, distance] : site.fromSides)
            if (side != anyFace) {
                model.requireFaces({side});
                targets.push_back({edgeBetween(model.graph, model.graph.fileFaces[start.targetFace.fileFace()].merged,
                                               model.graph.fileFaces[side].merged),
                                   distance});
            }
        return placementAt(model, {start.frame.origin + moveToDistances(start.frame.origin, targets),
                                   start.targetFace.fileFace(), false, site.turn});
    }
    if (site.fileFace != anyFace) {
        model.requireFaces({site.fileFace});
        const TargetFace targetFace(model, site.fileFace);
        const int face = model.graph.fileFaces[site.fileFace].merged;
        Vec3 point = site.centred ? centreOfFace(model.graph, face) : site.point;
        // The centroid of a whole cylinder lies on its axis, which is as near to one side as to any other.
        if (const Surface& surface = model.surfaceOf(site.fileFace);
            site.centred && surface.hasAxis() && surface.axis.distanceTo(point) < tolerance::length)
            point += unit(surface.axis.radialTo(model.graph.faces[face].samples.front().point)) * -tolerance::length;
        const PlacementFrame frame = targetFace.frameAt(point);
        if (!targetFace.surrounds(frame.origin))
            throw Error(TargetFaceText::tr("The point %1 is beside face %2. Choose a point on the face.")
                            .arg(pointText(point))
                            .arg(site.fileFace + 1));
        return {targetFace, frame.turned(site.turn)};
    }

    const double allowed = siteTolerance * model.size();
    std::optional<FacePlacement> best;
    double least = std::numeric_limits<double>::infinity();
    for (const int fileFace : indicesOf(model.graph.fileFaces)) {
        Bnd_Box box;
        BRepBndLib::Add(model.face(fileFace), box, false);
        box.Enlarge(allowed);
        if (box.IsOut(toPoint(site.point)))
            continue;
        const TargetFace targetFace(model, fileFace);
        const PlacementFrame frame = targetFace.frameAt(site.point);
        const double gap = distance(frame.origin, site.point);
        const double cost = gap + (targetFace.covers(frame.origin) ? 0 : allowed);
        if (gap <= allowed && cost < least && targetFace.surrounds(frame.origin)) {
            least = cost;
            best = {targetFace, frame.turned(site.turn)};
        }
    }
    if (!best)
        throw Error(TargetFaceText::tr("The point %1 is not on the part. Choose a point on one of its faces.")
                        .arg(pointText(site.point)));
    return *best;
}

QString pointText(const Vec3& point)
{
    return QString("(%1, %2, %3)").arg(formatLength(point.x), formatLength(point.y), formatLength(point.z));
}

} // namespace cognate::pieces
