#include "core/assembly/contact/contact_body.h"

#include "core/shape/comparison/mesh_measures.h"

namespace cognate {
namespace {

/// The sag of a triangle is sampled at four points, and the furthest point is seldom one of them. Chosen by trial.
constexpr double sagSafetyFactor = 1.37;

/// Moves a ray off the mesh edges that it would graze in a symmetric part. Any tiny, irregular offset would do.
constexpr Vec3 rayOffset{0, 1.3e-5, 2.9e-5};

/// Estimates the chordal deviation of a triangle from the analytic surface that it approximates.
double sagFrom(const Surface& surface, const std::array<Vec3, 3>& corners)
{
    const auto& [a, b, c] = corners;
    double sag = 0;
    for (const Vec3& point : {(a + b) / 2, (b + c) / 2, (c + a) / 2, (a + b + c) / 3})
        sag = std::max(sag, std::abs(surface.heightOf(point)));
    return sagSafetyFactor * sag;
}

std::vector<ContactFacet> facetsOf(const Breakdown::Solid& solid)
{
    std::vector<ContactFacet> facets;
    for (const int fileFace : indicesOf(solid.mesh.faces)) {
        const Mesh::Patch& patch = solid.mesh.faces[fileFace];
        const int face = solid.graph.fileFaces[fileFace].merged;
        const Surface& surface = solid.graph.faces[face].surface;
        for (const auto& triangle : patch.triangles) {
            const auto at = [&](int corner) { return patch.vertices[triangle.at(corner)].point(); };
            const std::array corners{at(0), at(1), at(2)};
            const Vec3 normal = unit(cross(at(1) - at(0), at(2) - at(0)));
            if (normal != Vec3{})
                facets.push_back(
                    {corners, normal,
                     surface.kind == SurfaceKind::Freeform ? sagOf(patch, triangle) : sagFrom(surface, corners), face});
        }
    }
    return facets;
}

} // namespace

ContactBody::ContactBody(const Breakdown::Solid& solid, const Toothing& toothing)
    : m_solid(solid), m_facets(facetsOf(solid)),
      m_tree(mapped(m_facets, [](const ContactFacet& facet) { return AlignedBox::around(facet.corners, facet.sag); })),
      m_toothing(toothing)
{
    for (const int index : indicesOf(solid.graph.faces))
        if (const Face& face = solid.graph.faces[index];
            face.surface.isCylinder() && solid.graph.sweptAngle({index}, face.surface.axis) > moreThanHalfATurn) {
            Round& round = (face.surface.hollow ? m_bores : m_pins).emplace_back(Round{index});
            for (const Sample& sample : face.samples)
                round.heights.add(face.surface.axis.heightOf(sample.point));
        }
    for (const ContactFacet& facet : m_facets) {
        const AlignedBox box = AlignedBox::around(facet.corners, facet.sag);
        m_box = m_box.sides[0].isEmpty()
                    ? box
                    : AlignedBox::around(std::array{m_box.low(), m_box.high(), box.low(), box.high()}, 0);
    }
}

Indices ContactBody::facetsNear(const Vec3& point, double margin) const
{
    return filtered(m_tree.meeting(AlignedBox::around(std::array{point}, margin)),
                    [&](int facet) { return m_facets[facet].isNear(point, margin); });
}

Interval ContactBody::heightOver(const ContactFacet& facet, const Vec3& point) const
{
    if (surfaceOf(facet).kind == SurfaceKind::Freeform)
        return {facet.heightOf(point) - facet.sag, facet.heightOf(point) + facet.sag};
    const double height = surfaceOf(facet).heightOf(point);
    return {height, height};
}

bool ContactBody::reaches(const Vec3& point, double margin) const
{
    const Indices near = facetsNear(point, margin);
    return !near.empty() && allOf(near, [&](int facet) { return heightOver(m_facets[facet], point).low <= margin; });
}

bool ContactBody::holds(const Vec3& point, double margin) const
{
    const Indices near = facetsNear(point, margin);
    if (near.empty())
        return encloses(point);
    // A coarse facet is near to points beyond its face, as the rim of a thin shim is to the next shim. The face that
    // ends it must have its say.
    const double reach = margin + m_facets[maxBy(near, [&](int facet) { return m_facets[facet].sag; })].sag;
    return allOf(facetsNear(point, 2 * reach), [&](int index) {
        const ContactFacet& facet = m_facets[index];
        const auto endsThere = [&](int other) {
            return allOf(m_facets[other].corners,
                         [&](const Vec3& corner) { return heightOver(facet, corner).low < tolerance::length; });
        };
        return heightOver(facet, point).high < -margin || (!contains(near, index) && !allOf(near, endsThere));
    });
}

bool ContactBody::isWellWithin(int face, const Vec3& point, double margin) const
{
    const Indices near = facetsNear(point, margin);
    const auto own = std::find_if(near.begin(), near.end(), [&](int facet) { return m_facets[facet].face == face; });
    // The triangles of a face overshoot a concave border, such as the rim of a hole. So the point must also lie behind
    // the exact surface of each adjacent face that falls away there.
    return own != near.end() && allOf(near, [&](int index) {
               const ContactFacet& wall = m_facets[index];
               const auto rises = [&](const Vec3& corner) { return heightOver(m_facets[*own], corner).low > margin; };
               return wall.face == face || heightOver(wall, point).high < -margin || anyOf(wall.corners, rises);
           });
}

/// Classifies a point by casting a ray along X. The point is inside if the ray leaves the material at the first facet
/// that it hits.
bool ContactBody::encloses(const Vec3& point) const
{
    const Vec3 start = point + rayOffset;
    const AlignedBox ray = AlignedBox::around(std::array{start, Vec3{m_box.sides[0].high, start.y, start.z}}, 0);
    double nearest = std::numeric_limits<double>::infinity();
    bool leaves = false;
    for (const int index : m_tree.meeting(ray)) {
        const ContactFacet& facet = m_facets[index];
        const auto passes = [&](int edge) {
            return cross(facet.corners.at(edge) - start, facet.corners.at((edge + 1) % 3) - start).x * facet.normal.x >
                   0;
        };
        if (!allOf(std::array{0, 1, 2}, passes))
            continue;
        if (const double way = -facet.heightOf(start) / facet.normal.x; way > 0 && way < nearest) {
            nearest = way;
            leaves = facet.normal.x > 0;
        }
    }
    return leaves;
}

PlacedBody::PlacedBody(const ContactBody& body, const Placement& pose)
    : m_body(body), m_pose(pose), m_back(inverseOf(pose))
{
}

ContactFacet PlacedBody::facet(int index) const
{
    ContactFacet facet = m_body.facets()[index];
    for (Vec3& corner : facet.corners)
        corner = m_pose(corner);
    facet.normal = m_pose.turn(facet.normal);
    if (m_pose.mirrors())
        std::swap(facet.corners[1], facet.corners[2]);
    return facet;
}

Surface PlacedBody::surface(int face) const
{
    return placed(graph().faces[face].surface, m_pose);
}

} // namespace cognate
