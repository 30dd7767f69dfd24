#include "core/features/corrections.h"

#include "core/base/error.h"
#include "core/features/description.h"
#include "core/features/faces/given_type.h"
#include "core/features/recognition.h"
#include "core/features/tree/combining.h"
#include "core/features/tree/finishing.h"
#include "core/features/tree/layouts.h"
#include "core/model/face_adjacency.h"

#include <QCoreApplication>

#include <map>

namespace cognate {
namespace {

/// Only faces that are still blends in the tree are seen through.
BlendSuppressedGraph suppressBlends(const Features& features, const FaceGraph& graph)
{
    const Indices owners = ownerOfFaces(features, sizeOf(graph.faces));
    return {graph, filtered(findBlends(graph, {}), [&](const Blend& blend) {
                const Feature& owner = features[owners[blend.face]];
                return owner.isBlend() && owner.style == Style::Plain;
            })};
}

/// The style that a feature keeps when it gains or loses faces. Those that only describe its steps are measured anew.
Style lastingStyleOf(const Feature& feature)
{
    return contains(std::array{Style::Counterbore, Style::Countersink, Style::Stepped}, feature.style) ? Style::Plain
                                                                                                       : feature.style;
}

class TreeEditor {
    Q_DECLARE_TR_FUNCTIONS(Corrections)

public:
    TreeEditor(Features features, const FaceGraph& graph)
        : m_features(std::move(features)), m_graph(graph), m_adjacency(graph),
          m_unblended(suppressBlends(m_features, graph))
    {
    }

    FeatureTree apply(const Correction& correction) &&
    {
        if (correction.faces.empty())
            throw Error(tr("It names no faces."));
        const Indices faces = sortedUnique(mapped(correction.faces, [&](int fileFace) { return faceOf(fileFace); }));
        if (!allOf(faces, [&](int face) { return m_graph.faces[face].body == m_graph.faces[faces.front()].body; }))
            throw Error(tr("The faces lie on different bodies. Correct one body at a time."));
        if (correction.action == Correction::Action::Reread)
            return reread(faces);
        const Indices owners = currentOwners();
        const Indices features = sortedUnique(mapped(faces, [&](int face) { return owners[face]; }));

        switch (correction.action) {
        case Correction::Action::Define: define(faces, features, correction.type, correction.style); break;
        case Correction::Action::Merge: merge(features); break;
        default:
            for (const int feature : features)
                change(feature, correction);
        }
        keepBlendsAsLeaves();
        return finishTree(m_features, suppressBlends(m_features, m_graph));
    }

private:
    [[nodiscard]] Indices currentOwners() const { return ownerOfFaces(m_features, sizeOf(m_graph.faces)); }

    [[nodiscard]] int faceOf(int fileFace) const
    {
        if (fileFace < 0 || fileFace >= sizeOf(m_graph.fileFaces))
            throw Error(tr("There is no face %1: the model's faces are 1 to %2.")
                            .arg(fileFace + 1)
                            .arg(m_graph.fileFaces.size()));
        return m_graph.fileFaces[fileFace].merged;
    }

    [[nodiscard]] FeatureTree reread(const Indices& faces) const
    {
        if (m_graph.bodies.size() != 1)
            throw Error(tr("Only a part of one body can be read anew."));
        return maxBy(readingsOf(m_graph), [&](const FeatureTree& reading) {
            const Indices& own = reading.features.front().faces;
            return 2 * countOf(own, [&](int face) { return contains(faces, face); }) - sizeOf(own);
        });
    }

    [[nodiscard]] bool isUnder(int feature, int ancestor) const
    {
        while (feature != noFeature && feature != ancestor)
            feature = m_features[feature].parent;
        return feature == ancestor;
    }

    /// Some faces as a feature with the type, style, name and parent of `like`.
    [[nodiscard]] Feature measuredLike(const Feature& like, const Indices& faces) const
    {
        Feature feature = measuredAs(like.type, like.style, faces, m_unblended);
        feature.parent = like.parent;
        feature.name = like.name;
        return feature;
    }

    /// What is left of an array, or comes of merging equal features, is counted again.
    void remeasureAsMembers(int index)
    {
        const Feature old = m_features[index];
        const std::vector<Indices> pieces = piecesOf(old.faces);
        const bool equal = pieces.size() > 1 && allOf(pieces, [&](const Indices& piece) {
                               return sameSize(m_graph.area(piece), m_graph.area(pieces.front()));
                           });
        if (!equal || old.isBlend() || old.type == FeatureType::Primary || old.style == Style::Lettering) {
            m_features[index] = measuredLike(old, old.faces);
            return;
        }
        const Features members = mapped(pieces, [&](const Indices& piece) { return measuredLike(old, piece); });
        const ArrayLayout found = arrangementOf(mapped(members, &Feature::axis));
        Feature& array = m_features[index] = members.front();
        array.form = Form::Array;
        array.count = sizeOf(members);
        array.layout = found.layout;
        array.axis = found.axis;
        array.sizes.pitch = found.pitch;
        array.sizes.pitchAcross = found.pitchAcross;
        array.sizes.circleDiameter = found.circleDiameter;
        array.faces = old.faces;
    }

    [[nodiscard]] std::vector<Indices> piecesOf(const Indices& faces) const
    {
        Pairs touching;
        for (const int face : faces) {
            for (const int neighbour : m_adjacency.neighbours(face))
                touching.emplace_back(face, neighbour);
            for (const Link& link : m_unblended.links(face))
                touching.emplace_back(face, link.to);
        }
        return connectedGroups(faces, touching);
    }

    /// The length of edge that some faces share with each feature around them.
    [[nodiscard]] std::map<int, double> contactsOf(const Indices& faces) const
    {
        const Indices owners = currentOwners();
        constexpr double tieBreak = 1e-3; // The edges of blends count only where nothing else touches.
        std::map<int, double> contacts;
        for (const int face : faces) {
            for (const Link& link : m_unblended.links(face))
                contacts[owners[link.to]] += link.length;
            for (const int join : m_adjacency.joinsAt(face))
                contacts[owners[m_graph.joins[join].sideOpposite(face).face]] += tieBreak * m_graph.joins[join].length;
        }
        return contacts;
    }

    void define(const Indices& faces, const Indices& donors, FeatureType type, Style style)
    {
        if (type == FeatureType::Primary) {
            for (const int donor : donors)
                std::erase_if(m_features[donor].faces, [&](int face) { return contains(faces, face); });
            append(m_features[rootOf(m_features, donors.front())].faces, faces);
            restyleRoot(rootOf(m_features, donors.front()), style);
            return recount(donors);
        }
        const int defined = sizeOf(m_features);
        m_features.push_back({.type = type, .style = style, .faces = faces});
        for (const int donor : donors) {
            std::erase_if(m_features[donor].faces, [&](int face) { return contains(faces, face); });
            if (m_features[donor].faces.empty() && m_features[donor].parent == noFeature)
                throw Error(tr("That would leave the primary shape without a face. Leave at least one out."));
        }
        // It takes the place of the features that it empties, or else hangs from the one that it is cut from.
        const Indices emptied = filtered(
            donors, [&](int donor) { return m_features[donor].faces.empty() && !m_features[donor].isBlend(); });
        const int highest =
            maxBy(emptied.empty() ? donors : emptied, [&](int donor) { return -depthOf(m_features, donor); });
        const bool besideIt =
            !emptied.empty() || m_features[highest].isBlend() || m_features[highest].form == Form::Array;
        m_features[defined].parent = besideIt ? m_features[highest].parent : highest;
        for (const int donor : emptied)
            if (!isUnder(defined, donor))
                m_features[donor].parent = defined;
        remeasureAsMembers(defined);
        recount(donors);
    }

    void recount(const Indices& donors)
    {
        for (const int donor : donors)
            if (const Feature& feature = m_features[donor];
                !feature.faces.empty() && feature.parent != noFeature && !feature.isTexture() && !feature.isBlend()) {
                m_features[donor].style = lastingStyleOf(feature);
                remeasureAsMembers(donor);
            }
    }

    void merge(Indices features)
    {
        if (features.size() < 2)
            throw Error(tr("The faces belong to one feature already. Name faces of two or more."));
        sortBy(features, [&](int f) {
            return std::tuple(m_features[f].isBlend(), depthOf(m_features, f), -m_graph.area(m_features[f].faces));
        });
        std::vector<Indices> children = childrenOf(m_features);
        mergeFeatures(m_features, children, features);
        recount({features.front()});
        if (Feature& merged = m_features[features.front()];
            merged.form == Form::Basic && merged.parent != noFeature && !merged.isBlend())
            merged.form = Form::Combined;
    }

    void change(int feature, const Correction& correction)
    {
        const bool toPrimary =
            correction.action == Correction::Action::Retype && correction.type == FeatureType::Primary;
        if (correction.action == Correction::Action::Rename)
            m_features[feature].name = correction.name.simplified();
        else if (toPrimary && (m_features[feature].parent != noFeature || correction.style != Style::Plain))
            giveToRoot(feature, correction.style);
        else if (m_features[feature].parent == noFeature)
            throw Error(tr("The primary shape is the root of the tree and stays. To take faces out of it, define a "
                           "feature from them."));
        else if (correction.action == Correction::Action::Split)
            split(feature);
        else if (correction.action == Correction::Action::Reparent)
            reparent(feature, currentOwners()[faceOf(correction.parentFace)]);
        else if (correction.action == Correction::Action::Delete)
            append(m_features[survivingParent(feature)].faces, std::exchange(m_features[feature].faces, {}));
        else
            retype(feature, correction.type, correction.style);
    }

    void giveToRoot(int feature, Style style)
    {
        const Indices faces = std::exchange(m_features[feature].faces, {});
        append(m_features[rootOf(m_features, feature)].faces, faces);
        restyleRoot(rootOf(m_features, feature), style);
    }

    /// Without a style, the root stays what it was.
    void restyleRoot(int root, Style style)
    {
        if (style == Style::Plain)
            return;
        m_features[root].style = style;
        m_features[root] = measuredLike(m_features[root], m_features[root].faces);
    }

    [[nodiscard]] int survivingParent(int feature) const
    {
        int parent = m_features[feature].parent;
        while (m_features[parent].faces.empty() && m_features[parent].parent != noFeature)
            parent = m_features[parent].parent;
        return parent;
    }

    void retype(int feature, FeatureType type, Style style)
    {
        m_features[feature].type = type;
        m_features[feature].style = style;
        remeasureAsMembers(feature);
    }

    void keepBlendsAsLeaves()
    {
        for (Feature& feature : m_features)
            for (int above = feature.parent; above != noFeature; above = m_features[above].parent)
                if (m_features[above].isBlend())
                    feature.parent = m_features[above].parent;
    }

    void reparent(int feature, int parent)
    {
        if (isUnder(parent, feature))
            throw Error(tr("That would make a cycle: \"%1\" cannot go under itself or under one of its own features.")
                            .arg(describe(m_features[feature])));
        if (rootOf(m_features, parent) != rootOf(m_features, feature))
            throw Error(tr("The new parent is on another body."));
        if (m_features[parent].isBlend())
            throw Error(tr("A fillet or a chamfer cannot carry features. Choose the feature that it rounds."));
        m_features[feature].parent = parent;
    }

    void split(int feature)
    {
        std::vector<Indices> pieces = piecesOf(m_features[feature].faces);
        if (pieces.size() == 1)
            pieces = m_unblended.groups(pieces.front(), [&](int, const Link& link) {
                return m_features[feature].isCut() ? !link.isConvex() : !link.isConcave();
            });
        if (pieces.size() == 1)
            throw Error(tr("\"%1\" is all of a piece. To split faces off it, define a feature from them.")
                            .arg(describe(m_features[feature])));

        const Indices children = childrenOf(m_features)[feature];
        const Indices heirs = replaceBy(feature, pieces);
        for (const int child : children)
            handDown(child, heirs);
    }

    Indices replaceBy(int feature, const std::vector<Indices>& pieces)
    {
        m_features[feature].faces.clear();
        const Feature whole = m_features[feature];
        return mapped(pieces, [&](const Indices& piece) {
            // The members of an array are what it was. The pieces of anything else are not.
            const Style style = whole.form == Form::Array && !whole.isTexture() ? lastingStyleOf(whole) : Style::Plain;
            m_features.push_back(
                {.type = whole.type, .style = style, .parent = whole.parent, .faces = piece, .name = whole.name});
            remeasureAsMembers(sizeOf(m_features) - 1);
            if (style == Style::NutTrap) { // Its screw is known from a neighbour, not from its own faces.
                m_features.back().sizes.diameter = whole.sizes.diameter;
                m_features.back().sizes.acrossFlats = whole.sizes.acrossFlats;
            }
            return sizeOf(m_features) - 1;
        });
    }

    /// Gives a child to the heir that it touches, and splits it with its parent if it touches several.
    void handDown(int child, const Indices& heirs)
    {
        std::map<int, Indices> shares;
        for (const Indices& piece : piecesOf(m_features[child].faces)) {
            std::map<int, double> contacts = contactsOf(piece);
            append(shares[maxBy(heirs, [&](int heir) { return contacts[heir]; })], piece);
        }
        if (shares.size() == 1) {
            m_features[child].parent = shares.begin()->first;
            return;
        }
        const Indices grandchildren = childrenOf(m_features)[child];
        const Indices parts = replaceBy(child, mapped(shares, [](const auto& share) { return share.second; }));
        for (auto part = parts.begin(); const auto& share : shares)
            m_features[*part++].parent = share.first;
        for (const int grandchild : grandchildren)
            handDown(grandchild, parts);
    }

    Features m_features;
    const FaceGraph& m_graph;
    FaceAdjacency m_adjacency;
    BlendSuppressedGraph m_unblended;
};

} // namespace

FeatureTree corrected(const FeatureTree& tree, const FaceGraph& graph, const Correction& correction)
{
    return TreeEditor(tree.features, graph).apply(correction);
}

FeatureTree replayed(const FeatureTree& tree, const FaceGraph& graph, Correction correction)
{
    using enum Correction::Action;
    const Indices owners = tree.ownerOfFileFaces();
    if (correction.faces.empty() ||
        anyOf(correction.faces, [&](int face) { return face < 0 || face >= sizeOf(owners); }))
        return corrected(tree, graph, correction);
    const auto isOnRoot = [&](int face) { return tree.features[owners[face]].parent == noFeature; };
    const bool isWithinOne =
        allOf(correction.faces, [&](int face) { return owners[face] == owners[correction.faces.front()]; });
    const bool toPrimary = correction.action == Retype && correction.type == FeatureType::Primary;
    if (correction.action == Retype && !toPrimary && anyOf(correction.faces, isOnRoot))
        correction.action = Define;
    if (correction.action == Delete || correction.action == Split || (toPrimary && correction.style == Style::Plain))
        std::erase_if(correction.faces, isOnRoot);
    if (correction.faces.empty() || (correction.action == Merge && isWithinOne))
        return tree;
    return corrected(tree, graph, correction);
}

Correction rereadingAs(const FeatureTree& reading)
{
    return {Correction::Action::Reread, reading.fileFacesOf({0})};
}

std::vector<Style> stylesOf(FeatureType type)
{
    using enum Style;
    switch (type) {
    case FeatureType::Primary: return {Block, Plate, Cylinder, Ball, Extruded, Revolved, Sheet, Shell, Swept};
    case FeatureType::Boss:
        return {Stepped, Rib, Gusset, ScrewBoss, Lip,    SnapHook, Dome,  Loft,
                Flange,  Hem, Formed, Thread,    Ridges, Teeth,    Knurl, Lettering};
    case FeatureType::Hole: return {Counterbore, Countersink, Stepped, Teardrop, DBore, Thread, Ridges, Knurl};
    case FeatureType::Pocket: return {NutTrap, Keyway, Cavity, Teeth, Lettering};
    case FeatureType::Slot: return {Groove, Keyway, Channel, Relief, NutTrap};
    case FeatureType::Notch: return {Flat, Bevel, Contour, NutTrap};
    case FeatureType::Fillet: return {Bend, FullRound};
    case FeatureType::Chamfer:
    case FeatureType::Other: break;
    }
    return {};
}

} // namespace cognate
