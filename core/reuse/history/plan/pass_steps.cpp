#include "core/reuse/history/plan/pass_steps.h"

#include "core/reuse/history/plan/drilling.h"
#include "core/reuse/history/plan/merging.h"

namespace cognate::history {
namespace {

Placement raisedTo(Placement sketch, double height)
{
    sketch.shift += sketch.axes[2] * height;
    return sketch;
}

class StepWriter {
public:
    StepWriter(Passes passes, const Target& target, Evidence& evidence)
        : m_passes(std::move(passes)), m_target(target), m_evidence(evidence)
    {
    }

    Steps run() &&
    {
        Steps steps;
        for (const int index : indicesOf(m_passes)) {
            const Pass pass = m_passes[index];
            const std::vector<Drilling> drillings = drillingsOf(pass);
            const bool isDrilled = drillings.size() == 1 || pass.repeat.kind == Repeat::Kind::Places;
            const Steps own = isDrilled ? mapped(drillings, [&](const Drilling& one) { return holeOf(pass, one); })
                                        : Steps{pass.tool.space().sweep().turns ? turnOf(pass) : prismOf(index)};
            for (Step step : own) {
                step.faces = sortedUnique(pass.faces);
                step.improvised = pass.improvised;
                steps.push_back(step);
            }
            if (pass.repeat.kind > Repeat::Kind::Places)
                steps.push_back({.operation = pass.repeat.kind == Repeat::Kind::Row ? Operation::LinearPattern
                                                                                    : Operation::PolarPattern,
                                 .faces = steps.back().faces,
                                 .axis = pass.repeat.axis,
                                 .pitch = pass.repeat.pitch,
                                 .count = sizeOf(pass.repeat.copies) + 1});
        }
        return steps;
    }

private:
    /// Whether the pass itself leaves a flat face there, as a boss leaves its top and a pocket its floor.
    [[nodiscard]] bool endsOnOwnFace(const Pass& pass, const Vec3& point, const Vec3& direction) const
    {
        return anyOf(pass.faces, [&](int face) {
            const Surface& surface = m_target.graph.faces[face].surface;
            return surface.isPlane() && sameDirection(surface.axis.direction, pass.adds ? direction : -direction) &&
                   std::abs(surface.heightOf(point)) < weldWithin;
        });
    }

    /// Whether a cut could go on to a height without harm. It then does.
    bool extend(int index, double height)
    {
        const Tool before = m_passes[index].tool;
        Interval heights = before.heights();
        heights.add(height);
        m_passes[index].tool = {before.space(), before.cells(), heights};
        if (isSound(m_passes, m_passes[index], m_evidence))
            return true;
        m_passes[index].tool = before;
        return false;
    }

    Step prismOf(int index)
    {
        const Pass pass = m_passes[index];
        const SweepSpace& space = pass.tool.space();
        const Axis axis = space.sweep().axis();
        const Interval heights = pass.tool.heights();
        const bool ownsLow = endsOnOwnFace(pass, axis.at(heights.low), -axis.direction);
        const bool ownsHigh = endsOnOwnFace(pass, axis.at(heights.high), axis.direction);
        const bool opensLow = !pass.adds && !ownsLow && extend(index, space.bounds().low);
        const bool opensHigh = !pass.adds && !ownsHigh && extend(index, space.bounds().high);
        // A pad rises from its parent. A cut sinks from its mouth, unless only the other way lets it go through all.
        bool rises = pass.adds ? ownsHigh || !ownsLow : ownsHigh && !ownsLow;
        if (!ownsLow && !ownsHigh && !pass.adds)
            rises = opensHigh && !opensLow;

        Step step{.operation = pass.adds ? Operation::Pad : Operation::Pocket,
                  .sketch = raisedTo(space.sweep().sketch, rises ? heights.low : heights.high),
                  .outline = pass.tool.outline(),
                  .length = rises ? heights.length() : -heights.length(),
                  .through = rises ? opensHigh : opensLow,
                  .makesItsEnd = rises ? ownsHigh : ownsLow};
        const auto isLikeTheFirst = [&](const Loop& loop) {
            return isCircle(loop) && loop[0].turn > 0 && loop[0].radius == step.outline[0][0].radius;
        };
        if (!pass.adds && !step.outline.empty() && allOf(step.outline, isLikeTheFirst)) {
            step.operation = Operation::Hole;
            step.hole.diameter = 2 * step.outline[0][0].radius;
        } else {
            step.bothWays = opensLow && opensHigh;
        }
        return step;
    }

    static Step turnOf(const Pass& pass)
    {
        const Sweep& sweep = pass.tool.space().sweep();
        const Placement start = turnAbout(sweep.axis(), pass.tool.heights().low);
        Placement sketch = sweep.sketch;
        for (Vec3& axis : sketch.axes)
            axis = start.turn(axis);
        return {.operation = pass.adds ? Operation::Revolution : Operation::Groove,
                .sketch = sketch,
                .outline = pass.tool.outline(),
                .length = pass.tool.heights().length()};
    }

    /// Whether a bore would meet nothing if it went on from a point until it left the part.
    [[nodiscard]] bool runsOut(const Axis& bore, double radius) const
    {
        constexpr double thinnestWall = 0.37;
        const Placement across = m_target.sketchFacing(bore.direction);
        const double far = m_target.graph.extent(indicesOf(m_target.graph.faces), bore.direction).high -
                           dot(bore.origin, bore.direction);
        for (int step = 0; step * thinnestWall < far; ++step)
            for (const double angle : {0.3, 1.55, 2.8, 4.05, 5.3}) {
                const Vec2 aside = headingOf(angle + step) * (radius - m_evidence.margin());
                if (m_evidence.hasMaterialAt(bore.at(m_evidence.margin() + step * thinnestWall) +
                                             across.turn({aside.x, aside.y, 0})) == true)
                    return false;
            }
        return true;
    }

    [[nodiscard]] Step holeOf(const Pass& pass, const Drilling& drilling) const
    {
        const Axis axis = pass.tool.space().sweep().axis();
        const Sweep along = sweepAlong(m_target, axis.direction);
        const Vec3 inward = axis.direction * (drilling.end > drilling.start ? 1 : -1);
        std::vector<Vec3> ends{axis.at(drilling.end)};
        if (pass.repeat.kind == Repeat::Kind::Places)
            for (const Placement& copy : pass.repeat.copies)
                ends.push_back(copy(ends.front()));
        const double radius = drilling.form.diameter / 2;
        return {.operation = Operation::Hole,
                .sketch = raisedTo(along.sketch, drilling.start),
                .outline = mapped(ends, [&](const Vec3& end) { return circleAbout(along.flattened(end), radius); }),
                .length = drilling.end - drilling.start,
                .through = drilling.form.tipAngle == 0 && !endsOnOwnFace(pass, ends.front(), inward) &&
                           pass.repeat.kind <= Repeat::Kind::Places &&
                           allOf(ends,
                                 [&](const Vec3& end) {
                                     return runsOut({end, inward}, radius);
                                 }),
                .makesItsEnd = drilling.form.tipAngle > 0 || endsOnOwnFace(pass, ends.front(), inward),
                .hole = drilling.form};
    }

    Passes m_passes;
    const Target& m_target;
    Evidence& m_evidence;
};

} // namespace

Steps stepsOf(const Passes& passes, const Target& target, Evidence& evidence)
{
    return StepWriter(passes, target, evidence).run();
}

} // namespace cognate::history
