#include "core/reuse/history/plan/piping.h"

#include "core/reuse/history/plan/sweep.h"

namespace cognate::history {
namespace {

/// The ends of two pieces of a path are found from samples, and lie this close, in millimetres.
constexpr double jointWithin = 0.011;

/// The stretch of the path that runs inside a cylinder or a torus.
Segment centreLineOf(const Face& face, const Sweep& plane)
{
    const Vec2 origin = plane.flattened(face.surface.axis.origin);
    const Curve curve{origin, unit(plane.flattened(face.surface.axis.direction)), face.surface.majorRadius};
    const Interval span = hullOn(curve, mapped(face.samples, [&](const Sample& sample) {
                                     const double along = curve.along(plane.flattened(sample.point));
                                     return Interval{along, along};
                                 }));
    Segment line{curve.at(span.low), curve.at(span.high), origin, curve.radius,
                 curve.isCircle() ? span.length() / curve.radius : 0};
    // The samples may lie only on the two ends, which leaves open which way round the bend goes.
    if (curve.isCircle() && dot(line.at(0.5) - origin, plane.flattened(face.centroid) - origin) < 0)
        line.turn -= 2 * pi;
    return line;
}

/// Joins pieces end to end. Gives nothing unless they make one open chain.
Loop chained(std::vector<Segment> pieces)
{
    const auto reversed = [](const Segment& one) {
        return Segment{one.to, one.from, one.centre, one.radius, -one.turn};
    };
    Loop chain{pieces.back()};
    pieces.pop_back();
    while (std::erase_if(pieces, [&](const Segment& piece) {
               for (Segment one : {piece, reversed(piece)})
                   if (distance(one.from, chain.back().to) < jointWithin) {
                       one.from = chain.back().to;
                       chain.push_back(one);
                       return true;
                   } else if (distance(one.to, chain.front().from) < jointWithin) {
                       one.to = chain.front().from;
                       chain.insert(chain.begin(), one);
                       return true;
                   }
               return false;
           }) > 0) {
    }
    return pieces.empty() && distance(chain.front().from, chain.back().to) > jointWithin ? chain : Loop();
}

} // namespace

std::optional<Steps> withPipe(const Steps& steps, const Target& target, const PartLayout& part)
{
    const Feature& root = part.tree.features.front();
    const auto surfaceOf = [&](int face) -> const Surface& { return target.graph.faces[face].surface; };
    const Indices outside =
        filtered(root.faces, [&](int face) { return !surfaceOf(face).isPlane() && !surfaceOf(face).hollow; });
    const Indices bends = filtered(outside, [&](int face) { return surfaceOf(face).majorRadius > 0; });
    if (root.style != Style::Swept || bends.empty())
        return {};
    const Surface& bend = surfaceOf(bends.front());
    Sweep plane = sweepAlong(target, bend.axis.direction);
    plane.sketch.shift = plane.axis().at(plane.heightOf(bend.axis.origin));
    const auto followsThePath = [&](int face) {
        const Surface& surface = surfaceOf(face);
        const double lean = std::abs(dot(surface.axis.direction, bend.axis.direction));
        return sameLength(surface.radius, bend.radius) && sameLength(plane.heightOf(surface.axis.origin), 0) &&
               (surface.isCylinder()
                    ? lean < tolerance::angle
                    : surface.majorRadius > 0 && parallel(surface.axis.direction, bend.axis.direction));
    };
    Loop path = allOf(outside, followsThePath)
                    ? chained(mapped(outside, [&](int face) { return centreLineOf(target.graph.faces[face], plane); }))
                    : Loop();
    if (path.empty())
        return {};
    path.push_back({path.back().to, path.front().from});

    const Vec2 start = path.front().from;
    const Vec2 heading = path.front().tangentAt(0);
    const Vec3 forward = plane.sketch.turn({heading.x, heading.y, 0});
    const Vec3 up = plane.sketch.axes[2];
    Step pipe{.operation = Operation::Pipe,
              .faces = root.faces,
              .sketch = {.axes = {cross(up, forward), up, forward}, .shift = plane.pointAt(start, 0)},
              .outline = {circleAbout({}, bend.radius)},
              .pathPlane = plane.sketch,
              .path = path};
    for (const int face : root.faces)
        if (surfaceOf(face).hollow && pipe.outline.size() == 1) {
            pipe.outline.push_back(circleAbout({}, surfaceOf(face).radius));
            pipe.outline.back().front().turn *= -1;
        }
    Steps piped{pipe};
    append(piped, filtered(steps, [&](const Step& step) {
               return !allOf(step.faces, [&](int face) { return contains(root.faces, face); });
           }));
    return piped;
}

} // namespace cognate::history
