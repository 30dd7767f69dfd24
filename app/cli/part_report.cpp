#include "app/cli/part_report.h"

#include "core/features/feature_json.h"
#include "core/features/keywords.h"
#include "core/features/tree_lines.h"
#include "core/patterns/region_title.h"

namespace cognate::cli {

QJsonObject treeJson(const QString& file, const FaceGraph& graph, const FeatureTree& tree)
{
    QJsonArray faces;
    for (const FileFace& face : graph.fileFaces)
        faces.append(QJsonObject{{"id", faces.size() + 1},
                                 {"surface", keyword(face.surface)},
                                 {"area", face.area},
                                 {"centroid", toJson(face.centroid)}});
    QJsonArray features;
    for (const int feature : indicesOf(tree.features))
        features.append(featureJson(tree, feature));
    QJsonArray groups;
    for (const TreeLine& line : linesOf(tree.features))
        if (line.isGroup())
            groups.append(QJsonObject{{"label", line.label}, {"features", toIds(line.features)}});
    QJsonArray regions;
    const std::vector<Indices> children = childrenOf(tree.features);
    for (const Region& region : candidateRegions(tree))
        regions.append(QJsonObject{{"title", regionTitle(regionTreeOf(tree.features, children, region, true))},
                                   {"features", toIds(region.features)},
                                   {"faces", toIds(tree.fileFacesOf(region.features))},
                                   {"complexity", region.complexity},
                                   {"context", keyword(region.context)}});
    return {{"file", file}, {"faces", faces}, {"features", features}, {"groups", groups}, {"regions", regions}};
}

void printTree(const FeatureTree& tree, const Output& out)
{
    Table features{{"Id", "Feature", "Related", "Faces"}};
    for (const TreeLine& line : linesOf(tree.features)) {
        const int first = line.features.front();
        features.push_back(
            {line.isGroup() ? QString() : QString::number(first + 1), QString("  ").repeated(line.depth) + line.label,
             line.isGroup() ? QString() : idList(mapped(tree.features[first].relations, &Relation::feature)),
             idList(tree.fileFacesOf(line.features))});
    }
    out.table(features);

    Table regions{{"Complexity", "Region", "Features"}};
    const std::vector<Indices> children = childrenOf(tree.features);
    for (const Region& region : candidateRegions(tree))
        if (region.complexity > 1)
            regions.push_back({QString::number(region.complexity),
                               regionTitle(regionTreeOf(tree.features, children, region, true)),
                               idList(region.features)});
    if (regions.size() > 1)
        out.line();
    out.table(regions);
}

QString idList(const Indices& indices)
{
    QStringList runs;
    for (size_t first = 0, last = 0; first < indices.size(); first = ++last) {
        while (last + 1 < indices.size() && indices[last + 1] == indices[last] + 1)
            ++last;
        runs << (last > first ? QString("%1-%2").arg(indices[first] + 1).arg(indices[last] + 1)
                              : QString::number(indices[first] + 1));
    }
    return runs.join(',');
}

} // namespace cognate::cli
