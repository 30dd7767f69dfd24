// Fingerprints rest on the areas that these curves bound. So the same points of an edge are taken as OpenCASCADE would
// take, and joined in the same way. Only the search for each point's place on the surface differs.

#include "core/io/healing/long_splines.h"

#include "core/base/collections.h"

#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <ShapeConstruct_ProjectCurveOnSurface.hxx>
#include <ShapeExtend.hxx>
#include <ShapeFix_Edge.hxx>
#include <TColgp_HArray1OfPnt2d.hxx>

#include <optional>

namespace cognate {
namespace {

/// On a spline with fewer poles along it, a search of the whole surface is quick.
constexpr int fewestPolesOfALongSpline = 64;
/// OpenCASCADE takes a multiple of this many steps along an edge.
constexpr int samplingSteps = 22;
/// A place has been found when a step moves it less than this many millimetres.
constexpr double settledStep = 1e-9;
/// From a neighbouring point's place it takes three or four steps.
constexpr int mostSteps = 20;
/// A point that stays further than this many millimetres from the surface may belong to another turn of it.
constexpr double furthestFromSurface = 0.01;
/// With fewer points outside the border than this, OpenCASCADE is quick enough.
constexpr int fewestOutside = 8;

struct Foot {
    gp_XY place;
    double gap = 0;
    bool isOnBorder = false;
};

/// Returns the place nearest to a point, by Gauss-Newton steps that slide along the border where they would cross it.
std::optional<Foot> footOf(const gp_Pnt& point, const GeomAdaptor_Surface& surface, const gp_XY& guess)
{
    const auto withinU = [&](double u) { return std::clamp(u, surface.FirstUParameter(), surface.LastUParameter()); };
    const auto withinV = [&](double v) { return std::clamp(v, surface.FirstVParameter(), surface.LastVParameter()); };
    gp_XY at(withinU(guess.X()), withinV(guess.Y()));
    for (int step = 0; step < mostSteps; ++step) {
        gp_Pnt reached;
        gp_Vec alongU;
        gp_Vec alongV;
        surface.D1(at.X(), at.Y(), reached, alongU, alongV);
        const gp_Vec miss(reached, point);
        const gp_Vec normal = alongU ^ alongV;
        if (!(normal.SquareMagnitude() > 0))
            return std::nullopt;
        const gp_XY free = at + gp_XY((miss ^ alongV) * normal, (alongU ^ miss) * normal) / normal.SquareMagnitude();
        gp_XY next(withinU(free.X()), withinV(free.Y()));
        const bool stopsInU = next.X() != free.X();
        const bool stopsInV = next.Y() != free.Y();
        if (stopsInU)
            next.SetY(withinV(at.Y() + (miss - alongU * (next.X() - at.X())) * alongV / alongV.SquareMagnitude()));
        else if (stopsInV)
            next.SetX(withinU(at.X() + (miss - alongV * (next.Y() - at.Y())) * alongU / alongU.SquareMagnitude()));
        if ((alongU * (next.X() - at.X()) + alongV * (next.Y() - at.Y())).Magnitude() < settledStep)
            return Foot{next, miss.Magnitude(), stopsInU || stopsInV};
        at = next;
    }
    return std::nullopt;
}

TColStd_SequenceOfReal samplesAlong(const Geom_BSplineCurve& curve, double first, double last)
{
    int spans = 0;
    for (int knot = 1; knot < curve.NbKnots(); ++knot)
        spans += curve.Knot(knot + 1) > first && curve.Knot(knot) < last ? 1 : 0;
    const int steps = samplingSteps * std::max(1, (spans * (curve.Degree() + 1) + samplingSteps - 2) / samplingSteps);
    TColStd_SequenceOfReal samples;
    for (int step = 0; step <= steps; ++step)
        samples.Append(step == steps ? last : first + step * ((last - first) / steps));
    return samples;
}

class SplineFollower : public ShapeConstruct_ProjectCurveOnSurface {
public:
    bool Perform(Handle(Geom_Curve) & curve, double first, double last, Handle(Geom2d_Curve) & result,
                 double firstTolerance, double lastTolerance) override
    {
        const auto spline = Handle(Geom_BSplineCurve)::DownCast(curve);
        result = spline && isLongOpenSpline() ? follow(*spline, samplesAlong(*spline, first, last)) : nullptr;
        if (result.IsNull())
            return ShapeConstruct_ProjectCurveOnSurface::Perform(curve, first, last, result, firstTolerance,
                                                                 lastTolerance);
        myStatus = ShapeExtend::EncodeStatus(ShapeExtend_DONE2);
        return true;
    }

private:
    [[nodiscard]] bool isLongOpenSpline() const
    {
        const auto surface = Handle(Geom_BSplineSurface)::DownCast(mySurf->Surface());
        return surface && std::max(surface->NbUPoles(), surface->NbVPoles()) >= fewestPolesOfALongSpline &&
               !mySurf->IsUClosed(myPreci) && !mySurf->IsVClosed(myPreci) && !mySurf->HasSingularities(myPreci);
    }

    /// Returns null for an edge that is better left to OpenCASCADE.
    Handle(Geom2d_BSplineCurve) follow(const Geom_BSplineCurve& edge, const TColStd_SequenceOfReal& samples)
    {
        const int count = samples.Length();
        TColgp_SequenceOfPnt points;
        TColgp_SequenceOfPnt2d ends;
        for (const double sample : samples) {
            points.Append(edge.Value(sample));
            ends.Append(gp_Pnt2d());
        }
        bool unused = false;
        if (!getLine(points, samples, ends, myPreci, unused, unused).IsNull())
            return nullptr;

        const Handle(TColgp_HArray1OfPnt2d) places = new TColgp_HArray1OfPnt2d(1, count);
        const Handle(TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal(1, count);
        gp_XY guess = ends.First().XY();
        int outside = 0;
        for (int index = 1; index <= count; ++index) {
            const std::optional<Foot> foot = footOf(points(index), *mySurf->Adaptor3d(), guess);
            if (!foot || foot->gap > furthestFromSurface)
                return nullptr;
            outside += foot->isOnBorder && foot->gap > myPreci ? 1 : 0;
            places->SetValue(index, foot->place);
            parameters->SetValue(index, samples(index));
            guess = foot->place * 2 - places->Value(std::max(index - 1, 1)).XY();
            if (index > 1 && places->Value(index).Distance(places->Value(index - 1)) < Precision::Confusion())
                return nullptr;
        }
        if (outside < fewestOutside)
            return nullptr;
        Geom2dAPI_Interpolate through(places, parameters, false, Precision::PConfusion());
        through.Perform();
        if (!through.IsDone())
            return nullptr;
        // The next edge starts its search from where this one ends.
        myNbCashe = 2;
        for (const int end : {0, 1}) {
            myCashe3d[end] = points(end == 0 ? count : 1);
            myCashe2d[end] = places->Value(end == 0 ? count : 1);
        }
        return through.Curve();
    }
};

struct EdgeTool : ShapeFix_Edge {
    EdgeTool() { myProjector = new SplineFollower; }
};

} // namespace

void followLongSplines(ShapeFix_Edge& tool)
{
    tool = static_cast<const ShapeFix_Edge&>(EdgeTool());
}

} // namespace cognate
