#include "core/reuse/history/plan/merging.h"

#include "core/reuse/history/plan/drilling.h"
#include "core/reuse/history/plan/planning.h"
#include "core/reuse/intent/array_shape.h"

namespace cognate::history {
namespace {

/// Fewer members than this in one plane are easier to dimension in one sketch than as a pattern.
constexpr int fewestInAPattern = 5;
/// While a history is no longer than this, each feature keeps a step of its own.
constexpr int shortHistory = 7;

class Merger {
public:
    Merger(Passes passes, const Target& target, const PartLayout& part, Evidence& evidence)
        : m_passes(std::move(passes)), m_target(target), m_part(part), m_evidence(evidence)
    {
    }

    Passes run(int blendSteps) &&
    {
        for (const int feature : indicesOf(m_part.tree.features))
            if (m_part.tree.features[feature].count > 2 && !m_part.tree.features[feature].isBlend())
                makePattern(feature);
        mergeWhere([&](const Pass& a, const Pass& b) { return featureOf(a) == featureOf(b); });
        mergeWhere([&](const Pass&, const Pass&) {
            return sizeOf(m_passes) + blendSteps > std::min(shortHistory, longestFor(m_part) - 1);
        });
        return std::move(m_passes);
    }

private:
    [[nodiscard]] int featureOf(const Pass& pass) const { return m_part.members[pass.member].feature; }

    template <class Test>
    void mergeWhere(Test isWanted)
    {
        for (int later = 1; later < sizeOf(m_passes); ++later)
            for (int earlier = later - 1; earlier >= 0; --earlier)
                if (isWanted(m_passes[earlier], m_passes[later]))
                    if (const auto both = united(m_passes[earlier], m_passes[later]);
                        both && replace({earlier, later}, *both)) {
                        --later;
                        break;
                    }
    }

    [[nodiscard]] static std::optional<Pass> united(const Pass& a, const Pass& b)
    {
        const auto isPattern = [](const Pass& pass) { return pass.repeat.kind > Repeat::Kind::Places; };
        if (a.adds != b.adds || isPattern(a) || isPattern(b))
            return {};
        Pass both = a;
        append(both.faces, b.faces);
        both.improvised = a.improvised || b.improvised;
        if (&a.tool.space() == &b.tool.space() && a.repeat.copies.empty() && b.repeat.copies.empty()) {
            Indices cells = a.tool.cells();
            append(cells, b.tool.cells());
            Interval heights = a.tool.heights();
            heights.add(b.tool.heights().low);
            heights.add(b.tool.heights().high);
            both.tool = {a.tool.space(), cells, heights};
            return both;
        }
        const Axis own = a.tool.space().sweep().axis();
        const Axis other = b.tool.space().sweep().axis();
        if (a.adds || !b.tool.space().sweep().turns || !sameDirection(own.direction, other.direction, 1e-6) ||
            drillingsOf(a).empty())
            return {};
        both.repeat.kind = Repeat::Kind::Places;
        both.repeat.copies.push_back({.shift = other.origin - own.origin});
        for (const Placement& copy : b.repeat.copies)
            both.repeat.copies.push_back({.shift = other.origin - own.origin + copy.shift});
        return both;
    }

    /// Puts one pass in the place of the first or the last of some, if the part stays what it is.
    bool replace(const Indices& old, const Pass& pass)
    {
        const Passes removed = mapped(old, [&](int index) { return m_passes[index]; });
        for (const int at : indicesOf(old))
            m_passes.erase(m_passes.begin() + old[at] - at);
        // Whatever stands on a boss must come after it, and whatever a cut goes through before it.
        const int first = old.front();
        const int last = old.back() - sizeOf(old) + 1;
        for (const int place : first == last ? Indices{first}
                               : pass.adds   ? Indices{first, last}
                                             : Indices{last, first}) {
            m_passes.insert(m_passes.begin() + place, pass);
            const auto holdsUp = [&](const Pass& one) { return isSound(m_passes, one, m_evidence); };
            if (holdsUp(pass) &&
                (pass.repeat.copies.empty() ? !isPinched(pass.tool.outline()) : allOf(removed, holdsUp)))
                return true;
            m_passes.erase(m_passes.begin() + place);
        }
        for (const int at : indicesOf(old))
            m_passes.insert(m_passes.begin() + old[at], removed[at]);
        return false;
    }

    /// The pattern of an array, and the members that it repeats.
    [[nodiscard]] std::pair<Repeat, Indices> patternOf(const ArrayShape& array) const
    {
        const Placement toBody = inverseOf(m_target.frame);
        const auto tidied = [&](const Vec3& direction) {
            const Vec3 turned = toBody.turn(direction);
            const Vec3 known = maxBy(m_target.directions, [&](const Vec3& one) { return std::abs(dot(one, turned)); });
            return parallel(known, turned) ? known * (dot(known, turned) < 0 ? -1 : 1) : turned;
        };
        Repeat repeat;
        Indices originals;
        int count = sizeOf(array.members);
        if (array.kind == ArrayShape::Kind::Circle) {
            Axis axis{toBody(array.axis.origin), tidied(array.axis.direction)};
            for (const Face& face : m_target.graph.faces)
                if (face.surface.hasAxis() && coaxial(face.surface.axis, axis))
                    axis.origin = face.surface.axis.origin;
            axis.origin = across(axis.origin, axis.direction);
            axis.origin = {roundedIfNear(axis.origin.x), roundedIfNear(axis.origin.y), roundedIfNear(axis.origin.z)};
            repeat = {Repeat::Kind::Circle, axis,
                      array.isFullCircle() ? 2 * pi / count : degrees(roundedIfNear(array.step / degrees(1)))};
            // A member on an axis of the sketch needs the fewest dimensions, but an open circle must start at its end.
            const Vec3 x = m_target.sketchFacing(axis.direction).axes[0];
            const Vec3 middle = toBody(std::accumulate(array.centres.begin(), array.centres.end(), Vec3{}) / count);
            originals = {array.members[maxBy(indicesOf(array.members), [&](int at) {
                const Vec3 radial = unit(axis.radialTo(toBody(array.centres[at])));
                const Vec3 ahead = unit(axis.radialTo(middle));
                return array.isFullCircle() ? std::max(std::abs(dot(radial, x)), norm(cross(radial, x)))
                                            : std::atan2(dot(cross(radial, ahead), axis.direction), dot(radial, ahead));
            })]};
        } else if (!array.runs.empty() && array.runs[0].pitch() > 0) {
            const ArrayShape::Run& run = array.runs[0];
            count = sizeOf(run.stations);
            repeat = {Repeat::Kind::Row, {{}, tidied(run.direction)}, roundedIfNear(run.pitch())};
            for (const int at : indicesOf(array.members))
                if (run.stationOf(array.centres[at]) == 0)
                    originals.push_back(array.members[at]);
        }
        for (int copy = 1; copy < count && !originals.empty(); ++copy)
            repeat.copies.push_back(repeat.kind == Repeat::Kind::Circle
                                        ? turnAbout(repeat.axis, copy * repeat.pitch)
                                        : Placement{.shift = repeat.axis.direction * (copy * repeat.pitch)});
        return {repeat, originals};
    }

    void makePattern(int feature)
    {
        const Indices old =
            filtered(indicesOf(m_passes), [&](int index) { return featureOf(m_passes[index]) == feature; });
        const ArrayShape array = arrayShapeOf(m_part, feature);
        const auto [repeat, originals] = patternOf(array);
        if (repeat.copies.size() < 2 || old.size() < 3)
            return;
        const Pass& some = m_passes[old.front()];
        const bool fitsOneSketch = allOf(old, [&](int index) {
            const Pass& pass = m_passes[index];
            return index == old.front() ||
                   (united(some, pass) &&
                    (pass.tool.space().sweep().turns || pass.tool.heights().overlap(some.tool.heights()) > 0));
        });
        if (fitsOneSketch && sizeOf(repeat.copies) + 1 < fewestInAPattern)
            return;

        std::optional<Pass> pattern;
        for (const int index : old)
            if (contains(originals, m_passes[index].member)) {
                pattern = pattern ? united(*pattern, m_passes[index]) : m_passes[index];
                if (!pattern || !pattern->repeat.copies.empty())
                    return;
            }
        if (!pattern)
            return;
        pattern->repeat = repeat;
        for (const int index : old)
            if (!contains(originals, m_passes[index].member))
                append(pattern->faces, m_passes[index].faces);
        replace(old, *pattern);
    }

    Passes m_passes;
    const Target& m_target;
    const PartLayout& m_part;
    Evidence& m_evidence;
};

} // namespace

bool isSound(const Passes& passes, const Pass& pass, Evidence& evidence)
{
    const auto isRight = [&](const Probe& probe) { return leavesMaterialAt(passes, probe.point) == probe.material; };
    // Most trials fail on a probe of the opposite state, so those come first.
    const Indices inside = pass.tool.probes();
    for (const bool material : {!pass.adds, pass.adds})
        if (!allOf(inside, [&](int probe) {
                return evidence.probes()[probe].material != material || isRight(evidence.probes()[probe]);
            }))
            return false;
    return pass.repeat.copies.empty() ||
           allOf(evidence.probes(), [&](const Probe& probe) { return !pass.holds(probe.point) || isRight(probe); });
}

Passes merged(Passes passes, const Target& target, const PartLayout& part, Evidence& evidence, int blendSteps)
{
    return Merger(std::move(passes), target, part, evidence).run(blendSteps);
}

} // namespace cognate::history
