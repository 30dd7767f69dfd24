#include "tests/features/cases.h"

#include "core/features/description.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"

#include <QStringList>

namespace cognate::cases {
namespace {

QString outlineUnder(const Features& features, int parent)
{
    QStringList nodes;
    for (const int index : indicesOf(features))
        if (features[index].parent == parent) {
            const QString children = outlineUnder(features, index);
            nodes << describe(features[index]) + (children.isEmpty() ? "" : " {" + children + '}');
        }
    nodes.sort();
    return nodes.join(", ");
}

} // namespace

std::vector<Case> allCases()
{
    std::vector<Case> all = blockCases();
    append(all, roundCases());
    append(all, mouldedCases());
    append(all, formedCases());
    append(all, purposeCases());
    return all;
}

Shape buildCase(const QString& name)
{
    return filtered(allCases(), [&](const Case& known) { return name == known.name; }).at(0).build();
}

QString outlineOf(const FeatureTree& tree)
{
    return outlineUnder(tree.features, noFeature);
}

FeatureTree treeOf(const Shape& shape)
{
    return recogniseFeatures(buildFaceGraph(shape));
}

Shapes drills(const std::vector<Vec3>& centres, double diameter)
{
    return mapped(centres, [&](const Vec3& centre) { return cylinder({centre.x, centre.y, -1}, diameter, 100); });
}

Shape plate()
{
    return box({}, {80, 50, 8});
}

} // namespace cognate::cases
