#include "core/model/face_meshers.h"

#include "core/base/vec3.h"
#include "core/model/delaunay.h"

#include <BRepMesh_Context.hxx>
#include <BRepMesh_FaceDiscret.hxx>
#include <BRepMesh_MeshAlgoFactory.hxx>
#include <BRepMesh_ShapeTool.hxx>
#include <IMeshData_Curve.hxx>
#include <IMeshData_Edge.hxx>
#include <IMeshData_Face.hxx>
#include <IMeshData_PCurve.hxx>
#include <IMeshData_Wire.hxx>
#include <IMeshTools_MeshAlgo.hxx>
#include <Poly_Triangulation.hxx>

namespace cognate {
namespace {

/// A cylinder's whole height counts as this many radians around it, which is less than one facet. The triangles then
/// span as little of the curved direction as they can.
constexpr double heightOfCylinder = 0.1;
/// Two edges meet if their ends lie within this share of the face's extent, in each of its parameters.
constexpr double widestGap = 1e-4;

/// The points along a face's wires, as OpenCASCADE has divided its edges.
struct Border {
    std::vector<gp_Pnt> points;
    std::vector<gp_Pnt2d> parameters;
    std::vector<Indices> loops;
    std::vector<std::pair<int*, int>> nodes; ///< Where OpenCASCADE wants to be told of each point's number.
    gp_XY gap;                               ///< The widest between two edges.

    /// Returns false if the wire is anything but a plain closed chain.
    bool add(IMeshData_Face& face, const IMeshData_Wire& wire)
    {
        Indices& loop = loops.emplace_back();
        const int first = sizeOf(points);
        std::optional<gp_Pnt2d> end;
        for (int index = 0; index < wire.EdgesNb(); ++index) {
            const IMeshData_Edge& edge = *wire.GetEdge(index);
            const TopAbs_Orientation sense = wire.GetEdgeOrientation(index);
            IMeshData_PCurve& curve = *edge.GetPCurve(&face, sense);
            const int last = curve.ParametersNb() - 1;
            if (sense > TopAbs_REVERSED || last < 1 || edge.GetCurve()->ParametersNb() != last + 1)
                return false;
            const auto along = [&](int step) { return sense == TopAbs_FORWARD ? step : last - step; };
            if (end)
                noteGap(*end, curve.GetPoint(along(0)));
            for (int step = 0; step < last; ++step) {
                loop.push_back(sizeOf(points));
                nodes.emplace_back(&curve.GetIndex(along(step)), loop.back());
                points.push_back(edge.GetCurve()->GetPoint(along(step)));
                parameters.push_back(curve.GetPoint(along(step)));
            }
            nodes.emplace_back(&curve.GetIndex(along(last)), index + 1 < wire.EdgesNb() ? sizeOf(points) : first);
            end = curve.GetPoint(along(last));
        }
        if (end)
            noteGap(*end, parameters[first]);
        return loop.size() > 2;
    }

    void noteGap(const gp_Pnt2d& a, const gp_Pnt2d& b)
    {
        gap = {std::max(gap.X(), std::abs(a.X() - b.X())), std::max(gap.Y(), std::abs(a.Y() - b.Y()))};
    }

    [[nodiscard]] std::optional<std::vector<std::array<int, 3>>> triangles(bool isCylinder) const
    {
        Interval u;
        Interval v;
        for (const gp_Pnt2d& point : parameters) {
            u.add(point.X());
            v.add(point.Y());
        }
        if (!(gap.X() < widestGap * u.length() && gap.Y() < widestGap * v.length()))
            return std::nullopt;
        const double height = isCylinder ? std::min(heightOfCylinder, u.length()) : v.length();
        const double scale = GridPoint::most / std::max(u.length(), height);
        return triangulateRegion(mapped(parameters,
                                        [&](const gp_Pnt2d& point) {
                                            return GridPoint{
                                                std::llround((point.X() - u.low) * scale),
                                                std::llround((point.Y() - v.low) / v.length() * height * scale)};
                                        }),
                                 loops);
    }
};

class BorderMesher : public IMeshTools_MeshAlgo {
public:
    void Perform(const IMeshData::IFaceHandle& face, const IMeshTools_Parameters& fineness,
                 const Message_ProgressRange& progress) override
    {
        if (!meshFromBorder(*face))
            BRepMesh_MeshAlgoFactory()
                .GetAlgo(face->GetSurface()->GetType(), fineness)
                ->Perform(face, fineness, progress);
    }

private:
    static bool meshFromBorder(IMeshData_Face& face)
    {
        Border border;
        for (int wire = 0; wire < face.WiresNb(); ++wire)
            if (!border.add(face, *face.GetWire(wire)))
                return false;
        const auto triangles = border.triangles(face.GetSurface()->GetType() == GeomAbs_Cylinder);
        if (!triangles || triangles->empty())
            return false;
        Handle(Poly_Triangulation) mesh = new Poly_Triangulation(sizeOf(border.points), sizeOf(*triangles), true);
        for (const int node : indicesOf(border.points)) {
            mesh->SetNode(node + 1, border.points[node]);
            mesh->SetUVNode(node + 1, border.parameters[node]);
        }
        for (int number = 0; const auto& [a, b, c] : *triangles)
            mesh->SetTriangle(++number, {a + 1, b + 1, c + 1});
        for (const auto& [number, node] : border.nodes)
            *number = node + 1;
        BRepMesh_ShapeTool::AddInFace(face.GetFace(), mesh);
        return true;
    }
};

class MesherChoice : public BRepMesh_MeshAlgoFactory {
public:
    [[nodiscard]] Handle(IMeshTools_MeshAlgo)
        GetAlgo(GeomAbs_SurfaceType type, const IMeshTools_Parameters& fineness) const override
    {
        if (type == GeomAbs_Plane || type == GeomAbs_Cylinder)
            return new BorderMesher;
        return BRepMesh_MeshAlgoFactory::GetAlgo(type, fineness);
    }
};

} // namespace

Handle(IMeshTools_Context) newMeshingContext()
{
    Handle(IMeshTools_Context) context = new BRepMesh_Context;
    context->SetFaceDiscret(new BRepMesh_FaceDiscret(new MesherChoice));
    return context;
}

} // namespace cognate
