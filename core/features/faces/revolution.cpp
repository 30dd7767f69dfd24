#include "core/features/faces/primary.h"
#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

/// The outline that runs on from one round surface over convex and smooth edges. Steps beyond a shoulder are bosses.
Stock revolutionFrom(const Claims& claims, const Indices& pieces, const Axis& axis)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const FaceGraph& graph = claims.graph();
    const Interval heights = graph.extent(pieces, axis.direction);
    const auto endsTheBody = [&](int plane) {
        return !heights.strictlyHolds(dot(unblended.face(plane).centroid, axis.direction));
    };

    const auto goesRound = [&](int face) {
        const auto onItsSurface = [&](int other) {
            return unblended.face(other).surfaceGroup == unblended.face(face).surfaceGroup;
        };
        return graph.sweptAngle(filtered(claims.faces(), onItsSurface), axis) > degrees(200);
    };

    Stock stock{.axis = axis};
    stock.faces = unblended.grow(pieces, [&](int from, const Link& link) {
        const Surface& next = unblended.surface(link.to);
        if (!link.isOuter() || !claims.isFree(link.to) || !next.isRevolvedAbout(axis))
            return false;
        if (next.isPlane())
            return !link.isConcave() && endsTheBody(link.to);
        const bool slopes = !unblended.surface(from).isPlane() && (next.isCone() || unblended.surface(from).isCone());
        return (!link.isConcave() || slopes) && goesRound(link.to);
    });

    // An end that reaches far beyond the round outline belongs to some other shape.
    const double radius =
        radiiAbout(graph, filtered(stock.faces, [&](int face) { return !unblended.surface(face).isPlane(); }), axis)
            .high;
    stock.merit = sumOf(stock.faces, [&](int face) {
        const double reach = radiiAbout(graph, {face}, axis).high;
        return unblended.face(face).area * (reach > 1.01 * radius ? radius / reach : 1);
    });
    return stock;
}

} // namespace

Stock bestRevolution(const Claims& claims)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const Indices round = filtered(claims.freeFaces(), [&](int face) {
        const Surface& surface = unblended.surface(face);
        return !surface.hollow && (surface.hasAxis() || surface.kind == SurfaceKind::Sphere);
    });
    Stock best;
    for (const Indices& pieces : unblended.bySurface(round)) {
        Axis axis = unblended.surface(pieces.front()).axis;
        if (!unblended.surface(pieces.front()).hasAxis()) // A ball takes its axis from what is cut off it.
            for (const Link& link : unblended.links(pieces.front()))
                if (unblended.surface(link.to).isPlane() || unblended.surface(link.to).hasAxis())
                    axis.direction = unblended.surface(link.to).axis.direction;
        if (claims.graph().sweptAngle(pieces, axis) < degrees(200) && !unblended.links(pieces.front()).empty())
            continue;
        if (Stock stock = revolutionFrom(claims, pieces, axis); clearlyAbove(stock.merit, best.merit))
            best = std::move(stock);
    }
    return best;
}

} // namespace cognate
