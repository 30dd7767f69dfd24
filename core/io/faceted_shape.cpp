#include "core/io/faceted_shape.h"

#include "core/base/grouping.h"
#include "core/io/mesh_welding.h"
#include "core/model/occ.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRep_Builder.hxx>
#include <Bnd_Box.hxx>
#include <Geom_Plane.hxx>
#include <Precision.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

#include <map>

namespace cognate {
namespace {

struct FacetedShell {
    TopoDS_Shell shell;
    Bnd_Box box;
    double volume = 0; ///< It is negative for a cavity.
};

/// Makes the faces of welded triangles, so that neighbours share their edges and vertices.
class FacetBuilder {
public:
    explicit FacetBuilder(const Mesh::Patch& patch)
    {
        // The mesh has a vertex on each side of a crease, where the B-rep needs one for both.
        std::map<Mesh::Point, int> numbers;
        const auto numberOf = [&](int vertex) {
            const auto [known, isNew] = numbers.try_emplace(patch.vertices[vertex].position, sizeOf(m_points));
            if (isNew) {
                m_points.push_back(patch.vertices[vertex].point());
                m_builder.MakeVertex(m_vertices.emplace_back(), toPoint(m_points.back()), Precision::Confusion());
            }
            return known->second;
        };
        for (const auto& [a, b, c] : patch.triangles) {
            m_triangles.push_back({numberOf(a), numberOf(b), numberOf(c)});
            for (const auto& [from, to] : sidesOf(sizeOf(m_triangles) - 1))
                m_sides[std::minmax(from, to)].triangles.push_back(sizeOf(m_triangles) - 1);
        }
    }

    std::vector<FacetedShell> shells()
    {
        Pairs neighbours;
        for (const auto& [ends, side] : m_sides)
            for (const int triangle : side.triangles)
                neighbours.emplace_back(side.triangles.front(), triangle);
        return mapped(connectedGroups(indicesOf(m_triangles), neighbours),
                      [&](const Indices& triangles) { return shellOf(triangles); });
    }

private:
    struct Side {
        Indices triangles;
        TopoDS_Edge edge; ///< It runs from the lower point number to the higher.
    };

    [[nodiscard]] Pairs sidesOf(int triangle) const
    {
        const auto& [a, b, c] = m_triangles[triangle];
        return {{a, b}, {b, c}, {c, a}};
    }

    FacetedShell shellOf(const Indices& triangles)
    {
        FacetedShell made;
        m_builder.MakeShell(made.shell);
        bool isClosed = true;
        for (const int triangle : triangles) {
            const auto at = [&](int corner) { return m_points[m_triangles[triangle].at(corner)]; };
            made.volume += dot(at(0), cross(at(1), at(2))) / 6;
            for (const auto& [from, to] : sidesOf(triangle)) {
                made.box.Add(toPoint(m_points[from]));
                isClosed &= m_sides[std::minmax(from, to)].triangles.size() % 2 == 0;
            }
            // A triangle without area has no plane, and leaves no gap when it is left out.
            const Vec3 normal = unit(cross(at(1) - at(0), at(2) - at(0)));
            const bool hasSides = allOf(sidesOf(triangle), [&](const auto& side) {
                return distance(m_points[side.first], m_points[side.second]) > 2 * Precision::Confusion();
            });
            if (hasSides && norm(normal) > 0)
                m_builder.Add(made.shell, faceOf(triangle, normal));
        }
        made.shell.Closed(isClosed);
        return made;
    }

    TopoDS_Face faceOf(int triangle, const Vec3& normal)
    {
        TopoDS_Wire border;
        m_builder.MakeWire(border);
        for (const auto& [from, to] : sidesOf(triangle)) {
            TopoDS_Edge& edge = m_sides[std::minmax(from, to)].edge;
            if (edge.IsNull())
                edge = BRepBuilderAPI_MakeEdge(m_vertices[std::min(from, to)], m_vertices[std::max(from, to)]);
            m_builder.Add(border, from < to ? edge : edge.Reversed());
        }
        border.Closed(true);
        TopoDS_Face face;
        m_builder.MakeFace(face, new Geom_Plane(toPoint(m_points[m_triangles[triangle][0]]), toVector(normal)),
                           Precision::Confusion());
        m_builder.Add(face, border);
        return face;
    }

    BRep_Builder m_builder;
    std::vector<Vec3> m_points;
    std::vector<TopoDS_Vertex> m_vertices;
    std::vector<std::array<int, 3>> m_triangles;
    std::map<std::pair<int, int>, Side> m_sides;
};

} // namespace

TopoDS_Shape facetedShapeOf(const std::vector<Vec3>& corners)
{
    const auto points = mapped(corners, [](const Vec3& v) {
        return Mesh::Point{static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)};
    });
    if (!allOf(points, [](const Mesh::Point& point) { return std::isfinite(norm(toVec3(point))); }))
        return {};
    std::vector<FacetedShell> shells = FacetBuilder(weldedMesh(points).faces.front()).shells();
    std::erase_if(shells, [](const FacetedShell& made) { return made.shell.NbChildren() == 0; });
    if (shells.empty())
        return {};

    // Larger shells come first, so that a cavity belongs to the last solid that surrounds it.
    sortBy(shells, [](const FacetedShell& made) { return -std::abs(made.volume); });
    const BRep_Builder builder;
    std::vector<std::pair<TopoDS_Solid, Bnd_Box>> solids;
    std::vector<TopoDS_Shape> open;
    for (const FacetedShell& made : shells) {
        const auto around = std::find_if(solids.rbegin(), solids.rend(), [&](const auto& solid) {
            return !solid.second.IsOut(made.box.CornerMin()) && !solid.second.IsOut(made.box.CornerMax());
        });
        if (!made.shell.Closed()) {
            open.push_back(made.shell);
        } else if (made.volume < 0 && around != solids.rend()) {
            builder.Add(around->first, made.shell);
        } else {
            builder.MakeSolid(solids.emplace_back(TopoDS_Solid(), made.box).first);
            builder.Add(solids.back().first, made.shell);
        }
    }
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (const auto& solid : solids)
        builder.Add(all, solid.first);
    for (const TopoDS_Shape& shell : open)
        builder.Add(all, shell);
    return all;
}

} // namespace cognate
