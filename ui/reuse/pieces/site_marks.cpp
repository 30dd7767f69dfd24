#include "ui/reuse/pieces/site_marks.h"

#include <QCoreApplication>

namespace cognate::ui {
namespace {

struct SiteMarkText {
    Q_DECLARE_TR_FUNCTIONS(SiteMarks)
};

constexpr int mostSnaps = 9;
/// Millimetres within which a piece is on a snap. On a freeform face the snap lies a little off the surface.
constexpr double onSnap = 0.05;

/// The normal of the triangle that is nearest to a point, judged by both its plane and its middle.
Vec3 normalNear(const Mesh::Patch& patch, const Vec3& point)
{
    Vec3 normal{0, 0, 1};
    double least = std::numeric_limits<double>::infinity();
    for (const auto& [a, b, c] : patch.triangles) {
        const Vec3 corner = patch.vertices[a].point();
        const Vec3 facing = unit(cross(patch.vertices[b].point() - corner, patch.vertices[c].point() - corner));
        const Vec3 middle = (corner + patch.vertices[b].point() + patch.vertices[c].point()) / 3;
        if (const double gap = 20 * std::abs(dot(point - corner, facing)) + distance(point, middle);
            gap < least && norm(facing) > 0) {
            least = gap;
            normal = facing;
        }
    }
    return normal;
}

/// An axis gets only a cross, which hides little of a small hole.
QString snapName(pieces::Snap::Kind kind)
{
    return kind == pieces::Snap::Kind::Axis ? QString("+") : SiteMarkText::tr("Centre");
}

} // namespace

std::vector<pieces::Snap> snapsNear(const pieces::OpenedFile& target, const pieces::Site& site, PieceKind kind)
{
    if (target.kind != pieces::OpenedFile::Kind::Exact || site.fileFace == pieces::anyFace)
        return {};
    std::vector<pieces::Snap> snaps = pieces::snapsOn(target.graph, target.graph.fileFaces[site.fileFace].merged);
    if (kind == PieceKind::Freeform) // It cannot lie over a hole.
        std::erase_if(snaps, [](const pieces::Snap& snap) { return snap.kind == pieces::Snap::Kind::Axis; });
    sortBy(snaps, [&](const pieces::Snap& snap) { return distance(snap.point, site.point); });
    snaps.resize(std::min(sizeOf(snaps), mostSnaps));
    return snaps;
}

pieces::PlacementFrame likelyFrame(const pieces::OpenedFile& target, const pieces::Site& site)
{
    Vec3 point = site.point;
    Vec3 along{1, 0, 0};
    if (target.kind == pieces::OpenedFile::Kind::Exact) {
        const int face = target.graph.fileFaces[site.fileFace].merged;
        point = site.centred ? pieces::centreOfFace(target.graph, face) : point;
        along = pieces::leadingDirection(target.graph, face);
    }
    return pieces::frameOn({point, normalNear(target.mesh.faces[site.fileFace], point)}, along).turned(site.turn);
}

std::vector<Overlay::Label> snapLabels(const std::vector<pieces::Snap>& snaps, const Vec3& position)
{
    std::vector<Overlay::Label> labels;
    for (const int index : indicesOf(snaps))
        if (distance(snaps[index].point, position) > onSnap)
            labels.push_back({snaps[index].point, snapName(snaps[index].kind), palette::accents[1], index});
    return labels;
}

std::vector<Overlay::Line> edgeLines(const Mesh& mesh, Colour colour)
{
    return mapped(mesh.edges, [&](const Mesh::Polyline& edge) {
        return Overlay::Line{mapped(edge, [](const Mesh::Point& point) { return toVec3(point); }), colour};
    });
}

} // namespace cognate::ui
