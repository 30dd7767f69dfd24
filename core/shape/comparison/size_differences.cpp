#include "core/features/description.h"
#include "core/shape/comparison/differences.h"
#include "core/shape/comparison/mesh_measures.h"
#include "core/shape/comparison/sameness.h"

#include <QCoreApplication>
#include <QLocale>

namespace cognate {
namespace {

/// Arcs are sampled about every 15°, so a cylinder that faces some direction has a sample within this angle of it.
constexpr double halfSampleStep = degrees(7.7);

struct SizeText {
    Q_DECLARE_TR_FUNCTIONS(Difference)
};

/// Curved outlines reach a little further than their facets, and how much depends on where the facets begin.
double facetMargin(const ComparedShape& shape, const Vec3& direction)
{
    const Interval range = shape.mesh.extent(direction);
    const auto endsFlat = [&](double end) {
        return anyOf(shape.graph.faces, [&](const Face& face) {
            return face.surface.isPlane() && parallel(face.surface.axis.direction, direction) &&
                   sameLength(dot(face.centroid, direction), end);
        });
    };
    return endsFlat(range.low) && endsFlat(range.high) ? 0 : tolerance::relative * range.length();
}

/// The extent of the mesh, widened to the true outline where a cylinder bulges beyond its facets.
double trueExtent(const ComparedShape& shape, const Vec3& direction)
{
    Interval range = shape.mesh.extent(direction);
    for (const Face& face : shape.graph.faces) {
        const Surface& surface = face.surface;
        if (!surface.isCylinder() || surface.hollow || !perpendicular(surface.axis.direction, direction))
            continue;
        for (const double side : {-1.0, 1.0}) {
            const auto facesThatWay = [&](const Sample& s) {
                return sameDirection(s.normal, direction * side, halfSampleStep);
            };
            if (anyOf(face.samples, facesThatWay))
                range.add(dot(surface.axis.origin, direction) + side * surface.radius);
        }
    }
    return range.length();
}

} // namespace

std::vector<Difference> sizeDifferences(const ComparedShape& query, const ComparedShape& result,
                                        const Placement& alignment)
{
    const MeshMeasures ofQuery = measuresOf(query.mesh);
    const MeshMeasures ofResult = measuresOf(result.mesh);
    if (ofQuery.area <= 0 || ofResult.area <= 0)
        return {};
    const auto frames = drawingFrames(query.graph, indicesOf(query.graph.faces));
    const Frame frame = frames.empty() ? ofQuery.axes : frames.front();
    std::vector<Vec3> directions(frame.begin(), frame.end());
    sortBy(directions, [&](const Vec3& direction) { return -trueExtent(query, direction); });

    std::vector<Difference> rows;
    const auto add = [&](const QString& what, const QString& mine, const QString& theirs) {
        if (mine != theirs)
            rows.push_back({what, mine, theirs});
    };
    const std::array names{SizeText::tr("Length"), SizeText::tr("Width"), SizeText::tr("Height")};
    for (const int i : indicesOf(names)) {
        const double mine = trueExtent(query, directions[i]);
        const double theirs = trueExtent(result, inverseOf(alignment).turn(directions[i]));
        if (std::abs(mine - theirs) > marginOf(query) + facetMargin(query, directions[i]))
            add(names.at(i), lengthText(mine), lengthText(theirs));
    }
    const std::optional<double> myVolume = volumeOf(query.mesh);
    const std::optional<double> theirVolume = volumeOf(result.mesh);
    if (myVolume && theirVolume && !sameSize(*myVolume, *theirVolume))
        add(SizeText::tr("Volume"), volumeText(*myVolume), volumeText(*theirVolume));
    const double myArea = query.graph.faces.empty() ? ofQuery.area : sumOf(query.graph.faces, &Face::area);
    const double theirArea = result.graph.faces.empty() ? ofResult.area : sumOf(result.graph.faces, &Face::area);
    if (!sameSize(myArea, theirArea))
        add(SizeText::tr("Surface area"), areaText(myArea), areaText(theirArea));
    return rows;
}

} // namespace cognate
