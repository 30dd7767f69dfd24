#include "tests/fuzz/targets.h"

#include "core/features/corrections.h"
#include "core/io/fcstd/document.h"
#include "core/io/file_format.h"
#include "core/io/legacy_text.h"
#include "core/io/mesh_format.h"
#include "core/io/step/step_parser.h"
#include "core/io/step/step_text.h"
#include "core/io/step/step_triangles.h"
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
    if (isMeshFormat(content.format))
        requireWholeMesh(content);
    if (content.format != FileFormat::Step)
        return;
    const QByteArray text = plainStepText(content.bytes);
    if (isRegularStep(text) || holdsOnlyTriangles(text))
        trianglesInStep(text);
}

QByteArrayList filesToSniff()
{
    const QByteArray step = stepOfTriangles();
    return {step,
            gzipped(step),
            zipped({{"a.stp", step}}),
            encoded(stepWith("#1=A('b');"), "UTF-16"),
            "solid a\nfacet normal 0 0 1\nendfacet\nendsolid",
            "ply\nformat ascii 1.0\nelement face 1\nproperty list uchar int v\nend_header\n3 0 1 2\n"};
}

void decode(const QByteArray& bytes)
{
    const QByteArrayList names = bytes.split('|');
    if (decodeNames(names).size() != names.size())
        std::abort();
    if (const QByteArray plain = plainStepText(stepWith("#1=A('" + bytes + "');")); !plain.endsWith(";\n"))
        std::abort();
}

QByteArrayList namesToDecode()
{
    return {encoded("齿轮|法兰", "GBK"), encoded("ソケット", "CP932"), encoded("Вал", "CP1251"),
            R"(O''Ring \S\d \X\D8 Ø)"};
}

/// The first byte tells whether the rest is the archive, or only the text in it: random changes seldom survive zip.
void openDocument(const QByteArray& bytes)
{
    const FreeCadDocument document =
        parseDocument(ZipArchive(bytes.startsWith('P') ? bytes : zipped({{"Document.xml", bytes}})));
    std::ignore = document.frames();
    for (const DocumentObject* object : document.results())
        std::ignore = std::tuple(object->label(), object->placement(), object->formulaOf("Length"));
}

QByteArrayList documentsToOpen()
{
    const QByteArray text = R"(<Document><Properties><Property name="Label"><String value="a"/></Property></Properties>
<Objects><Object type="PartDesign::Body" name="Body"/><Object type="PartDesign::Pad" name="Pad"/>
<Object type="App::Link" name="Link"/></Objects><ObjectData>
<Object name="Body"><Properties><Property name="Group"><LinkList><Link value="Pad"/></LinkList></Property>
<Property name="Shape"><Part file="a.brp"/></Property><Property name="Placement">
<PropertyPlacement Px="1" Py="2" Pz="3" Q0="0" Q1="0" Q2="0" Q3="1"/></Property></Properties></Object>
<Object name="Pad"><Properties><Property name="Length"><Float value="10"/></Property><Property name="ExpressionEngine">
<ExpressionEngine><Expression path="Length" expression="2"/></ExpressionEngine></Property></Properties></Object>
<Object name="Link"><Properties><Property name="LinkedObject"><XLink file="" name="Body"/></Property></Properties>
</Object></ObjectData></Document>)";
    return {text, zipped({{"Document.xml", text}})};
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
    else
        correctionsToJson(correctionsFromJson(json));
}

QByteArrayList itemsToRestore()
{
    QFile feature(COGNATE_SOURCE_DIR "/tests/pieces/data/version-1.freeform.json");
    feature.open(QIODevice::ReadOnly);
    AssemblyQuery drawn;
    drawn.abstractQuery.parts.resize(2);
    return {'f' + feature.readAll(), 'q' + queryToJson({.file = "/a.step"}),
            'a' + QJsonDocument(assemblyQueryToJson(drawn)).toJson(QJsonDocument::Compact),
            R"(c[{"action":"define","faces":[1,2],"type":"slot"},{"action":"reparent","faces":[3],"parent":1}])"};
}

} // namespace

const std::map<QByteArray, FuzzTarget>& fuzzTargets()
{
    static const std::map<QByteArray, FuzzTarget> targets{{"sniffing", {sniff, filesToSniff}},
                                                          {"names", {decode, namesToDecode}},
                                                          {"fcstd", {openDocument, documentsToOpen}},
                                                          {"saved", {restore, itemsToRestore}}};
    return targets;
}

} // namespace cognate::tests
