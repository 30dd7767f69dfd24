#include "core/reuse/transplant/mounting.h"

#include "core/model/occ.h"
#include "core/reuse/transplant/target_face.h"

#include <BRepAdaptor_Curve.hxx>
#include <TopoDS.hxx>

#include <set>

namespace cognate::pieces {
namespace {

/// A cap whose mean normal is shorter than this wraps too far round to be mounted on. It also serves as the least
/// cosine between directions that roughly agree. This value and the next were chosen by trial.
constexpr double leastFlatness = 0.47;
/// Shares of a region's faces that differ by less are equally good.
constexpr double shareStep = 0.02;

/// The mean normal of the host under a cap.
Vec3 hostNormalAt(const Cap& cap)
{
    Vec3 sum;
    for (const Sample& sample : cap.samples)
        sum += sample.normal;
    return sum * ((cap.sunken ? 1.0 : -1.0) / std::max(sizeOf(cap.samples), 1));
}

/// The direction of the footprint's longest straight edge, or else the direction toward its furthest part.
Vec3 leadingDirectionOf(const std::vector<const Cap*>& footprint, const Vec3& centre)
{
    Vec3 longest;
    Vec3 furthest;
    for (const Cap* cap : footprint) {
        for (const TopoDS_Shape& edge : subShapes(cap->face, TopAbs_EDGE))
            if (const BRepAdaptor_Curve curve(TopoDS::Edge(edge)); curve.GetType() == GeomAbs_Line) {
                const Vec3 chord =
                    toVec3(curve.Value(curve.LastParameter())) - toVec3(curve.Value(curve.FirstParameter()));
                longest = clearlyAbove(norm(chord), norm(longest)) ? chord : longest;
            }
        if (distance(cap->area.centre, centre) > norm(furthest) + tolerance::length)
            furthest = cap->area.centre - centre;
    }
    return norm(longest) > 0 ? longest : furthest;
}

bool sharesCap(const Cell& a, const Cell& b)
{
    return anyOf(a.caps, [&](const Cap& one) {
        return anyOf(b.caps, [&](const Cap& other) { return one.face.IsSame(other.face); });
    });
}

Mounting mountingOn(const AnalysedModel& source, const Enclosure& enclosure, const Cap& seed, const Vec3& up)
{
    const auto isOnFramePlane = [&](const Cap& cap) { return cap.host == seed.host && dot(hostNormalAt(cap), up) > 0; };
    const auto belongs = [&](const Cell& cell) {
        const auto cap = std::find_if(cell.caps.begin(), cell.caps.end(), isOnFramePlane);
        const bool below = cap != cell.caps.end() ? cap->sunken : dot(cell.volume.centre - seed.area.centre, up) < 0;
        return cell.material != below;
    };

    Mounting mounting{.host = seed.host};
    std::set<int> walls;
    const auto take = [&](int cell) {
        mounting.cells.push_back(cell);
        walls.insert(enclosure.cells[cell].walls.begin(), enclosure.cells[cell].walls.end());
    };
    const auto share = [&] {
        return sumOf(walls, [&](int wall) { return enclosure.wallAreas[wall]; }) /
               sumOf(enclosure.wallAreas, std::identity());
    };
    Indices order = indicesOf(enclosure.cells);
    sortBy(order, [&](int cell) { return enclosure.cells[cell].volume.amount; });
    for (const int cell : order)
        if (!enclosure.cells[cell].walls.empty() && belongs(enclosure.cells[cell]))
            take(cell);
    mounting.explained = share();

    // Surfaces that cross the region may have cut off corners of it that touch none of its faces.
    for (const int index : order)
        if (const Cell& cell = enclosure.cells[index];
            cell.walls.empty() && belongs(cell) && countOf(mounting.cells, [&](int taken) {
                                                       return enclosure.cells[taken].material == cell.material &&
                                                              sharesCap(cell, enclosure.cells[taken]);
                                                   }) > 1)
            take(index);
    // What is left sat on other faces, such as a boss on the back of the wall.
    for (const int cell : order)
        if (anyOf(enclosure.cells[cell].walls, [&](int wall) { return !walls.contains(wall); }))
            take(cell);
    mounting.enclosed = share();

    std::vector<const Cap*> footprint;
    Vec3 moment;
    for (const int cell : mounting.cells)
        for (const Cap& cap : enclosure.cells[cell].caps)
            if (isOnFramePlane(cap)) {
                footprint.push_back(&cap);
                mounting.footprint += cap.area.amount;
                moment += cap.area.centre * cap.area.amount;
            }
    if (footprint.empty())
        return {};
    const Axis middle{moment / mounting.footprint, up};
    const Vec3 origin = source.surfaceOf(seed.host).isPlane()
                            ? middle.origin
                            : middle.at(TargetFace(source, seed.host).reach(middle).value_or(0));
    mounting.frame = frameOn({origin, up}, leadingDirectionOf(footprint, middle.origin));
    return mounting;
}

std::vector<Mounting> allMountings(const AnalysedModel& source, const Enclosure& enclosure, const Vec3& approach)
{
    std::vector<Mounting> mountings;
    std::vector<std::pair<int, Vec3>> tried;
    for (const Cell& cell : enclosure.cells)
        for (const Cap& cap : cell.caps) {
            const Vec3 normal = hostNormalAt(cap);
            if (norm(normal) < leastFlatness)
                continue;
            Vec3 up = unit(normal);
            if (!source.surfaceOf(cap.host).isPlane() && std::abs(dot(up, approach)) > leastFlatness)
                up = dot(up, approach) > 0 ? approach : -approach;
            if (anyOf(tried,
                      [&](const auto& known) { return known.first == cap.host && sameDirection(known.second, up); }))
                continue;
            tried.emplace_back(cap.host, up);
            mountings.push_back(mountingOn(source, enclosure, cap, up));
        }
    return filtered(mountings, [](const Mounting& mounting) { return mounting.footprint > 0; });
}

} // namespace

std::optional<Mounting> bestMounting(const AnalysedModel& source, const Enclosure& enclosure, const Vec3& approach,
                                     bool flipped)
{
    const auto merit = [&](const Mounting& mounting) {
        return std::tuple(std::lround(mounting.explained / shareStep),
                          parallel(mounting.frame.up, approach, tolerance::draft), sortKey(mounting.footprint),
                          dot(mounting.frame.up, approach) > 0);
    };
    std::vector<Mounting> mountings = allMountings(source, enclosure, approach);
    if (flipped && !mountings.empty()) {
        const Vec3 usual = maxBy(mountings, merit).frame.up;
        std::erase_if(mountings,
                      [&](const Mounting& mounting) { return dot(mounting.frame.up, usual) > -leastFlatness; });
    }
    return mountings.empty() ? std::nullopt : std::optional(maxBy(mountings, merit));
}

} // namespace cognate::pieces
