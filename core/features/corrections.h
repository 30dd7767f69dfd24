#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"

#include <QByteArray>

namespace cognate {

/// One change that a user makes to a feature tree. It names features by their file faces, and so keeps its meaning
/// when recognition improves.
struct Correction {
    enum class Action : std::uint8_t {
        Define,   ///< The faces become a new feature of `type` and `style`.
        Retype,   ///< The features that hold the faces become of `type` and `style`.
        Merge,    ///< They become one.
        Split,    ///< They fall into their members or their pieces.
        Reparent, ///< They move under the feature that holds `parentFace`.
        Delete,   ///< Their faces and children go to their parents.
        Rename,   ///< They are called `name`, or by their own name again if that is empty.
        Reread,   ///< The whole part is read anew, in the way that comes closest to having these as its primary shape.
    };

    Action action = Action::Define;
    Indices faces;
    FeatureType type = FeatureType::Other;
    int parentFace = 0;
    Style style = Style::Plain;
    QString name;

    bool operator==(const Correction&) const = default;
};

using Corrections = std::vector<Correction>;

/// The tree after one more correction, with its relations and contexts worked out anew. Throws an Error with the reason
/// if it cannot be made.
FeatureTree corrected(const FeatureTree& tree, const FaceGraph& graph, const Correction& correction);

/// The same for a stored correction, which may have been made on the tree of an earlier release. What recognition now
/// gets right by itself is passed over, and a feature whose faces now belong to the primary shape is defined anew.
FeatureTree replayed(const FeatureTree& tree, const FaceGraph& graph, Correction correction);

/// The correction that leads to one of a part's other readings.
Correction rereadingAs(const FeatureTree& reading);

/// The styles that a feature of some type can have, other than `Plain`.
std::vector<Style> stylesOf(FeatureType type);

/// The form in which corrections are stored, and in which the command line takes them.
QByteArray correctionsToJson(const Corrections& corrections);

/// Throws an Error that says which correction is malformed, and how.
Corrections correctionsFromJson(const QByteArray& json);

} // namespace cognate
