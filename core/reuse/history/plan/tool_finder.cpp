#include "core/reuse/history/plan/tool_finder.h"

#include <map>
#include <set>

namespace cognate::history {
namespace {

/// The heights at which a tool for some seeds could start or end.
std::vector<double> stopsFor(const SweepSpace& space, const std::map<int, Interval>& heightsOfFaces)
{
    std::vector<double> stops = space.levels();
    append(stops, space.axisLevels());
    for (const auto& [face, heights] : heightsOfFaces)
        for (const double end : {heights.low, heights.high})
            if (!anyOf(stops, [&](double stop) { return std::abs(stop - end) < 2 * weldWithin; }))
                stops.push_back(end);
    return sortedUnique(stops);
}

} // namespace

bool ToolFinder::isSettled(int probe)
{
    while (sizeOf(m_settled) <= probe)
        m_settled.push_back(lastPassAt(m_passes, m_evidence.probes()[m_settled.size()].point) >= 0);
    return m_settled[probe];
}

void ToolFinder::take(Pass pass)
{
    for (const int probe : pass.tool.probes())
        if (!isSettled(probe))
            m_settled[probe] = true;
    m_passes.push_back(std::move(pass));
}

bool ToolFinder::isBlocked(SweepSpace& space, int cell, const Interval& heights, bool adds)
{
    const auto hasAnObstacle = [&] {
        return anyOf(space.marksIn(cell), [&](const SweepSpace::Mark& mark) {
            return mark.height >= heights.low && mark.height <= heights.high &&
                   m_evidence.probes()[mark.probe].material != adds && !isSettled(mark.probe);
        });
    };
    if (hasAnObstacle())
        return true;
    space.explore(cell, heights);
    return hasAnObstacle();
}

Reach ToolFinder::bestReach(SweepSpace& space, Seeds seeds, bool adds)
{
    std::map<int, Interval> heightsOfFaces;
    std::map<int, std::vector<double>> obstacles;
    for (Seed& seed : seeds) {
        const Probe probe = m_evidence.probes()[seed.probe];
        seed.cell = space.arrangement().cellAt(space.sweep().flattened(probe.point));
        seed.height = space.sweep().heightOf(probe.point);
        if (probe.face != noFace && space.canMake(probe.face) && !heightsOfFaces.contains(probe.face))
            heightsOfFaces[probe.face] = space.heightsOf(probe.face);
        if (seed.cell != noCell && obstacles.try_emplace(seed.cell).second)
            space.explore(seed.cell, space.bounds());
    }
    std::erase_if(seeds, [](const Seed& seed) { return seed.cell == noCell; });
    for (auto& [cell, heights] : obstacles) {
        for (const SweepSpace::Mark& mark : space.marksIn(cell))
            if (m_evidence.probes()[mark.probe].material != adds && !isSettled(mark.probe))
                heights.push_back(mark.height);
        std::sort(heights.begin(), heights.end());
    }

    // Seeds are alike if they are free between the same two stops, and lie above the same stop.
    const std::vector<double> stops = stopsFor(space, heightsOfFaces);
    const auto stopsBelow = [&](double height) {
        return static_cast<int>(std::lower_bound(stops.begin(), stops.end(), height) - stops.begin());
    };
    std::map<std::array<int, 3>, Seeds> alike;
    std::set<int> lows;
    std::set<int> highs;
    for (const Seed& seed : seeds) {
        const std::vector<double>& heights = obstacles[seed.cell];
        const auto above = std::lower_bound(heights.begin(), heights.end(), seed.height);
        const int low = above == heights.begin() ? 0 : stopsBelow(*std::prev(above));
        const int high = (above == heights.end() ? sizeOf(stops) : stopsBelow(*above)) - 1;
        if (const int layer = stopsBelow(seed.height) - 1; low <= layer && layer < high) {
            alike[{low, layer, high}].push_back(seed);
            lows.insert(low);
            highs.insert(high);
        }
    }
    const auto fits = [](const std::array<int, 3>& free, int low, int high) {
        return free[0] <= low && low <= free[1] && free[1] < high && high <= free[2];
    };
    const auto weights =
        mapped(alike, [](const auto& entry) { return std::pair(entry.first, sumOf(entry.second, &Seed::weight)); });
    std::tuple<double, int, int> best;
    for (const int low : lows)
        for (const int high : highs)
            best = std::max(
                best, {sumOf(weights, [&](const auto& one) { return fits(one.first, low, high) ? one.second : 0; }),
                       low, high});

    const auto [weight, low, high] = best;
    Reach reach{&space, adds};
    Interval needed;
    for (const auto& [free, some] : alike)
        if (fits(free, low, high))
            append(reach.seeds, some);
    for (const Seed& seed : reach.seeds) {
        needed.add(seed.height);
        if (const auto face = heightsOfFaces.find(m_evidence.probes()[seed.probe].face); face != heightsOfFaces.end())
            for (const double end : {face->second.low, face->second.high})
                needed.add(std::clamp(end, stops[low], stops[high]));
    }
    if (!reach.seeds.empty())
        reach.heights = betweenLevels(space, needed, {stops[low], stops[high]});
    return reach;
}

Tool ToolFinder::largestTool(const Reach& reach)
{
    SweepSpace& space = *reach.space;
    const Arrangement& arrangement = space.arrangement();
    Indices cells = sortedUnique(mapped(reach.seeds, &Seed::cell));
    std::set<int> seen(cells.begin(), cells.end());
    seen.insert(noCell);
    for (size_t next = 0; next < cells.size(); ++next)
        for (const int piece : arrangement.cells()[cells[next]].pieces)
            if (const int cell = arrangement.pieces()[piece].beyond(cells[next]);
                seen.insert(cell).second && !isBlocked(space, cell, reach.heights, reach.adds))
                cells.push_back(cell);

    Interval heights = reach.heights;
    const auto isFree = [&](const Interval& more) {
        return !anyOf(cells, [&](int cell) { return isBlocked(space, cell, more, reach.adds); });
    };
    const std::vector<double>& levels = space.levels();
    for (auto level = std::upper_bound(levels.begin(), levels.end(), heights.high);
         level != levels.end() && isFree({heights.high, *level}); ++level)
        heights.high = *level;
    for (auto level = std::upper_bound(levels.rbegin(), levels.rend(), heights.low, std::greater());
         level != levels.rend() && isFree({*level, heights.low}); ++level)
        heights.low = *level;
    return {space, cells, heights};
}

Interval betweenLevels(const SweepSpace& space, const Interval& needed, const Interval& limits)
{
    // Samples miss the very end of a curved edge by up to a hundredth of its radius.
    constexpr double overrun = 0.2;
    const auto endOf = [&](double sense) {
        const double least = sense * (sense > 0 ? needed.high : needed.low);
        const double most = sense * (sense > 0 ? limits.high : limits.low);
        for (const std::vector<double>* levels : {&space.levels(), &space.axisLevels()}) {
            Interval fitting;
            for (const double level : *levels)
                if (sense * level > least - 2 * weldWithin && sense * level < most + weldWithin)
                    fitting.add(sense * level);
            if (!fitting.isEmpty())
                return sense * fitting.low;
        }
        return sense * std::min(most, space.sweep().turns ? least : std::ceil(least / overrun + 0.5) * overrun);
    };
    const bool isWholeTurn = space.sweep().turns && limits.length() > 2 * pi - weldWithin;
    return isWholeTurn ? limits : Interval{endOf(-1), endOf(1)};
}

} // namespace cognate::history
