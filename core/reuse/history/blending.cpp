#include "core/reuse/history/blending.h"

#include "core/base/grouping.h"
#include "core/base/logging.h"
#include "core/model/occ.h"
#include "core/reuse/history/plan/box.h"
#include "core/reuse/verification.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>

#include <map>

namespace cognate::history {
namespace {

/// An edge of the replay passes this close to where a blend's supports meet, in millimetres.
constexpr double onEdgeWithin = 0.0071;

/// OpenCASCADE cannot make a blend that uses up a face, so designers give it a size that is this much smaller.
constexpr double leftOfAFace = 0.002;

using Edges = std::vector<TopoDS_Edge>;

std::vector<Vec3> pointsInside(const TopoDS_Edge& edge, const std::vector<double>& shares)
{
    const BRepAdaptor_Curve curve(edge);
    return mapped(shares, [&](double share) {
        return toVec3(curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), share)));
    });
}

/// The edges of a solid on which each blend lies, by the blend's face.
std::map<int, Edges> edgesUnder(const EdgeBlends& blends, const TopoDS_Shape& solid)
{
    TopTools_IndexedDataMapOfShapeListOfShape facesAt;
    TopExp::MapShapesAndUniqueAncestors(solid, TopAbs_EDGE, TopAbs_FACE, facesAt);
    std::map<int, Edges> found;
    for (int index = 1; index <= facesAt.Extent(); ++index) {
        const TopoDS_Edge& edge = TopoDS::Edge(facesAt.FindKey(index));
        if (facesAt(index).Extent() != 2 || BRep_Tool::Degenerated(edge))
            continue;
        const BRepAdaptor_Curve curve(edge);
        const std::vector<Vec3> along = pointsInside(edge, {0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1});
        Box box;
        for (const Vec3& point : along)
            box.add(point, onEdgeWithin + (curve.GetType() == GeomAbs_Line ? 0 : distance(along[0], along[1]) / 2));
        const auto isOnIt = [&](const Vec3& point) {
            gp_Pnt foot;
            double at = 0;
            return box.holds(point) &&
                   ShapeAnalysis_Curve().Project(curve, toPoint(point), onEdgeWithin, foot, at, false) < onEdgeWithin &&
                   at > curve.FirstParameter() && at < curve.LastParameter();
        };
        for (const EdgeBlend& blend : blends)
            if (anyOf(blend.edge, isOnIt))
                found[blend.face].push_back(edge);
    }
    return found;
}

/// It is made as FreeCAD makes it, so that what works here works there.
TopoDS_Shape blendedAlong(const TopoDS_Shape& solid, const Edges& edges, const EdgeBlend& blend)
{
    const auto resultOf = [](BRepBuilderAPI_MakeShape& maker) {
        maker.Build();
        return maker.IsDone() ? maker.Shape() : TopoDS_Shape();
    };
    if (blend.isFillet) {
        BRepFilletAPI_MakeFillet maker(solid);
        for (const TopoDS_Edge& edge : edges)
            maker.Add(blend.size, edge);
        return resultOf(maker);
    }
    TopTools_IndexedDataMapOfShapeListOfShape facesAt;
    TopExp::MapShapesAndAncestors(solid, TopAbs_EDGE, TopAbs_FACE, facesAt);
    BRepFilletAPI_MakeChamfer maker(solid);
    for (const TopoDS_Edge& edge : edges)
        maker.Add(blend.size, blend.size, edge, TopoDS::Face(facesAt.FindFromKey(edge).First()));
    return resultOf(maker);
}

class Blender {
public:
    Blender(Replay& replay, EdgeBlends blends, const PartLayout& part)
        : m_replay(replay), m_waiting(std::move(blends)), m_part(part)
    {
    }

    Indices run() &&
    {
        while (takeNextStep()) {
        }
        return mapped(m_waiting, &EdgeBlend::face);
    }

private:
    /// The runs of blends that touch each other end to end, which must be made together.
    [[nodiscard]] std::vector<EdgeBlends> runsOf(const EdgeBlends& blends) const
    {
        Pairs links;
        for (const int a : indicesOf(blends))
            for (int b = 0; b < a; ++b)
                if (contains(m_part.neighbours[blends[a].face], blends[b].face) && !ridesOn(blends[a], blends[b]) &&
                    !ridesOn(blends[b], blends[a]))
                    links.emplace_back(a, b);
        return mapped(connectedGroups(indicesOf(blends), links),
                      [&](const Indices& run) { return mapped(run, [&](int at) { return blends[at]; }); });
    }

    static bool ridesOn(const EdgeBlend& blend, const EdgeBlend& other)
    {
        return !blend.isPatch() && contains(blend.supports, other.face);
    }

    [[nodiscard]] bool mustWait(const EdgeBlend& blend) const
    {
        return !m_edges.contains(blend.face) &&
               anyOf(m_waiting, [&](const EdgeBlend& other) { return ridesOn(blend, other); });
    }

    bool takeNextStep()
    {
        m_edges = edgesUnder(m_waiting, m_replay.solids.back());
        std::map<std::pair<double, bool>, EdgeBlends> bySize;
        for (const EdgeBlend& blend : m_waiting)
            bySize[{-blend.size, !blend.isFillet}].push_back(blend);

        struct Choice {
            bool leavesSome = false;
            std::vector<EdgeBlends> runs;
        };
        std::vector<Choice> choices;
        for (const auto& [size, blends] : bySize) {
            Choice& choice = choices.emplace_back();
            for (const EdgeBlends& run : runsOf(blends))
                if (anyOf(run, [&](const EdgeBlend& blend) { return mustWait(blend); }))
                    choice.leavesSome = true;
                else if (anyOf(run, [&](const EdgeBlend& blend) { return m_edges.contains(blend.face); }))
                    choice.runs.push_back(run);
        }
        sortBy(choices, &Choice::leavesSome);
        // A size that fails now may work once another has been made, so all are tried whole before any is split.
        for (const double shortfall : {0.0, leftOfAFace})
            for (Choice choice : choices) {
                for (EdgeBlends& run : choice.runs)
                    run.front().size -= shortfall;
                if (const auto solid = blended(choice.runs))
                    return take(choice.runs, *solid);
            }
        for (const Choice& choice : choices) {
            std::vector<EdgeBlends> working =
                choice.runs.size() < 2 ? std::vector<EdgeBlends>() : workingRuns(choice.runs);
            for (; !working.empty(); working.resize(working.size() / 2))
                if (const auto solid = blended(working))
                    return take(working, *solid);
        }
        return false;
    }

    /// Halving finds the few runs that fail among many that work.
    std::vector<EdgeBlends> workingRuns(const std::vector<EdgeBlends>& runs)
    {
        std::vector<EdgeBlends> working;
        const auto middle = runs.begin() + sizeOf(runs) / 2;
        for (const std::vector<EdgeBlends>& half : {std::vector(runs.begin(), middle), std::vector(middle, runs.end())})
            if (blended(half))
                append(working, half);
            else if (half.size() > 1)
                append(working, workingRuns(half));
        return working;
    }

    Edges edgesOf(const std::vector<EdgeBlends>& runs)
    {
        Edges edges;
        for (const EdgeBlends& run : runs)
            for (const EdgeBlend& blend : run)
                for (const TopoDS_Edge& edge : m_edges.contains(blend.face) ? m_edges[blend.face] : Edges())
                    if (!anyOf(edges, [&](const TopoDS_Edge& known) { return known.IsSame(edge); }))
                        edges.push_back(edge);
        return edges;
    }

    std::optional<TopoDS_Shape> blended(const std::vector<EdgeBlends>& runs)
    {
        if (runs.empty())
            return {};
        const EdgeBlend& blend = runs.front().front();
        const Edges edges = edgesOf(runs);
        TopoDS_Shape solid;
        try {
            solid = blendedAlong(m_replay.solids.back(), edges, blend);
        } catch (const Standard_Failure&) {
            solid.Nullify();
        }
        const bool works = !solid.IsNull() && invalidityOf(solid).isEmpty();
        qCDebug(logging::reuse) << (blend.isFillet ? "fillet" : "chamfer") << blend.size << "on" << edges.size()
                                << "edges in" << runs.size() << "runs"
                                << (works            ? "works"
                                    : solid.IsNull() ? "fails"
                                                     : "is invalid");
        return works ? std::optional(solid) : std::nullopt;
    }

    bool take(const std::vector<EdgeBlends>& runs, const TopoDS_Shape& solid)
    {
        const EdgeBlend& first = runs.front().front();
        Step step{.operation = first.isFillet ? Operation::Fillet : Operation::Chamfer, .size = first.size};
        step.edges = mapped(edgesOf(runs), [](const TopoDS_Edge& edge) {
            return pointsInside(edge, {0.13, 0.47, 0.87});
        });
        for (const EdgeBlends& run : runs)
            append(step.faces, mapped(run, &EdgeBlend::face));
        std::erase_if(m_waiting, [&](const EdgeBlend& blend) { return contains(step.faces, blend.face); });
        m_replay.steps.push_back(step);
        m_replay.solids.push_back(solid);
        return true;
    }

    Replay& m_replay;
    EdgeBlends m_waiting;

    const PartLayout& m_part;
    std::map<int, Edges> m_edges;
};

} // namespace

int firstWithEdgesFor(const EdgeBlends& blends, const std::vector<TopoDS_Shape>& solids)
{
    const auto counts = mapped(solids, [&](const TopoDS_Shape& solid) { return edgesUnder(blends, solid).size(); });
    return maxBy(indicesOf(counts), [&](int index) { return counts[index]; });
}

Indices blendEdges(Replay& replay, EdgeBlends blends, const PartLayout& part)
{
    return Blender(replay, std::move(blends), part).run();
}

} // namespace cognate::history
