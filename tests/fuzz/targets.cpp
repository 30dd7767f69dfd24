#include "tests/fuzz/targets.h"

#include "core/base/file_path.h"
#include "core/features/corrections.h"
#include "core/io/fcstd/external_links.h"
#include "core/io/fcstd/scene.h"
#include "core/io/fcstd/stored_arrays.h"
#include "core/io/file_format.h"
#include "core/io/iges_text.h"
#include "core/io/legacy_text.h"
#include "core/io/plain_gltf.h"
#include "core/io/plain_mesh.h"
#include "core/io/step/step_links.h"
#include "core/io/step/step_parser.h"
#include "core/io/step/step_strings.h"
#include "core/io/step/step_text.h"
#include "core/io/step/step_triangles.h"
#include "core/library/curation_store.h"
#include "core/library/released_trees.h"
#include "core/reuse/adapt/freecad/preservation.h"
#include "core/reuse/freeform/freeform_feature.h"
#include "core/search/assemblies/assembly_query.h"
#include "core/search/query.h"
#include "tests/io/saved_forms.h"

#include <QFile>
#include <QJsonDocument>

namespace cognate::tests {
namespace {

void sniff(const QByteArray& bytes)
{
    const FileContent content = recognise(bytes, FileFormat::Stl);
    if (content.format == FileFormat::Iges)
        isWholeIges(plainIgesText(content.bytes));
    else if (content.format == FileFormat::Step)
        isRegularStep(plainStepText(content.bytes));
    else if (isMeshFormat(content.format))
        plainMesh(content);
}

QByteArrayList filesToSniff()
{
    const QByteArray step = stepOfTriangles();
    const auto igesRecord = [](const char* ending) { return QByteArray(ending).rightJustified(80); };
    return {step,
            gzipped(step),
            zipped({{"a.stp", step}}),
            encoded(stepWith("#1=A('b');"), "UTF-16"),
            '\n' + igesRecord("S      1") + igesRecord("G      1") + igesRecord("T      1"),
            "SOLID a\nFACET NORMAL 0 0 1\nENDFACET\nENDSOLID",
            QByteArray(80, ' ') + QByteArray::fromHex("01000000") + QByteArray(120, 0),
            " v 0 0 0 # a\n\tf 1 \\\n 1 1\n",
            "ply\nformat ascii 1.0\nelement face 1\nproperty list uchar int v\nend_header\n3 0 1 2\n",
            "ply\nformat binary_big_endian 1.0\nelement face 1\nproperty list uchar char v\nend_header\n\3abc"};
}

void readStepText(const QByteArray& bytes)
{
    const QByteArray text = plainStepText(bytes);
    withStringsEscaped(withLinksResolved(text, "/absent/a.step"));
    trianglesInStep(text);
    shapesWithoutExactFaces(text);
}

QByteArrayList stepTextsToRead()
{
    return {
        stepOfTriangles(), stepOfTriangles().replace("#19 =", R"(ENDSEC;DATA('b',('c'));#21=REPRESENTATION_MAP(#12,#9);
#22=MAPPED_ITEM('',#21,#23);#23=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,$,#11,2.,$);
#24=SHAPE_REPRESENTATION('',(#22),#4);#25=PRODUCT_DEFINITION_SHAPE('','',#100);
#26=SHAPE_DEFINITION_REPRESENTATION(#25,#24);)" + productAt(100) + "#19 ="),
        referenceTo(R"(b\\\X2\00E9\X0\\PB\\S\d.stp)").replace("DATA;", "ANCHOR;<a>=#1;ENDSEC;DATA;")};
}

void copyGltf(const QByteArray& bytes)
{
    bufferFilesOfGltf(bytes);
    plainGltf(bytes, [](const QString&) { return QByteArray(48, 0); });
}

QByteArrayList gltfToCopy()
{
    const QByteArray text = R"({"nodes":[{"children":[1]},{"mesh":0,"scale":[1,2,3],
"extensions":{"EXT_mesh_gpu_instancing":{"attributes":{"TRANSLATION":0}}}}],
"meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1,"mode":5},{"attributes":{"POSITION":2},"indices":1,
"extensions":{"KHR_draco_mesh_compression":{"bufferView":1,"attributes":{"POSITION":0}}}}]}],
"accessors":[{"bufferView":0,"componentType":5122,"normalized":true,"count":3,"type":"VEC3",
"sparse":{"count":1,"indices":{"bufferView":1,"componentType":5121},"values":{"bufferView":0}}},
{"bufferView":1,"byteOffset":0,"componentType":5121,"count":3,"type":"SCALAR"},
{"componentType":5126,"count":3,"type":"VEC3"}],
"bufferViews":[{"buffer":0,"byteLength":24,"byteStride":8},{"buffer":1,"byteLength":3}],
"buffers":[{"uri":"a%20b.bin"},{"uri":"data:;base64,AAEC"}]})";
    return {text, plainGltf(text, [](const QString&) { return QByteArray(48, 0); }).value()};
}

void decode(const QByteArray& bytes)
{
    const QByteArrayList names = bytes.split('|');
    if (decodeNames(names).size() != names.size())
        std::abort();
    if (!bytes.contains('\0') && bytesOfPath(pathFromBytes("/absent/" + bytes)) != "/absent/" + bytes)
        std::abort();
    if (const QByteArray plain = plainStepText(stepWith("#1=A('" + bytes + "');")); !plain.endsWith(";\n"))
        std::abort();
}

QByteArrayList namesToDecode()
{
    return {encoded("齿轮|法兰", "GBK"),  encoded("蓋板", "BIG5"),  encoded("덮개", "EUC-KR"),
            encoded("ソケット", "CP932"), encoded("Вал", "CP1251"), R"(O''Ring \S\d \X\D8 Ø)"};
}

/// Random changes seldom survive zip, so the first byte tells whether this is an archive or only one of its members.
void openDocument(const QByteArray& bytes)
{
    if (bytes.startsWith('m')) {
        storedTriangles(bytes.mid(1));
    } else if (bytes.startsWith('p')) {
        storedPlacements(bytes.mid(1));
    } else if (bytes.startsWith('v')) {
        storedVectors(bytes.mid(1));
    } else {
        const QByteArray content = bytes.startsWith('P') ? bytes : zipped({{documentMember, bytes}});
        const ZipArchive archive(content);
        const DocumentFile file{{}, archive, parseDocument(archive)};
        const Scene scene =
            sceneOf(file, [](const DocumentFile& from, const QString&) -> const DocumentFile& { return from; });
        for (const Occurrence& one : scene.occurrences)
            std::ignore = std::tuple(one.object->label(), one.object->formulaOf("Length"));
        preserved(archive, ZipArchive(relocated(content, QDir("/a"), QDir("/a"))), {});
    }
}

QByteArrayList documentsToOpen()
{
    const QByteArray text = R"(<Document><Properties><Property name="Label"><String value="a"/></Property></Properties>
<Objects><Object type="PartDesign::Body" name="Body"/><Object type="PartDesign::Pad" name="Pad"/>
<Object type="App::Link" name="Link"/><Object type="App::LinkGroup" name="Group"/></Objects><ObjectData>
<Object name="Body"><Properties><Property name="Group"><LinkList><Link value="Pad"/></LinkList></Property>
<Property name="Shape"><Part file="a.brp"/></Property><Property name="Placement">
<PropertyPlacement Px="1" Py="2" Pz="3" Q0="0" Q1="0" Q2="0" Q3="1"/></Property></Properties></Object>
<Object name="Pad"><Properties><Property name="Length"><Float value="10"/></Property><Property name="ExpressionEngine">
<ExpressionEngine><Expression path="Length" expression="2"/></ExpressionEngine></Property></Properties></Object>
<Object name="Link"><Properties><Property name="LinkedObject"><XLink file="b" name="Body" sub="Pad."/></Property>
<Property name="ElementCount"><Integer value="2"/></Property><Property name="Scale"><Float value="-2"/></Property>
<Property name="VisibilityList"><BoolList value="01"/></Property></Properties></Object><!-- <a> -->
<Object name="Group"><Properties><Property name="ElementList"><LinkList><Link value="Link"/></LinkList></Property>
<Property name="ColoredElements"><LinkSub><Sub value="Link.1.!hide"/></LinkSub></Property></Properties>
</Object></ObjectData></Document>)";
    const QByteArray one = QByteArray::fromHex("01000000");
    const QByteArray zeros(256, 0);
    return {text, zipped({{documentMember, text}}),
            'm' + QByteArray::fromHex("d0c0b0a000000100") + zeros + one + one + zeros, 'p' + one + zeros,
            'v' + one + zeros};
}

/// The first byte chooses the kind.
void restore(const QByteArray& bytes)
{
    const QByteArray json = bytes.mid(1);
    if (bytes.startsWith('f'))
        pieces::featureToJson(pieces::featureFromJson(json));
    else if (bytes.startsWith('q'))
        queryToJson(queryFromJson(json));
    else if (bytes.startsWith('a'))
        assemblyQueryToJson(assemblyQueryFromJson(QJsonDocument::fromJson(json).object()));
    else if (bytes.startsWith('t'))
        marksFromText(json);
    else
        correctionsToJson(correctionsFromJson(json));
}

QByteArrayList itemsToRestore()
{
    QFile feature(COGNATE_SOURCE_DIR "/tests/pieces/data/version-1.freeform.json");
    feature.open(QIODevice::ReadOnly);
    AssemblyQuery drawn;
    drawn.abstractQuery.parts.resize(2);
    return {"tab12:1,2\ncd34:7", 'f' + feature.readAll(), 'q' + queryToJson({.file = "/a.step"}),
            'a' + QJsonDocument(assemblyQueryToJson(drawn)).toJson(QJsonDocument::Compact),
            R"(c[{"action":"define","faces":[1,2],"type":"slot"},{"action":"reparent","faces":[3],"parent":1}])"};
}

/// The bytes of the tree come after a line of corrections.
void readReleasedTree(const QByteArray& bytes)
{
    const qsizetype end = bytes.indexOf('\n');
    std::optional<released::Tree> tree = released::decodeTree(bytes.mid(end + 1), 4);
    if (!tree)
        throw Error("The tree is damaged.");
    released::replayCorrections(*tree, bytes.left(end));
    for (const released::Region& region : released::regionsOf(*tree, true))
        released::mayHaveBeen(region.exact, bytes.left(end));
}

QByteArrayList releasedTreesToRead()
{
    // This is a block with a boss and a hole in that, each of one face.
    const auto words = [](std::initializer_list<qint32> numbers) {
        return QByteArray(reinterpret_cast<const char*>(numbers.begin()), sizeOf(numbers) * qsizetype{sizeof(qint32)});
    };
    QByteArray tree = words({3});
    for (const int node : {0, 1, 2})
        tree += static_cast<char>(node) + QByteArray(6, 0) + words({1, node - 1, 1, node, 0}) +
                QByteArray(15 * sizeof(double), 0);
    tree += words({3, 1, 0, 1, 1, 1, 2, 0});
    return {R"([{"action":"define","faces":[2],"type":"slot"},{"action":"reparent","faces":[3],"parent":1}])"
            "\n" +
                tree,
            R"([{"action":"merge","faces":[2,3]},{"action":"delete","faces":[2]}])"
            "\n" +
                tree};
}

} // namespace

const std::map<QByteArray, FuzzTarget>& fuzzTargets()
{
    static const std::map<QByteArray, FuzzTarget> targets{
        {"sniffing", {sniff, filesToSniff}}, {"step", {readStepText, stepTextsToRead}},
        {"gltf", {copyGltf, gltfToCopy}},    {"trees", {readReleasedTree, releasedTreesToRead}},
        {"names", {decode, namesToDecode}},  {"fcstd", {openDocument, documentsToOpen}},
        {"saved", {restore, itemsToRestore}}};
    return targets;
}

} // namespace cognate::tests
