#include "core/io/plain_gltf.h"

#include "core/base/collections.h"
#include "core/base/logging.h"
#include "core/io/limits.h"
#include "core/io/mesh_format.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUrl>
#include <QtEndian>

#include <map>
#include <set>

namespace cognate {
namespace {

struct GltfText {
    Q_DECLARE_TR_FUNCTIONS(MeshReader)
};

/// The component types of accessors have OpenGL's numbers.
enum GltfComponent { Int8 = 5120, UInt8, Int16, UInt16, UInt32 = 5125, Float32 };

/// A primitive's mode is this for triangles, more for strips and fans, and less for points and lines.
constexpr int gltfTriangles = 4;
constexpr qsizetype glbHeaderSize = 12;
constexpr qsizetype glbChunkHeaderSize = 8;
constexpr const char* dracoExtension = "KHR_draco_mesh_compression";

void requireOfGltf(bool holds, const char* rule)
{
    if (!holds)
        throw damagedMesh(rule);
}

Error unreadableCompression(const QString& extension)
{
    return Error(
        GltfText::tr(
            "The file is compressed with %1 in a way that cannot be read. Export it again without compression.")
            .arg(extension));
}

QJsonValue gltfItem(const QJsonValue& list, const QJsonValue& index)
{
    QJsonValue item = list[index.toInt(-1)];
    requireOfGltf(item.isObject(), "an index is out of range");
    return item;
}

struct GltfFile {
    QJsonValue json;
    QByteArray binary; ///< This is the buffer that has no URI.
};

/// Returns no JSON for a binary file of version 1, which is laid out differently.
GltfFile parseGltf(const QByteArray& bytes)
{
    QByteArrayList chunks{bytes};
    if (bytes.startsWith("glTF") && bytes.size() >= glbHeaderSize) {
        if (qFromLittleEndian<quint32>(bytes.constData() + 4) == 1)
            return {};
        chunks.clear();
        for (qsizetype at = glbHeaderSize; chunks.size() < 2 && at + glbChunkHeaderSize <= bytes.size();) {
            chunks << bytes.mid(at + glbChunkHeaderSize, qFromLittleEndian<quint32>(bytes.constData() + at));
            at += glbChunkHeaderSize + chunks.back().size();
        }
    }
    // JSON must be UTF-8, but a name in another encoding does not spoil the triangles.
    const QByteArray text = chunks.value(0);
    const QJsonDocument json =
        QJsonDocument::fromJson(QString::fromUtf8(text.left(text.lastIndexOf('}') + 1)).toUtf8());
    requireOfGltf(json.isObject(), "the JSON cannot be parsed");
    return {json.object(), chunks.value(1)};
}

QString fileOfUri(const QString& uri)
{
    return QUrl::fromPercentEncoding(uri.toUtf8()).replace('\\', '/');
}

/// Reads the numbers of a file's accessors, whatever their type, their stride and the place of their buffer.
class GltfAccessors {
public:
    GltfAccessors(const GltfFile& file, const CompanionFiles& companions) : m_file(file), m_companions(companions) {}

    QByteArrayView view(const QJsonValue& index)
    {
        const QJsonValue view = gltfItem(m_file.json["bufferViews"], index);
        const QByteArrayView whole = buffer(view["buffer"]);
        const qsizetype offset = view["byteOffset"].toInt();
        const qsizetype length = view["byteLength"].toInt();
        requireOfGltf(offset >= 0 && length >= 0 && offset + length <= whole.size(), "a view exceeds its buffer");
        return whole.sliced(offset, length);
    }

    /// Returns `width` numbers for each element.
    std::vector<double> numbers(const QJsonValue& index, int width)
    {
        const QJsonValue accessor = gltfItem(m_file.json["accessors"], index);
        requireOfGltf(accessor["type"] == (width == 1 ? "SCALAR" : QString("VEC%1").arg(width)), "a type is wrong");
        const qint64 count = accessor["count"].toInt(-1);
        requireOfGltf(count >= 0, "an accessor has no count");
        requireUnpackedSize(m_unpacked += count * width * qint64{sizeof(float)});
        std::vector<double> all = accessor["bufferView"].isUndefined() ? std::vector<double>(count * width)
                                                                       : elements(accessor, accessor, count, width);
        if (const QJsonValue sparse = accessor["sparse"]; sparse.isObject()) {
            const int changed = std::max(sparse["count"].toInt(), 0);
            const std::vector<double> places = elements(sparse["indices"], sparse["indices"], changed, 1);
            const std::vector<double> values = elements(sparse["values"], accessor, changed, width);
            for (const int change : indicesOf(places)) {
                requireOfGltf(places[change] >= 0 && places[change] < count, "a sparse index is out of range");
                std::copy_n(values.begin() + change * width, width, all.begin() + qint64(places[change]) * width);
            }
        }
        return all;
    }

private:
    /// `place` names the view and the offset in it, and `format` the component type.
    std::vector<double> elements(const QJsonValue& place, const QJsonValue& format, qint64 count, int width)
    {
        const QByteArrayView bytes = view(place["bufferView"]);
        const qint64 offset = place["byteOffset"].toInt();
        const qint64 stated = gltfItem(m_file.json["bufferViews"], place["bufferView"])["byteStride"].toInt();
        const auto readAs = [&]<class T>(T) {
            constexpr qint64 size = sizeof(T);
            const qint64 stride = stated > 0 ? stated : width * size;
            requireOfGltf(offset >= 0 && (count == 0 || offset + (count - 1) * stride + width * size <= bytes.size()),
                          "an accessor exceeds its view");
            const bool isNormalised = std::is_integral_v<T> && format["normalized"].toBool();
            std::vector<double> all(count * width);
            for (qint64 at = 0; at < count * width; ++at) {
                const double value =
                    qFromLittleEndian<T>(bytes.data() + offset + at / width * stride + at % width * size);
                all[at] = isNormalised ? std::max(value / std::numeric_limits<T>::max(), -1.0) : value;
            }
            return all;
        };
        switch (format["componentType"].toInt()) {
        case Int8: return readAs(qint8());
        case UInt8: return readAs(quint8());
        case Int16: return readAs(qint16());
        case UInt16: return readAs(quint16());
        case UInt32: return readAs(quint32());
        case Float32: return readAs(float());
        default: throw damagedMesh("a component type is unknown");
        }
    }

    const QByteArray& buffer(const QJsonValue& index)
    {
        const QString uri = gltfItem(m_file.json["buffers"], index)["uri"].toString();
        const auto [known, isNew] = m_buffers.try_emplace(index.toInt());
        if (isNew)
            known->second = uri.isEmpty() ? m_file.binary : contentAt(uri);
        return known->second;
    }

    [[nodiscard]] QByteArray contentAt(const QString& uri) const
    {
        if (uri.startsWith("data:")) {
            const QByteArray data = QByteArray::fromPercentEncoding(uri.section(',', 1).toLatin1());
            return uri.section(',', 0, 0).endsWith(";base64") ? QByteArray::fromBase64(data) : data;
        }
        // Some exporters do not escape a name, whose percent signs then stand for themselves.
        for (const QString& name : {fileOfUri(uri), uri})
            if (const std::optional<QByteArray> content = m_companions(name))
                return *content;
        throw Error(GltfText::tr("The file keeps its triangles in %1, which is missing. Put it beside it.")
                        .arg(fileOfUri(uri)));
    }

    const GltfFile& m_file;
    const CompanionFiles& m_companions;
    std::map<int, QByteArray> m_buffers;
    qint64 m_unpacked = 0;
};

/// Copies the nodes and triangles of a file's scene into a new binary file, in their order.
class GltfSceneCopier {
public:
    GltfSceneCopier(const GltfFile& file, const CompanionFiles& companions)
        : m_json(file.json), m_read(file, companions)
    {
    }

    QByteArray copy()
    {
        QJsonArray roots;
        for (const auto& root : rootNodes())
            roots << copyNode(root, 0);
        const QJsonObject json{{"asset", QJsonObject{{"version", "2.0"}}},
                               {"extensionsUsed", QJsonArray{dracoExtension}},
                               {"scene", 0},
                               {"scenes", QJsonArray{QJsonObject{{"nodes", roots}}}},
                               {"nodes", m_nodes},
                               {"meshes", m_meshes},
                               {"accessors", m_accessors},
                               {"bufferViews", m_views},
                               {"buffers", QJsonArray{QJsonObject{{"byteLength", m_binary.size()}}}}};
        const QByteArray chunks = chunkOf("JSON", QJsonDocument(json).toJson(QJsonDocument::Compact), ' ') +
                                  chunkOf({"BIN\0", 4}, m_binary, '\0');
        return "glTF" + wordOf(2) + wordOf(glbHeaderSize + chunks.size()) + chunks;
    }

private:
    static QByteArray wordOf(quint32 value)
    {
        QByteArray word(sizeof value, Qt::Uninitialized);
        qToLittleEndian(value, word.data());
        return word;
    }

    static QByteArray aligned(const QByteArray& bytes, char fill)
    {
        return bytes.leftJustified((bytes.size() + 3) / 4 * 4, fill);
    }

    static QByteArray chunkOf(const QByteArray& type, const QByteArray& content, char fill)
    {
        const QByteArray padded = aligned(content, fill);
        return wordOf(padded.size()) + type + padded;
    }

    static int added(QJsonArray& list, const QJsonObject& item)
    {
        list << item;
        return static_cast<int>(list.size()) - 1;
    }

    /// A file without a scene shows all nodes that are no child of another.
    [[nodiscard]] QJsonArray rootNodes() const
    {
        if (!m_json["scenes"].toArray().isEmpty())
            return gltfItem(m_json["scenes"], m_json["scene"].toInt())["nodes"].toArray();
        const QJsonArray nodes = m_json["nodes"].toArray();
        std::set<int> children;
        for (const auto& node : nodes)
            for (const auto& child : node.toObject().value("children").toArray())
                children.insert(child.toInt());
        QJsonArray roots;
        for (const int node : indicesOf(nodes))
            if (!children.contains(node))
                roots << node;
        return roots;
    }

    int copyNode(const QJsonValue& index, int depth)
    {
        requireNesting(depth);
        requireComponentCount(m_nodes.size());
        const QJsonValue node = gltfItem(m_json["nodes"], index);
        QJsonObject copy;
        for (const char* key : {"matrix", "translation", "rotation", "scale"})
            copy.insert(key, node[key]);
        QJsonArray children;
        if (const QJsonValue mesh = node["mesh"].isUndefined() ? node["mesh"] : copyMesh(node["mesh"]);
            !mesh.isUndefined()) {
            children = instancesOf(mesh, node["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]);
            if (children.isEmpty())
                copy["mesh"] = mesh;
        }
        for (const auto& child : node["children"].toArray())
            children << copyNode(child, depth + 1);
        copy["children"] = children;
        return added(m_nodes, copy);
    }

    /// Makes a node for each instance of a mesh that is placed many times by one node.
    QJsonArray instancesOf(const QJsonValue& mesh, const QJsonValue& attributes)
    {
        std::vector<QJsonObject> instances;
        for (const auto& [key, width] : {std::pair{"translation", 3}, {"rotation", 4}, {"scale", 3}})
            if (const QJsonValue accessor = attributes[QString(key).toUpper()]; !accessor.isUndefined()) {
                const std::vector<double> numbers = m_read.numbers(accessor, width);
                requireComponentCount(m_nodes.size() + sizeOf(numbers) / width);
                instances.resize(numbers.size() / width, {{"mesh", mesh}});
                for (const int instance : indicesOf(instances)) {
                    QJsonArray value;
                    std::copy_n(numbers.begin() + instance * width, width, std::back_inserter(value));
                    instances[instance][key] = value;
                }
            }
        QJsonArray nodes;
        for (const QJsonObject& instance : instances)
            nodes << added(m_nodes, instance);
        return nodes;
    }

    /// Returns an undefined value for a mesh without triangles.
    QJsonValue copyMesh(const QJsonValue& index)
    {
        const QJsonValue mesh = gltfItem(m_json["meshes"], index);
        const auto [known, isNew] = m_copiedMeshes.try_emplace(index.toInt(), QJsonValue::Undefined);
        if (!isNew)
            return known->second;
        QJsonArray primitives;
        for (const auto& item : mesh["primitives"].toArray())
            if (const QJsonValue primitive = item; primitive["mode"].toInt(gltfTriangles) >= gltfTriangles &&
                                                   !primitive["attributes"]["POSITION"].isUndefined())
                primitives << (primitive["extensions"][dracoExtension].isObject() ? copyDracoPrimitive(primitive)
                                                                                  : copyPrimitive(primitive));
        if (!primitives.isEmpty())
            known->second = added(m_meshes, {{"primitives", primitives}});
        return known->second;
    }

    QJsonObject copyPrimitive(const QJsonValue& primitive)
    {
        const QJsonValue source = primitive["attributes"]["POSITION"];
        const auto [positions, isNew] = m_copiedPositions.try_emplace(source.toInt(-1));
        if (isNew)
            positions->second = addAccessor<float>(m_read.numbers(source, 3));
        QJsonObject copy{{"mode", primitive["mode"].toInt(gltfTriangles)},
                         {"attributes", QJsonObject{{"POSITION", positions->second}}}};
        if (!primitive["indices"].isUndefined()) {
            const std::vector<double> indices = m_read.numbers(primitive["indices"], 1);
            const int points = gltfItem(m_json["accessors"], source)["count"].toInt();
            requireOfGltf(allOf(indices, [&](double index) { return index >= 0 && index < points; }),
                          "a triangle refers to a point that is missing");
            copy["indices"] = addAccessor<quint32>(indices);
        }
        return copy;
    }

    /// Assimp decodes Draco itself.
    QJsonObject copyDracoPrimitive(const QJsonValue& primitive)
    {
        const QJsonValue draco = primitive["extensions"][dracoExtension];
        const auto described = [&](const QJsonValue& index) {
            const QJsonValue accessor = gltfItem(m_json["accessors"], index);
            return added(m_accessors, {{"componentType", accessor["componentType"]},
                                       {"count", accessor["count"]},
                                       {"type", accessor["type"]}});
        };
        const QJsonValue positions = primitive["attributes"]["POSITION"];
        if (gltfItem(m_json["accessors"], positions)["componentType"] != int{Float32})
            throw unreadableCompression(dracoExtension);
        const QJsonObject compressed{{"bufferView", addView(m_read.view(draco["bufferView"]).toByteArray())},
                                     {"attributes", QJsonObject{{"POSITION", draco["attributes"]["POSITION"]}}}};
        return {{"mode", primitive["mode"].toInt(gltfTriangles)},
                {"attributes", QJsonObject{{"POSITION", described(positions)}}},
                {"indices", described(primitive["indices"])},
                {"extensions", QJsonObject{{dracoExtension, compressed}}}};
    }

    /// Floats are positions, and whole numbers are indices.
    template <class T>
    int addAccessor(const std::vector<double>& numbers)
    {
        constexpr bool isPositions = std::is_floating_point_v<T>;
        QByteArray bytes(sizeOf(numbers) * qsizetype{sizeof(T)}, Qt::Uninitialized);
        for (size_t at = 0; at < numbers.size(); ++at)
            qToLittleEndian(static_cast<T>(numbers[at]), bytes.data() + at * sizeof(T));
        return added(m_accessors, {{"bufferView", addView(bytes)},
                                   {"componentType", int{isPositions ? Float32 : UInt32}},
                                   {"count", sizeOf(numbers) / (isPositions ? 3 : 1)},
                                   {"type", isPositions ? "VEC3" : "SCALAR"}});
    }

    int addView(const QByteArray& bytes)
    {
        const qsizetype offset = m_binary.size();
        requireUnpackedSize(offset + bytes.size());
        m_binary += aligned(bytes, '\0');
        return added(m_views, {{"buffer", 0}, {"byteOffset", offset}, {"byteLength", bytes.size()}});
    }

    const QJsonValue m_json;
    GltfAccessors m_read;
    std::map<int, QJsonValue> m_copiedMeshes;
    std::map<int, int> m_copiedPositions;
    QJsonArray m_nodes;
    QJsonArray m_meshes;
    QJsonArray m_accessors;
    QJsonArray m_views;
    QByteArray m_binary = QByteArray(4, '\0'); ///< A buffer must not be empty.
};

} // namespace

std::optional<QByteArray> plainGltf(const QByteArray& bytes, const CompanionFiles& companions)
{
    requireWholeMesh({bytes.startsWith("glTF") ? FileFormat::Glb : FileFormat::Gltf, bytes});
    const GltfFile file = parseGltf(bytes);
    if (file.json.isNull() || file.json["meshes"].isObject()) {
        qCDebug(logging::files) << "glTF 1.0 goes to Assimp as it is";
        return std::nullopt;
    }
    for (const auto& extension : file.json["extensionsRequired"].toArray())
        if (extension.toString().contains("meshopt"))
            throw unreadableCompression(extension.toString());
    return GltfSceneCopier(file, companions).copy();
}

QStringList bufferFilesOfGltf(const QByteArray& bytes)
{
    const GltfFile file = parseGltf(bytes);
    QStringList names;
    for (const auto& buffer : file.json["buffers"].toArray())
        if (const QString uri = buffer.toObject().value("uri").toString(); !uri.isEmpty() && !uri.startsWith("data:"))
            names << fileOfUri(uri);
    return names;
}

} // namespace cognate
