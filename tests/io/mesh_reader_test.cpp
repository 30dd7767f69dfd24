#include "core/base/error.h"
#include "core/io/mesh_writer.h"
#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/io/zip_archive.h"
#include "tests/io/saved_forms.h"

#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

using namespace cognate;

namespace {

using Triangle = std::array<Vec3, 3>;
using Triangles = std::vector<Triangle>;

/// An upright prism on a regular polygon about the Z axis, facing outward.
Triangles column(int sides, double radius, double bottom, double top)
{
    const auto at = [&](int corner, double z) {
        const double angle = 2 * pi * (corner % sides) / sides;
        return Vec3{radius * std::cos(angle), radius * std::sin(angle), z};
    };
    Triangles triangles;
    for (int i = 0; i < sides; ++i)
        append(triangles, {{at(i, bottom), at(i + 1, bottom), at(i + 1, top)},
                           {at(i, bottom), at(i + 1, top), at(i, top)},
                           {Vec3{0, 0, bottom}, at(i + 1, bottom), at(i, bottom)},
                           {Vec3{0, 0, top}, at(i, top), at(i + 1, top)}});
    return triangles;
}

/// 16 triangles around 2000 mm³.
Triangles block()
{
    return column(4, 10, 0, 10);
}

Triangles insideOut(Triangles triangles)
{
    for (Triangle& triangle : triangles)
        std::swap(triangle[1], triangle[2]);
    return triangles;
}

template <class... Values>
QByteArray bytesOf(Values... values)
{
    return (QByteArray(reinterpret_cast<const char*>(&values), sizeof(values)) + ...);
}

QByteArray cornerLines(const Triangle& triangle, const QString& start)
{
    QString lines;
    for (const Vec3& corner : triangle)
        lines += start + QString("%1 %2 %3\n").arg(corner.x).arg(corner.y).arg(corner.z);
    return lines.toUtf8();
}

QByteArray cornerBytes(const Triangle& triangle, double scale = 1)
{
    QByteArray bytes;
    for (const Vec3& corner : triangle)
        bytes += bytesOf(float(corner.x * scale), float(corner.y * scale), float(corner.z * scale));
    return bytes;
}

QByteArray textStl(const Triangles& triangles)
{
    QByteArray text = "solid part\n";
    for (const Triangle& triangle : triangles)
        text += "facet normal 0 0 0\nouter loop\n" + cornerLines(triangle, "vertex ") + "endloop\nendfacet\n";
    return text + "endsolid part\n";
}

/// Its header begins as that of a text file does, which some exporters get wrong too.
QByteArray binaryStl(const Triangles& triangles)
{
    QByteArray bytes = QByteArray("solid").leftJustified(80) + bytesOf(sizeOf(triangles));
    for (const Triangle& triangle : triangles)
        bytes += QByteArray(12, 0) + cornerBytes(triangle) + QByteArray(2, 0);
    return bytes;
}

QByteArray obj(const Triangles& triangles)
{
    QByteArray text;
    for (const Triangle& triangle : triangles)
        text += cornerLines(triangle, "v ") + "f -3 -2 -1\n";
    return text;
}

QByteArray ply(const Triangles& triangles, bool binary)
{
    QByteArray bytes =
        QString("ply\nformat %1 1.0\nelement vertex %2\nproperty float x\nproperty float y\n"
                "property float z\nelement face %3\nproperty list uchar int vertex_indices\nend_header\n")
            .arg(binary ? "binary_little_endian" : "ascii")
            .arg(3 * triangles.size())
            .arg(triangles.size())
            .toUtf8();
    for (const Triangle& triangle : triangles)
        bytes += binary ? cornerBytes(triangle) : cornerLines(triangle, "");
    for (int i = 0; i < 3 * sizeOf(triangles); i += 3)
        bytes +=
            binary ? bytesOf('\3', i, i + 1, i + 2) : QString("3 %1 %2 %3\n").arg(i).arg(i + 1).arg(i + 2).toUtf8();
    return bytes;
}

/// In metres, and at half size under a node that doubles it.
QByteArray gltf(const Triangles& triangles, bool binary)
{
    QByteArray data;
    for (const Triangle& triangle : triangles)
        data += cornerBytes(triangle, 0.0005);
    QByteArray json =
        QString(R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
                    "nodes": [{"mesh": 0, "scale": [2, 2, 2]}],
                    "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                    "accessors": [{"bufferView": 0, "componentType": 5126, "count": %1, "type": "VEC3"}],
                    "bufferViews": [{"buffer": 0, "byteLength": %2}], "buffers": [{"byteLength": %2 %3}]})")
            .arg(3 * triangles.size())
            .arg(data.size())
            .arg(binary ? QString() : R"(, "uri": "data:application/octet-stream;base64,)" + data.toBase64() + '"')
            .toUtf8();
    if (!binary)
        return json;
    json = json.leftJustified((json.size() + 3) / 4 * 4);
    const QByteArray chunks = bytesOf(sizeOf(json)) + "JSON" + json + bytesOf(sizeOf(data), 'B', 'I', 'N', '\0') + data;
    return "glTF" + bytesOf(2, 12 + sizeOf(chunks)) + chunks;
}

/// The corners are whole millimetres in 16 bits with a gap after each point, as KHR_mesh_quantization has them.
std::pair<QByteArray, QByteArray> quantisedGltfAndBuffer(const Triangles& triangles, const QString& uri)
{
    QByteArray data;
    for (const Triangle& triangle : triangles)
        for (const Vec3& corner : triangle)
            data += bytesOf(qint16(qRound(corner.x)), qint16(qRound(corner.y)), qint16(qRound(corner.z)), qint16());
    return {QString(R"({"asset": {"version": "2.0"}, "extensionsUsed": ["KHR_mesh_quantization"],
                        "extensionsRequired": ["KHR_mesh_quantization"], "scene": 0, "scenes": [{"nodes": [0]}],
                        "nodes": [{"mesh": 0, "scale": [0.001, 0.001, 0.001]}],
                        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                        "accessors": [{"bufferView": 0, "componentType": 5122, "count": %1, "type": "VEC3"}],
                        "bufferViews": [{"buffer": 0, "byteLength": %2, "byteStride": 8}],
                        "buffers": [{"byteLength": %2, "uri": "%3"}]})")
                .arg(QString::number(3 * triangles.size()), QString::number(data.size()), uri)
                .toUtf8(),
            data};
}

Mesh readAs(const QString& name, const QByteArray& bytes, const ZipMembers& companions = {})
{
    const QTemporaryDir folder;
    for (const auto& [companion, content] : companions)
        writeWholeFile(folder.filePath(companion), content);
    writeWholeFile(folder.filePath(name), bytes);
    return std::get<Mesh>(readShape(folder.filePath(name)));
}

QString refusalOf(const QString& name, const QByteArray& bytes)
{
    try {
        readAs(name, bytes);
        return "It was read.";
    } catch (const Error& error) {
        return error.message();
    }
}

/// Negative if the mesh faces inward.
long volumeOf(const Mesh& mesh)
{
    const Mesh::Patch& patch = mesh.faces.front();
    return std::lround(sumOf(patch.triangles, [&](const auto& t) {
        return dot(patch.vertices[t[0]].point(), cross(patch.vertices[t[1]].point(), patch.vertices[t[2]].point())) / 6;
    }));
}

} // namespace

class MeshReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsEachFormat_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("text STL") << "größe 零件.STL" << textStl(block());
        QTest::newRow("binary STL") << "a.stl" << binaryStl(block());
        QTest::newRow("OBJ") << "a.obj" << obj(block());
        QTest::newRow("text PLY") << "a.ply" << ply(block(), false);
        QTest::newRow("binary PLY") << "a.ply" << ply(block(), true);
        QTest::newRow("glTF") << "a.gltf" << gltf(block(), false);
        QTest::newRow("GLB") << "a.glb" << gltf(block(), true);
    }

    void readsEachFormat()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        const Mesh mesh = readAs(name, bytes);
        QCOMPARE(mesh.faces.size(), 1U);
        QCOMPARE(mesh.faces[0].triangles.size(), 16U);
        QCOMPARE(mesh.faces[0].vertices.size(), 4U * 4 + 2 * 5);
        QCOMPARE(mesh.edges.size(), 12U);
        QCOMPARE(volumeOf(mesh), 2000);
    }

    void readsWhatOtherProgramsWrite_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const QByteArray& bytes) {
            QTest::newRow(name) << QString(name) << bytes;
        };
        row("zeros.stl", binaryStl(block()) + QByteArray(140, 0));
        row("line end.stl", binaryStl(block()) + "\r\n");
        row("trailer.stl", binaryStl(block()) + "Written by an exporter that signs its files at their very end.");
        row("uncounted.stl", binaryStl(block()).replace(80, 4, bytesOf(0)));
        row("upper case.stl", textStl(block()).toUpper());
        row("keyword in the name.stl", textStl(block()).replace("solid part", "solid vertex facet"));
        row("indented.obj", " " + obj(block()).replace("\n", "\n \t"));
        row("continued.obj", obj(block()).replace("f -3", "f \\\n-3").replace("-1\n", "-1 # a face\r\n"));
        // The lowest byte of the first coordinate is a line feed, which moves it by a hundred-thousandth.
        QByteArray lineFeedFirst = ply(block(), true);
        lineFeedFirst[lineFeedFirst.indexOf("end_header\n") + 11] = '\n';
        row("line feed first.ply", lineFeedFirst);
        row("crlf.ply", ply(block(), false).replace("\n", "\r\n"));
        row("packed.gltf.gz", tests::gzipped(gltf(block(), false)));
        row("packed.glb.gz", tests::gzipped(gltf(block(), true)));
        const auto [json, buffer] = quantisedGltfAndBuffer(block(), "data/a.bin");
        row("with its buffer.gltf.zip", zipped({{"part/a.gltf", json}, {"part/data/a.bin", buffer}}));
    }

    void readsWhatOtherProgramsWrite()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        const Mesh mesh = readAs(name, bytes);
        QCOMPARE(mesh.faces[0].triangles.size(), 16U);
        QCOMPARE(volumeOf(mesh), 2000);
    }

    void findsAQuantisedBufferByItsEscapedUri()
    {
        const auto [json, buffer] = quantisedGltfAndBuffer(block(), "gr%C3%B6%C3%9Fe%20%231.bin");
        QCOMPARE(volumeOf(readAs("a.gltf", json, {{"größe #1.bin", buffer}})), 2000);
        QVERIFY(refusalOf("a.gltf", json).contains("größe #1.bin, which is missing"));
    }

    void gltfHasYUpInAndOut()
    {
        // A column along the file's +Z points toward the viewer, which is the model's -Y.
        const Mesh read = readAs("a.glb", gltf(column(4, 10, 0, 30), true));
        QCOMPARE(qRound(read.extent({0, 1, 0}).low), -30);
        QCOMPARE(qRound(read.extent({0, 0, 1}).high), 10);

        const QByteArray written = encodeMesh(readAs("a.stl", textStl(column(4, 10, 0, 30))), {0}, FileFormat::Glb);
        constexpr int jsonStart = 20;
        const QJsonDocument json =
            QJsonDocument::fromJson(written.mid(jsonStart, written.indexOf("BIN") - 4 - jsonStart));
        const QJsonValue top = json["accessors"][json["meshes"][0]["primitives"][0]["attributes"]["POSITION"].toInt()];
        QCOMPARE(qRound(1000 * top["max"][1].toDouble()), 30);
        QCOMPARE(qRound(1000 * top["max"][2].toDouble()), 10);
        QCOMPARE(qRound(readAs("a.glb", written).extent({0, 0, 1}).high), 30);
    }

    void refusesFilesCutShort_data() { readsEachFormat_data(); }

    void refusesFilesCutShort()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        for (const QByteArray& cut :
             {bytes.chopped(name.endsWith("STL") ? 20 : 5), bytes.first(bytes.indexOf(' ') + 3)}) {
            const QString refusal = refusalOf(name, cut);
            QVERIFY2(refusal.contains("cut short"), qPrintable(refusal));
        }
    }

    void refusesWithTheCause_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        Triangles notFinite = block();
        notFinite[3][1].y = std::numeric_limits<double>::quiet_NaN();
        QTest::newRow("empty") << "a.stl" << QByteArray() << "empty";
        QTest::newRow("no text facets") << "a.stl" << textStl({}) << "no triangles";
        QTest::newRow("no binary facets") << "a.stl" << binaryStl({}) << "no triangles";
        QTest::newRow("points") << "a.obj" << cornerLines(block()[0], "v ") << "no triangles";
        QTest::newRow("lines") << "a.obj" << cornerLines(block()[0], "v ") + "l 1 2 3\n"
                               << "no triangles";
        QTest::newRow("point cloud") << "a.ply" << ply(block(), false).replace("face 16", "face 0") << "no triangles";
        QTest::newRow("collapsed") << "a.stl" << binaryStl({Triangle()}) << "no triangles";
        QTest::newRow("not finite") << "a.stl" << binaryStl(notFinite) << "not finite";
        QTest::newRow("missing vertex") << "a.obj" << obj(block()) + "f 1 2 999\n"
                                        << "cannot be read";
        QTest::newRow("no OFF") << "a.off" << QByteArray("Just some words about a part.") << "cannot be read";
        QTest::newRow("accessor too long") << "a.gltf" << gltf(block(), false).replace(": 48", ": 51") << "damaged";
        QTest::newRow("meshopt") << "a.gltf"
                                 << quantisedGltfAndBuffer(block(), "a.bin")
                                        .first.replace("KHR_mesh_quantization", "EXT_meshopt_compression")
                                 << "without compression";
        QTest::newRow("web page") << "a.stl" << QByteArray("<!DOCTYPE html>") << "web page";
    }

    void refusesWithTheCause()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        const QString refusal = refusalOf(name, bytes);
        QVERIFY2(refusal.contains(cause) && !refusal.contains("$$$"), qPrintable(refusal));
    }

    void smoothsNormalsBetweenCreases()
    {
        const Mesh mesh = readAs("a.stl", binaryStl(column(36, 10, 0, 5)));
        QCOMPARE(mesh.edges.size(), 2U * 36);
        QCOMPARE(mesh.faces[0].vertices.size(), 2U * 36 + 2 * 37);
        for (const Mesh::Vertex& vertex : mesh.faces[0].vertices)
            QVERIFY(parallel(vertex.normal(), {0, 0, 1}) ||
                    sameDirection(vertex.normal(), unit(across(vertex.point(), {0, 0, 1})), degrees(2.5)));
    }

    void mendsTrianglesThatFaceInward()
    {
        QCOMPARE(volumeOf(readAs("a.stl", binaryStl(insideOut(block())))), 2000);
        Triangles some = block();
        for (const int index : {0, 5, 7})
            std::swap(some[index][0], some[index][1]);
        QCOMPARE(volumeOf(readAs("a.stl", binaryStl(some))), 2000);
    }

    void tellsACavityFromABodyThatIsInsideOut()
    {
        Triangles hollow = block();
        append(hollow, insideOut(column(4, 5, 2, 8)));
        QCOMPARE(volumeOf(readAs("a.stl", binaryStl(hollow))), 2000 - 300);
        QCOMPARE(volumeOf(readAs("a.stl", binaryStl(insideOut(hollow)))), 2000 - 300);
        Triangles two = block();
        append(two, insideOut(column(4, 5, 12, 18)));
        QCOMPARE(volumeOf(readAs("a.stl", binaryStl(two))), 2000 + 300);
    }

    void readsAnOpenMesh()
    {
        const Mesh mesh = readAs("a.obj", "v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nf 1 2 3 4\n");
        QCOMPARE(mesh.faces[0].triangles.size(), 2U);
        QCOMPARE(mesh.edges.size(), 4U);
        QVERIFY(sameDirection(mesh.faces[0].vertices[0].normal(), {0, 0, 1}));
    }
};

QTEST_GUILESS_MAIN(MeshReaderTest)
#include "mesh_reader_test.moc"
