#pragma once

#include "app/cli/output.h"
#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"

namespace cognate::cli {

/// A model's faces, features and candidate regions.
QJsonObject treeJson(const QString& file, const FaceGraph& graph, const FeatureTree& tree);

/// The tree as an indented table, and the regions that are more than one plain feature.
void printTree(const FeatureTree& tree, const Output& out);

/// Ids from 1, with runs shortened: "1-4,9".
QString idList(const Indices& indices);

} // namespace cognate::cli
