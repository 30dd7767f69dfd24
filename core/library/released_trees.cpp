#include "core/library/released_trees.h"

#include "core/base/grouping.h"

#include <QDataStream>
#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <limits>
#include <utility>

namespace cognate::released {
namespace {

constexpr int lastVersion = 4;
constexpr int levelsInKey = 3;
constexpr size_t alignedKind = 2;

/// Reads the structs as the releases laid them out in memory. Any fault leaves the stream's status bad.
class TreeDecoder {
public:
    TreeDecoder(const QByteArray& bytes, int version) : m_stream(bytes)
    {
        m_stream.setByteOrder(static_cast<QDataStream::ByteOrder>(QSysInfo::ByteOrder));
        if (version == 1)
            m_styles.removeOne("cavity");
    }

    std::optional<Tree> decode()
    {
        Tree tree;
        for (int left = count(); left > 0 && isSound(); --left)
            tree.nodes.push_back(node());
        for (int left = count(); left > 0 && isSound(); --left)
            tree.piecesOfFace.push_back(indices());
        tree.repeatedRoots = indices();
        return isSound() && m_stream.atEnd() ? std::optional(std::move(tree)) : std::nullopt;
    }

private:
    [[nodiscard]] bool isSound() const { return m_stream.status() == QDataStream::Ok; }

    template <class Number>
    Number read()
    {
        Number number{};
        m_stream >> number;
        return number;
    }

    template <class Number>
    int below(qint64 limit)
    {
        const auto number = read<Number>();
        if (number < limit)
            return static_cast<int>(number);
        m_stream.setStatus(QDataStream::ReadCorruptData);
        return 0;
    }

    /// Each item takes a byte at least, so a damaged count cannot exhaust the memory.
    int count() { return below<quint32>(m_stream.device()->bytesAvailable()); }
    QByteArray word(const QByteArrayList& words) { return words[below<quint8>(words.size())]; }

    Indices indices()
    {
        Indices list(count());
        for (int& index : list)
            index = read<qint32>();
        return list;
    }

    Node node()
    {
        constexpr int layoutAndContextBytes = 2;
        constexpr int relationPaddingBytes = 3;
        constexpr int sizesAndAxisBytes = (8 + 6) * sizeof(double);
        Node result{.type = word(m_types), .form = word(m_forms), .profile = word(m_profiles), .style = word(m_styles)};
        m_stream.skipRawData(layoutAndContextBytes);
        result.through = read<quint8>() != 0;
        result.count = read<qint32>();
        result.parent = read<qint32>();
        result.faces = indices();
        for (int left = count(); left > 0; --left) {
            const int sibling = read<qint32>();
            result.relations.at(below<quint8>(sizeOf(result.relations))).push_back(sibling);
            m_stream.skipRawData(relationPaddingBytes);
        }
        m_stream.skipRawData(sizesAndAxisBytes);
        result.boxVolume = read<double>();
        return result;
    }

    QDataStream m_stream;
    QByteArrayList m_types{"primary", "boss", "hole", "pocket", "slot", "notch", "fillet", "chamfer", "other"};
    QByteArrayList m_forms{"basic", "combined", "array"};
    QByteArrayList m_profiles{"other",   "circular", "rectangular", "triangular",  "hexagonal",     "obround",
                              "annular", "slanted",  "two-sided",   "round-ended", "round-bottomed"};
    QByteArrayList m_styles{"plain",       "block",   "plate",  "cylinder", "extruded", "revolved", "counterbore",
                            "countersink", "stepped", "rib",    "gusset",   "groove",   "keyway",   "flat",
                            "cavity",      "thread",  "ridges", "teeth",    "knurl",    "lettering"};
};

/// Tells whether every index is in range, and each parent comes before its children.
bool isConsistent(const Tree& tree)
{
    const auto areBelow = [](const Indices& indices, int limit) {
        return allOf(indices, [&](int index) { return index >= 0 && index < limit; });
    };
    return allOf(indicesOf(tree.nodes), [&](int index) {
        const Node& node = tree.nodes[index];
        return node.count > 0 && node.parent >= -1 && node.parent < index &&
               areBelow(node.faces, sizeOf(tree.piecesOfFace)) &&
               allOf(node.relations, [&](const Indices& siblings) { return areBelow(siblings, sizeOf(tree.nodes)); });
    });
}

bool isBlend(const Node& node)
{
    return node.type == "fillet" || node.type == "chamfer";
}

/// A feature without faces has left the tree, unless it is a root.
bool isPresent(const Node& node)
{
    return node.parent < 0 || !node.faces.empty();
}

class CorrectionReplay {
public:
    explicit CorrectionReplay(Tree& tree) : m_tree(tree), m_nodes(tree.nodes) {}

    void apply(const QJsonValue& correction)
    {
        const QString action = correction["action"].toString();
        const QByteArray type = correction["type"].toString().toLatin1();
        const Indices faces = facesWithIds(correction["faces"].toArray());
        Indices owners = ownersOf(faces);
        if (owners.empty())
            return;
        // The highest feature that is no blend takes the lead, and among equals the largest.
        sortBy(owners, [&](int node) {
            return std::tuple(isBlend(m_nodes[node]), ancestorsOf(node).size(), -sizeOf(m_nodes[node].faces));
        });
        for (const int node : owners)
            m_nodes[node].corrected = true;

        if (action == "define")
            define(faces, owners, type);
        else if (action == "merge")
            merge(owners);
        else
            for (const int node : owners)
                change(node, action, type, correction["parent"]);
        for (Node& node : m_nodes)
            while (node.parent >= 0 && (!isPresent(m_nodes[node.parent]) || isBlend(m_nodes[node.parent])) &&
                   m_nodes[node.parent].parent >= 0)
                node.parent = m_nodes[node.parent].parent;
    }

private:
    [[nodiscard]] Indices facesWithIds(const QJsonArray& ids) const
    {
        return filtered(indicesOf(m_tree.piecesOfFace), [&](int face) {
            return anyOf(m_tree.piecesOfFace[face], [&](int fileFace) { return ids.contains(fileFace + 1.0); });
        });
    }

    [[nodiscard]] Indices ownersOf(const Indices& faces) const
    {
        return filtered(indicesOf(m_nodes), [&](int node) {
            return anyOf(m_nodes[node].faces, [&](int face) { return contains(faces, face); });
        });
    }

    /// Returns the node itself, its parent, and so on up to the root.
    [[nodiscard]] Indices ancestorsOf(int node) const
    {
        Indices line;
        for (; node >= 0; node = m_nodes[node].parent)
            line.push_back(node);
        return line;
    }

    void moveFaces(int from, int to)
    {
        append(m_nodes[to].faces, std::exchange(m_nodes[from].faces, {}));
        m_nodes[to].corrected = true;
    }

    /// Gives the children and the relations of an emptied feature to its heir.
    void succeed(int emptied, int heir)
    {
        if (m_nodes[emptied].parent >= 0 && !contains(ancestorsOf(heir), emptied))
            m_nodes[emptied].parent = heir;
        for (const int kind : indicesOf(m_nodes[heir].relations)) {
            append(m_nodes[heir].relations.at(kind), m_nodes[emptied].relations.at(kind));
            for (Node& node : m_nodes)
                std::replace(node.relations.at(kind).begin(), node.relations.at(kind).end(), emptied, heir);
        }
    }

    void define(const Indices& faces, const Indices& donors, const QByteArray& type)
    {
        for (const int donor : donors)
            std::erase_if(m_nodes[donor].faces, [&](int face) { return contains(faces, face); });
        if (type == "primary")
            return append(m_nodes[ancestorsOf(donors.front()).back()].faces, faces);
        const Indices emptied =
            filtered(donors, [&](int donor) { return !isPresent(m_nodes[donor]) && !isBlend(m_nodes[donor]); });
        const int highest = (emptied.empty() ? donors : emptied).front();
        const bool beside = !emptied.empty() || isBlend(m_nodes[highest]) || m_nodes[highest].form == "array";
        m_nodes.push_back(
            {.type = type, .parent = beside ? m_nodes[highest].parent : highest, .faces = faces, .corrected = true});
        for (const int donor : emptied)
            succeed(donor, sizeOf(m_nodes) - 1);
    }

    void merge(const Indices& members)
    {
        for (const int member : members)
            if (member != members.front()) {
                moveFaces(member, members.front());
                succeed(member, members.front());
            }
    }

    void change(int node, const QString& action, const QByteArray& type, const QJsonValue& parentId)
    {
        if (m_nodes[node].parent < 0)
            return;
        if (action == "delete")
            moveFaces(node, m_nodes[node].parent);
        else if (action == "retype" && type == "primary")
            moveFaces(node, ancestorsOf(node).back());
        else if (action == "retype")
            m_nodes[node].type = type;
        else if (action == "reparent")
            for (const int parent : ownersOf(facesWithIds(QJsonArray{parentId})))
                if (!contains(ancestorsOf(parent), node))
                    m_nodes[node].parent = parent;
    }

    const Tree& m_tree;
    std::vector<Node>& m_nodes;
};

class RegionFinder {
public:
    RegionFinder(const Tree& tree, bool alignedRelation)
        : m_tree(tree), m_nodes(tree.nodes), m_alignedRelation(alignedRelation), m_children(m_nodes.size())
    {
        for (const int node : indicesOf(m_nodes))
            if (m_nodes[node].parent >= 0 && isPresent(m_nodes[node]))
                m_children[m_nodes[node].parent].push_back(node);
    }

    [[nodiscard]] std::vector<Region> regions() const
    {
        const Indices bodies = filtered(indicesOf(m_nodes), [&](int node) {
            return m_nodes[node].parent < 0 && !contains(m_tree.repeatedRoots, node);
        });
        const Indices candidates = filtered(
            withDescendants(bodies), [&](int node) { return m_nodes[node].parent >= 0 && !isBlend(m_nodes[node]); });
        Pairs related;
        for (const int node : candidates)
            for (const int kind : indicesOf(m_nodes[node].relations))
                for (const int sibling : relatedTo(node, kind))
                    related.emplace_back(node, sibling);
        return mapped(connectedGroups(candidates, related), [&](const Indices& roots) { return regionOf(roots); });
    }

private:
    [[nodiscard]] Indices withDescendants(Indices nodes) const
    {
        for (size_t next = 0; next < nodes.size(); ++next)
            append(nodes, m_children[nodes[next]]);
        return nodes;
    }

    [[nodiscard]] Indices relatedTo(int node, size_t kind) const
    {
        if (kind == alignedKind && !m_alignedRelation)
            return {};
        return filtered(m_nodes[node].relations.at(kind), [&](int other) {
            return other != node && isPresent(m_nodes[other]) && m_nodes[other].parent == m_nodes[node].parent;
        });
    }

    [[nodiscard]] Region regionOf(const Indices& roots) const
    {
        Region region{.coarse = keyOf(roots, levelsInKey, false),
                      .fine = keyOf(roots, levelsInKey, true),
                      .exact = keyOf(roots, std::numeric_limits<int>::max(), false)};
        for (const int node : withDescendants(roots)) {
            region.corrected = region.corrected || m_nodes[node].corrected;
            for (const int face : m_nodes[node].faces)
                append(region.fileFaces, m_tree.piecesOfFace[face]);
        }
        region.fileFaces = sortedUnique(std::move(region.fileFaces));
        return region;
    }

    [[nodiscard]] Key keyOf(const Indices& siblings, int levels, bool withGeometry) const
    {
        Key key;
        QByteArrayList texts;
        for (const int index : siblings) {
            const Node& node = m_nodes[index];
            if (levels == 0 || isBlend(node))
                continue;
            QByteArrayList words{node.type, node.form, node.profile, node.style, node.through ? "through" : "blind"};
            if (!node.corrected)
                key.certainNodes << words.join(' ');
            for (const int kind : indicesOf(node.relations))
                words << QByteArray::number(sizeOf(relatedTo(index, kind)));
            if (withGeometry)
                words << QByteArray::number(node.boxVolume, 'g', 3)
                      << QByteArray::number(std::max(1, sizeOf(node.faces) / node.count));
            const Key below = keyOf(m_children[index], levels - 1, withGeometry);
            key.certainNodes << below.certainNodes;
            texts << words.join(' ') + '(' + below.text + ')';
        }
        std::sort(texts.begin(), texts.end());
        key.text = texts.join(',');
        return key;
    }

    const Tree& m_tree;
    const std::vector<Node>& m_nodes;
    bool m_alignedRelation;
    std::vector<Indices> m_children;
};

/// Reduces a key to the types of its nodes and their nesting.
QByteArray typesIn(const QByteArray& key)
{
    const auto joined = [](QByteArrayList siblings) {
        std::sort(siblings.begin(), siblings.end());
        return siblings.join(',');
    };
    std::vector<QByteArrayList> open(1);
    QByteArray words;
    for (const char letter : key)
        if (letter == '(') {
            open.back() << std::exchange(words, {}).split(' ').front();
            open.emplace_back();
        } else if (letter == ')' && open.size() > 1) {
            const QByteArray children = joined(open.back());
            open.pop_back();
            open.back().back() += '(' + children + ')';
        } else if (letter != ',') {
            words += letter;
        }
    return joined(open.front());
}

} // namespace

std::optional<Tree> decodeTree(const QByteArray& bytes, int version)
{
    if (version < 1 || version > lastVersion)
        return std::nullopt;
    std::optional<Tree> tree = TreeDecoder(bytes, version).decode();
    return tree && isConsistent(*tree) ? std::move(tree) : std::nullopt;
}

void replayCorrections(Tree& tree, const QByteArray& json)
{
    const QJsonArray corrections = QJsonDocument::fromJson(json).array();
    for (const auto& correction : corrections)
        CorrectionReplay(tree).apply(correction);
}

std::vector<Region> regionsOf(const Tree& tree, bool alignedRelation)
{
    return RegionFinder(tree, alignedRelation).regions();
}

bool mayHaveBeen(const Key& key, const QByteArray& stored)
{
    return allOf(key.certainNodes, [&](const QByteArray& node) { return stored.contains(node); }) &&
           typesIn(key.text) == typesIn(stored);
}

} // namespace cognate::released
