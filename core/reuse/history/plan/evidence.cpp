#include "core/reuse/history/plan/evidence.h"

namespace cognate::history {
namespace {

/// How far a probe lies off its face, in millimetres. It is above what tidying moves a face by, and below exactWithin.
constexpr double probeDepth = 0.0083;
/// The sharp corner behind three blends lies up to √3 legs from them.
constexpr double cornerReach = 1.8;

} // namespace

Evidence::Evidence(const Target& target, const PartLayout& part, const EdgeBlends& blends,
                   const std::vector<Indices>& leftOut)
    : m_target(target), m_blends(blends), m_under(target.graph.faces.size())
{
    const FaceGraph& graph = target.graph;
    const auto boxAround = [&](const Indices& faces, double margin) {
        Box box;
        for (const int face : faces)
            for (const Sample& sample : graph.faces[face].samples)
                box.add(sample.point, margin);
        return box;
    };
    m_blendBoxes =
        mapped(blends, [&](const EdgeBlend& blend) { return boxAround({blend.face}, cornerReach * blend.leg); });
    m_leftOut = mapped(leftOut, [&](const Indices& faces) { return boxAround(faces, margin()); });
    Indices silent = mapped(blends, &EdgeBlend::face);
    for (const Indices& faces : leftOut)
        append(silent, faces);

    std::vector<Indices> sharpNeighbours(graph.faces.size());
    for (const Join& join : graph.joins)
        for (const int side : {0, 1})
            if (join.convexity != Convexity::Smooth || join.turn > pi / 2)
                sharpNeighbours[join.sides.at(side).face].push_back(join.sides.at(1 - side).face);
    for (const int face : indicesOf(graph.faces)) {
        const Indices neighbours = sortedUnique(sharpNeighbours[face]);
        for (const int piece : contains(silent, face) ? Indices() : part.tree.piecesOfFace[face])
            for (const Sample& sample : target.skin.samplesOn(piece)) {
                const Vec3 under = sample.point - sample.normal * probeDepth;
                const Vec3 over = sample.point + sample.normal * probeDepth;
                if (!isClearOfNeighbours(sample, neighbours, !graph.faces[face].surface.isPlane()) ||
                    isInABlendedCorner(under) || isInABlendedCorner(over) ||
                    anyOf(m_leftOut, [&](const Box& box) { return box.holds(under); }))
                    continue;
                m_under[face].push_back(sizeOf(m_probes));
                m_probes.push_back({under, true, face});
                m_probes.push_back({over, false, face});
            }
    }
}

/// Near an edge, a probe could come out through the next face. Near a curved one, the sample itself may be beyond it.
bool Evidence::isClearOfNeighbours(const Sample& sample, const Indices& sharpNeighbours, bool isCurved) const
{
    return allOf(sharpNeighbours, [&](int face) {
        const Surface& surface = m_target.graph.faces[face].surface;
        const double stray = isCurved || !surface.isPlane() ? m_target.skin.deflection() : 0;
        return surface.kind == SurfaceKind::Freeform ||
               std::abs(surface.heightOf(sample.point)) > 1.5 * probeDepth + stray;
    });
}

bool Evidence::isInABlendedCorner(const Vec3& point) const
{
    for (size_t index = 0; index < m_blends.size(); ++index) {
        if (!m_blendBoxes[index].holds(point))
            continue;
        const EdgeBlend& blend = m_blends[index];
        const auto isOnSide = [&](int face, double side) {
            const Surface& surface = m_target.graph.faces[face].surface;
            return surface.kind == SurfaceKind::Freeform || surface.heightOf(point) * (blend.hollow ? -side : side) > 0;
        };
        if (isOnSide(blend.face, 1) && allOf(blend.supports, [&](int face) { return isOnSide(face, -1); }) &&
            anyOf(m_target.skin.facesNear(point, cornerReach * blend.leg),
                  [&](int piece) { return m_target.graph.fileFaces[piece].merged == blend.face; }))
            return true;
    }
    return false;
}

bool Evidence::isUnknown(const Vec3& point) const
{
    return anyOf(m_leftOut, [&](const Box& box) { return box.holds(point); }) || isInABlendedCorner(point);
}

std::optional<bool> Evidence::hasMaterialAt(const Vec3& point) const
{
    return isUnknown(point) ? std::nullopt : m_target.skin.encloses(point);
}

void Evidence::probeAround(const Sample& spot)
{
    for (const double away : {-probeDepth, -weldWithin, weldWithin, probeDepth}) {
        const Vec3 point = spot.point + spot.normal * away;
        if (const auto material = isUnknown(point) ? std::nullopt : m_target.skin.enclosesExactly(point))
            m_probes.push_back({point, *material});
    }
}

void Evidence::probe(const Vec3& point, std::optional<bool> expected)
{
    if (const std::optional<bool> material = hasMaterialAt(point); material && material != expected)
        m_probes.push_back({point, *material});
}

} // namespace cognate::history
