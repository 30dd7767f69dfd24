#include "core/features/description.h"
#include "core/shape/comparison/differences.h"
#include "core/shape/comparison/mesh_measures.h"
#include "core/shape/comparison/sameness.h"
#include "core/shape/overall_size.h"

#include <QCoreApplication>
#include <QLocale>

namespace cognate {
namespace {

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
    sortBy(directions, [&](const Vec3& direction) { return -trueExtent(query.mesh, query.graph, direction); });

    std::vector<Difference> rows;
    const auto add = [&](const QString& what, const QString& mine, const QString& theirs) {
        if (mine != theirs)
            rows.push_back({what, mine, theirs});
    };
    const std::array names{SizeText::tr("Length"), SizeText::tr("Width"), SizeText::tr("Height")};
    for (const int i : indicesOf(names)) {
        const double mine = trueExtent(query.mesh, query.graph, directions[i]);
        const double theirs = trueExtent(result.mesh, result.graph, inverseOf(alignment).turn(directions[i]));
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
